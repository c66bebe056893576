package org.crunode.cm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Lattice;
import org.crunode.internal.Work;

/**
 * Combines many products of primes, all in one ideal class, into cheap ones in that class.
 * Elimination removes the dear primes, and lattice reduction balances the exponents of the others
 * against what their steps cost.
 */
final class RelationLattice {
  /** Elimination leaves at least so many primes, and ends at an exponent above this. */
  private static final int KEPT = 30;

  private static final long LARGEST_EXPONENT = 1 << 16;

  /** So many rows more than primes all but surely generate every relation. */
  static final int SURPLUS = 16;

  /** The dearest prime weighs at most this many times the cheapest. */
  private static final double HEAVIEST = 1 << 17;

  private final List<Integer> primes;
  private final IntToDoubleFunction cost;

  /** Each row has an exponent for each prime, and last the power of the class that it is in. */
  private final List<long[]> rows = new ArrayList<>();

  private final List<Integer> columns = new ArrayList<>();
  private final boolean principal;

  /** Takes products in one class, which may be the principal one, and the cost of each prime. */
  RelationLattice(
      Collection<SortedMap<Integer, Integer>> products,
      boolean principal,
      IntToDoubleFunction cost) {
    this.cost = cost;
    this.principal = principal;
    primes = products.stream().flatMap(p -> p.keySet().stream()).distinct().sorted().toList();
    for (SortedMap<Integer, Integer> product : products) {
      long[] row = new long[primes.size() + 1];
      product.forEach((r, e) -> row[Collections.binarySearch(primes, r)] = e);
      row[primes.size()] = principal ? 0 : 1;
      rows.add(row);
    }
    IntStream.range(0, primes.size()).forEach(columns::add);
  }

  /** Returns short products in the class; none if there were too few to start from. */
  List<SortedMap<Integer, Integer>> shortProducts() {
    while (columns.size() > KEPT && eliminate()) {
      Work.checkInterrupt();
    }
    int n = columns.size();
    double unit = columns.stream().mapToDouble(this::costAt).min().orElse(1) / 2;
    long[] weights = new long[n + 1];
    Arrays.setAll(
        weights,
        i -> Math.round(i < n ? Math.min(HEAVIEST, costAt(columns.get(i)) / unit) : 8 * HEAVIEST));
    List<long[]> basis = new ArrayList<>();
    rows.removeIf(row -> size(row) == 0);
    rows.sort(Comparator.comparingDouble(this::size));
    for (long[] row : rows.subList(0, Math.min(rows.size(), n + SURPLUS))) {
      basis.add(
          IntStream.rangeClosed(0, n)
              .mapToLong(i -> weights[i] * row[i < n ? columns.get(i) : primes.size()])
              .toArray());
    }
    try {
      Lattice.reduce(basis);
    } catch (ArithmeticException e) {
      return List.of();
    }
    return basis.stream()
        .filter(vector -> principal || Math.abs(vector[n]) == weights[n])
        .flatMap(vector -> product(vector, weights).stream())
        .toList();
  }

  private double costAt(int column) {
    return cost.applyAsDouble(primes.get(column));
  }

  private Optional<SortedMap<Integer, Integer>> product(long[] vector, long[] weights) {
    SortedMap<Integer, Integer> exponents = new TreeMap<>();
    for (int i = 0; i < columns.size(); i++) {
      long exponent = vector[i] / weights[i] * (vector[columns.size()] < 0 ? -1 : 1);
      if (Math.abs(exponent) > LARGEST_EXPONENT) {
        return Optional.empty();
      }
      if (exponent != 0) {
        exponents.put(primes.get(columns.get(i)), (int) exponent);
      }
    }
    return Optional.of(exponents);
  }

  private double size(long[] row) {
    double sum = 0;
    for (long entry : row) {
      sum += Math.abs((double) entry);
    }
    return sum;
  }

  /**
   * Removes the prime that is in the fewest rows, by the least row that has it to the power one.
   * Returns false if no prime can go.
   */
  private boolean eliminate() {
    int[] counts = new int[primes.size() + 1];
    boolean[] unit = new boolean[counts.length];
    for (long[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        if (Math.abs(row[i]) > LARGEST_EXPONENT) {
          return false;
        }
        counts[i] += row[i] == 0 ? 0 : 1;
        unit[i] |= Math.abs(row[i]) == 1;
      }
    }
    Optional<Integer> rarest =
        columns.subList(KEPT, columns.size()).stream()
            .filter(i -> unit[i] || counts[i] <= 1)
            .min(Comparator.comparingInt((Integer i) -> counts[i]).thenComparingInt(i -> -i));
    rarest.ifPresent(
        column -> {
          columns.remove(column);
          rows.stream()
              .filter(row -> row[column] != 0 && (!unit[column] || Math.abs(row[column]) == 1))
              .min(Comparator.comparingDouble(this::size))
              .ifPresent(pivot -> clear(column, pivot));
        });
    return rarest.isPresent();
  }

  private void clear(int column, long[] pivot) {
    rows.remove(pivot);
    for (long[] row : rows) {
      long multiple = row[column] * pivot[column];
      for (int i = 0; i < row.length && multiple != 0; i++) {
        row[i] -= multiple * pivot[i];
      }
    }
  }
}

package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.crunode.internal.Integers;

/**
 * Narrows down which sums of given residues can be small, by van Hoeij's lattice reduction (J.
 * Number Theory 95, 2002). It keeps a lattice that provably holds every vector of zeros and ones,
 * with at most so many ones, that meets all conditions so far.
 */
final class Knapsack {
  /** The bits that one condition adds. Doubles hold the inner products of such entries exactly. */
  private static final int FEED = 20;

  /** A condition must leave this many bits between its bound and its modulus. */
  static final int MARGIN = FEED + 8;

  /**
   * A vector is dropped only when it is this many times too long, so that rounding cannot matter.
   */
  private static final double SAFETY = 4;

  private final int unknowns;
  private final int ones;
  private final List<long[]> basis = new ArrayList<>();
  private double squaredBound;

  Knapsack(int unknowns, int ones) {
    this.unknowns = unknowns;
    this.ones = ones;
    squaredBound = (double) ones * ones * ones;
    for (int i = 0; i < unknowns; i++) {
      basis.add(new long[unknowns]);
      basis.get(i)[i] = ones;
    }
  }

  int rank() {
    return basis.size();
  }

  /** Demands that the chosen values sum to a residue below the modulus over 2^MARGIN. */
  void require(BigInteger[] values, BigInteger modulus) {
    long[] rounded = new long[unknowns];
    Arrays.setAll(rounded, i -> values[i].mod(modulus).shiftLeft(FEED).divide(modulus).longValue());
    for (int r = 0; r < basis.size(); r++) {
      long[] row = Arrays.copyOf(basis.get(r), basis.get(r).length + 1);
      long sum = 0;
      for (int i = 0; i < unknowns; i++) {
        sum += row[i] / ones * rounded[i];
      }
      row[row.length - 1] = sum << (Long.SIZE - FEED) >> (Long.SIZE - FEED);
      basis.set(r, row);
    }
    long[] wrap = new long[basis.get(0).length];
    wrap[wrap.length - 1] = 1L << FEED;
    basis.add(wrap);
    // Each chosen value is rounded down by less than one.
    squaredBound += (ones + 1.0) * (ones + 1);
    double[] norms = Lattice.reduce(basis);
    while (!basis.isEmpty() && norms[basis.size() - 1] > SAFETY * squaredBound) {
      basis.remove(basis.size() - 1);
    }
  }

  /** Returns the ways to choose one unknown of each group, unless there are more than the limit. */
  Optional<List<int[]>> choices(int[] sizes, int limit) {
    return Choices.of(basis, sizes, limit);
  }

  /** Returns the sets of unknowns on which all solutions are constant, less those that are zero. */
  List<List<Integer>> classes() {
    Map<List<Long>, List<Integer>> byColumn = new LinkedHashMap<>();
    for (int i = 0; i < unknowns; i++) {
      int unknown = i;
      List<Long> column = basis.stream().map(row -> row[unknown]).toList();
      if (column.stream().anyMatch(entry -> entry != 0)) {
        byColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(i);
      }
    }
    return List.copyOf(byColumn.values());
  }

  /** Demands a random combination of the columns, which must leave twice the margin. */
  void requireSome(List<BigInteger[]> columns, BigInteger modulus, Random random) {
    BigInteger[] values = new BigInteger[unknowns];
    Arrays.fill(values, BigInteger.ZERO);
    int bits = Math.max(1, MARGIN - Integers.ceilLog2(columns.size()));
    for (BigInteger[] column : columns) {
      BigInteger weight = new BigInteger(bits, random);
      Arrays.setAll(values, i -> values[i].add(column[i].multiply(weight)));
    }
    require(values, modulus);
  }
}

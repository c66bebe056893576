package org.crunode.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/**
 * The vectors in the span of some rows that have a single one in each group of places, and else
 * zeros. A choice in one group is a set of linear equations, here modulo a prime, so few survive
 * for the next.
 */
final class Choices {
  private static final long PRIME = Integer.MAX_VALUE;

  private final List<long[]> rows;
  private final int[] sizes;
  private final List<int[]> found = new ArrayList<>();
  private long budget;

  /**
   * An equation whose first coefficient that is not zero is one. Its last entry is the right side.
   */
  private static final class Equation {
    final int pivot;
    final long[] entries;

    Equation(int pivot, long[] entries) {
      this.pivot = pivot;
      this.entries = entries;
    }
  }

  private Choices(List<long[]> rows, int[] sizes, long budget) {
    this.rows = rows;
    this.sizes = sizes;
    this.budget = budget;
  }

  /**
   * Returns the index chosen in each group, or nothing if there are more ways than about the limit.
   */
  static Optional<List<int[]>> of(List<long[]> rows, int[] sizes, int limit) {
    Choices search = new Choices(rows, sizes, (limit + 1L) * sizes.length);
    search.extend(new int[0], 0, List.of());
    return search.budget >= 0 && search.found.size() <= limit
        ? Optional.of(search.found)
        : Optional.empty();
  }

  private void extend(int[] chosen, int place, List<Equation> equations) {
    Work.checkInterrupt();
    if (chosen.length == sizes.length) {
      found.add(chosen);
      return;
    }
    budget--;
    int size = sizes[chosen.length];
    for (int choice = 0; choice < size && budget >= 0; choice++) {
      List<Equation> more = new ArrayList<>(equations);
      boolean consistent = true;
      for (int i = 0; i < size && consistent; i++) {
        consistent = add(more, place + i, i == choice ? 1 : 0);
      }
      if (consistent) {
        int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
        longer[chosen.length] = choice;
        extend(longer, place + size, more);
      }
    }
  }

  private boolean add(List<Equation> equations, int place, int value) {
    int n = rows.size();
    long[] entries = new long[n + 1];
    Arrays.setAll(entries, i -> i == n ? value : Math.floorMod(rows.get(i)[place], PRIME));
    for (Equation known : equations) {
      long factor = PRIME - entries[known.pivot];
      Arrays.setAll(entries, i -> (entries[i] + factor * known.entries[i]) % PRIME);
    }
    int pivot = IntStream.range(0, n).filter(i -> entries[i] != 0).findFirst().orElse(n);
    if (pivot == n) {
      return entries[n] == 0;
    }
    long inverse = Integers.inverse((int) entries[pivot], (int) PRIME);
    Arrays.setAll(entries, i -> entries[i] * inverse % PRIME);
    equations.add(new Equation(pivot, entries));
    return true;
  }
}

package org.crunode.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatticeTest {
  /** The generators are hidden sums of 3 e_0, 5 e_1, 7 e_2 and so on, with some to spare. */
  @Test
  void dependentGeneratorsGiveTheShortestBasis() {
    int n = 12;
    Random random = new Random(1);
    List<long[]> generators = new ArrayList<>();
    for (int k = 0; k < 2 * n; k++) {
      generators.add(
          IntStream.range(0, n).mapToLong(i -> (2L * i + 3) * random.nextInt(1000)).toArray());
    }
    double[] norms = Lattice.reduce(generators);
    assertThat(norms)
        .containsExactly(IntStream.range(0, n).mapToDouble(i -> Math.pow(2 * i + 3, 2)).toArray());
    assertThat(generators).allMatch(v -> Arrays.stream(v).filter(x -> x != 0).count() == 1);
  }
}

package org.crunode.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crunode.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SquareRootsTest {
  /** The primes are 1 modulo 2, 4, 8, 16 and 32. */
  @ParameterizedTest
  @ValueSource(strings = {"3^2", "7^2", "13^2", "41^2", "17^2", "97^2", "97", "5^3"})
  void justTheSquaresHaveRoots(String name) {
    Domain k = Samples.field(name);
    List<Elt> all = IntStream.range(0, k.order().intValue()).mapToObj(k::numbered).toList();
    Set<Elt> squares = all.stream().map(Elt::square).collect(Collectors.toSet());
    for (Elt a : all) {
      assertThat(a.squareRoot().map(Elt::square))
          .isEqualTo(Optional.of(a).filter(squares::contains));
    }
  }
}

package org.crunode.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.crunode.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaloisRingTest {
  /** The precisions lie on both sides of one word. */
  @ParameterizedTest
  @CsvSource({
    "2, 64",
    "2^5, 3",
    "2^70, 61",
    "2^9, 130",
    "3^3, 4",
    "3^11, 50",
    "5^2, 40",
    "101^4, 12"
  })
  void liftsAreRingsWithUnitsAndFrobenius(String name, int precision) {
    Domain k = Samples.field(name);
    Random random = new Random(precision);
    for (GaloisRing ring :
        k.degree() == 1
            ? List.of(GaloisRing.of(k, precision))
            : List.of(GaloisRing.of(k, precision), GaloisRing.teichmueller(k, precision))) {
      Elt a = ring.randomLift(k.generator(), random);
      Elt b = ring.random(random);
      assertThat(ring.inverts(k.characteristic().longValue())).isFalse();
      assertThat(a.multiply(a.inverse()).isOne()).isTrue();
      assertThat(k.convert(a.multiply(b))).isEqualTo(k.generator().multiply(k.convert(b)));
      assertThat(a.multiply(b).add(a).frobenius())
          .isEqualTo(a.frobenius().multiply(b.frobenius()).add(a.frobenius()));
      assertThat(k.convert(b.frobenius())).isEqualTo(k.convert(b).pow(k.characteristic()));
      assertThat(Stream.iterate(b, Elt::frobenius).skip(k.degree()).findFirst()).contains(b);
      assertThat(ring.valuation(ring.timesPower(a, 2))).isEqualTo(2);
      assertThat(ring.at(precision - 2).overPower(ring.timesPower(b, 2), 2))
          .isEqualTo(ring.at(precision - 2).convert(b));
    }
  }

  @Test
  void rootsThatMeetAreToldApartOnceThePrecisionAllows() {
    Domain k = Samples.field("3");
    IntFunction<Optional<List<Padic>>> roots =
        digits -> {
          GaloisRing ring = GaloisRing.of(k, digits);
          // The last factor has no 3-adic root, though it has one modulo 3.
          Poly f =
              Poly.product(
                  List.of(
                      Poly.linear(ring.element(1)),
                      Poly.linear(ring.element(1 + 243)),
                      Poly.linear(ring.element(2)),
                      Poly.of(ring.element(-3), ring.zero(), ring.one())));
          return Padic.roots(f, Roots.of(k.convert(f)));
        };
    assertThat(roots.apply(8)).isEmpty();
    assertThat(
            roots.apply(20).orElseThrow().stream()
                .map(root -> root.modulo(10).orElseThrow().toString()))
        .containsExactly("1", "244", "2");
  }
}

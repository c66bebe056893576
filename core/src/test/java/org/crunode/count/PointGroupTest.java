package org.crunode.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Factorization;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.internal.Integers;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Isogeny;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointGroupTest {
  private static List<Point> all(Curve curve) {
    Domain k = curve.field();
    return Stream.concat(
            Stream.of(curve.infinity()),
            IntStream.range(0, k.order().intValue())
                .mapToObj(i -> curve.pointsAt(k.numbered(i)))
                .flatMap(List::stream))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "2^2", "5", "3^2", "2^4", "13", "5^2", "37", "2^6", "73"})
  void generatorsReachEveryPointOnce(String name) {
    Random random = new Random(1);
    for (int i = 0; i < 25; i++) {
      Curve curve = Samples.curve(Samples.field(name), random);
      PointGroup group = PointGroup.of(curve);
      List<Point> generators = group.generators().orElseThrow();
      List<BigInteger> invariants = group.invariants().orElseThrow();
      List<Point> span = List.of(curve.infinity());
      for (int g = 0; g < generators.size(); g++) {
        Point generator = generators.get(g);
        int order = invariants.get(g).intValue();
        assertThat(group.orderOf(generator)).contains(invariants.get(g));
        assertThat(group.logarithm(generator, generator.multiply(order - 1L)))
            .contains(BigInteger.valueOf(order - 1L));
        span =
            span.stream()
                .flatMap(
                    point ->
                        IntStream.range(0, order).mapToObj(n -> point.add(generator.multiply(n))))
                .toList();
      }
      assertThat(span).containsExactlyInAnyOrderElementsOf(all(curve));
    }
  }

  /** The values are those of PARI's ellweilpairing, and of its elltatepairing once reduced. */
  @Test
  void pairingsFollowPari() {
    Field k = Field.finite(631);
    EllipticCurve curve = Samples.curve(k, "[30,34]");
    Point p = curve.point(k.element(36), k.element(60));
    Point q = curve.point(k.element(121), k.element(387));
    BigInteger five = BigInteger.valueOf(5);
    assertThat(List.of(p.weilPairing(q, five), p.tatePairing(q, five), p.tatePairing(p, five)))
        .hasToString("[242, 279, 512]");
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "does not divide",
        () -> p.weilPairing(q, BigInteger.TWO));
  }

  @ParameterizedTest
  @CsvSource({"7, 12", "2^2, 15", "3, 8", "101, 6", "2^61-1, 4", "5^2, 9"})
  void pairingsAreBilinearAndFeelTheDegree(String name, int order) {
    Random random = new Random(order);
    BigInteger n = BigInteger.valueOf(order);
    for (int i = 0; i < 4; i++) {
      Curve curve = Samples.curve(Samples.field(name), random);
      TorsionBasis basis = PointGroup.of(curve).torsionBasis(n, true);
      Point p = basis.first();
      Point q = basis.second();
      int a = random.nextInt(order);
      int b = random.nextInt(order);
      Point r = p.multiply(a).add(q.multiply(b));
      assertThat(basis.coordinates(r))
          .containsExactly(BigInteger.valueOf(a), BigInteger.valueOf(b));
      assertThat(r.weilPairing(p.add(q), n))
          .isEqualTo(basis.weilPairing().pow(BigInteger.valueOf(a - b)));
      assertThat(p.tatePairing(r, n))
          .isEqualTo(
              p.tatePairing(p, n)
                  .pow(BigInteger.valueOf(a))
                  .multiply(p.tatePairing(q, n).pow(BigInteger.valueOf(b))));
      for (Isogeny phi :
          Isogenies.from(p.curve())
              .ofDegrees(List.of(BigInteger.TWO, BigInteger.valueOf(3)))
              .list()) {
        assertThat(phi.apply(p).weilPairing(phi.apply(q), n))
            .isEqualTo(basis.weilPairing().pow(phi.degree()));
      }
      int degree = p.curve().field().degree() / curve.field().degree();
      for (int prime : Integers.primeDivisors(degree)) {
        Samples.assertRefused(
            CrunodeException.Code.INVALID_INPUT,
            "lacks some points",
            () ->
                PointGroup.of(curve.over(curve.field().extension(degree / prime)))
                    .torsionBasis(n, false));
      }
    }
  }

  @Test
  void factoringSplitsWhatItCanAndAdmitsTheRest() {
    List<BigInteger> primes =
        IntStream.of(10, 20, 33, 45, 100, 101)
            .mapToObj(bits -> BigInteger.ONE.shiftLeft(bits).nextProbablePrime())
            .toList();
    BigInteger hard = primes.get(4).multiply(primes.get(5));
    BigInteger easy = Logarithms.product(primes.subList(0, 4)).multiply(primes.get(2));
    Factorization found = Factorization.of(easy.multiply(hard), List.of(), 0.5);
    assertThat(Factorization.product(found.primes())).isEqualTo(easy);
    assertThat(found.cofactor()).isEqualTo(hard);
    assertThat(Factorization.of(hard, List.of(primes.get(4)), 0).primes())
        .containsOnlyKeys(primes.subList(4, 6));
  }

  @Test
  void anAuditFindsTheEmbeddingDegree() {
    PointGroup group =
        PointGroup.of(
            Samples.curve(
                Samples.field("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47"),
                "[0,3]"));
    assertThat(group.embeddingDegree()).contains(BigInteger.valueOf(12));
    assertThat(
            Factorization.product(group.twistFactors().primes())
                .multiply(group.twistFactors().cofactor()))
        .isEqualTo(group.count().twistOrder());
  }

  @Test
  void screeningTheTwistAgreesWithTwoScreenings() {
    Random random = new Random(2);
    int passed = 0;
    for (int i = 0; i < 150; i++) {
      Curve curve = Samples.curve(Samples.field("2^70-35"), random);
      Screening both = PointCounting.screenWithTwist(curve, 1000);
      OptionalInt own = PointCounting.screen(curve, 1000).cofactor();
      OptionalInt twist =
          own.isEmpty() ? own : PointCounting.screen(curve.quadraticTwist(), 1000).cofactor();
      assertThat(List.of(both.cofactor(), both.twistCofactor()))
          .containsExactly(twist.isEmpty() ? twist : own, twist);
      passed += twist.isPresent() ? 1 : 0;
    }
    assertThat(passed).isPositive();
  }
}

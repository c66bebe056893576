package org.crunode.isogeny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.isogeny.internal.Chain;
import org.crunode.step.internal.Maps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapLawsTest {
  private static final List<Domain> FIELDS =
      Stream.of(
              "2", "2^2", "2^3", "2^4", "3", "3^2", "3^3", "5", "5^2", "7", "11^2", "13", "101",
              "2^61-1")
          .map(Samples::field)
          .toList();

  @Property(seed = "3", tries = 500)
  void everyIsogenyObeysTheLaws(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = Samples.curve(FIELDS.get(random.nextInt(FIELDS.size())), random);
    List<Isogeny> all = Isogenies.from(curve).ofDegree(1 + random.nextInt(12)).list();
    assertThat(all.stream().map(Isogeny::kernelPolynomial)).doesNotHaveDuplicates();
    if (!all.isEmpty()) {
      Isogeny phi = all.get(random.nextInt(all.size()));
      Isogeny whole = Isogenies.fromKernel(curve, phi.kernelPolynomial());
      assertThat(whole.maps()).isEqualTo(phi.maps());
      assertThat(whole.dual()).isEqualTo(phi.dual());
      assertThat(whole.primeSteps().stream().reduce(Isogeny::andThen)).contains(phi);
      assertThat(whole.primeSteps()).hasSameSizeAs(phi.steps());
      assertLaws((Chain) whole, random);
      assertLaws(
          (Chain) phi.dual().steps().stream().reduce(Isogeny::andThen).orElseThrow(), random);
    }
  }

  /** Points come from an extension, since a tiny field has too few to tell maps apart. */
  private static void assertLaws(Chain original, Random random) {
    Domain k = original.domain().field();
    FieldMap embedding = Fields.extend(k, k.order().bitLength() < 8 ? 3 : 1);
    Chain phi = original.over(embedding);
    Chain dual = original.dual().over(embedding);
    Pt p = phi.domain().randomPoint(random);
    Pt q = phi.domain().randomPoint(random);
    assertThat(phi.apply(p.add(q))).isEqualTo(phi.apply(p).add(phi.apply(q)));
    assertThat(dual.apply(phi.apply(p))).isEqualTo(p.multiply(phi.degree()));
    assertThat(dual.degree()).isEqualTo(phi.degree());
    // Rebuilt from its steps, the dual has forgotten where it came from.
    assertThat(original.dual().steps().stream().reduce(Isogeny::andThen).orElseThrow().dual())
        .isEqualTo(original);
    if (!phi.apply(p).isInfinity()) {
      Maps maps = phi.expanded();
      Elt y = maps.yFactor().evaluate(p.x()).multiply(p.y()).add(maps.yOffset().evaluate(p.x()));
      assertThat(y.divide(maps.yDenominator().evaluate(p.x()))).isEqualTo(phi.apply(p).y());
    }
  }

  @Property(seed = "4", tries = 1500)
  void aPolynomialIsAcceptedJustIfItIsASubgroups(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = Samples.curve(FIELDS.get(random.nextInt(FIELDS.size() - 1)), random);
    Pt generator = curve.randomPoint(random);
    Set<Point> set = new HashSet<>(Set.of(curve.infinity()));
    for (int i = 1; i <= 1 + random.nextInt(8); i++) {
      set.addAll(List.of(generator.multiply(i), generator.multiply(-i)));
    }
    Poly kernel =
        set.stream()
            .filter(p -> !p.isInfinity())
            .map(p -> Poly.linear((Elt) p.x()))
            .distinct()
            .reduce(Poly.one(curve.field()), Poly::multiply);
    if (set.stream().allMatch(p -> set.contains(p.add(generator)))) {
      assertThat(Isogenies.fromKernel(curve, kernel)).isEqualTo(Isogenies.fromPoint(generator));
    } else {
      assertThatThrownBy(
              () -> Isogenies.fromKernel(curve, kernel),
              "%s on %s over %s",
              kernel,
              curve,
              curve.field())
          .hasMessageContaining("subgroup");
    }
  }

  @Test
  void aMapOntoASingularCubicIsNoIsogeny() {
    Domain k = Samples.field("3^2");
    Curve curve = Samples.curve(k, "[2*w + 2, 0, 0, w + 2, 0]");
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "subgroup",
        () -> Isogenies.fromKernel(curve, k.polynomial("x + w + 2")));
  }

  @ParameterizedTest
  @CsvSource({
    "2^2, 0, 24",
    "3^2, 0, 12",
    "13, 0, 6",
    "13, 1728, 4",
    "13, 5, 2",
    "2^3, w, 2",
    "3^2, w, 2"
  })
  void automorphismsAreCountedAndToldApart(String field, String j, int count) {
    EllipticCurve curve = EllipticCurve.withJ(Samples.field(field).element(j));
    List<Isogeny> all = Isogenies.isomorphisms(curve, curve);
    assertThat(all).hasSize(count).doesNotHaveDuplicates();
    assertThat(all.get(count - 1).andThen(all.get(count - 1).dual())).isEqualTo(all.get(0));
  }

  @Test
  void aPointOfHugeSmoothOrderGivesALazyChain() {
    Curve curve =
        Samples.curve(
            Field.finite(BigInteger.valueOf(5).shiftLeft(248).subtract(BigInteger.ONE), "i^2+1"),
            "[0,6,0,1,0]");
    Random random = new Random(5);
    BigInteger half = BigInteger.ONE.shiftLeft(247);
    Pt generator =
        Stream.generate(() -> curve.randomPoint(random).multiply(5))
            .filter(p -> !p.multiply(half).isInfinity())
            .findFirst()
            .orElseThrow();
    Isogeny phi = Isogenies.fromPoint(generator);
    Pt point = curve.randomPoint(random);
    assertThat(phi.degree()).isEqualTo(half.shiftLeft(1));
    assertThat(phi.apply(generator).isInfinity()).isTrue();
    assertThat(phi.dual().apply(phi.apply(point))).isEqualTo(point.multiply(phi.degree()));
    Samples.assertRefused(CrunodeException.Code.TOO_LARGE, "limit", phi::kernelPolynomial);
  }

  @Test
  void rationalTorsionIsToldFromInfiniteOrder() {
    Field q = Field.rationals();
    EllipticCurve eleven = Samples.curve(q, "[0,-1,1,0,0]");
    Isogeny phi = Isogenies.fromPoint(eleven.point(q.element(0), q.element(0)));
    assertThat(phi.codomain()).hasToString("[0, -1, 1, -10, -20]");
    assertThat(phi.dual().codomain()).isEqualTo(eleven);
    Point free = Samples.curve(q, "[0,0,1,-1,0]").point(q.element(0), q.element(0));
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT, "infinite order", () -> Isogenies.fromPoint(free));
  }
}

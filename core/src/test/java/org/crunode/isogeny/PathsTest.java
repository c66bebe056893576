package org.crunode.isogeny;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.cm.internal.Order;
import org.crunode.count.internal.Counter;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.graph.IsogenyGraph;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.internal.Integers;
import org.crunode.modular.internal.ClassPolynomial;
import org.crunode.step.internal.Twists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathsTest {
  private static void assertLandsOn(Isogeny phi, EllipticCurve from, EllipticCurve to) {
    assertThat(List.of(phi.domain(), phi.codomain())).containsExactly(from, to);
    assertThat(phi.isSeparable()).isTrue();
    Isogeny above = phi.over(from.field().extension(((Domain) from.field()).bits() < 8 ? 3 : 1));
    Random random = new Random(1);
    Point p = above.domain().randomPoint(random);
    Point q = above.domain().randomPoint(random);
    assertThat(above.apply(p.add(q))).isEqualTo(above.apply(p).add(above.apply(q)));
  }

  private static List<Curve> allClasses(Domain k) {
    return IntStream.range(0, k.order().intValue())
        .mapToObj(i -> Twists.of(k.numbered(i)))
        .flatMap(List::stream)
        .toList();
  }

  /** By Tate's theorem, curves are isogenous just when their orders are equal. */
  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "2^2", "3^2", "2^3", "5^2", "3^3", "37", "47", "7^2", "193"})
  void curvesAreJoinedJustWhenTheirOrdersAgree(String name) {
    Domain k = Samples.field(name);
    List<Curve> curves = allClasses(k);
    Map<BigInteger, List<Curve>> byTrace =
        curves.stream().collect(Collectors.groupingBy(curve -> Counter.trace(curve).t()));
    Random random = new Random(1);
    byTrace.forEach(
        (t, members) -> {
          Curve from = members.get(random.nextInt(members.size()));
          for (Curve to : members) {
            Optional<Isogeny> path = IsogenyPaths.from(from).to(to);
            // Two supersingular twists may be joined by Frobenius alone.
            assertThat(
                    path.isPresent()
                        || (Counter.trace(from).isSupersingular() && Models.weight(from.j()) > 1))
                .as("%s to %s", from, to)
                .isTrue();
            path.ifPresent(phi -> assertLandsOn(phi, from, to));
            assertThat(IsogenyPaths.from(from).to(to.j()).orElseThrow().codomain().j())
                .isEqualTo(to.j());
          }
          Curve other = curves.get(random.nextInt(curves.size()));
          assertThat(members.contains(other) || IsogenyPaths.from(from).to(other).isEmpty())
              .isTrue();
        });
  }

  @ParameterizedTest
  @CsvSource({"37, 2", "61, 3", "47, 3", "7^2, 2", "2^4, 3", "5^2, 5", "109, 2"})
  void aPathOfOnePrimeIsAsShortAsTheGraphAllows(String name, int l) {
    List<Curve> curves = allClasses(Samples.field(name));
    for (Curve from :
        curves.stream()
            .filter(curve -> Models.weight(curve.j()) > 1 || curve.hashCode() % 8 == 0)
            .toList()) {
      IsogenyGraph graph = IsogenyGraphs.component(from, l).build();
      List<BigInteger> least = graph.leastDegrees(0);
      for (Curve to :
          curves.stream()
              .filter(curve -> Counter.trace(curve).equals(Counter.trace(from)))
              .toList()) {
        Optional<Isogeny> path = IsogenyPaths.from(from).withDegrees(l).to(to);
        assertThat(path.map(Isogeny::degree))
            .as("%s to %s", from, to)
            .isEqualTo(graph.indexOf(to).stream().mapToObj(least::get).findFirst());
        path.ifPresent(phi -> assertLandsOn(phi, from, to));
      }
    }
  }

  @Test
  void aSearchOutOfReachIsRefusedUnlessARadiusBoundsIt() {
    Curve start =
        Samples.curve(
            Field.finite(BigInteger.valueOf(5).shiftLeft(248).subtract(BigInteger.ONE), "i^2+1"),
            "[0,6,0,1,0]");
    Point far = start.randomPoint(new Random(1)).multiply(5);
    Samples.assertRefused(
        CrunodeException.Code.TOO_LARGE,
        "is expected to take",
        () -> IsogenyPaths.from(start).to(Isogenies.fromPoint(far).codomain()));
    EllipticCurve near =
        Isogenies.fromPoint(far.multiply(BigInteger.ONE.shiftLeft(238))).codomain();
    assertLandsOn(IsogenyPaths.from(start).withinRadius(12).to(near).orElseThrow(), start, near);
    Samples.assertRefused(
        CrunodeException.Code.TOO_LARGE,
        "within the radius",
        () -> IsogenyPaths.from(start).withinRadius(4).to(near));
  }

  @ParameterizedTest
  @CsvSource({"23^2, 16", "23^2, 36", "13^2, 104", "2^2, 45", "97, 8", "61, 27", "3^3, 18"})
  void aTargetThinsTheListOfACompositeDegree(String name, int degree) {
    for (Curve curve :
        allClasses(Samples.field(name)).stream()
            .filter(e -> Models.weight(e.j()) > 1 || e.hashCode() % 16 == 0)
            .toList()) {
      List<Isogeny> all = Isogenies.from(curve).ofDegree(degree).list();
      all.stream()
          .map(phi -> phi.codomain().j())
          .distinct()
          .forEach(
              j ->
                  assertThat(
                          Isogenies.from(curve).ofDegree(degree).to(j).list().stream()
                              .map(Isogeny::kernelPolynomial))
                      .containsExactlyElementsOf(
                          all.stream()
                              .filter(phi -> phi.codomain().j().equals(j))
                              .map(Isogeny::kernelPolynomial)
                              .toList()));
    }
  }

  /** The first curve has eigenvalues 1 and -1 at 3, 5 and 7, and others at 13. */
  @ParameterizedTest
  @ValueSource(strings = {"419", "2^13", "1000003"})
  void theActionStepsAlongTheStatedEigenvalues(String name) {
    Domain k = Samples.field(name);
    Curve curve = name.equals("419") ? Samples.curve(k, "[1,0]") : Samples.curve(k, new Random(3));
    Trace trace = Counter.trace(curve);
    int[] primes =
        Integers.primesAbove(2).filter(l -> trace.eigenvalues(l).size() == 2).limit(4).toArray();
    Map<Integer, Integer> exponents =
        Map.of(primes[0], 2, primes[1], -3, primes[2], 1, primes[3], -1);
    Isogeny phi = IsogenyPaths.from(curve).act(exponents);
    for (Isogeny step : phi.primeSteps()) {
      int l = step.degree().intValue();
      assertThat(Isogenies.from(step.domain()).ofDegree(l).search().eigenvalue(step))
          .hasValue(trace.eigenvalues(l).get(exponents.get(l) > 0 ? 0 : 1));
    }
    assertThat(phi.primeSteps()).hasSize(7);
    assertThat(
            Isogenies.isomorphisms(
                IsogenyPaths.from(phi.codomain()).act(Order.conjugate(exponents)).codomain(),
                curve))
        .isNotEmpty();
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "two eigenvalues",
        () -> IsogenyPaths.from(curve).act(Map.of(2, 1)));
  }

  @Test
  void aWalkThroughAMultipleEdgeDoesNotTurnBack() {
    Curve curve = Samples.curve(Samples.field("11^2"), "[1,0]");
    List<String> notes = new ArrayList<>();
    Field k = curve.field();
    Isogeny phi =
        IsogenyPaths.from(curve).through(2, List.of(k.zero(), k.one(), k.zero()), notes::add);
    assertThat(Isogenies.from(curve).ofDegree(8).list()).contains(phi);
    assertThat(notes).hasSize(3);
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "at step 2",
        () -> IsogenyPaths.from(curve).through(2, List.of(k.zero(), k.zero()), notes::add));
  }

  @Test
  void listsOfDegreesAndTheirFilters() {
    Curve curve = Samples.curve(Samples.field("2^256-2^32-977"), "[0,7]");
    Isogenies upTo30 =
        Isogenies.from(curve)
            .ofDegrees(IntStream.rangeClosed(2, 30).mapToObj(BigInteger::valueOf).toList());
    assertThat(upTo30.list())
        .isEqualTo(
            IntStream.rangeClosed(2, 30)
                .mapToObj(n -> Isogenies.from(curve).ofDegree(n).list())
                .flatMap(List::stream)
                .toList());
    assertThat(upTo30.least().avoiding(List.of(curve.j())).list())
        .hasSize(3)
        .allMatch(phi -> phi.degree().intValue() == 3 && !phi.codomain().j().isZero());
    List<Integer> values = Counter.trace(curve).eigenvalues(19);
    assertThat(
            values.stream()
                .flatMap(
                    value ->
                        Isogenies.from(curve)
                            .ofDegree(19)
                            .withEigenvalue(BigInteger.valueOf(value - 19))
                            .list()
                            .stream()))
        .containsExactlyInAnyOrderElementsOf(Isogenies.from(curve).ofDegree(19).list());
  }

  /**
   * A curve has the ring of a discriminant just when its invariant is a root of that class
   * polynomial.
   */
  @ParameterizedTest
  @CsvSource({"-3, 1", "-3, 6", "-4, 211", "-7, 1", "-23, 4", "-7, 12"})
  void ringsAreThoseOfTheClassPolynomials(int fundamental, int conductor) {
    BigInteger half =
        BigInteger.valueOf(36L * 211 * 223 * 223).multiply(BigInteger.valueOf(1_000_003));
    BigInteger rest = half.pow(2).multiply(BigInteger.valueOf(-fundamental));
    BigInteger p =
        Stream.iterate(BigInteger.ONE, a -> a.add(BigInteger.TWO))
            .map(a -> a.pow(2).add(rest))
            .filter(Integers::isPrime)
            .findFirst()
            .orElseThrow();
    Curve curve =
        Models.withJ(
            ClassPolynomial.roots(
                    (long) fundamental * conductor * conductor, (Domain) Field.finite(p))
                .get(0));
    EndomorphismRing ring = EndomorphismRing.of(curve);
    assertThat(List.of(ring.fundamentalDiscriminant().intValue(), ring.conductor().intValue()))
        .containsExactly(fundamental, conductor);
  }

  @Test
  void supersingularRingsAndRefusals() {
    assertThat(EndomorphismRing.of(Samples.curve(Field.finite(419), "[1,0]")).discriminant())
        .isEqualTo(-4 * 419);
    assertThat(EndomorphismRing.of(Samples.curve(Field.finite(419), "[-1,0]")).discriminant())
        .isEqualTo(-419);
    Samples.assertRefused(
        CrunodeException.Code.UNSUPPORTED,
        "GF(p) only",
        () -> EndomorphismRing.of(Samples.curve(Field.finite(419, 2), "[1,0]")));
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "not prime",
        () -> EndomorphismRing.of(Samples.curve(Field.finite(419), "[1,1]"), BigInteger.TEN));
  }

  /**
   * The class must hold whatever the primes up to 43 reach. The curves have CM, or are Q-curves.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "w^2+1; 1728",
        "w^2+3; 0",
        "w^2+7; -3375",
        "w^2-5; 632000+282880*w",
        "w^4+w^3+2*w^2-w+1; 0",
        "w^2-2; 8000",
        "w^2+1; 4913",
        "w^3-2; 0",
        "w^2-13; -9317"
      })
  void aWholeClassLacksNoSmallDegree(String modulus, String j) {
    EllipticCurve curve = EllipticCurve.withJ(Field.numberField(modulus).element(j));
    IsogenyGraph whole = IsogenyGraphs.isogenyClass(curve).build();
    IsogenyGraph reached = IsogenyGraphs.component(curve, Integers.primesBelow(44)).build();
    assertThat(whole.vertexCount()).isEqualTo(reached.vertexCount());
    for (int v = 0; v < reached.vertexCount(); v++) {
      assertThat(whole.leastDegrees(0).get(whole.indexOf(reached.curve(v)).orElseThrow()))
          .isEqualTo(reached.leastDegrees(0).get(v));
      assertThat(IsogenyPaths.from(curve).to(reached.curve(v)).orElseThrow().codomain())
          .isEqualTo(reached.curve(v));
    }
  }

  @Test
  void modelsHaveTheirForm() {
    Field q = Field.rationals();
    assertThat(Model.MINIMAL.from(Samples.curve(q, "[-13392/5^4, -1080432/5^6]")).codomain())
        .hasToString("[0, -1, 1, -10, -20]");
    assertThat(
            Model.MONTGOMERY
                .from(Samples.curve(Field.finite(419), "[0,158,0,1,0]").shortModel())
                .codomain())
        .hasToString("[0, 158, 0, 1, 0]");
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "no model",
        () -> Model.MONTGOMERY.from(Samples.curve(q, "[0,-1,1,0,0]")));
    Samples.assertRefused(
        CrunodeException.Code.INVALID_INPUT,
        "no short model",
        () -> Model.SHORT.from(Samples.curve(Field.finite(2), "[1,0,0,0,1]")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSupersingularComponentKeepsItsTwistWithoutKernels(boolean twisted) {
    EllipticCurve usual = IsogenyGraphs.supersingular(Field.finite(83), 2).build().curve(3);
    EllipticCurve start = twisted ? usual.quadraticTwist() : usual;
    IsogenyGraph full = IsogenyGraphs.component(start, 2, 3).build();
    IsogenyGraph bare = IsogenyGraphs.component(start, 2, 3).withoutKernels().build();
    assertThat(IntStream.range(0, full.vertexCount()))
        .hasSize(bare.vertexCount())
        .allMatch(v -> bare.indexOf(full.curve(v)).equals(OptionalInt.of(v)));
    assertThat(bare.indexOf(twisted ? usual : usual.quadraticTwist())).isEmpty();
  }
}

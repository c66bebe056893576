package org.crunode.step.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Roots;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Integers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each route with the division polynomial, with which it shares no mathematics. */
class RoutesTest {
  /** The primes lie on both sides of l + 2 and of 4l. */
  @ParameterizedTest
  @CsvSource({
    "5, 2 2^2 2^3 2^4 3 3^2 3^3 7 11 19 23 7^2 11^2 19^2 23^2",
    "7, 2^2 2^5 3^2 5 5^2 11 23 29 11^2 13^2 23^2",
    "11, 2 2^3 3 5^2 7 13 17 43 47 13^2",
    "13, 2^2 3^2 5 11 17 47 53 17^2",
    "19, 2 2^2 3 5 17 23"
  })
  void theyAgreeAtEveryInvariant(int l, String fields) {
    Random random = new Random(l);
    Set<String> seen = new HashSet<>();
    for (String name : fields.split(" ", -1)) {
      Domain k = Samples.field(name);
      for (int index = 0; index < k.order().intValue(); index++) {
        for (Curve curve : twists(k.numbered(index), random)) {
          List<Poly> expected = byDivision(curve, l);
          PrimeLevel level = Neighbours.of(k, l).from(curve, Counter.trace(curve));
          for (Route route : Route.steps()) {
            // The torsion of the larger fields takes long to reach, and adds no new case.
            if (route.applies(level) && (k.bits() < 5 || !(route instanceof TorsionRoute))) {
              route
                  .run(level, null, Double.POSITIVE_INFINITY)
                  .ifPresent(
                      found -> {
                        assertThat(found.stream().map(Velu::kernel))
                            .as("%s: %s over %s", route.name(), curve, k)
                            .containsExactlyInAnyOrderElementsOf(expected);
                        seen.add(route.name());
                      });
            }
          }
        }
      }
    }
    assertThat(seen).hasSize(Route.steps().size());
  }

  private static List<Poly> byDivision(Curve curve, int l) {
    return DivisionKernels.of(curve, l, IntStream.rangeClosed(1, l / 2).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource({"2^7, 23", "2^65, 7", "3^4, 29", "5^3, 31", "7, 37", "31, 29"})
  void eigenvaluesAndDualsAreRightInSmallCharacteristic(String name, int l) {
    Domain k = Samples.field(name);
    Random random = new Random(l);
    for (int done = 0; done < 3; ) {
      Curve curve = Samples.curve(k, random);
      Trace trace = Counter.trace(curve);
      List<Velu> steps = Neighbours.of(k, l).steps(curve, trace, null);
      assertThat(steps.stream().map(Eigenvalue::of).distinct())
          .containsExactlyInAnyOrderElementsOf(trace.eigenvalues(l));
      for (Velu step : steps) {
        // The kernel of the dual is the image of the l-torsion.
        Poly torsion = new DivisionPolynomials(curve, f -> f).torsion(l).monic();
        assertThat(step.preimage(step.dualKernel())).isEqualTo(torsion);
        done++;
      }
    }
  }

  /** A route that loses what the real one finds, all but so many. */
  private record Losing(int kept) implements Route {
    @Override
    public String name() {
      return "losing";
    }

    @Override
    public boolean applies(PrimeLevel level) {
      return true;
    }

    @Override
    public Cost cost(PrimeLevel level) {
      return Cost.of(0);
    }

    @Override
    public Optional<List<Velu>> run(PrimeLevel level, Elt j, double seconds) {
      return new FibreRoute().run(level, j, seconds).map(found -> found.subList(0, kept));
    }
  }

  @Test
  void aDroppedRootIsNoticed() {
    Curve curve = Samples.curve(Samples.field("2^127-1"), "[2,3]");
    Trace trace = Counter.trace(curve);
    int l =
        Integers.primesAbove(4)
            .filter(r -> trace.subgroups(r).orElse(0) == 2)
            .findFirst()
            .orElseThrow();
    Neighbours neighbours = Neighbours.of(curve.field(), l);
    assertThat(neighbours.from(curve, null).find(null, List.of(new Losing(2))).isogenies())
        .hasSize(2);
    Samples.assertRefused(
        CrunodeException.Code.INTERNAL,
        "lone subgroup",
        () -> neighbours.from(curve, null).find(null, List.of(new Losing(1))));
    Samples.assertRefused(
        CrunodeException.Code.INTERNAL,
        "number of isogenies",
        () -> neighbours.from(curve, trace).find(null, List.of(new Losing(0))));
    Samples.assertRefused(
        CrunodeException.Code.INTERNAL,
        "a root of Phi",
        () -> neighbours.from(curve, null).fibre(curve.field().element(5)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "101", "2^31-1", "2^127-1", "1000003^2"})
  void aWrongPowerOfXIsNoticed(String name) {
    Domain k = Samples.field(name);
    Poly f = Samples.polynomial(k, 30, new Random(1)).add(Poly.one(k).shift(30));
    Poly wrong = new Quotient(f).power(Poly.x(k), k.order().add(BigInteger.ONE));
    Samples.assertRefused(
        CrunodeException.Code.INTERNAL, "permutes the roots", () -> Roots.splitPart(f, wrong));
  }

  /** Few values are on offer in these fields, so every kind of splitting function is needed. */
  @ParameterizedTest
  @CsvSource({"2^2, 37", "2^2, 43", "3^2, 37", "2^8, 29"})
  void aSupersingularDivisionPolynomialSplitsIntoAllItsKernels(String name, int l) {
    Curve curve = Models.withJ(Samples.field(name).zero());
    List<Poly> kernels = byDivision(curve, l);
    assertThat(kernels).hasSize(l + 1).allMatch(h -> new Velu(curve, h).isMorphism());
    assertThat(Poly.product(kernels))
        .isEqualTo(new DivisionPolynomials(curve, f -> f).torsion(l).monic());
    PrimeLevel level = Neighbours.of(curve.field(), l).from(curve, Counter.trace(curve));
    assertThat(new TorsionRoute().run(level, null, 0).orElseThrow().stream().map(Velu::kernel))
        .containsExactlyInAnyOrderElementsOf(kernels);
  }

  private static List<Curve> twists(Elt j, Random random) {
    Curve usual = Models.withJ(j);
    Domain k = j.field();
    Supplier<Elt> unit =
        () ->
            Stream.generate(() -> k.random(random))
                .filter(a -> !a.isZero())
                .findFirst()
                .orElseThrow();
    if (!k.inverts(3) && j.isZero()) {
      return Stream.generate(() -> Samples.curve(k, random))
          .filter(e -> e.j().isZero())
          .limit(8)
          .toList();
    }
    if (!usual.isShort() || !(usual.a4.isZero() || usual.a6.isZero())) {
      return List.of(
          new Isomorphism(usual, unit.get(), unit.get(), unit.get(), unit.get()).codomain());
    }
    return Stream.generate(unit)
        .limit(12)
        .map(d -> Curve.of(usual.a4.multiply(d), usual.a6.multiply(d)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 13, 61, 131})
  void bothAlgorithmsOfBmssAgreeAtSingularPoints(int l) {
    Domain k = Samples.field("587^2");
    Curve curve = Models.withJ(k.element(-3375));
    PrimeLevel level = Neighbours.of(k, l).from(curve, null);
    List<Poly> kernels = new ArrayList<>();
    for (FibrePolynomial fibre : level.roots(null).stream().map(level::fibre).toList()) {
      for (Elt b : Roots.of(fibre.polynomial())) {
        assertThat(fibre.kernel(b, true)).isEqualTo(fibre.kernel(b, false));
        kernels.add(fibre.kernel(b, true).orElseThrow());
      }
    }
    assertThat(kernels).hasSize(l + 1).doesNotHaveDuplicates();
  }
}

package org.crunode.cm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Integers;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenySearch;
import org.crunode.modular.ModularPolynomial;
import org.crunode.modular.internal.ClassPolynomial;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.PrimeLevel;
import org.crunode.step.internal.Velu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the route by ideals with the one by the modular polynomial. */
class RelationRouteTest {
  /** Returns whether the route applied. */
  private static boolean compare(Curve curve, int l) {
    Trace trace = Counter.trace(curve);
    Neighbours neighbours = Neighbours.of(curve.field(), l);
    PrimeLevel level = neighbours.from(curve, trace);
    List<Velu> expected = neighbours.steps(curve, null, null);
    trace.subgroups(l).ifPresent(count -> assertThat(expected).hasSize(count));
    RelationRoute route = new RelationRoute();
    if (route.applies(level)) {
      assertThat(route.run(level, null, 100).orElseThrow().stream().map(Velu::kernel))
          .as("%s over %s at %d", curve, curve.field(), l)
          .containsExactlyInAnyOrderElementsOf(expected.stream().map(Velu::kernel).toList());
    }
    IsogenySearch search = Isogenies.from(curve).ofDegree(l).search();
    assertThat(search.isogenies().stream().map(Isogeny::kernelPolynomial))
        .containsExactlyElementsOf(expected.stream().map(Velu::kernel).toList());
    ModularPolynomial.of(l)
        .at(curve.j())
        .roots()
        .forEach((j, multiplicity) -> assertThat(search.multiplicity(j)).hasValue(multiplicity));
    return route.applies(level);
  }

  /** In the first fields p is between l + 2 and 4l, and l often divides the discriminant. */
  @ParameterizedTest
  @ValueSource(
      strings = {"67", "101^2", "1009", "1000003", "2^31-1", "1000003^2", "211^5", "2^61-1"})
  void onRandomCurves(String name) {
    Domain k = Samples.field(name);
    Random random = new Random(name.hashCode());
    for (int applied = 0; applied < 8; ) {
      applied +=
          compare(Samples.curve(k, random), Integers.nextPrime(20 + random.nextInt(40))) ? 1 : 0;
    }
  }

  /** Here relations are combined. The discriminant modulo 8 says how 2 splits. */
  @ParameterizedTest
  @CsvSource({"2^73-69, 5", "2^80-65, 0", "2^80-65, 4", "2^96-17, 5", "1099511627689^2, 5"})
  void inALargeClassGroup(String name, int residue) {
    Domain k = Samples.field(name);
    Random random = new Random(residue);
    Curve curve =
        Stream.generate(() -> Samples.curve(k, random))
            .filter(e -> Integers.mod(Counter.trace(e).discriminant(), 8) == residue)
            .findFirst()
            .orElseThrow();
    assertThat(Integers.primesAbove(20).anyMatch(l -> compare(curve, l))).isTrue();
  }

  private static Stream<Curve> curves(Predicate<Trace> wanted) {
    Random random = new Random(1);
    return Stream.generate(() -> Samples.curve(Samples.field("1000003"), random))
        .filter(curve -> wanted.test(Counter.trace(curve)))
        .limit(4);
  }

  @Test
  void whereTheDegreeDividesTheDiscriminant() {
    assertThat(curves(trace -> trace.subgroups(23).orElse(0) == 1))
        .allMatch(curve -> compare(curve, 23));
    assertThat(curves(trace -> trace.dividesConductor(23))).noneMatch(curve -> compare(curve, 23));
  }

  @Test
  void whereFewSmallPrimesSplit() {
    assertThat(
            curves(
                trace ->
                    trace.subgroups(53).orElse(0) == 2
                        && IntStream.of(3, 5, 7, 11, 13, 17, 19, 23)
                            .allMatch(r -> Integers.kronecker(trace.discriminant(), r) < 1)))
        .allMatch(curve -> compare(curve, 53));
  }

  @Test
  void onSupersingularCurvesOverAPrimeField() {
    Domain k = Samples.field("2^61-1");
    Curve curve = Samples.curve(k, "[0,6,0,1,0]");
    assertThat(Integers.primesAbove(20).limit(8).filter(l -> compare(curve, l))).isNotEmpty();
  }

  /**
   * The conductor of Frobenius has small, medium and large primes, and the curve sits on each
   * level.
   */
  @ParameterizedTest
  @CsvSource({"-3, -3", "-4, -4", "-7, -7", "-7, -28", "-3, -147", "-23, -23", "-3, -30603"})
  void underALargeConductor(int fundamental, int discriminant) {
    BigInteger rest =
        BigInteger.valueOf(8L * 7 * 101 * 1000003)
            .pow(2)
            .multiply(BigInteger.valueOf(-fundamental));
    BigInteger p =
        Stream.iterate(BigInteger.ONE.shiftLeft(40).add(BigInteger.ONE), a -> a.add(BigInteger.TWO))
            .map(a -> a.pow(2).add(rest))
            .filter(Integers::isPrime)
            .findFirst()
            .orElseThrow();
    Curve curve =
        Models.withJ(ClassPolynomial.roots(discriminant, (Domain) Field.finite(p)).get(0));
    assertThat(Integers.primesAbove(20).limit(6).filter(l -> compare(curve, l))).isNotEmpty();
  }
}

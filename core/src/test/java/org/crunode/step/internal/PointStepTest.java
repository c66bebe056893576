package org.crunode.step.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.count.internal.Counter;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Abscissa;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Integers;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.Subgroup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointStepTest {
  /** Returns the x of a point of order l on a curve or its twist. */
  private static Abscissa generator(Domain k, int l, Random random) {
    while (true) {
      Curve curve = Samples.curve(k, random);
      Trace trace = Counter.trace(curve);
      Elt x = k.random(random);
      BigInteger order = (curve.pointsAt(x).isEmpty() ? trace.twist() : trace).order();
      if (Integers.mod(order, l) == 0
          && !Abscissa.of(curve, x).multiply(order.divide(BigInteger.valueOf(l))).isInfinity()) {
        return Abscissa.of(curve, x).multiply(order.divide(BigInteger.valueOf(l)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3^7, 5",
    "3^7, 37",
    "5^5, 5",
    "5^5, 101",
    "7^4, 17",
    "1009, 19",
    "10007, 151",
    "10007, 2477",
    "10007, 2503",
    "101^2, 263"
  })
  void theResultantAndThePlainSumAreBothVelu(String name, int l) {
    Random random = new Random(l);
    Abscissa generator = generator(Samples.field(name), l, random);
    Velu expected =
        new Velu(
            generator.curve(),
            Poly.product(generator.multiples(1, 1, l / 2).stream().map(Poly::linear).toList()));
    for (Step step :
        List.of(
            new PointStep(generator, l, 0),
            new PointStep(generator, l, Long.MAX_VALUE),
            PointStep.of(generator, l))) {
      assertThat(step.codomain()).isEqualTo(expected.codomain());
      assertThat(step.imageOfX(generator.multiply(BigInteger.valueOf(l / 2)).x())).isEmpty();
      for (int i = 0; i < 5; i++) {
        Pt point = generator.curve().randomPoint(random);
        assertThat(step.image(point))
            .isEqualTo(expected.expanded().apply(point, expected.codomain()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2^5", "3^3", "101"})
  void anXAloneGivesTheKernelOfItsPointsOverTheExtension(String name) {
    Domain k = Samples.field(name);
    Random random = new Random(1);
    Embedding up = k.extension(2);
    for (int i = 0; i < 20; i++) {
      Curve curve = Samples.curve(k, random);
      Elt x = k.random(random);
      Pt rational = curve.randomPoint(random).multiply(6);
      Point point = curve.over(up).pointsAt(up.apply(x)).get(0);
      Isogeny first = Isogenies.fromPoint(point);
      assertThat(Subgroup.trivial(curve).plusX(x).plus(rational).quotient().over(up))
          .isEqualTo(first.andThen(Isogenies.fromPoint(first.apply(rational.over(up)))));
      assertThat(Subgroup.trivial(curve).plusX(x).ofOrder(first.degree()).quotient().over(up))
          .isEqualTo(first);
      Samples.assertRefused(
          CrunodeException.Code.INVALID_INPUT,
          "order of the point",
          () -> Subgroup.trivial(curve).plusX(x).ofOrder(first.degree().shiftLeft(1)).quotient());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2^3", "3^2", "7", "1009"})
  void endomorphismsHaveTheirTraces(String name) {
    Curve curve = Samples.curve(Samples.field(name), new Random(5));
    BigInteger t = Counter.trace(curve).t();
    Isogeny frobenius = Isogenies.frobenius(curve);
    Isogeny times = Isogenies.multiplication(curve, BigInteger.valueOf(-6));
    assertThat(
            List.of(
                frobenius.trace(),
                times.trace(),
                frobenius.andThen(times).trace(),
                frobenius.andThen(frobenius).trace()))
        .containsExactly(
            t,
            BigInteger.valueOf(-12),
            t.multiply(BigInteger.valueOf(-6)),
            Counter.trace(curve).over(2).t());
    Isogeny phi =
        Isogenies.from(curve)
            .ofDegrees(IntStream.range(2, 30).mapToObj(BigInteger::valueOf).toList())
            .least()
            .list()
            .get(0);
    assertThat(phi.andThen(phi.dual())).isEqualTo(Isogenies.multiplication(curve, phi.degree()));
    assertThat(phi.andThen(phi.dual()).maps())
        .isEqualTo(Isogenies.multiplication(curve, phi.degree()).maps());
  }
}

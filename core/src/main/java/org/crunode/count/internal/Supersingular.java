package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Integers;
import org.crunode.step.internal.Supersingularity;

/** The square of a supersingular curve's trace is 0 to 4 times q. */
final class Supersingular implements TraceRoute.Shortcut {
  /** In a prime field of more bits, the points that confirm every other count are test enough. */
  private static final int POINTS_SUFFICE = 250;

  @Override
  public Optional<BigInteger> trace(Curve curve, double allowed, double gamble) {
    Domain field = curve.field();
    // Over a prime field the trace is zero, which one point usually rules out.
    if (Witnesses.seconds(field) > allowed
        || (field.degree() == 1 && !new Witnesses(curve, 0).accept(BigInteger.ZERO))
        || !((field.degree() == 1 && field.bits() > POINTS_SUFFICE)
            || Supersingularity.holds(curve.j()))) {
      return Optional.empty();
    }
    if (field.degree() == 1) {
      return Optional.of(BigInteger.ZERO);
    }
    List<BigInteger> traces =
        IntStream.rangeClosed(0, 4)
            .mapToObj(c -> field.order().multiply(BigInteger.valueOf(c)))
            .filter(Integers::isSquare)
            .map(BigInteger::sqrt)
            .toList();
    return Witnesses.select(curve, traces);
  }
}

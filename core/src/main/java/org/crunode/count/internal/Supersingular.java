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
  @Override
  public Optional<BigInteger> trace(Curve curve, double allowed, double gamble) {
    Domain field = curve.field();
    // Over a prime field the trace is zero, which one point usually rules out.
    if (Witnesses.seconds(field) > allowed
        || (field.degree() == 1 && !new Witnesses(curve, 0).accept(BigInteger.ZERO))
        || !Supersingularity.holds(curve.j())) {
      return Optional.empty();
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

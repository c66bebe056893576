package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Fields;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;

/** A curve whose invariant lies in a subfield is a quadratic twist of one that is counted there. */
final class Subfield implements TraceRoute.Shortcut {
  @Override
  public Optional<BigInteger> trace(Curve curve, double allowed, double gamble) {
    Domain field = curve.field();
    if (field.degree() == 1
        || Witnesses.seconds(field) > allowed
        || Models.weight(curve.j()) > 1
        || Fields.degreeOf(curve.j()) == field.degree()) {
      return Optional.empty();
    }
    Curve below = Models.withJ(Fields.inOwnField(curve.j()));
    Optional<Trace> trace =
        Counter.seconds(below.field()) <= allowed
            ? Optional.of(Counter.trace(below))
            : Counter.byShortcut(below, allowed, gamble);
    return trace.flatMap(
        known ->
            Witnesses.select(
                curve, List.of(known.over(field.degree() / below.field().degree()).t())));
  }
}

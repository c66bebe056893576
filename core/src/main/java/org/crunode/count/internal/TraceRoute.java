package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Cost;

/** One way to the trace of Frobenius. {@link Counter} holds the table. */
sealed interface TraceRoute {
  /** A formula for special curves. It may have to look whether a curve is one. */
  non-sealed interface Shortcut extends TraceRoute {
    /**
     * Returns the trace, if the curve is of this kind.
     *
     * @param allowed the seconds that work which is sure to succeed may take
     * @param gamble the seconds that a search which mostly fails may take
     */
    Optional<BigInteger> trace(Curve curve, double allowed, double gamble);
  }

  /** A method for every curve over some fields, but for those that a shortcut is sure to take. */
  non-sealed interface General extends TraceRoute {
    boolean applies(Domain field);

    Cost cost(Domain field);

    BigInteger trace(Curve curve);
  }
}

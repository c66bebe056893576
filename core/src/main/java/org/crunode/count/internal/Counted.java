package org.crunode.count.internal;

import java.math.BigInteger;
import org.crunode.count.PointCount;
import org.crunode.curve.internal.Trace;

/** A finished count. */
public record Counted(
    BigInteger order, BigInteger trace, BigInteger twistOrder, boolean isSupersingular)
    implements PointCount {
  static Counted of(Trace trace) {
    return new Counted(trace.order(), trace.t(), trace.twist().order(), trace.isSupersingular());
  }

  @Override
  public String toString() {
    return "order " + order + ", trace " + trace + (isSupersingular ? ", supersingular" : "");
  }
}

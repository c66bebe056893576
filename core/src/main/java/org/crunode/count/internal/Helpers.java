package org.crunode.count.internal;

import java.util.List;
import java.util.function.Function;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Work;

/** Other machines that examine the levels of a count. */
public interface Helpers {
  /** The side of the machine that plans and matches. One thread calls it. */
  interface Plan {
    /** Returns the next group of levels, or none if the count is decided. */
    List<Integer> next();

    void give(Finding finding);

    boolean isDecided();
  }

  /** Has levels examined until the plan is decided. */
  void serve(EllipticCurve curve, Plan plan);

  /** Returns the side of a helper, which builds the series once for all its levels and threads. */
  static Function<Integer, Finding> examiner(EllipticCurve curve) {
    Sea sea = new Sea((Curve) curve, Sieve.none(((Curve) curve).field()), Ledger.NONE);
    return level -> Work.call(() -> Finding.of(level, sea.examine(level)));
  }
}

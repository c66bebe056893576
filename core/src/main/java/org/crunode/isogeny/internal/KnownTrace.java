package org.crunode.isogeny.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import org.crunode.algebra.internal.Domain;
import org.crunode.cm.internal.RelationRoute;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Lazy;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Route;
import org.jspecify.annotations.Nullable;

/**
 * The trace that the curves of one isogeny class share. It is found once that is expected to save
 * time.
 */
public final class KnownTrace {
  /** Below this degree, in large characteristic, Phi_l is cheaper than any look at the trace. */
  private static final int LEAST_COUNTED = 20;

  /**
   * A formula for the trace is tried if its check on points takes at most this share of the other
   * work.
   */
  private static final double SHORTCUT_SHARE = 0.2;

  /**
   * The search for a small discriminant gets this share. A new process takes five times as long.
   */
  private static final double GAMBLE = 0.004;

  private final Curve curve;
  private final Map<Integer, Lazy<Boolean>> considered = new ConcurrentHashMap<>();
  private final Map<Integer, Lazy<Boolean>> ruledOut = new ConcurrentHashMap<>();
  private final DoubleAdder saving = new DoubleAdder();
  private volatile @Nullable Trace trace;

  public KnownTrace(Curve curve) {
    this.curve = curve;
  }

  /**
   * In characteristic 0, tells whether the traces at some primes leave no isogeny of a prime
   * degree.
   */
  boolean rulesOut(int l) {
    return ruledOut
        .computeIfAbsent(l, same -> new Lazy<>(() -> new ReducedKernels(curve, l).isRuledOut()))
        .get();
  }

  /** Returns the trace, if it is known or worth finding for isogenies of a prime degree. */
  @Nullable Trace forDegree(int l) {
    Domain field = curve.field();
    if (field.isFinite() && l > 3 && (l >= LEAST_COUNTED || !field.inverts(4L * l))) {
      considered.computeIfAbsent(l, same -> new Lazy<>(() -> trace != null || consider(l))).get();
    }
    return trace;
  }

  /**
   * With the trace, half of all primes need no work. What it would have saved so far counts too.
   */
  private boolean consider(int l) {
    Domain field = curve.field();
    double without = Neighbours.of(field, l).from(curve, null).seconds(Route.steps());
    double with =
        Math.min(without, RelationRoute.cost(field, l, field.bits() + 2).feasibleSeconds());
    saving.add(without == Double.POSITIVE_INFINITY ? without : without - with / 2);
    double count = Counter.seconds(field);
    Optional<Trace> found =
        count < Double.POSITIVE_INFINITY && count <= saving.sum()
            ? Optional.of(Counter.trace(curve))
            : Counter.byShortcut(curve, without * SHORTCUT_SHARE, GAMBLE * without);
    found.ifPresent(known -> trace = known);
    return found.isPresent();
  }
}

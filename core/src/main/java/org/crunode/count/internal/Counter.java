package org.crunode.count.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Domain;
import org.crunode.count.PointCount;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/** The table of routes to a trace: it chooses one, and checks its answer. */
public final class Counter {
  private static final List<TraceRoute.Shortcut> SHORTCUTS =
      List.of(new Supersingular(), new Subfield(), new SmallDiscriminant());

  private static final List<TraceRoute.General> GENERAL =
      List.of(new Enumeration(), new CanonicalLift(), new SeaRoute());

  /** The search for a small discriminant may add this share to the work that it would save. */
  private static final double GAMBLE = 0.02;

  /** It takes at most so many seconds. */
  private static final double LONGEST_GAMBLE = 1;

  /**
   * A canonical lift checks itself by spare digits. Up to so many bits it has few, and a point
   * checks it.
   */
  private static final int CHECKED_BITS = 200;

  private Counter() {}

  private static Optional<TraceRoute.General> cheapest(Domain field) {
    return GENERAL.stream()
        .filter(route -> route.applies(field))
        .min(Comparator.comparingDouble(route -> route.cost(field).feasibleSeconds()));
  }

  /** Returns what counting a random curve takes, or infinity if the field is too large. */
  public static double seconds(Domain field) {
    return cheapest(field)
        .map(route -> route.cost(field).feasibleSeconds())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the trace if a formula gives it within the times of {@link TraceRoute.Shortcut}. */
  public static Optional<Trace> byShortcut(Curve curve, double allowed, double gamble) {
    if (curve.field().bits() < Enumeration.TINY_BITS) {
      return Optional.of(trace(curve));
    }
    return Work.quietly(
        () ->
            SHORTCUTS.stream()
                .flatMap(
                    route -> route.trace(curve, allowed, Math.min(gamble, LONGEST_GAMBLE)).stream())
                .findFirst()
                .map(t -> new Trace(t, curve.field().order())));
  }

  public static Trace trace(Curve curve) {
    return Work.call(() -> count(curve, Sieve.none(curve.field())).orElseThrow());
  }

  /** Tells whether a curve has a trace. A no is proved, and a yes is as sure as a count. */
  public static boolean has(Curve curve, Trace trace) {
    return curve.field().bits() < Enumeration.TINY_BITS
        ? trace(curve).equals(trace)
        : new Witnesses(curve, 0).accept(trace.t());
  }

  /** Counts with a record of finished levels, and perhaps with other machines. */
  public static PointCount count(EllipticCurve curve, Ledger ledger, Optional<Helpers> helpers) {
    Curve own = (Curve) curve;
    return Counted.of(
        Work.call(() -> count(own, Sieve.none(own.field()), ledger, helpers).orElseThrow()));
  }

  public static PointCount count(Curve curve) {
    return Counted.of(trace(curve));
  }

  /** Counts, but gives up once small primes show a cofactor above the bound. */
  public static Screened screen(Curve curve, int bound, boolean twist) {
    Sieve sieve = new Sieve(curve.field().order(), bound, twist);
    return Work.call(() -> count(curve, sieve))
        .map(trace -> Screened.of(Counted.of(trace), bound, twist))
        .orElseGet(sieve::verdict);
  }

  private static Optional<Trace> count(Curve curve, Sieve sieve) {
    return count(curve, sieve, Ledger.NONE, Optional.empty());
  }

  private static Optional<Trace> count(
      Curve curve, Sieve sieve, Ledger ledger, Optional<Helpers> helpers) {
    Domain field = curve.field();
    Optional<TraceRoute.General> general = cheapest(field);
    if (general.isPresent() && general.get() instanceof Enumeration route) {
      return Optional.of(new Trace(route.trace(curve), field.order()));
    }

    Cost cost = general.map(route -> route.cost(field)).orElse(Cost.of(Double.POSITIVE_INFINITY));
    Optional<Trace> known =
        byShortcut(
            curve,
            Double.POSITIVE_INFINITY,
            sieve.isActive() && general.isPresent() ? 0 : GAMBLE * cost.seconds());
    if (known.isPresent()) {
      return known;
    }
    if (general.isEmpty()) {
      Limits.require(
          "the size in bits of a field to count over",
          Integers.bitsBelow(field.order()),
          Limits.COUNT_BITS);
    }
    TraceRoute.General route = general.orElseThrow();
    if (route instanceof SeaRoute && helpers.isPresent()) {
      return Optional.of(
          new Trace(new Sea(curve, sieve, ledger).trace(helpers.get()), field.order()));
    }
    Work.announce("this count", cost);
    Optional<Trace> found =
        (route instanceof SeaRoute
                ? new Sea(curve, sieve, ledger).trace()
                : Optional.of(route.trace(curve)))
            .map(t -> new Trace(t, field.order()));
    found.ifPresent(
        trace -> {
          Errors.check(trace.discriminant().signum() <= 0, "the trace is within Hasse's bound");
          // SEA's match has tested its trace on points.
          Errors.check(
              route instanceof SeaRoute
                  || field.bits() > CHECKED_BITS
                  || new Witnesses(curve, 0).accept(trace.t(), 1),
              "the order annihilates random points");
        });
    return found;
  }
}

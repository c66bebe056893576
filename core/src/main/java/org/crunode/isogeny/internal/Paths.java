package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.cm.internal.ClassSearch;
import org.crunode.cm.internal.Conductor;
import org.crunode.cm.internal.Order;
import org.crunode.cm.internal.Relations;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Twists;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/** Finds some separable isogeny from a curve onto another, or onto one with a given invariant. */
public final class Paths {
  /**
   * A search that is out of reach still gets so many seconds, for a path that happens to be short.
   */
  private static final double GLANCE_SECONDS = 0.1;

  /** With a radius, an ordinary curve is counted only if that takes at most so many seconds. */
  private static final double COUNT_SECONDS = 5;

  /**
   * A prime of the conductor up to this is climbed to the crater, which makes the class group
   * smaller.
   */
  private static final int CLIMBED = 100;

  public static final int UNBOUNDED = Integer.MAX_VALUE;

  private final Curve from;
  private final Domain field;
  private final @Nullable Curve target;
  private final Elt j;
  private final List<Integer> degrees;
  private final int radius;

  /** With no degrees, any may be used. */
  public Paths(Curve from, @Nullable Curve target, Elt j, List<Integer> degrees, int radius) {
    this.from = from;
    this.target = target;
    this.j = j;
    this.degrees = degrees;
    this.radius = radius;
    field = from.field();
  }

  /** Returns a path, or nothing if it is proved that there is none. */
  public Optional<Chain> find() {
    if (from.j().equals(j) && (target == null || !Isomorphism.all(from, target).isEmpty())) {
      return Optional.of(finish(Chain.identity(from)));
    }
    if (!field.isFinite()) {
      return onCurves(
          target == null ? List.of() : List.of(target),
          degrees.isEmpty() ? ReduciblePrimes.of(from) : degrees);
    }
    Optional<Trace> counted =
        radius == UNBOUNDED || Counter.seconds(field) < COUNT_SECONDS
            ? Optional.of(Counter.trace(from))
            : Counter.byShortcut(from, Double.POSITIVE_INFINITY, 0);
    if (counted.isEmpty()) {
      return onInvariants(null);
    }
    Trace trace = counted.get();
    List<Curve> targets =
        (target == null ? Twists.of(j) : List.of(target))
            .stream().filter(curve -> Counter.has(curve, trace)).toList();
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    boolean scalar = trace.discriminant().signum() == 0;
    if (!scalar && degrees.isEmpty() && radius == UNBOUNDED) {
      return inClassGroup(trace, targets);
    }
    return trace.isSupersingular() && !scalar
        ? onCurves(
            targets, usualDegrees(trace).stream().filter(l -> !field.hasCharacteristic(l)).toList())
        : onInvariants(trace);
  }

  private Chain finish(Chain path) {
    return target == null
        ? path
        : path.onto(target).orElseThrow(() -> Errors.internal("a path ends on its target"));
  }

  private List<Integer> usualDegrees(@Nullable Trace trace) {
    boolean scalar = trace != null && trace.discriminant().signum() == 0;
    return !degrees.isEmpty()
        ? degrees
        : scalar ? List.of(field.hasCharacteristic(2) ? 3 : 2) : List.of(2, 3, 5, 7);
  }

  /** Running out of curves proves something only of the degrees that were allowed. */
  private Optional<Chain> none(boolean exhausted) {
    if (exhausted && (!degrees.isEmpty() || !field.isFinite())) {
      return Optional.empty();
    }
    throw Errors.tooLarge(
        "no path was found within the radius of "
            + radius
            + "; there may be a longer one, or one by other degrees");
  }

  private Optional<Chain> onCurves(List<Curve> targets, List<Integer> primes) {
    Walks.Outcome outcome = Walks.between(from, targets, j, primes, radius);
    return outcome.path().map(this::finish).or(() -> none(outcome.exhausted()));
  }

  private static void requireReach(Cost cost) {
    if (cost.seconds() > Limits.SEARCH_SECONDS || Memory.exceeds(cost.bytes())) {
      throw Errors.tooLarge(
          String.format(
              Locale.ROOT,
              "this search is expected to take %.2g seconds and %.2g bytes, and the limits are a day and the heap; a smaller radius bounds it",
              cost.seconds(),
              cost.bytes()));
    }
    Work.announce("this search", cost);
  }

  /** Returns how many invariants the two sides are expected to see. */
  private double expected(@Nullable Trace trace, List<Integer> primes) {
    double fan = primes.stream().mapToDouble(l -> l + 1).sum();
    if (trace != null && trace.isSupersingular()) {
      return Math.min(
          2 * fan * Math.pow(fan - 1, radius / 2.0),
          2 * Math.sqrt(field.characteristic().doubleValue() / 12));
    }
    long split =
        trace == null ? 0 : primes.stream().filter(l -> trace.subgroups(l).orElse(2) == 2).count();
    // In an abelian group, two balls meet only when each holds a good share of it.
    double classes =
        split == 0
            ? 0
            : Math.sqrt(Objects.requireNonNull(trace).discriminant().negate().doubleValue());
    return Math.min(
        Math.pow(radius + 1.0, (double) split),
        Math.max(Math.sqrt(classes), classes / Math.pow(2, (double) split)));
  }

  private Optional<Chain> onInvariants(@Nullable Trace trace) {
    List<Integer> primes = usualDegrees(trace);
    double each =
        primes.stream().mapToDouble(l -> Conjugation.seconds(field, l) / l).max().orElseThrow();
    double vertices = expected(trace, primes);
    Meeting meeting = new Meeting(from.j(), j, primes, trace);
    Meeting.Outcome outcome = meeting.search(radius, GLANCE_SECONDS / each, (long) vertices);
    if (outcome.path().isEmpty() && !outcome.exhausted()) {
      requireReach(new Cost(vertices * each, vertices * Meeting.bytes(field)));
      outcome = meeting.search(radius, Double.POSITIVE_INFINITY, (long) vertices);
    }
    if (outcome.path().isEmpty()) {
      return none(outcome.exhausted());
    }
    Chain path = Chain.of(from, Walks.along(from, outcome.path().get(), note -> {}));
    // Without a count, the walk may end on a twist of the target, whose order is then another.
    return trace == null && target != null ? path.onto(target) : Optional.of(finish(path));
  }

  private Optional<Chain> inClassGroup(Trace trace, List<Curve> targets) {
    if (!Conductor.mayBeBelow(from, trace, Relations.REACH_BITS)) {
      requireReach(ClassSearch.cost(field, trace.discriminant().bitLength()));
    }
    Conductor own = Conductor.of(from, trace, List.of());
    for (Curve end : targets) {
      Conductor other = Conductor.of(end, trace, List.copyOf(own.primes()));
      BigInteger common = own.conductor().gcd(other.conductor());
      for (int r : Integers.primesBelow(CLIMBED)) {
        common =
            common.divide(
                BigInteger.valueOf(r).pow(Integers.valuation(common, BigInteger.valueOf(r))));
      }
      Order order = new Order(trace, own.ofFrobenius().divide(common));
      requireReach(ClassSearch.cost(field, order.discriminant().bitLength()));
      List<Velu> steps = new ArrayList<>(own.climb(from, common));
      List<Velu> back = other.climb(end, common);
      Curve top = Chain.of(from, steps).codomain();
      Curve middle = Chain.of(end, back).codomain();
      if (Isomorphism.all(top, middle).isEmpty()) {
        // With one ideal class, only an inseparable map joins two supersingular twists.
        if (order.discriminant().abs().compareTo(BigInteger.valueOf(4)) <= 0) {
          continue;
        }
        steps.addAll(new ClassSearch(order, field).join(top, middle));
      }
      return Optional.of(finish(Walks.meet(Chain.of(from, steps), middle, back)));
    }
    return Optional.empty();
  }

  /** Returns the normalized chain through invariants. */
  public static Chain through(Curve start, int l, List<Elt> invariants, Consumer<String> notes) {
    return Chain.of(
        start,
        Walks.along(start, invariants.stream().map(j -> new Meeting.Hop(l, j)).toList(), notes));
  }
}

package org.crunode.cm.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Memory;
import org.crunode.step.internal.Bmss;
import org.crunode.step.internal.PrimeLevel;
import org.crunode.step.internal.Route;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of the two ideals above l, with no Phi_l. Each is equivalent to a product of small
 * ideals, along which the curve is walked; the generator of their quotient scales the end to the
 * normalized codomain, and BMSS gives the kernel. An instance serves one curve.
 */
public final class RelationRoute implements Route {
  /** Up to this degree, the primes of a relation are no smaller than the degree. */
  private static final int LEAST_DEGREE = 20;

  /** The sieve gives up after this many times its estimate, or of a second if that is more. */
  private static final double PATIENCE = 100;

  private @Nullable Orders orders;

  @Override
  public String name() {
    return "a relation between ideals";
  }

  private Orders orders(PrimeLevel level) {
    if (orders == null) {
      orders = new Orders(level.curve, Objects.requireNonNull(level.trace));
    }
    return orders;
  }

  @Override
  public boolean applies(PrimeLevel level) {
    Trace trace = level.trace;
    return trace != null
        && level.l > LEAST_DEGREE
        && level.field.inverts(trace.isSupersingular() ? 4L * level.l : level.l + 2L)
        && !trace.dividesConductor(level.l)
        && level.expected() > 0
        && orders(level).leastBits() <= Relations.REACH_BITS;
  }

  /** Returns what the route takes for a discriminant of so many bits. */
  public static Cost cost(Domain field, int l, double bits) {
    if (bits > Relations.REACH_BITS || !field.inverts(l + 2L)) {
      return Cost.of(Double.POSITIVE_INFINITY);
    }
    return new Cost(
        Relations.seconds(field, bits) + 2 * Bmss.seconds(field, l, true), Bmss.bytes(field, l));
  }

  @Override
  public Cost cost(PrimeLevel level) {
    return cost(level.field, level.l, orders(level).leastBits());
  }

  @Override
  public Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds) {
    Memory.reserve("degree " + level.l, Bmss.bytes(level.field, level.l));
    for (Orders.Candidate candidate : orders(level).candidates()) {
      int bits = candidate.order().discriminant().bitLength();
      if (bits <= Relations.REACH_BITS && Relations.seconds(level.field, bits) <= seconds) {
        double patience =
            Math.min(seconds, PATIENCE * Math.max(1, Relations.seconds(level.field, bits)));
        Optional<List<Velu>> found = attempt(level, candidate, patience);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** The end of a walk, its degree, and the sum of x over its kernel. */
  private record Walk(Curve end, Elt degree, Elt sigma) {
    static Walk of(Curve start, Order order, Map<Integer, Integer> exponents) {
      Walk walk = new Walk(start, start.field().one(), start.field().zero());
      for (Velu step : order.walk(start, exponents)) {
        walk =
            new Walk(
                step.codomain(),
                walk.degree.multiply(step.order()),
                walk.sigma.multiply(step.order()).add(step.sigma()));
      }
      return walk;
    }
  }

  private static Optional<List<Velu>> attempt(
      PrimeLevel level, Orders.Candidate candidate, double seconds) {
    Order order = candidate.order();
    Domain field = level.field;
    int l = level.l;
    Curve model = level.curve.shortModel();
    Relations relations = new Relations(order, field, l);
    double saved = 2 * (Bmss.seconds(field, l, false) - Bmss.seconds(field, l, true));
    boolean bySigma =
        !order.trace().isSupersingular()
            && (!candidate.proved()
                || !field.inverts(4L * l)
                || Models.weight(model.j()) > 1
                || saved > Relations.seconds(field, order.discriminant().bitLength()));
    Optional<Elt> period =
        bySigma ? quasiPeriod(model, order, relations, seconds) : Optional.empty();
    if (bySigma && period.isEmpty()) {
      return Optional.empty();
    }
    return relations
        .find(order.ideal(Map.of(l, 1)), any -> true, seconds)
        .map(
            exponents ->
                level.each(
                    level.expected() == 2 ? List.of(1, -1) : List.of(1),
                    sign ->
                        solve(
                            level,
                            order,
                            sign > 0 ? exponents : Order.conjugate(exponents),
                            sign,
                            period)))
        .filter(found -> found.stream().allMatch(Optional::isPresent))
        .map(found -> found.stream().map(Optional::orElseThrow).toList());
  }

  /**
   * Returns the s of weight two for which an isogeny of degree n has sigma = n s - s'. An
   * endomorphism that scales differentials by u has s' = u^2 s. Its walk also shows that the curve
   * has this order.
   */
  private static Optional<Elt> quasiPeriod(
      Curve model, Order order, Relations relations, double seconds) {
    Domain field = model.field();
    if (Models.weight(model.j()) > 1) {
      return Optional.of(field.zero());
    }
    Function<Map<Integer, Integer>, Elt> gap =
        e ->
            field
                .element(order.ideal(e).a())
                .subtract(order.multiplier(order.ideal(e), field).square());
    return relations
        .find(
            Form.one(order.discriminant()),
            exponents -> !exponents.isEmpty() && !gap.apply(exponents).isZero(),
            seconds)
        .flatMap(
            exponents -> {
              Walk walk = Walk.of(model, order, exponents);
              boolean closes =
                  walk.end.equals(
                      Models.scaled(model, order.multiplier(order.ideal(exponents), field)));
              return closes
                  ? Optional.of(walk.sigma.divide(gap.apply(exponents)))
                  : Optional.empty();
            });
  }

  /** With n the small ideal, l times the conjugate of n is principal, so 1 / l is N(n) / (u n). */
  private static Optional<Velu> solve(
      PrimeLevel level,
      Order order,
      Map<Integer, Integer> exponents,
      int sign,
      Optional<Elt> period) {
    int l = level.l;
    Curve model = level.curve.shortModel();
    Walk walk = Walk.of(model, order, exponents);
    SortedMap<Integer, Integer> principal = Order.conjugate(exponents);
    principal.put(l, sign);
    Elt scale = order.multiplier(order.ideal(principal), level.field).divide(walk.degree);
    Curve codomain = Models.scaled(walk.end, scale);
    Poly kernel =
        period
            .map(
                s ->
                    Bmss.withSigma(
                        model,
                        codomain,
                        l,
                        s.multiply(l)
                            .subtract(
                                s.multiply(walk.degree)
                                    .subtract(walk.sigma)
                                    .multiply(scale.square()))))
            .orElseGet(() -> Bmss.withoutSigma(model, codomain, l));
    return Velu.confirmed(level.curve, level.curve.fromShortModel(kernel), l);
  }
}

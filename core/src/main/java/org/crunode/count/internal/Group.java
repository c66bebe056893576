package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Factorization;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Fields;
import org.crunode.count.PointCount;
import org.crunode.count.PointGroup;
import org.crunode.count.TorsionBasis;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.Pt;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/** The one implementation of {@link PointGroup}. */
public final class Group implements PointGroup {
  /** An embedding degree up to this is found without factoring. */
  private static final int SMALL_EMBEDDING = 1000;

  private final Curve curve;
  private final List<BigInteger> known;
  private final Trace trace;
  private final int threads = Work.threads();
  private final Lazy<Factorization> factors = new Lazy<>(this::factorOrder);
  private final Map<BigInteger, Sylow> parts = new ConcurrentHashMap<>();

  public Group(Curve curve, List<BigInteger> known) {
    this.curve = curve;
    this.known = known;
    trace = Counter.trace(curve);
  }

  private Factorization factorOrder() {
    return Work.later(
        threads, () -> Factorization.of(trace.order(), known, Factorization.THOROUGH));
  }

  @Override
  public PointCount count() {
    return Counted.of(trace);
  }

  private Sylow part(BigInteger l) {
    return parts.computeIfAbsent(
        l, same -> Sylow.of(curve, trace.order(), l, new Random(l.hashCode())));
  }

  @Override
  public Optional<List<BigInteger>> invariants() {
    // The square of the second invariant divides the order, and the invariant itself divides q - 1.
    BigInteger common = trace.order().gcd(trace.q().subtract(BigInteger.ONE));
    Factorization shared = Factorization.of(common, known, Factorization.THOROUGH);
    if (!shared.isComplete()) {
      return Optional.empty();
    }
    BigInteger second =
        shared.primes().keySet().stream()
            .filter(l -> Integers.valuation(trace.order(), l) > 1)
            .map(l -> l.pow(part(l).secondPower()))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    return Optional.of(
        Stream.of(trace.order().divide(second), second)
            .filter(n -> !n.equals(BigInteger.ONE))
            .toList());
  }

  @Override
  public Optional<List<Point>> generators() {
    if (!factors.get().isComplete()) {
      return Optional.empty();
    }
    List<Sylow> all = factors.get().primes().keySet().stream().map(this::part).toList();
    if (all.stream()
        .anyMatch(
            part ->
                part.secondPower() > 0
                    && part.firstPower() > part.secondPower()
                    && part.l().bitLength() > Limits.LOGARITHM_BITS)) {
      return Optional.empty();
    }
    return Optional.of(
        Stream.<Function<Sylow, Pt>>of(Sylow::first, Sylow::second)
            .<Point>map(generator -> all.stream().map(generator).reduce(curve.infinity(), Pt::add))
            .filter(point -> !point.isInfinity())
            .toList());
  }

  private Optional<List<BigInteger>> primesOfOrder(Point point) {
    Pt own = curve.own(point);
    List<BigInteger> primes = Logarithms.flat(factors.get().primes());
    return own.multiply(Logarithms.product(primes)).isInfinity()
        ? Optional.of(Logarithms.on(curve).order(own, primes))
        : Optional.empty();
  }

  @Override
  public Optional<BigInteger> orderOf(Point point) {
    return primesOfOrder(point).map(Logarithms::product);
  }

  @Override
  public Optional<BigInteger> logarithm(Point base, Point target) {
    List<BigInteger> order =
        primesOfOrder(base)
            .orElseThrow(
                () ->
                    Errors.tooLarge(
                        "the order of the base has a composite factor that is out of reach: "
                            + factors.get().cofactor()));
    return Logarithms.on(curve).of(curve.own(base), curve.own(target), order);
  }

  @Override
  public PointGroup.Factors factors() {
    return new PointGroup.Factors(factors.get().primes(), factors.get().cofactor());
  }

  @Override
  public PointGroup.Factors twistFactors() {
    Factorization twist = Factorization.of(trace.twist().order(), known, Factorization.CURSORY);
    return new PointGroup.Factors(twist.primes(), twist.cofactor());
  }

  @Override
  public Optional<BigInteger> embeddingDegree() {
    if (!factors.get().isComplete() || factors.get().primes().isEmpty()) {
      return Optional.empty();
    }
    BigInteger r = factors.get().primes().lastKey();
    Elt q = FieldDomain.prime(r).element(trace.q());
    if (q.isZero()) {
      return Optional.empty();
    }
    long small =
        Stream.iterate(q, q::multiply)
            .limit(SMALL_EMBEDDING)
            .takeWhile(power -> !power.isOne())
            .count();
    if (small < SMALL_EMBEDDING) {
      return Optional.of(BigInteger.valueOf(small + 1));
    }
    return Optional.of(Factorization.of(r.subtract(BigInteger.ONE), known, Factorization.CURSORY))
        .filter(Factorization::isComplete)
        .map(
            units ->
                Logarithms.product(
                    Logarithms.in(q.field()).order(q, Logarithms.flat(units.primes()))));
  }

  @Override
  public TorsionBasis torsionBasis(BigInteger n, boolean extend) {
    if (n.signum() <= 0 || !n.gcd(trace.q()).equals(BigInteger.ONE)) {
      throw Errors.invalid(
          "a torsion basis needs a positive order that the characteristic does not divide, not "
              + Errors.brief(n));
    }
    return Work.later(threads, () -> findBasis(n, extend));
  }

  private Basis findBasis(BigInteger n, boolean extend) {
    Domain field = curve.field();
    Lazy<Map<BigInteger, Integer>> primes =
        new Lazy<>(
            () ->
                Factorization.of(n, known, Factorization.THOROUGH)
                    .require("the order of the torsion"));
    for (int degree = 1; degree == 1 || extend; degree++) {
      Work.checkInterrupt();
      Fields.requireDegree(field, (long) degree * field.degree());
      // Frobenius is the identity on those points.
      if (trace.q().modPow(BigInteger.valueOf(degree), n).equals(BigInteger.ONE.mod(n))
          && trace.over(degree).order().mod(n.pow(2)).signum() == 0) {
        FieldMap up = field.extension(degree);
        Optional<Basis> found =
            Basis.over(
                curve.over(up),
                trace.over(degree).order(),
                primes.get(),
                degree == 1 ? Optional.empty() : Optional.of(up));
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    throw Errors.invalid("the field lacks some points of order " + Errors.brief(n));
  }

  @Override
  public String toString() {
    return "group of order " + trace.order() + " of " + curve;
  }
}

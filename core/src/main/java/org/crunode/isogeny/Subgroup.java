package org.crunode.isogeny;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.internal.Factorization;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Abscissa;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.PointOrder;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.internal.Chain;
import org.crunode.step.internal.PointWalk;

/**
 * An immutable finite subgroup of a curve, given by generators. One may be given by its x alone,
 * and its y may then lie in a quadratic extension.
 */
public final class Subgroup {
  private final Curve curve;
  private final List<Generator> generators;

  private record Generator(Abscissa point, Optional<BigInteger> order) {}

  private Subgroup(Curve curve, List<Generator> generators) {
    this.curve = curve;
    this.generators = generators;
  }

  /** Returns the subgroup of the point at infinity alone. */
  public static Subgroup trivial(EllipticCurve curve) {
    return new Subgroup((Curve) curve, List.of());
  }

  private Subgroup plus(Abscissa point) {
    return new Subgroup(
        curve,
        Stream.concat(generators.stream(), Stream.of(new Generator(point, Optional.empty())))
            .toList());
  }

  /**
   * Adds a generator.
   *
   * @throws CrunodeException if it is on another curve
   */
  public Subgroup plus(Point generator) {
    return plus(Abscissa.of(curve.own(generator)));
  }

  /**
   * Adds a generator by its x-coordinate.
   *
   * @throws CrunodeException if that is not in the curve's field
   */
  public Subgroup plusX(Element x) {
    return plus(Abscissa.of(curve, curve.field().own(x)));
  }

  /**
   * States the order of the generator that was added last, which {@link #quotient} checks. Primes
   * up to 2^40 then work, where otherwise the order must be smooth enough to be found.
   *
   * @throws CrunodeException if there is no generator, or the order is not positive
   */
  public Subgroup ofOrder(BigInteger order) {
    if (generators.isEmpty() || order.signum() <= 0) {
      throw Errors.invalid("an order must be positive, and follow its generator");
    }
    List<Generator> all = new ArrayList<>(generators);
    all.add(new Generator(all.remove(all.size() - 1).point, Optional.of(order)));
    return new Subgroup(curve, List.copyOf(all));
  }

  /**
   * Returns the normalized isogeny with this kernel, as a chain of steps of prime degree. A step of
   * degree l, and each image under it, costs a few dozen products of polynomials of length sqrt(l);
   * in characteristic 0 and 2, of length l.
   *
   * @throws CrunodeException if an order is infinite, wrong, or not smooth enough
   */
  public Isogeny quotient() {
    return Work.call(
        () -> {
          PointWalk walk = new PointWalk(curve);
          generators.forEach(generator -> walk.addImageOf(generator.point, primes(generator)));
          return Chain.of(curve, walk.steps());
        });
  }

  private static List<BigInteger> primes(Generator generator) {
    Pt point = generator.point.point();
    if (generator.order.isEmpty() || !point.curve().field().isFinite()) {
      List<BigInteger> found =
          PointOrder.factors(point).stream().map(p -> BigInteger.valueOf(p)).toList();
      generator.order.ifPresent(stated -> requireOrder(Logarithms.product(found), stated));
      return found;
    }
    BigInteger stated = generator.order.get();
    if (!point.multiply(stated).isInfinity()) {
      throw Errors.invalid("the order of the point does not divide " + Errors.brief(stated));
    }
    List<BigInteger> primes =
        Logarithms.flat(
            Factorization.of(stated, List.of(), Factorization.THOROUGH)
                .require("the order of the point"));
    requireOrder(Logarithms.product(Logarithms.on(point.curve()).order(point, primes)), stated);
    primes.forEach(
        l ->
            Limits.require(
                "the size in bits of a prime in the order of the point",
                l.bitLength(),
                Limits.POINT_DEGREE_BITS));
    return primes;
  }

  private static void requireOrder(BigInteger order, BigInteger stated) {
    if (!order.equals(stated)) {
      throw Errors.invalid(
          "the order of the point is " + Errors.brief(order) + ", not " + Errors.brief(stated));
    }
  }

  @Override
  public String toString() {
    return "subgroup of "
        + curve
        + " with "
        + generators.size()
        + (generators.size() == 1 ? " generator" : " generators");
  }
}

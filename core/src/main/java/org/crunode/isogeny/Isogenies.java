package org.crunode.isogeny;

import java.math.BigInteger;
import java.util.List;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.internal.Chain;
import org.crunode.isogeny.internal.PointChain;
import org.crunode.isogeny.internal.Query;
import org.crunode.isogeny.internal.Search;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/**
 * An immutable query for every separable cyclic isogeny of one degree from a curve, and the ways to
 * make a single isogeny.
 *
 * <p>Codomains are Velu's, with the domain's a1, a2 and a3, unless a target curve is given. A prime
 * degree l costs a few products of length l^2, or of length l where the class group is in reach.
 */
public final class Isogenies {
  private final Query query;

  private Isogenies(Query query) {
    this.query = query;
  }

  /**
   * Starts a query. Until {@link #ofDegree} is called its degree is one, and it lists the identity.
   */
  public static Isogenies from(EllipticCurve domain) {
    return new Isogenies(new Query((Curve) domain, 1, null, null, false, false));
  }

  /**
   * Returns the isogeny with the given kernel polynomial, by the formulas of Velu and Kohel. It
   * costs a gcd of the size of the polynomial.
   *
   * @throws CrunodeException unless its roots are the x-coordinates of a subgroup, each once
   */
  public static Isogeny fromKernel(EllipticCurve domain, Polynomial kernel) {
    Curve curve = (Curve) domain;
    return Work.call(() -> Chain.of(Velu.ofUserKernel(curve, curve.field().own(kernel))));
  }

  /**
   * Returns the isogeny whose kernel a point generates, as a chain of steps of prime degree.
   *
   * @throws CrunodeException if the order of the point is infinite, or not smooth
   */
  public static Isogeny fromPoint(Point generator) {
    return Work.call(() -> PointChain.of((Pt) generator));
  }

  /**
   * Returns every isomorphism over the field between two curves, the identity first if it is one.
   *
   * @throws CrunodeException if the curves lie over different fields
   */
  public static List<Isogeny> isomorphisms(EllipticCurve domain, EllipticCurve codomain) {
    return Isomorphism.all((Curve) domain, (Curve) codomain).stream()
        .<Isogeny>map(Chain::of)
        .toList();
  }

  /**
   * Sets the degree, which may be composite.
   *
   * @throws CrunodeException if it is not positive, or too large
   */
  public Isogenies ofDegree(int degree) {
    if (degree < 1) {
      throw Errors.invalid("the degree must be positive, not " + degree);
    }
    Limits.require("the degree", degree, Limits.DEGREE);
    return with(degree, query.j(), query.target(), query.normalized(), query.extend());
  }

  /**
   * Sets the degree, as {@link #ofDegree(int)} does.
   *
   * @throws CrunodeException if it is not positive, or too large
   */
  public Isogenies ofDegree(BigInteger degree) {
    if (degree.bitLength() > 31) {
      throw degree.signum() < 0
          ? Errors.invalid("the degree must be positive, not " + Errors.brief(degree))
          : Errors.tooLarge(
              "the degree is " + Errors.brief(degree) + ", above the limit of " + Limits.DEGREE);
    }
    return ofDegree(degree.intValue());
  }

  /**
   * Keeps the isogenies whose codomain has the given invariant.
   *
   * @throws CrunodeException if it is not in the curve's field
   */
  public Isogenies to(Element j) {
    Elt own = query.domain().field().own(j);
    return with(query.degree(), own, query.target(), query.normalized(), query.extend());
  }

  /**
   * Keeps the kernels whose quotient is isomorphic to the target, and maps onto that very curve.
   *
   * @throws CrunodeException if the target is over another field
   */
  public Isogenies to(EllipticCurve target) {
    Curve curve = (Curve) target;
    query.domain().field().own(curve.a1);
    return with(query.degree(), query.j(), curve, query.normalized(), query.extend());
  }

  /**
   * Keeps the isogenies whose Velu codomain is the target curve itself. Where the characteristic is
   * zero or above four times the degree, that takes quasi-linear time.
   */
  public Isogenies normalized() {
    return with(query.degree(), query.j(), query.target(), true, query.extend());
  }

  /**
   * Moves to the least extension that has all isogenies of a prime degree, or all to the given
   * invariant.
   */
  public Isogenies extend() {
    return with(query.degree(), query.j(), query.target(), query.normalized(), true);
  }

  private Isogenies with(
      int degree, @Nullable Elt j, @Nullable Curve target, boolean normalized, boolean extend) {
    return new Isogenies(new Query(query.domain(), degree, j, target, normalized, extend));
  }

  /**
   * Returns the isogenies, one for each kernel, in a fixed order. The list is never partial.
   *
   * @throws CrunodeException if the options do not fit together, or the work is too large
   */
  public List<Isogeny> list() {
    return search().isogenies();
  }

  /**
   * Returns the isogenies together with what is known about them.
   *
   * @throws CrunodeException as {@link #list} does
   */
  public IsogenySearch search() {
    return Work.call(() -> Search.run(query));
  }

  @Override
  public String toString() {
    return "isogenies of degree " + query.degree() + " from " + query.domain();
  }
}

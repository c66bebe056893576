package org.crunode.isogeny;

import java.math.BigInteger;
import java.util.List;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.internal.Chain;

/**
 * An immutable isogeny between elliptic curves. It is kept as a chain of small steps, so a huge
 * smooth degree costs little until a polynomial is asked for.
 *
 * <p>Two isogenies are equal if they are the same map between the same equations. In characteristic
 * 2 and 3, for inseparable maps and above degree 1000, equality over a finite field is decided on
 * points over an extension, and errs with probability below 2^-128.
 */
public sealed interface Isogeny permits Chain {
  /** Returns the curve that the isogeny maps from. */
  EllipticCurve domain();

  /** Returns the curve that the isogeny maps onto. */
  EllipticCurve codomain();

  /** Returns the degree, the inseparable part included. */
  BigInteger degree();

  /** Tells whether the isogeny is separable. */
  boolean isSeparable();

  /**
   * Returns the monic polynomial that has each x-coordinate of the kernel as a root once. For a
   * chain that costs a few products of the size of the degree, for each step.
   *
   * @throws CrunodeException if the degree is above two million
   */
  Polynomial kernelPolynomial();

  /**
   * Returns the isogeny as rational functions. For a chain that costs a gcd of the size of the
   * degree.
   *
   * @throws CrunodeException if the degree is above two million
   */
  RationalMaps maps();

  /**
   * Returns the factors, in the order in which they apply. Each is an isomorphism, a separable
   * isogeny onto its Velu codomain, multiplication by an integer, or the Frobenius map from (x, y)
   * to (x^p, y^p).
   */
  List<Isogeny> steps();

  /**
   * Returns the {@link #steps}, with those of composite degree factored further. Where a kernel
   * holds all points of a prime order l, they stay together as one step of degree l^2. It costs a
   * few gcds of the size of each kernel.
   */
  List<Isogeny> primeSteps();

  /**
   * Returns the image of a point, in time linear in the degree of each step.
   *
   * @throws CrunodeException if the point is not on the domain
   */
  Point apply(Point point);

  /**
   * Returns this isogeny followed by another.
   *
   * @throws CrunodeException if the other does not start from this one's codomain
   */
  Isogeny andThen(Isogeny next);

  /**
   * Returns the dual, which lands on this isogeny's very domain and may be inseparable. A step of
   * degree n costs a few products of length n; of length n^2 if the characteristic is at most 4n,
   * and n is even or a multiple of it.
   *
   * @throws CrunodeException if the heap is too small for that
   */
  Isogeny dual();

  /**
   * Returns the c for which the codomain's invariant differential pulls back to c times the
   * domain's.
   */
  Element scaling();

  /**
   * Returns the same map over a larger field.
   *
   * @throws CrunodeException if the embedding does not start from the field of the curves
   */
  Isogeny over(Embedding embedding);

  /**
   * Returns the trace of an isogeny from a curve to itself. It is immediate for a separable one
   * whose degree is below p^2 / 16; otherwise it takes a count, and images over growing extensions.
   *
   * @throws CrunodeException if the domain and the codomain differ, or the extensions grow too
   *     large
   */
  BigInteger trace();
}

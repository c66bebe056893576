package org.crunode.curve;

import java.math.BigInteger;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.curve.internal.Pt;

/** An immutable point of an {@link EllipticCurve}, over the curve's field. */
public sealed interface Point permits Pt {
  /** Returns the curve that the point lies on. */
  EllipticCurve curve();

  /** Tells whether this is the point at infinity. */
  boolean isInfinity();

  /**
   * Returns the x-coordinate.
   *
   * @throws CrunodeException for the point at infinity
   */
  Element x();

  /**
   * Returns the y-coordinate.
   *
   * @throws CrunodeException for the point at infinity
   */
  Element y();

  /**
   * Returns the sum.
   *
   * @throws CrunodeException if the points lie on different curves
   */
  Point add(Point other);

  /** Returns the inverse. */
  Point negate();

  /** Returns a multiple, at the cost of about 16 products for each bit of the factor. */
  Point multiply(BigInteger factor);

  /** Returns a multiple. */
  Point multiply(long factor);

  /**
   * Returns the same point over a larger field.
   *
   * @throws CrunodeException if the embedding does not start from the curve's field
   */
  Point over(Embedding embedding);
}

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

  /**
   * Returns the Weil pairing (-1)^n f_P(Q) / f_Q(P) of this point P and another, where f_P has the
   * divisor n (P) - n (O). That is the convention of PARI and SageMath. It costs a few inversions
   * for each bit of n.
   *
   * @throws CrunodeException unless n is positive and kills both points
   */
  Element weilPairing(Point other, BigInteger n);

  /**
   * Returns the reduced Tate pairing, f_P(Q) to the power (q - 1) / n, at the same cost.
   *
   * @throws CrunodeException unless n kills this point, and divides q - 1
   */
  Element tatePairing(Point other, BigInteger n);
}

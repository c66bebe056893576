package org.crunode.curve;

import java.util.List;
import java.util.Random;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;

/**
 * An immutable elliptic curve y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6. Curves are equal if
 * their equations are, and print as {@code [a1, a2, a3, a4, a6]}.
 */
public sealed interface EllipticCurve permits Curve {
  /**
   * Returns the curve y^2 = x^3 + a4 x + a6.
   *
   * @throws CrunodeException if it is singular, or the coefficients lie in different fields
   */
  static EllipticCurve of(Element a4, Element a6) {
    Element zero = a4.field().element(0);
    return of(zero, zero, zero, a4, a6);
  }

  /**
   * Returns the curve with the given coefficients.
   *
   * @throws CrunodeException if it is singular, or the coefficients lie in different fields
   */
  static EllipticCurve of(Element a1, Element a2, Element a3, Element a4, Element a6) {
    Domain k = (Domain) a1.field();
    return new Curve(k.own(a1), k.own(a2), k.own(a3), k.own(a4), k.own(a6)).requireSmooth();
  }

  /**
   * Returns the usual model with the given invariant. Above characteristic 3 that is y^2 = x^3 + 1
   * for j = 0, y^2 = x^3 + x for j = 1728, and otherwise y^2 = x^3 + 3jk x + 2jk^2 with k = 1728 -
   * j.
   */
  static EllipticCurve withJ(Element j) {
    return Models.withJ((Elt) j);
  }

  /** Returns the field of definition. */
  Field field();

  /** Returns a1, a2, a3, a4 and a6. */
  List<Element> coefficients();

  /** Returns the coefficient of x y. */
  Element a1();

  /** Returns the coefficient of x^2. */
  Element a2();

  /** Returns the coefficient of y. */
  Element a3();

  /** Returns the coefficient of x. */
  Element a4();

  /** Returns the constant coefficient. */
  Element a6();

  /** Returns the j-invariant. */
  Element j();

  /** Returns the discriminant. */
  Element discriminant();

  /** Returns the point at infinity. */
  Point infinity();

  /**
   * Returns the point (x, y).
   *
   * @throws CrunodeException if it is not on the curve
   */
  Point point(Element x, Element y);

  /** Returns the points with the given x-coordinate: none, one or two. */
  List<Point> pointsAt(Element x);

  /**
   * Returns a random point, or infinity if there seems to be no other. It takes a square root or
   * two.
   *
   * @throws CrunodeException if the field is infinite
   */
  Point randomPoint(Random random);

  /**
   * Returns the model y^2 = x^3 + A x + B that completing the square and the cube leads to.
   *
   * @throws CrunodeException in characteristic 2 or 3
   */
  EllipticCurve shortModel();

  /**
   * Returns the twist whose trace of Frobenius is the opposite.
   *
   * @throws CrunodeException if the field is infinite
   */
  EllipticCurve quadraticTwist();

  /**
   * Returns the quadratic twist by d.
   *
   * @throws CrunodeException in characteristic 2, or if d is zero
   */
  EllipticCurve twist(Element d);

  /**
   * Returns the polynomial in x that vanishes at the points that n kills: psi_n for odd n, and
   * psi_n psi_2 for even n. It costs a few products of length n^2.
   *
   * @throws CrunodeException if n is not positive, or too large
   */
  Polynomial divisionPolynomial(int n);

  /**
   * Returns the same equation over a larger field.
   *
   * @throws CrunodeException if the embedding does not start from this curve's field
   */
  EllipticCurve over(Embedding embedding);
}

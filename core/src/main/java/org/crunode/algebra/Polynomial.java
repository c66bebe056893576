package org.crunode.algebra;

import java.util.List;
import java.util.SortedMap;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Poly;

/**
 * An immutable polynomial in one variable over a {@link Field}. It prints in x, in a form that
 * SageMath, PARI/GP and Magma read. Operations across fields throw {@link CrunodeException}.
 */
public sealed interface Polynomial permits Poly {
  /** Returns the field of the coefficients. */
  Field field();

  /** Returns the degree, which is -1 for the zero polynomial. */
  int degree();

  /** Returns the coefficient of the given power, which may be past the degree. */
  Element coefficient(int power);

  /** Returns the coefficients, from the constant term up to the leading one. */
  List<Element> coefficients();

  /** Returns the multiple with leading coefficient one, or zero for the zero polynomial. */
  Polynomial monic();

  /** Returns the derivative. */
  Polynomial derivative();

  /** Returns the monic greatest common divisor, in O(M(n) log n) over a finite field. */
  Polynomial gcd(Polynomial other);

  /** Returns the sum. */
  Polynomial add(Polynomial other);

  /** Returns the difference. */
  Polynomial subtract(Polynomial other);

  /** Returns the product, in quasi-linear time over a finite field. */
  Polynomial multiply(Polynomial other);

  /**
   * Returns the quotient of division with remainder.
   *
   * @throws CrunodeException if the divisor is zero
   */
  Polynomial quotient(Polynomial divisor);

  /**
   * Returns the remainder of division.
   *
   * @throws CrunodeException if the divisor is zero
   */
  Polynomial remainder(Polynomial divisor);

  /** Returns the value at a point. */
  Element evaluate(Element point);

  /**
   * Returns the roots in the field, in order, each with its multiplicity. Over a field with q
   * elements it costs O(M(n) log q), and log n times that if there are many.
   *
   * @throws CrunodeException for the zero polynomial
   */
  SortedMap<Element, Integer> roots();

  /** Prints the polynomial in the named variable. */
  String toString(String variable);

  /** Prints the polynomial in the named variable, with coefficients in hexadecimal. */
  String toHexString(String variable);
}

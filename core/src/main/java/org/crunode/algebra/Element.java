package org.crunode.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Elt;

/**
 * An immutable element of a {@link Field}. Operations on elements of different fields throw {@link
 * CrunodeException}. Nothing is constant-time.
 *
 * <p>The order compares coordinates, from the highest power of the generator down. It serves to
 * sort results, and has no algebraic meaning.
 */
public sealed interface Element extends Comparable<Element> permits Elt {
  /** Returns the field that this element belongs to. */
  Field field();

  /** Tells whether this is zero. */
  boolean isZero();

  /** Returns the sum. */
  Element add(Element other);

  /** Returns the difference. */
  Element subtract(Element other);

  /** Returns the additive inverse. */
  Element negate();

  /** Returns the product. */
  Element multiply(Element other);

  /**
   * Returns the quotient.
   *
   * @throws CrunodeException if the divisor is zero
   */
  Element divide(Element other);

  /**
   * Returns the inverse.
   *
   * @throws CrunodeException for zero
   */
  Element inverse();

  /** Tells whether this is a square. In a finite field that is far cheaper than {@link #sqrt}. */
  boolean isSquare();

  /** Returns the first square root in the order of elements, if any. It costs a power or a few. */
  Optional<Element> sqrt();

  /**
   * Returns the p-th power.
   *
   * @throws CrunodeException if the field is infinite
   */
  Element frobenius();

  /** Returns the norm, an element of the prime field, in time quadratic in the field's degree. */
  Element norm();

  /**
   * Returns a power, which may be negative.
   *
   * @throws CrunodeException for a negative power of zero
   */
  Element pow(BigInteger exponent);

  /**
   * Returns the coordinates in powers of the generator, lowest first, each times {@link
   * #denominator}. In a finite field they lie from 0 to p - 1.
   */
  List<BigInteger> numerators();

  /** Returns the least common denominator of the coordinates, which is one in a finite field. */
  BigInteger denominator();

  /** Returns what {@code toString} does, with coefficients in hexadecimal. */
  String toHexString();
}

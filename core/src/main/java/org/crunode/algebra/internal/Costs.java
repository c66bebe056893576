package org.crunode.algebra.internal;

import java.math.BigInteger;
import org.crunode.internal.ring.Timings;

/**
 * What the algorithms on polynomials take, in seconds on one thread of the machine of
 * docs/performance.md. Only choices between methods, and warnings of long work, depend on these.
 */
public final class Costs {
  /** A product modulo a polynomial takes as long as so many plain ones. */
  private static final double MODULAR_PRODUCT = 2.2;

  /** A square in a binary field takes this share of a product. */
  private static final double BINARY_SQUARE = 0.15;

  /** Each operation on an element takes this for its objects. */
  private static final double ELEMENT_OVERHEAD = 15e-9;

  /** A doubling of a point, with its share of the additions, takes so many products. */
  private static final double POINT_STEP = 16;

  /** A gcd takes so many products for each halving of the degree. */
  private static final double GCD_LEVEL = 3;

  private Costs() {}

  public static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  public static double multiply(Domain ring) {
    return ELEMENT_OVERHEAD + ring.ring().multiplySeconds();
  }

  public static double product(Domain ring, double length) {
    return ELEMENT_OVERHEAD * POINT_STEP + Timings.product(ring.ring(), Math.max(1, length));
  }

  public static double modularProduct(Domain ring, double degree) {
    return MODULAR_PRODUCT * product(ring, degree);
  }

  public static double gcd(Domain field, double degree) {
    return GCD_LEVEL * log2(degree + 1) * product(field, degree);
  }

  /** Returns the time of Brent and Kung's composition modulo a polynomial. */
  static double composition(Domain ring, double degree) {
    return 2 * Math.sqrt(degree) * modularProduct(ring, degree)
        + degree * degree * ring.ring().multiplySeconds() / 2;
  }

  /** Returns the time of a multiple of a point by a number of so many bits. */
  public static double pointMultiple(Domain field, double bits) {
    return pointMultiple(multiply(field), bits);
  }

  /** The same, given the time of a product in the field. */
  public static double pointMultiple(double product, double bits) {
    return POINT_STEP * bits * product;
  }

  /** Returns the time of a product in an extension of a prime field that is not built yet. */
  public static double extensionProduct(Domain base, int degree) {
    return base.hasCharacteristic(2) ? Timings.binaryProduct(degree) : 2 * product(base, degree);
  }

  /** Returns the products that a p-th power takes. */
  static double primePowerProducts(Domain field) {
    BigInteger p = field.characteristic();
    return field.hasCharacteristic(2) && field.degree() > 1
        ? BINARY_SQUARE
        : p.bitLength() + Math.min(p.bitCount(), p.bitLength() / 4 + 2) - 2.0;
  }
}

package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.internal.Integers;

/** The number (x + y sqrt(D)) / 2 in the imaginary quadratic order of a discriminant D. */
public record QuadraticInteger(BigInteger x, BigInteger y) {
  /**
   * Returns a generator of the ideal (N, (sqrt(D) - b) / 2), where b^2 = D mod 4N, if it has one.
   */
  public static Optional<QuadraticInteger> generator(
      BigInteger discriminant, BigInteger norm, BigInteger b) {
    BigInteger size = discriminant.negate();
    QuadraticInteger longer = new QuadraticInteger(norm.shiftLeft(1), BigInteger.ZERO);
    QuadraticInteger shorter = new QuadraticInteger(b.negate(), BigInteger.ONE);
    // Euclid's steps, as Cornacchia takes them, do nearly all of Gauss's reduction.
    while (2 * shorter.x.bitLength() > 2 * shorter.y.bitLength() + size.bitLength() + 2) {
      QuadraticInteger next = longer.less(longer.x.divide(shorter.x), shorter);
      longer = shorter;
      shorter = next;
    }
    while (true) {
      BigInteger length = shorter.dot(shorter, size);
      BigInteger inner = longer.dot(shorter, size);
      QuadraticInteger next =
          longer.less(inner.subtract(Integers.centered(inner, length)).divide(length), shorter);
      if (next.dot(next, size).compareTo(length) >= 0) {
        return length.equals(norm.shiftLeft(2)) ? Optional.of(shorter) : Optional.empty();
      }
      longer = shorter;
      shorter = next;
    }
  }

  private BigInteger dot(QuadraticInteger other, BigInteger size) {
    return x.multiply(other.x).add(y.multiply(other.y).multiply(size));
  }

  private QuadraticInteger less(BigInteger times, QuadraticInteger other) {
    return new QuadraticInteger(
        x.subtract(times.multiply(other.x)), y.subtract(times.multiply(other.y)));
  }
}

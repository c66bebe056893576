package org.crunode.internal.ring;

import java.math.BigInteger;

/**
 * The integers modulo a long m as the JDK's integers, whose products run as machine code and by
 * Karatsuba's method. It has no transforms, and serves for short polynomials only.
 */
final class BigResidueRing extends RationalRing {
  /** A sum of products may exceed m^2 by this many bits. */
  private static final int SPARE_BITS = 32;

  private final BigInteger modulus;
  private final int bits;
  private final BigInteger reciprocal;

  BigResidueRing(BigInteger modulus) {
    this.modulus = modulus;
    bits = modulus.bitLength();
    reciprocal = BigInteger.ONE.shiftLeft(2 * bits + SPARE_BITS).divide(modulus);
  }

  /** Barrett's reduction. The estimated quotient is off by at most two. */
  private BigInteger reduce(BigInteger value) {
    BigInteger rest = value;
    if (rest.bitLength() > bits + 1) {
      BigInteger quotient =
          rest.shiftRight(bits - 1).multiply(reciprocal).shiftRight(bits + 1 + SPARE_BITS);
      rest = rest.subtract(quotient.multiply(modulus));
    }
    while (rest.signum() < 0) {
      rest = rest.add(modulus);
    }
    while (rest.compareTo(modulus) >= 0) {
      rest = rest.subtract(modulus);
    }
    return rest;
  }

  /** Takes an integer, or the inverse of one. */
  @Override
  public void set(Vec r, int ri, Fraction value) {
    BigInteger integer =
        value.isInteger()
            ? value.numerator()
            : value.numerator().multiply(value.denominator().modInverse(modulus));
    super.set(r, ri, Fraction.of(reduce(integer)));
  }

  @Override
  public void foldedDot(Vec r, int ri, Vec a, Vec b, int middle, int reach) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = reach; i >= 0; i--) {
      sum =
          sum.shiftLeft(i == 0 ? 1 : 0)
              .add(get(a, middle - i).numerator().multiply(get(b, middle + i).numerator()));
    }
    set(r, ri, Fraction.of(sum));
  }
}

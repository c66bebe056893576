package org.crunode.internal.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.crunode.internal.Integers;

/**
 * The integers modulo a long m as the JDK's integers, whose products run as machine code and by
 * Karatsuba's method. It has no transforms, and serves for short polynomials only.
 */
final class BigResidueRing extends RationalRing {
  /** A sum of products may exceed m^2 by this many bits. */
  private static final int SPARE_BITS = 32;

  /** A fold pays while a value exceeds m by so many bits. */
  private static final int FOLDED_BITS = 1100;

  private final BigInteger modulus;
  private final int bits;
  private final List<Fold> folds = new ArrayList<>();

  /** After the folds, a value exceeds m by at most so many bits. */
  private final int excess;

  private final BigInteger reciprocal;

  /** The power of two at a bit, modulo m. */
  private record Fold(int bit, BigInteger weight) {}

  BigResidueRing(BigInteger modulus) {
    this.modulus = modulus;
    bits = modulus.bitLength();
    int left = bits + SPARE_BITS;
    while (left > FOLDED_BITS) {
      int bit = bits + Integers.ceilDiv(left, 2);
      folds.add(new Fold(bit, BigInteger.ONE.shiftLeft(bit).mod(modulus)));
      left = bit + 1 - bits;
    }
    excess = left;
    reciprocal = BigInteger.ONE.shiftLeft(bits + excess).divide(modulus);
  }

  /**
   * Each fold halves the excess, at half the cost of doing so by Barrett's reduction. That then
   * takes the rest, with a quotient that is off by at most two.
   */
  private BigInteger reduce(BigInteger value) {
    BigInteger rest = value;
    for (Fold fold : folds) {
      if (rest.bitLength() > fold.bit) {
        BigInteger top = rest.shiftRight(fold.bit);
        rest = rest.subtract(top.shiftLeft(fold.bit)).add(top.multiply(fold.weight));
      }
    }
    while (rest.bitLength() > bits + 2) {
      BigInteger quotient = rest.shiftRight(bits - 1).multiply(reciprocal).shiftRight(excess + 1);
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

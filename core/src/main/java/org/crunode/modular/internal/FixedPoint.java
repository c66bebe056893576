package org.crunode.modular.internal;

import java.math.BigInteger;
import org.crunode.internal.Errors;

/** Real and complex numbers as integer multiples of 2^-bits. */
record FixedPoint(int bits) {
  /** A complex number. */
  record Complex(FixedPoint numbers, BigInteger re, BigInteger im) {
    Complex plus(Complex other) {
      return numbers.of(re.add(other.re), im.add(other.im));
    }

    Complex negate() {
      return numbers.of(re.negate(), im.negate());
    }

    Complex times(Complex other) {
      BigInteger real = re.multiply(other.re);
      BigInteger imaginary = im.multiply(other.im);
      BigInteger mixed =
          re.add(im).multiply(other.re.add(other.im)).subtract(real).subtract(imaginary);
      return numbers.of(
          real.subtract(imaginary).shiftRight(numbers.bits), mixed.shiftRight(numbers.bits));
    }

    Complex over(Complex other) {
      BigInteger norm = other.re.pow(2).add(other.im.pow(2));
      return numbers.of(
          re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(numbers.bits).divide(norm),
          im.multiply(other.re)
              .subtract(re.multiply(other.im))
              .shiftLeft(numbers.bits)
              .divide(norm));
    }

    boolean isNegligible() {
      return re.bitLength() <= 2 && im.bitLength() <= 2;
    }
  }

  Complex of(BigInteger re, BigInteger im) {
    return new Complex(this, re, im);
  }

  Complex one() {
    return of(BigInteger.ONE.shiftLeft(bits), BigInteger.ZERO);
  }

  BigInteger times(BigInteger a, BigInteger b) {
    return a.multiply(b).shiftRight(bits);
  }

  /** Returns the nearest integer, which must be right to so many bits after the point. */
  BigInteger round(BigInteger value, int margin) {
    BigInteger nearest = value.add(BigInteger.ONE.shiftLeft(bits - 1)).shiftRight(bits);
    Errors.check(
        value.subtract(nearest.shiftLeft(bits)).bitLength() <= bits - margin,
        "a class polynomial has integer coefficients");
    return nearest;
  }

  /** Machin's formula. */
  BigInteger pi() {
    return arccot(5).shiftLeft(4).subtract(arccot(239).shiftLeft(2));
  }

  private BigInteger arccot(int n) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = one().re.divide(BigInteger.valueOf(n));
    for (long k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf((long) -n * n));
    }
    return sum;
  }

  /** Sums Taylor's series at a small part of the argument, and squares that. */
  Complex exp(Complex z) {
    int halvings =
        (int) Math.sqrt(bits / 2.0)
            + Math.max(0, Math.max(z.re.bitLength(), z.im.bitLength()) - bits);
    FixedPoint finer = new FixedPoint(bits + halvings);
    Complex small = finer.of(z.re, z.im);
    Complex sum = finer.one();
    Complex term = sum;
    for (long k = 1; !term.isNegligible(); k++) {
      term = term.times(small);
      term = finer.of(term.re.divide(BigInteger.valueOf(k)), term.im.divide(BigInteger.valueOf(k)));
      sum = sum.plus(term);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.times(sum);
    }
    return of(sum.re.shiftRight(halvings), sum.im.shiftRight(halvings));
  }
}

package org.crunode.internal.transform;

import java.math.BigInteger;

/**
 * Converts coefficients modulo P, stored as limbs, to and from residues modulo transform primes.
 */
public interface Residues {
  /** Prepares conversions whose way back also multiplies by {@code factor}. */
  static Residues of(BigInteger modulus, int limbs, int radix, BigInteger factor, int primeCount) {
    return modulus.bitLength() <= WordResidues.BITS
        ? new WordResidues(modulus, factor, primeCount)
        : new DigitResidues(modulus, limbs, radix, factor, primeCount);
  }

  int primeCount();

  /** Loads the coefficients at {@code at}, {@code at + step} and so on, ready for transforming. */
  void load(long[] source, int at, int step, int length, Transform to, double[][] data);

  /** Stores coefficients {@code from} on of data that was transformed back. */
  void store(
      Transform transform, double[][] data, int from, int length, long[] target, int at, int step);
}

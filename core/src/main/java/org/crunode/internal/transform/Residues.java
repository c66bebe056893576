package org.crunode.internal.transform;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Converts coefficients modulo P, stored as limbs, to and from residues modulo transform primes.
 */
public interface Residues {
  /** Prepares conversions whose way back also multiplies by {@code factor}. */
  static Residues of(BigInteger modulus, int limbs, int radix, BigInteger factor, int primeCount) {
    return modulus.bitLength() <= WordResidues.BITS
        ? new WordResidues(modulus, factor, Prime.first(primeCount))
        : new DigitResidues(modulus, limbs, radix, factor, primeCount);
  }

  /** Prepares the conversions for a modulus that is itself a transform prime, if it is one. */
  static Optional<Residues> own(BigInteger modulus) {
    return modulus.bitLength() < Long.SIZE
        ? Prime.of(modulus.longValue())
            .map(prime -> new WordResidues(modulus, BigInteger.ONE, new Prime[] {prime}))
        : Optional.empty();
  }

  int primeCount();

  /** Returns the transform of this size modulo the same primes. */
  default Transform transform(int size) {
    return Transform.of(size, primeCount());
  }

  /** Loads the coefficients at {@code at}, {@code at + step} and so on, ready for transforming. */
  void load(long[] source, int at, int step, int length, Transform to, double[][] data);

  /** Stores coefficients {@code from} on of data that was transformed back. */
  void store(
      Transform transform, double[][] data, int from, int length, long[] target, int at, int step);
}

package org.crunode.internal;

import java.math.BigInteger;

/**
 * The test of Baillie, Pomerance, Selfridge and Wagstaff, for numbers so long that it takes time.
 */
final class Primality {
  /** The JDK's test cannot be interrupted; up to this size it takes a small part of a second. */
  private static final int UNINTERRUPTED_BITS = 3000;

  private static final int CERTAINTY = 100;

  private Primality() {}

  /** Takes an odd number with no small factor. */
  static boolean holds(BigInteger n) {
    return n.bitLength() <= UNINTERRUPTED_BITS
        ? n.isProbablePrime(CERTAINTY)
        : isStrongToBaseTwo(n) && isLucas(n);
  }

  private static boolean isStrongToBaseTwo(BigInteger n) {
    BigInteger last = n.subtract(BigInteger.ONE);
    int twos = last.getLowestSetBit();
    BigInteger power = BigInteger.ONE;
    for (int bit = last.bitLength() - 1; bit > 0; bit--) {
      Work.checkInterrupt();
      power = power.multiply(power).shiftLeft(last.testBit(bit) ? 1 : 0).mod(n);
      if ((bit <= twos && power.equals(last)) || (bit == twos && power.equals(BigInteger.ONE))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The almost extra strong Lucas test, with Q = 1 and the least P for which P^2 - 4 is no square.
   */
  private static boolean isLucas(BigInteger n) {
    if (n.sqrtAndRemainder()[1].signum() == 0) {
      return false;
    }
    long least = 3;
    while (Integers.jacobi(BigInteger.valueOf(least * least - 4), n) >= 0) {
      least++;
    }
    BigInteger p = BigInteger.valueOf(least);
    BigInteger next = n.add(BigInteger.ONE);
    int twos = next.getLowestSetBit();
    BigInteger low = BigInteger.TWO;
    BigInteger high = p;
    for (int bit = next.bitLength() - 1; bit > 0; bit--) {
      Work.checkInterrupt();
      BigInteger middle = low.multiply(high).subtract(p).mod(n);
      BigInteger doubled = (next.testBit(bit) ? high : low).pow(2).subtract(BigInteger.TWO).mod(n);
      low = next.testBit(bit) ? middle : doubled;
      high = next.testBit(bit) ? doubled : middle;
      if ((bit == twos && Integers.centered(low, n).abs().equals(BigInteger.TWO))
          || (bit <= twos && bit > 1 && low.signum() == 0)) {
        return true;
      }
    }
    return false;
  }
}

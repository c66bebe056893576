package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.crunode.algebra.internal.Domain;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;

/** What the small primes of a count show to divide the order, and the twist's, in a screening. */
final class Sieve {
  private final BigInteger q;
  private final int bound;
  private final boolean twist;
  private BigInteger divisor = BigInteger.ONE;
  private BigInteger twistDivisor = BigInteger.ONE;

  /** Takes the largest cofactor, or zero for a plain count. */
  Sieve(BigInteger q, int bound, boolean twist) {
    this.q = q;
    this.bound = bound;
    this.twist = twist;
  }

  static Sieve none(Domain field) {
    return new Sieve(field.order(), 0, false);
  }

  /** Divisors belong to the cofactor, provided that the large prime cannot be among them. */
  boolean isActive() {
    return bound > 0
        && q.shiftRight(1).compareTo(BigInteger.valueOf((long) bound * Limits.LEVEL)) > 0;
  }

  void learn(Congruence congruence) {
    if (congruence.isExact()) {
      int m = congruence.modulus();
      long middle = Integers.mod(q, m) + 1L;
      int t = congruence.residues().get(0);
      divisor = Integers.lcm(divisor, BigInteger.valueOf(Integers.gcd(middle - t, m)));
      twistDivisor = Integers.lcm(twistDivisor, BigInteger.valueOf(Integers.gcd(middle + t, m)));
    }
  }

  /** Tells whether a level with this trace up to sign could decide, so that the sign is wanted. */
  boolean wantsSign(int trace, int l) {
    long middle = Integers.mod(q, l) + 1L;
    return isActive() && ((middle - trace) % l == 0 || (middle + trace) % l == 0);
  }

  private boolean exceeds(BigInteger known) {
    return known.compareTo(BigInteger.valueOf(bound)) > 0;
  }

  boolean rulesOut() {
    return isActive() && (exceeds(divisor) || (twist && exceeds(twistDivisor)));
  }

  Screened verdict() {
    return new Screened(
        OptionalInt.empty(),
        Optional.empty(),
        divisor,
        OptionalInt.empty(),
        twist ? twistDivisor : BigInteger.ONE);
  }
}

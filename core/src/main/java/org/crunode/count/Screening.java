package org.crunode.count;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.crunode.count.internal.Screened;

/** The verdict on whether the order of a curve is a prime times a small cofactor. */
public sealed interface Screening permits Screened {
  /**
   * Returns the least cofactor within the bound that leaves a prime, or nothing if none does, or if
   * the twist was screened too and failed.
   */
  OptionalInt cofactor();

  /** Returns the count, or nothing if small primes ruled the curve out before it was finished. */
  Optional<PointCount> count();

  /** Returns a divisor of the order: what small primes showed, or else the whole order. */
  BigInteger knownDivisor();

  /** Returns the twist's cofactor, if the twist was screened too and both passed. */
  OptionalInt twistCofactor();

  /**
   * Returns a divisor of the twist's order in the same way, or one if the twist was not screened.
   */
  BigInteger knownTwistDivisor();
}

package org.crunode.count.internal;

import java.math.BigInteger;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Cost;
import org.crunode.internal.Limits;
import org.crunode.modular.internal.FaberSeries;

/** The method of Schoof, Elkies and Atkin, as a route: what it takes, and how far it goes. */
final class SeaRoute implements TraceRoute.General {
  /** The largest search that fits the memory and the patience of a user, in bits. */
  static final int MAX_SEARCH_BITS = 44;

  /** The last level is near bits * (LEVEL_A_BIT + bits / LEVEL_GROWTH). */
  private static final double LEVEL_A_BIT = 0.3;

  private static final double LEVEL_GROWTH = 1500;

  /** The Elkies primes alone, half of all, are enough near bits * ln 2. */
  private static final double MOST_LEVEL_A_BIT = 0.72;

  private static final int LEAST_LEVEL = 7;

  /** A level l takes as long as 2 (l + LEVEL_START) (bits + BITS_START) additions of points. */
  private static final double LEVEL_START = 12;

  private static final double BITS_START = 30;

  /** An addition in the match takes so many products. */
  private static final double ADDITION_PRODUCTS = 10;

  /** A level takes this many times the last one's x^q, on average; with a lifted one, so many. */
  private static final double LEVEL_POWERS = 2.2;

  private static final double LIFTED_LEVEL_POWERS = 6;

  static int expectedLevel(Domain field) {
    int bits = (int) field.bits() + 1;
    return Math.max(
        LEAST_LEVEL, (int) (bits * Math.min(MOST_LEVEL_A_BIT, LEVEL_A_BIT + bits / LEVEL_GROWTH)));
  }

  /**
   * Returns the bits of search that are cheaper than a further level. A search of 2^b candidates
   * takes 2^(b/2) additions, and a further prime saves more than half of them on average.
   */
  static double affordableBits(Domain field, int l) {
    return Math.min(
        MAX_SEARCH_BITS, 2 * Costs.log2(2 * (l + LEVEL_START) * (field.bits() + 1 + BITS_START)));
  }

  /** In characteristic 2 and 3 there are no levels, and the match does it all. */
  @Override
  public boolean applies(Domain field) {
    return field.bits() >= Enumeration.TINY_BITS
        && field.bits() <= (field.inverts(3) ? Limits.COUNT_BITS : 2 * MAX_SEARCH_BITS - 4);
  }

  @Override
  public Cost cost(Domain field) {
    int last = expectedLevel(field);
    double whole = field.bits() / 2 + 2;
    double search = field.inverts(3) ? Math.min(whole, affordableBits(field, last)) : whole;
    Cost match =
        Cost.of(
            ADDITION_PRODUCTS * Math.pow(2, search / 2) * Costs.multiply(field)
                + 2 * Witnesses.seconds(field));
    if (search == whole) {
      return match;
    }
    double levels =
        (field.inverts(last) ? LEVEL_POWERS : LIFTED_LEVEL_POWERS)
            * last
            / Math.log(last)
            * Conjugation.seconds(field, last);
    return FaberSeries.OfJ.cost(field, last).then(Cost.of(levels)).then(match);
  }

  @Override
  public BigInteger trace(Curve curve) {
    return new Sea(curve, Sieve.none(curve.field()), Ledger.NONE).trace().orElseThrow();
  }
}

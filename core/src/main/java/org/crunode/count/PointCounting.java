package org.crunode.count;

import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Elt;
import org.crunode.count.internal.Counter;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.step.internal.Supersingularity;

/**
 * Point counting over finite fields, with no tables: by formulas for special curves, by a canonical
 * lift in small characteristic, and else by the method of Schoof, Elkies and Atkin.
 */
public final class PointCounting {
  private PointCounting() {}

  /**
   * Counts the points of a curve. The time grows as the fifth power or so of the bits of the field,
   * from half a second at 256 bits; for a characteristic below 300, as the square.
   *
   * @throws CrunodeException if the field is infinite or too large
   */
  public static PointCount count(EllipticCurve curve) {
    return Counter.count((Curve) curve);
  }

  /**
   * Decides whether the order is a prime times at most {@code maxCofactor}, and stops counting as
   * soon as small primes show that it is not.
   *
   * @throws CrunodeException as {@link #count} does, or unless the bound is from 1 to 2^24
   */
  public static Screening screen(EllipticCurve curve, int maxCofactor) {
    return screen(curve, maxCofactor, false);
  }

  /**
   * Screens as {@link #screen} does, and asks the same of the quadratic twist.
   *
   * @throws CrunodeException as {@link #screen} does
   */
  public static Screening screenWithTwist(EllipticCurve curve, int maxCofactor) {
    return screen(curve, maxCofactor, true);
  }

  private static Screening screen(EllipticCurve curve, int maxCofactor, boolean twist) {
    if (maxCofactor < 1) {
      throw Errors.invalid("the largest cofactor must be at least 1, not " + maxCofactor);
    }
    Limits.require("the largest cofactor", maxCofactor, Limits.COFACTOR);
    return Counter.screen((Curve) curve, maxCofactor, twist);
  }

  /**
   * Decides with proof whether a curve is supersingular, without counting its points. It takes
   * about three square roots for each bit of the characteristic.
   *
   * @throws CrunodeException if the field is infinite
   */
  public static boolean isSupersingular(EllipticCurve curve) {
    return Supersingularity.holds((Elt) curve.j());
  }
}

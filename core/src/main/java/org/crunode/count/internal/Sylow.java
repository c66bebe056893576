package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.Pairings;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/**
 * The points whose order is a power of a prime l: the direct sum of two cyclic groups, the larger
 * first.
 */
record Sylow(BigInteger l, Pt first, int firstPower, Pt rough, int secondPower) {
  /** A pair of random points generates with probability above a third. */
  private static final int ATTEMPTS = 400;

  /**
   * Two points generate the group once the order of their pairing accounts for the rest (Miller).
   */
  static Sylow of(Curve curve, BigInteger order, BigInteger l, Random random) {
    int whole = Integers.valuation(order, l);
    BigInteger cofactor = order.divide(l.pow(whole));
    List<BigInteger> primes = Collections.nCopies(whole, l);
    Logarithms<Pt> points = Logarithms.on(curve);
    Pt best = curve.infinity();
    int power = 0;
    for (int attempt = 0; attempt < ATTEMPTS && power < whole; attempt++) {
      Pt next = curve.randomPoint(random).multiply(cofactor);
      int own = points.order(next, primes).size();
      Pt other = own > power ? best : next;
      best = own > power ? next : best;
      power = Math.max(power, own);
      if (power < whole
          && 2 * power >= whole
          && Logarithms.in(curve.field())
                  .order(Pairings.weil(best, other, l.pow(power)), primes)
                  .size()
              == whole - power) {
        return new Sylow(l, best, power, other, whole - power);
      }
    }
    Errors.check(power == whole, "random points generate the group");
    return new Sylow(l, best, whole, curve.infinity(), 0);
  }

  /** Returns the second generator: the rough one, less the multiple of the first that it holds. */
  Pt second() {
    BigInteger size = l.pow(secondPower);
    BigInteger excess =
        Logarithms.on(first.curve())
            .of(
                first.multiply(size),
                rough.multiply(size),
                Collections.nCopies(firstPower - secondPower, l))
            .orElseThrow(() -> Errors.internal("two points generate the group"));
    return rough.add(first.multiply(excess.negate()));
  }
}

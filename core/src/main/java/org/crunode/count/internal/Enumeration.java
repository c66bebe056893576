package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Cost;

/** Looks at every x. */
final class Enumeration implements TraceRoute.General {
  /** Above 49 elements, points of a curve and its twist fix the trace (Cremona and Sutherland). */
  static final int TINY_BITS = 8;

  /**
   * A prime field of up to so many bits has a table of squares, and each x takes so many seconds.
   */
  private static final int TABLE_BITS = 15;

  private static final double TABLE_SECONDS = 1e-8;

  @Override
  public boolean applies(Domain field) {
    return field.bits() < (hasTable(field) ? TABLE_BITS : TINY_BITS);
  }

  private static boolean hasTable(Domain field) {
    return field.degree() == 1 && !field.hasCharacteristic(2);
  }

  @Override
  public Cost cost(Domain field) {
    return Cost.of(
        Math.pow(2, field.bits())
            * (hasTable(field) ? TABLE_SECONDS : Costs.pointMultiple(field, 2)));
  }

  @Override
  public BigInteger trace(Curve curve) {
    Domain field = curve.field();
    int q = field.order().intValueExact();
    if (!hasTable(field)) {
      return BigInteger.valueOf(
          q - IntStream.range(0, q).map(x -> curve.pointsAt(field.numbered(x)).size()).sum());
    }
    byte[] roots = new byte[q];
    for (int y = 0; y < q; y++) {
      roots[y * y % q]++;
    }
    long[] f =
        IntStream.range(0, 4)
            .mapToLong(i -> curve.twoTorsion().coefficient(i).numerators().get(0).longValue())
            .toArray();
    long trace = q;
    for (int x = 0; x < q; x++) {
      trace -= roots[(int) ((((f[3] * x + f[2]) * x + f[1]) * x + f[0]) % q)];
    }
    return BigInteger.valueOf(trace);
  }
}

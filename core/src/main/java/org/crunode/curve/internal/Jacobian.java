package org.crunode.curve.internal;

import java.math.BigInteger;
import org.crunode.algebra.internal.Elt;
import org.crunode.internal.Work;

/** Multiples with a single inversion, on any model: a running sum (x / z^2, y / z^3). */
final class Jacobian {
  private final Curve curve;
  private final boolean plain;
  private Elt x;
  private Elt y;
  private Elt z;

  private Jacobian(Curve curve) {
    this.curve = curve;
    plain = curve.isShort();
    x = curve.field().one();
    y = x;
    z = curve.field().zero();
  }

  static Pt multiply(Pt point, BigInteger factor) {
    Pt opposite = point.negate();
    Jacobian sum = new Jacobian(point.curve());
    // The digits of 3n - n, halved, are the non-adjacent form of n.
    BigInteger triple = factor.add(factor.shiftLeft(1));
    for (int bit = triple.bitLength() - 1; bit >= 1; bit--) {
      Work.checkInterrupt();
      sum.twice();
      if (triple.testBit(bit) != factor.testBit(bit)) {
        sum.add(triple.testBit(bit) ? point : opposite);
      }
    }
    if (sum.z.isZero()) {
      return point.curve().infinity();
    }
    Elt inverse = sum.z.inverse();
    return point.curve().affine(sum.x.multiply(inverse.square()), sum.y.multiply(inverse.pow(3)));
  }

  /** Returns a1 x + a3, scaled as y is. */
  private Elt line() {
    return curve.a1.multiply(x).add(curve.a3.multiply(z.square())).multiply(z);
  }

  private void twice() {
    Elt zz = z.square();
    Elt xx = x.square();
    Elt slope = xx.add(xx).add(xx).add(curve.a4.multiply(zz.square()));
    Elt run = y.add(y);
    if (!plain) {
      slope =
          slope
              .add(curve.a2.multiply(x).multiply(zz).multiply(2))
              .subtract(curve.a1.multiply(y).multiply(z));
      run = run.add(line());
    }
    Elt runSquared = run.square();
    Elt scaledX = x.multiply(runSquared);
    finish(slope, run, scaledX, scaledX.add(scaledX), y.multiply(run).multiply(runSquared));
  }

  private void add(Pt other) {
    if (z.isZero()) {
      x = other.x();
      y = other.y();
      z = curve.field().one();
      return;
    }
    Elt zz = z.square();
    Elt run = other.x().multiply(zz).subtract(x);
    Elt slope = other.y().multiply(zz).multiply(z).subtract(y);
    if (run.isZero() && slope.isZero()) {
      twice();
      return;
    }
    Elt runSquared = run.square();
    Elt runCubed = runSquared.multiply(run);
    Elt scaledX = x.multiply(runSquared);
    finish(slope, run, scaledX, scaledX.add(scaledX).add(runCubed), y.multiply(runCubed));
  }

  /** Takes the third point of the line whose slope is slope / (z run), and reflects it. */
  private void finish(Elt slope, Elt run, Elt scaledX, Elt sumOfX, Elt scaledY) {
    z = z.multiply(run);
    x = slope.square().subtract(sumOfX);
    if (!plain) {
      x = x.add(curve.a1.multiply(slope).subtract(curve.a2.multiply(z)).multiply(z));
    }
    y = slope.multiply(scaledX.subtract(x)).subtract(plain ? scaledY : scaledY.add(line()));
  }
}

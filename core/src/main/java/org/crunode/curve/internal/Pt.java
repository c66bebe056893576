package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.Point;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;
import org.jspecify.annotations.Nullable;

/** A point in affine coordinates. */
public final class Pt implements Point {
  private final Curve curve;
  private final Elt x;
  private final Elt y;
  private final boolean infinity;

  Pt(Curve curve, Elt x, Elt y, boolean infinity) {
    this.curve = curve;
    this.x = x;
    this.y = y;
    this.infinity = infinity;
  }

  @Override
  public Curve curve() {
    return curve;
  }

  @Override
  public boolean isInfinity() {
    return infinity;
  }

  @Override
  public Elt x() {
    return finite(x);
  }

  @Override
  public Elt y() {
    return finite(y);
  }

  private Elt finite(Elt coordinate) {
    if (infinity) {
      throw Errors.invalid("the point at infinity has no affine coordinates");
    }
    return coordinate;
  }

  public boolean isOnCurve() {
    return infinity || y.multiply(oppositeY()).add(curve.cubic().evaluate(x)).isZero();
  }

  private Elt oppositeY() {
    return y.add(curve.a1.multiply(x)).add(curve.a3).negate();
  }

  @Override
  public Pt negate() {
    return infinity ? this : curve.affine(x, oppositeY());
  }

  @Override
  public Pt add(Point other) {
    Pt that = curve.own(other);
    if (infinity || that.infinity) {
      return infinity ? that : this;
    }
    return slope(that).map(slope -> add(that, slope)).orElseGet(curve::infinity);
  }

  /** Returns the slope of the line through two affine points, unless it is vertical. */
  Optional<Elt> slope(Pt that) {
    if (!x.equals(that.x)) {
      return Optional.of(that.y.subtract(y).divide(that.x.subtract(x)));
    }
    if (that.y.equals(oppositeY())) {
      return Optional.empty();
    }
    Elt rise = x.multiply(3).add(curve.a2.multiply(2)).multiply(x).add(curve.a4);
    return Optional.of(rise.subtract(curve.a1.multiply(y)).divide(y.subtract(oppositeY())));
  }

  Pt add(Pt that, Elt slope) {
    Elt sum = slope.multiply(slope.add(curve.a1)).subtract(curve.a2).subtract(x).subtract(that.x);
    return curve.affine(sum, slope.multiply(sum.subtract(x)).add(y)).negate();
  }

  @Override
  public Elt weilPairing(Point other, BigInteger n) {
    return Pairings.weil(killedBy(n), curve.own(other).killedBy(n), n);
  }

  @Override
  public Elt tatePairing(Point other, BigInteger n) {
    Pt point = killedBy(n);
    if (curve.field().order().subtract(BigInteger.ONE).mod(n).signum() != 0) {
      throw Errors.invalid(
          "the Tate pairing of order "
              + Errors.brief(n)
              + " needs a field with those roots of unity");
    }
    return n.equals(BigInteger.ONE)
        ? curve.field().one()
        : Pairings.tate(point, curve.own(other), n);
  }

  private Pt killedBy(BigInteger n) {
    if (n.signum() <= 0 || !multiply(n).isInfinity()) {
      throw Errors.invalid(
          "the order of the point " + Errors.brief(this) + " does not divide " + Errors.brief(n));
    }
    return this;
  }

  @Override
  public Pt over(Embedding embedding) {
    Curve larger = curve.over(embedding);
    return infinity
        ? larger.infinity()
        : larger.affine((Elt) embedding.apply(x), (Elt) embedding.apply(y));
  }

  @Override
  public Pt multiply(long factor) {
    return multiply(BigInteger.valueOf(factor));
  }

  @Override
  public Pt multiply(BigInteger factor) {
    if (factor.signum() < 0) {
      return negate().multiply(factor.negate());
    }
    if (infinity || factor.equals(BigInteger.ONE)) {
      return this;
    }
    if (factor.bitLength() > 2 && curve.field().isFinite()) {
      return Jacobian.multiply(this, factor);
    }
    Pt sum = curve.infinity();
    for (int bit = factor.bitLength() - 1; bit >= 0; bit--) {
      Work.checkInterrupt();
      sum = sum.add(sum);
      sum = factor.testBit(bit) ? sum.add(this) : sum;
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pt that
        && infinity == that.infinity
        && x.equals(that.x)
        && y.equals(that.y)
        && curve.equals(that.curve);
  }

  @Override
  public int hashCode() {
    return 31 * x.hashCode() + y.hashCode();
  }

  @Override
  public String toString() {
    return infinity ? "infinity" : "(" + x + ", " + y + ")";
  }
}

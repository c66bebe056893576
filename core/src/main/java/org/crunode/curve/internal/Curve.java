package org.crunode.curve.internal;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.jspecify.annotations.Nullable;

/** A Weierstrass equation, which may be singular until {@link #requireSmooth} says otherwise. */
public final class Curve implements EllipticCurve {
  public final Elt a1;
  public final Elt a2;
  public final Elt a3;
  public final Elt a4;
  public final Elt a6;
  // Each is worked out on first use. Threads may race to that, and then store equal values.
  private volatile @Nullable Elt invariant;
  private volatile @Nullable Elt discriminant;
  private volatile @Nullable Poly twoTorsion;

  public Curve(Elt a1, Elt a2, Elt a3, Elt a4, Elt a6) {
    this.a1 = a1;
    this.a2 = a2;
    this.a3 = a3;
    this.a4 = a4;
    this.a6 = a6;
  }

  public static Curve of(Elt a4, Elt a6) {
    Elt zero = a4.field().zero();
    return new Curve(zero, zero, zero, a4, a6);
  }

  public Curve requireSmooth() {
    if (discriminant().isZero()) {
      throw Errors.invalid(
          "the curve "
              + Errors.brief(this)
              + " is singular over "
              + Errors.brief(field())
              + ": its discriminant is 0");
    }
    return this;
  }

  public Curve map(UnaryOperator<Elt> f) {
    return new Curve(f.apply(a1), f.apply(a2), f.apply(a3), f.apply(a4), f.apply(a6));
  }

  @Override
  public Domain field() {
    return a1.field();
  }

  @Override
  public List<Element> coefficients() {
    return List.of(a1, a2, a3, a4, a6);
  }

  @Override
  public Elt a1() {
    return a1;
  }

  @Override
  public Elt a2() {
    return a2;
  }

  @Override
  public Elt a3() {
    return a3;
  }

  @Override
  public Elt a4() {
    return a4;
  }

  @Override
  public Elt a6() {
    return a6;
  }

  @Override
  public Curve over(Embedding embedding) {
    return map(a -> (Elt) embedding.apply(a));
  }

  @Override
  public Curve quadraticTwist() {
    field().requireFinite();
    return Models.quadraticTwist(this);
  }

  @Override
  public Curve twist(Element d) {
    if (field().hasCharacteristic(2) || d.isZero()) {
      throw Errors.invalid(
          "a twist by d needs a d that is not zero, and a characteristic other than 2");
    }
    return Models.twist(this, field().own(d));
  }

  @Override
  public Poly divisionPolynomial(int n) {
    if (n < 1) {
      throw Errors.invalid("the index of a division polynomial is positive, not " + n);
    }
    Limits.require("the index of a division polynomial", n, Limits.LEVEL);
    return Work.call(
        () -> {
          Memory.reserve("this division polynomial", DivisionPolynomials.bytes(field(), n));
          Poly psi = new DivisionPolynomials(this, f -> f).get(n);
          return n % 2 == 0 ? psi.multiply(twoTorsion()) : psi;
        });
  }

  public boolean isShort() {
    return a1.isZero() && a2.isZero() && a3.isZero();
  }

  @Override
  public Curve shortModel() {
    if (!field().inverts(3)) {
      throw Errors.invalid("there is no short model in characteristic " + field().characteristic());
    }
    return isShort() ? this : of(c4().divide(-48), c6().divide(-864));
  }

  /** Carries a polynomial in the short model's x over to this model's. */
  public Poly fromShortModel(Poly f) {
    return isShort() ? f : Substitution.translate(f, b2().divide(12));
  }

  public Elt b2() {
    return twoTorsion().coefficient(2);
  }

  public Elt b4() {
    return a1.isZero() ? a4.multiply(2) : a1.multiply(a3).add(a4.multiply(2));
  }

  public Elt b6() {
    return twoTorsion().coefficient(0);
  }

  public Elt b8() {
    return b2().multiply(a6)
        .add(a3.multiply(a2.multiply(a3).subtract(a1.multiply(a4))))
        .subtract(a4.square());
  }

  public Elt c4() {
    return b2().square().subtract(b4().multiply(24));
  }

  public Elt c6() {
    Elt b2 = b2();
    return b2.multiply(b4().multiply(36).subtract(b2.square())).subtract(b6().multiply(216));
  }

  @Override
  public Elt discriminant() {
    Elt known = discriminant;
    if (known == null) {
      known =
          isShort()
              ? a4.square().multiply(a4).multiply(-64).subtract(a6.square().multiply(432))
              : longDiscriminant();
      discriminant = known;
    }
    return known;
  }

  private Elt longDiscriminant() {
    Elt b2 = b2();
    Elt b4 = b4();
    Elt b6 = b6();
    return b2.multiply(b4.multiply(b6).multiply(9).subtract(b2.multiply(b8())))
        .subtract(b4.pow(3).multiply(8))
        .subtract(b6.square().multiply(27));
  }

  @Override
  public Elt j() {
    Elt known = invariant;
    if (known == null) {
      Elt c4 = c4();
      known = c4.square().multiply(c4).divide(discriminant());
      invariant = known;
    }
    return known;
  }

  /** Returns the right side of the equation. */
  public Poly cubic() {
    return Poly.of(a6, a4, a2, field().one());
  }

  /** Returns a1 x + a3. */
  public Poly line() {
    return Poly.of(a3, a1);
  }

  /** Returns (2y + a1 x + a3)^2 as a polynomial in x; its roots are the points of order two. */
  public Poly twoTorsion() {
    Poly known = twoTorsion;
    if (known == null) {
      known = line().square().add(cubic().multiply(2).multiply(2));
      twoTorsion = known;
    }
    return known;
  }

  @Override
  public Pt infinity() {
    return new Pt(this, field().zero(), field().zero(), true);
  }

  @Override
  public Pt point(Element x, Element y) {
    Pt point = affine(field().own(x), field().own(y));
    if (!point.isOnCurve()) {
      throw Errors.invalid("the point " + Errors.brief(point) + " is not on the curve");
    }
    return point;
  }

  /** Returns a point that is known to be on the curve. */
  public Pt affine(Elt x, Elt y) {
    return new Pt(this, x, y, false);
  }

  /** Returns a user's point, after checking that it is on this curve. */
  public Pt own(Point point) {
    if (!equals(point.curve())) {
      throw Errors.invalid("the point " + Errors.brief(point) + " belongs to another curve");
    }
    return (Pt) point;
  }

  @Override
  public List<Point> pointsAt(Element x) {
    Poly equation = Poly.of(cubic().evaluate(x).negate(), line().evaluate(x), field().one());
    return Roots.of(equation).stream().<Point>map(y -> affine(field().own(x), y)).toList();
  }

  @Override
  public Pt randomPoint(Random random) {
    for (int attempt = 0; attempt < 200; attempt++) {
      List<Point> points = pointsAt(field().random(random));
      if (!points.isEmpty()) {
        return (Pt) points.get(random.nextInt(points.size()));
      }
    }
    return infinity();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Curve that && coefficients().equals(that.coefficients()));
  }

  @Override
  public int hashCode() {
    return coefficients().hashCode();
  }

  @Override
  public String toString() {
    return coefficients().toString();
  }
}

package org.crunode.text.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;

/** The way from an equation that is not in Weierstrass form to the model that Crunode uses. */
sealed interface Conversion {
  Curve model();

  /** Returns the image of a point, or nothing if it does not satisfy the equation. */
  Optional<Pt> image(Elt x, Elt y);

  /** Returns the polynomial in the model's x whose roots match those of one in the equation's. */
  Optional<Poly> image(Poly kernel);

  /** Returns the substitution, for telling the user. */
  String substitution();

  /** An equation whose x^3 has the coefficient c when y^2 has 1, such as Montgomery's with B. */
  record Scaling(Curve model, Elt c) implements Conversion {
    /** Takes the other five coefficients as a curve. */
    static Scaling of(Curve e, Elt c) {
      Curve model =
          new Curve(e.a1, e.a2, e.a3.multiply(c), e.a4.multiply(c), e.a6.multiply(c.square()));
      return new Scaling(model.requireSmooth(), c);
    }

    @Override
    public Optional<Pt> image(Elt x, Elt y) {
      return Optional.of(model.affine(x.multiply(c), y.multiply(c))).filter(Pt::isOnCurve);
    }

    @Override
    public Optional<Poly> image(Poly kernel) {
      return Optional.of(Substitution.homogeneous(kernel, Poly.x(c.field()), Poly.of(c)));
    }

    @Override
    public String substitution() {
      return "(X, Y) = (c*x, c*y) with c = " + Errors.brief(c);
    }
  }

  /**
   * The curve a u^2 + v^2 = 1 + d u^2 v^2, where (u, v) is (x, y) or (y, x), each times a constant.
   * The map is that of Bernstein, Birkner, Joye, Lange and Peters (ePrint 2008/013), scaled so that
   * it needs no division by a - d.
   */
  record Edwards(Elt a, Elt d, Elt uScale, Elt vScale, boolean swapped) implements Conversion {
    /** Takes p x^2 + q y^2 = 1 + r x^2 y^2; gives nothing unless p or q is a square. */
    static Optional<Edwards> of(Elt p, Elt q, Elt r) {
      boolean swapped = !q.isOne() && (p.isOne() || q.sqrt().isEmpty());
      Elt one = p.field().one();
      return (swapped ? p : q)
          .inverse()
          .squareRoot()
          .map(root -> Collections.min(List.of(root, root.negate()), Edwards::bySize).inverse())
          .map(
              s ->
                  p.equals(q)
                      ? new Edwards(one, r.divide(p.square()), s, s, false)
                      : new Edwards(swapped ? q : p, r.divide(s.square()), one, s, swapped));
    }

    /** Prefers the smaller residue, or over the rationals the positive root. */
    private static int bySize(Elt first, Elt second) {
      return first.field().isFinite() ? first.compareTo(second) : second.compareTo(first);
    }

    @Override
    public Curve model() {
      Elt zero = a.field().zero();
      return new Curve(zero, a.add(d).multiply(2), zero, a.subtract(d).square(), zero);
    }

    @Override
    public Optional<Pt> image(Elt x, Elt y) {
      Elt u = (swapped ? y : x).multiply(uScale);
      Elt v = (swapped ? x : y).multiply(vScale);
      if (!a.multiply(u.square())
          .add(v.square())
          .equals(d.multiply(u.multiply(v).square()).add(1))) {
        return Optional.empty();
      }
      if (u.isZero()) {
        return Optional.of(v.isOne() ? model().infinity() : model().affine(u, u));
      }
      Elt image = a.subtract(d).multiply(v.add(1)).divide(v.negate().add(1));
      return Optional.of(model().affine(image, image.multiply(2).divide(u)));
    }

    @Override
    public Optional<Poly> image(Poly kernel) {
      return Optional.empty();
    }

    @Override
    public String substitution() {
      String u = scaled(swapped ? "y" : "x", uScale);
      String v = scaled(swapped ? "x" : "y", vScale);
      return "X = (a - d)*(1 + "
          + v
          + ")/(1 - "
          + v
          + ") and Y = 2*X/"
          + u
          + ", with a = "
          + Errors.brief(a)
          + " and d = "
          + Errors.brief(d);
    }

    private static String scaled(String variable, Elt scale) {
      return scale.isOne() ? variable : "((" + Errors.brief(scale) + ")*" + variable + ")";
    }
  }
}

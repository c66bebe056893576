package org.crunode.step.internal;

import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;

/** The rational functions of an isogeny. */
public record Maps(
    Poly xNumerator, Poly xDenominator, Poly yFactor, Poly yOffset, Poly yDenominator) {
  Pt apply(Pt point, Curve codomain) {
    if (point.isInfinity()) {
      return codomain.infinity();
    }
    Elt x = point.x();
    Elt xScale = xDenominator.evaluate(x);
    if (xScale.isZero()) {
      return codomain.infinity();
    }
    Elt yScale = yDenominator.evaluate(x);
    Elt inverse = xScale.multiply(yScale).inverse();
    Elt y = yFactor.evaluate(x).multiply(point.y()).add(yOffset.evaluate(x));
    return codomain.affine(
        xNumerator.evaluate(x).multiply(yScale).multiply(inverse),
        y.multiply(xScale).multiply(inverse));
  }

  /** Returns the numerator of f at the image's x-coordinate. */
  public Poly pull(Poly f) {
    return Substitution.homogeneous(f, xNumerator, xDenominator);
  }

  private Poly pull(Poly f, int degree) {
    return Substitution.homogeneous(f, xNumerator, xDenominator, degree);
  }

  public Maps then(Maps next) {
    int n = next.xNumerator.degree();
    int m =
        Math.max(
            next.yDenominator.degree(), Math.max(next.yFactor.degree(), next.yOffset.degree()));
    Poly bottom = pull(next.xDenominator, n);
    Poly outer = pull(next.yFactor, m);
    Poly factor = outer.multiply(yFactor);
    Poly offset = outer.multiply(yOffset).add(pull(next.yOffset, m).multiply(yDenominator));
    Poly scale = pull(next.yDenominator, m).multiply(yDenominator);
    Poly common = Euclid.gcd(Euclid.gcd(scale, factor), offset).multiply(scale.leading());
    return new Maps(
        pull(next.xNumerator, n).multiply(bottom.leading().inverse()),
        bottom.monic(),
        factor.quotient(common),
        offset.quotient(common),
        scale.quotient(common));
  }
}

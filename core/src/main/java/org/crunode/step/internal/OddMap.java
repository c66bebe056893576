package org.crunode.step.internal;

import java.util.Optional;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;

/**
 * What Velu's formulas need for a kernel of odd order n: the first power sums of the roots of its
 * polynomial h, and the first terms of h at a point. With D the invariant derivation, the x-map is
 * n x - D^2 log h, less the sum of x over the kernel.
 */
record OddMap(Curve domain, long order, Poly sums) {
  /** The x-map and its derivative at one point. */
  record Value(Elt x, Elt derivative) {}

  static Poly weight(Curve e) {
    return Poly.of(e.b4(), e.b2(), e.field().element(6));
  }

  /** Returns Velu's t. */
  Elt t() {
    return weight(domain).dot(sums);
  }

  /** Returns Velu's w. */
  Elt w() {
    return weight(domain).shift(1).add(domain.twoTorsion()).dot(sums);
  }

  static Curve codomain(Curve e, Elt t, Elt w) {
    return new Curve(
        e.a1,
        e.a2,
        e.a3,
        e.a4.subtract(t.multiply(5)),
        e.a6.subtract(e.b2().multiply(t)).subtract(w.multiply(7)));
  }

  /** Takes three terms of h(x + e), or four for the derivative. Gives nothing at a pole. */
  Optional<Value> at(Elt x, Poly terms) {
    if (terms.coefficient(0).isZero()) {
      return Optional.empty();
    }
    Poly h = terms.multiply(terms.coefficient(0).inverse());
    Elt first = h.coefficient(1);
    Elt second = h.coefficient(2).multiply(2).subtract(first.square());
    Elt third =
        h.coefficient(3)
            .multiply(6)
            .subtract(first.multiply(h.coefficient(2).add(second)).multiply(2));
    Elt square = domain.twoTorsion().evaluate(x);
    Elt weight = weight(domain).evaluate(x);
    Elt image =
        x.multiply(order)
            .subtract(sums.coefficient(1).multiply(2))
            .subtract(weight.multiply(first))
            .subtract(square.multiply(second));
    Elt fall =
        x.multiply(12)
            .add(domain.b2())
            .multiply(first)
            .add(weight.multiply(second).multiply(3))
            .add(square.multiply(third));
    return Optional.of(new Value(image, fall.negate().add(order)));
  }

  /**
   * Returns the image of an affine point, given four terms of h there. The characteristic is odd.
   */
  Pt image(Pt point, Poly terms, Curve codomain) {
    Elt height = point.y().multiply(2).add(domain.line().evaluate(point.x()));
    return at(point.x(), terms)
        .map(
            value ->
                codomain.affine(
                    value.x,
                    height
                        .multiply(value.derivative)
                        .subtract(domain.line().evaluate(value.x))
                        .divide(2)))
        .orElse(codomain.infinity());
  }
}

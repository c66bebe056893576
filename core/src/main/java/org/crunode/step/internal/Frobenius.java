package org.crunode.step.internal;

import java.math.BigInteger;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;

/** The map from (x, y) to (x^p, y^p), the inseparable part of a dual. */
public record Frobenius(Curve domain) implements Step {
  @Override
  public Curve codomain() {
    return domain.map(Elt::frobenius);
  }

  @Override
  public BigInteger degree() {
    return domain.field().characteristic();
  }

  @Override
  public Elt scaling() {
    return domain.field().zero();
  }

  @Override
  public Pt image(Pt point) {
    return point.isInfinity()
        ? codomain().infinity()
        : codomain().affine(point.x().frobenius(), point.y().frobenius());
  }

  @Override
  public Poly preimage(Poly kernel) {
    return kernel.map(domain.field(), Elt::frobeniusRoot);
  }

  @Override
  public Maps expanded() {
    Domain field = domain.field();
    int p = degree().intValueExact();
    Poly one = Poly.one(field);
    if (p == 2) {
      return new Maps(one.shift(2), one, domain.line(), domain.cubic(), one);
    }
    Poly half = domain.line().multiply(field.one().divide(2));
    Poly factor = Substitution.power(domain.twoTorsion().monic(), p / 2);
    return new Maps(
        one.shift(p),
        one,
        factor,
        factor.multiply(half).subtract(Substitution.power(half, p)),
        one);
  }

  @Override
  public Step over(FieldMap embedding) {
    return new Frobenius(domain.map(embedding::apply));
  }
}

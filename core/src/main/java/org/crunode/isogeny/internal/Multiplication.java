package org.crunode.isogeny.internal;

import java.math.BigInteger;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Lazy;
import org.crunode.step.internal.Maps;
import org.crunode.step.internal.Step;

/** Multiplication by an integer that is not zero. */
public final class Multiplication implements Step {
  private final Curve curve;
  private final BigInteger n;
  private final Lazy<Step> factored;

  public Multiplication(Curve curve, BigInteger n) {
    this.curve = curve;
    this.n = n;
    factored = new Lazy<>(() -> Duals.multiplication(curve, n.intValueExact()));
  }

  @Override
  public Curve domain() {
    return curve;
  }

  @Override
  public Curve codomain() {
    return curve;
  }

  @Override
  public BigInteger degree() {
    return n.pow(2);
  }

  @Override
  public Elt scaling() {
    return curve.field().element(n);
  }

  @Override
  public Pt image(Pt point) {
    return point.multiply(n);
  }

  @Override
  public Poly preimage(Poly kernel) {
    return factored.get().preimage(kernel);
  }

  @Override
  public Maps expanded() {
    return factored.get().expanded();
  }

  @Override
  public Step over(FieldMap embedding) {
    return new Multiplication(curve.over(embedding), n);
  }
}

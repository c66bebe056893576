package org.crunode.curve.internal;

import java.util.List;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Reduction;

/** Particular equations: the usual one for an invariant, and twists. */
public final class Models {
  private Models() {}

  public static Curve withJ(Elt j) {
    Elt zero = j.field().zero();
    Elt one = j.field().one();
    if (j.field().hasCharacteristic(2)) {
      return j.isZero()
          ? new Curve(zero, zero, one, zero, zero)
          : new Curve(one, zero, zero, zero, j.inverse());
    }
    Elt k = j.negate().add(1728);
    if (k.isZero()) {
      return Curve.of(one, zero);
    }
    if (j.field().hasCharacteristic(3)) {
      return new Curve(zero, j, zero, zero, j.square().negate());
    }
    Elt jk = j.multiply(k);
    return j.isZero() ? Curve.of(zero, one) : Curve.of(jk.multiply(3), jk.multiply(k).multiply(2));
  }

  /** Returns the twist over a finite field whose trace of Frobenius is the opposite. */
  public static Curve quadraticTwist(Curve e) {
    return twist(e, e.field().asField().twistParameter());
  }

  /** Returns the twist by a root of z^2 = d, or in characteristic 2 of z^2 + z = d. */
  public static Curve twist(Curve e, Elt d) {
    if (e.field().hasCharacteristic(2)) {
      return new Curve(
          e.a1,
          e.a2.add(d.multiply(e.a1.square())),
          e.a3,
          e.a4,
          e.a6.add(d.multiply(e.a3.square())));
    }
    Elt zero = e.field().zero();
    Poly f = e.a1.isZero() && e.a3.isZero() ? e.cubic() : e.twoTorsion().monic();
    return new Curve(
        zero,
        f.coefficient(2).multiply(d),
        zero,
        f.coefficient(1).multiply(d.square()),
        f.coefficient(0).multiply(d.pow(3)));
  }

  /** Returns the short model whose coordinates are c^2 x and c^3 y. */
  public static Curve scaled(Curve shortModel, Elt c) {
    Elt square = c.square();
    Elt fourth = square.square();
    return Curve.of(
        shortModel.a4.multiply(fourth), shortModel.a6.multiply(fourth).multiply(square));
  }

  /** Returns the order to which j vanishes in tau: 3 at 0, 2 at 1728, and otherwise 1. */
  public static int weight(Elt j) {
    return j.isZero() ? 3 : j.add(-1728).isZero() ? 2 : 1;
  }

  /**
   * Returns the first reduction above a bound at which a curve stays smooth, and values integral.
   */
  public static Reduction reductionAfter(int bound, Curve e, Elt... values) {
    return Reduction.after(
        bound,
        Stream.concat(Stream.of(e.a1, e.a2, e.a3, e.a4, e.a6), Stream.of(values)).toList(),
        List.of(e.discriminant()));
  }
}

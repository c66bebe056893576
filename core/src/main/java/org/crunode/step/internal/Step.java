package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;

/** An isogeny in one of the forms that chains are made of. */
public interface Step {
  Curve domain();

  Curve codomain();

  BigInteger degree();

  /** Returns the factor by which the invariant differential pulls back; zero if inseparable. */
  Elt scaling();

  Pt image(Pt point);

  /** Returns the x of the image of the points with a given x, unless they are in the kernel. */
  default Optional<Elt> imageOfX(Elt x) {
    Elt bottom = expanded().xDenominator().evaluate(x);
    return bottom.isZero()
        ? Optional.empty()
        : Optional.of(expanded().xNumerator().evaluate(x).divide(bottom));
  }

  /** Returns the kernel polynomial of the preimage of a subgroup of the codomain. */
  Poly preimage(Poly kernel);

  Maps expanded();

  /** Returns the same map over a larger field. */
  Step over(FieldMap embedding);
}

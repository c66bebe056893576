package org.crunode.step.internal;

import java.math.BigInteger;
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

  /** Returns the kernel polynomial of the preimage of a subgroup of the codomain. */
  Poly preimage(Poly kernel);

  Maps expanded();

  /** Returns the same map over a larger field. */
  Step over(FieldMap embedding);
}

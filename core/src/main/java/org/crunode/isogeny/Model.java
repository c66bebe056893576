package org.crunode.isogeny;

import org.crunode.CrunodeException;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.NormalForms;
import org.crunode.isogeny.internal.Chain;
import org.crunode.step.internal.Isomorphism;

/** A form of equation. */
public enum Model {
  /** y^2 = x^3 + A x + B. */
  SHORT,
  /** y^2 = x^3 + A x^2 + x. A curve in that form keeps its A, and any other gets the least. */
  MONTGOMERY,
  /** The reduced minimal model over the rationals. It needs the common factors of c4 and c6. */
  MINIMAL;

  /**
   * Returns an isomorphism from a curve onto its model of this form.
   *
   * @throws CrunodeException if the field has no such model, or a needed factor is out of reach
   */
  public Isogeny from(EllipticCurve curve) {
    Curve own = (Curve) curve;
    Curve model =
        switch (this) {
          case SHORT -> own.shortModel();
          case MONTGOMERY -> NormalForms.montgomery(own);
          case MINIMAL -> NormalForms.minimal(own);
        };
    return Chain.of(Isomorphism.all(own, model).get(0));
  }
}

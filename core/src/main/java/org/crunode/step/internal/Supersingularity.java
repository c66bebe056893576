package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.List;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Roots;
import org.crunode.internal.Integers;
import org.crunode.modular.internal.Bivariate;

/** Supersingular invariants: Sutherland's test (arXiv 1107.1140), and a way to find one. */
public final class Supersingularity {
  private Supersingularity() {}

  /**
   * Decides with proof. Over the field with p^2 elements, a supersingular curve's 2-isogeny graph
   * has no end, while one of three paths from an ordinary curve reaches the floor of its volcano
   * within log2(p) + 1 steps.
   */
  public static boolean holds(Elt invariant) {
    Domain field = invariant.field();
    BigInteger p = field.primeRing().order();
    if (!field.inverts(3) || invariant.isZero()) {
      return invariant.isZero() && Integers.mod(p, 3) != 1;
    }
    if (invariant.add(-1728).isZero()) {
      return Integers.mod(p, 4) == 3;
    }
    if (!invariant.frobenius(2).equals(invariant)) {
      return false;
    }
    Elt own = field.degree() == 2 ? invariant : Fields.inOwnField(invariant);
    Elt j = own.field().degree() == 2 ? own : Fields.extend(own.field(), 2).apply(own);
    int bound = p.bitLength() + 2;
    return Neighbours.of(j.field(), 2).height(j, bound) == bound;
  }

  /**
   * Returns a supersingular invariant in a prime field. The roots of Phi_l(X, X) have complex
   * multiplication by small discriminants, and are supersingular where p is inert.
   */
  public static Elt find(Domain field) {
    for (Elt j : List.of(field.element(1728), field.zero())) {
      if (holds(j)) {
        return j;
      }
    }
    for (int l = 2; ; l = Integers.nextPrime(l)) {
      for (Elt j : Roots.of(new Bivariate(field, l).diagonal())) {
        if (holds(j)) {
          return j;
        }
      }
    }
  }
}

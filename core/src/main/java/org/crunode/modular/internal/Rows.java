package org.crunode.modular.internal;

import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Cost;
import org.crunode.internal.Limits;

/** The expansion of Phi_n(j + e, Y) in powers of e. Rows are computed when first asked for. */
@FunctionalInterface
public interface Rows {
  /** Returns the coefficient of e^u, for u at most the degree of Phi. */
  Poly row(int u);

  /**
   * Returns the rows at j, in a field or a Galois ring, for a level above one. They are tuned for a
   * caller who wants those up to {@code last}.
   */
  static Rows at(Elt j, int level, int last) {
    if (!j.field().isFinite()) {
      return new RationalRows(j, Hecke.of(level), last);
    }
    Limits.require("the prime degree", level, Limits.LEVEL);
    Plan plan = new Plan(j, Hecke.of(level), last);
    return plan.prefersWhole() ? new Bivariate(j.field(), level).at(j) : plan.start();
  }

  /** Returns what the rows up to {@code last} take, in a finite ring. */
  static Cost cost(Elt j, int level, int last) {
    Plan plan = new Plan(j, Hecke.of(level), last);
    return plan.prefersWhole() ? plan.costByWhole() : plan.costBySeries();
  }
}

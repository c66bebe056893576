package org.crunode.step.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.algebra.internal.Series;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Errors;
import org.crunode.internal.ring.Vec;
import org.crunode.modular.internal.Rows;

/**
 * Mahaney and Morrison's fibre polynomial at a point (j1, j2) of the modular curve (arXiv
 * 2402.02038), extended by weights to j = 0 and 1728.
 *
 * <p>With Phi_l(j1 + s, j2 + t) the sum of c_uv s^u t^v, it is F(b), the sum of c_uv a^u b^v over u
 * e1 + v e2 = m e2. The weight e of an end is the order to which j - j_i vanishes in tau, and m is
 * the multiplicity of j2. Its roots are the normalized codomains; m = 1 is Elkies' case.
 */
public final class FibrePolynomial {
  public final int level;
  public final Elt j2;
  public final int multiplicity;
  private final int domainWeight;
  public final int codomainWeight;
  public final Elt a;
  private final Curve model;
  private final Rows rows;
  private final Map<Integer, Poly> shiftedRows = new HashMap<>();
  private final Poly polynomial;

  /** Takes a short model, the rows at its invariant, and a root of row 0. */
  public FibrePolynomial(Curve model, int level, Rows rows, Elt j2) {
    this.model = model;
    this.level = level;
    this.rows = rows;
    this.j2 = j2;
    Poly near = Substitution.taylor(rows.row(0), j2, 3);
    Errors.check(near.coefficient(0).isZero(), "a root of Phi is one");
    multiplicity = near.coefficient(1).isZero() ? Roots.multiplicity(rows.row(0), j2) : 1;
    if (multiplicity == 1) {
      shiftedRows.put(0, near);
    }
    domainWeight = Models.weight(model.j());
    codomainWeight = Models.weight(j2);
    a =
        switch (domainWeight) {
          case 1 -> model.a6.multiply(18).multiply(model.j()).divide(model.a4);
          case 2 -> model.a4.multiply(-48 * 432);
          default -> model.a6.multiply(864 * 64);
        };
    polynomial = form(multiplicity * codomainWeight);
  }

  /** Returns c_uv, for a term of F or of sigma. */
  public synchronized Elt taylor(int u, int v) {
    if (u > level + 1) {
      return a.field().zero();
    }
    return shiftedRows.computeIfAbsent(u, this::shifted).coefficient(v);
  }

  private Poly shifted(int u) {
    return Substitution.taylor(
        rows.row(u),
        j2,
        codomainWeight == 1 ? Math.max(1, multiplicity + 2 - u) : multiplicity + 1);
  }

  /** Returns the u that goes with v in the terms of the given weight, or -1. */
  public int partner(int v, int weight) {
    int rest = weight - v * codomainWeight;
    return rest % domainWeight == 0 ? rest / domainWeight : -1;
  }

  private Poly form(int weight) {
    Elt[] terms = new Elt[weight / codomainWeight + 1];
    for (int v = terms.length - 1; v >= 0; v--) {
      int u = partner(v, weight);
      terms[v] = u < 0 ? a.field().zero() : taylor(u, v).multiply(a.pow(u));
    }
    return Poly.of(terms);
  }

  public Poly polynomial() {
    return polynomial;
  }

  /** Returns the normalized codomain of a root. */
  public Curve codomain(Elt b) {
    Elt l = a.field().element(level);
    Elt zero = a.field().zero();
    if (codomainWeight > 1) {
      return codomainWeight == 2
          ? Curve.of(b.multiply(l.square()).divide(-48 * 432), zero)
          : Curve.of(zero, b.multiply(l.pow(3)).divide(864 * 64));
    }
    Elt scaled = b.multiply(l);
    Elt common = scaled.divide(j2.square().multiply(j2.add(-1728)).multiply(-864)).multiply(scaled);
    return Curve.of(common.multiply(j2).multiply(18), common.multiply(scaled));
  }

  /** Tells whether the closed form for sigma holds at a root. */
  boolean hasSigma(Elt b) {
    return level > 2
        && domainWeight == 1
        && codomainWeight == 1
        && !polynomial.derivative().evaluate(b).isZero();
  }

  /** Returns sigma from the terms of degree m + 1, at a simple root with both weights one. */
  Elt sigma(Elt b) {
    // With T = E4^2 / (4 E6) + E6 / (3 E4) at each end, sigma / l is the curvature plus T1 - T2.
    Elt j1 = model.j();
    Poly bottoms =
        Poly.of(polynomial.theta().evaluate(b), eisensteinBottom(j1), eisensteinBottom(j2));
    Vec inverses = bottoms.copy(3);
    Series.invertAll(a.field(), inverses, 3);
    Poly tops =
        Poly.of(
            form(multiplicity + 1).evaluate(b),
            eisensteinTop(j1, a),
            eisensteinTop(j2, b).negate());
    return tops.dot(new Poly(a.field(), inverses, 3)).multiply(level);
  }

  private static Elt eisensteinTop(Elt j, Elt derivative) {
    return derivative.multiply(j.multiply(7).add(-4 * 1728));
  }

  private static Elt eisensteinBottom(Elt j) {
    return j.multiply(j.add(-1728)).multiply(-12);
  }

  /**
   * Returns the kernel polynomial on the short model for a root, unless the characteristic is too
   * small for both algorithms. Sigma costs one more row, which the caller may prefer to save.
   */
  public Optional<Poly> kernel(Elt b, boolean preferSigma) {
    boolean large = a.field().inverts(4L * level);
    if (hasSigma(b) && (preferSigma || !large)) {
      return Optional.of(Bmss.withSigma(model, codomain(b), level, sigma(b)));
    }
    return large ? Optional.of(Bmss.withoutSigma(model, codomain(b), level)) : Optional.empty();
  }
}

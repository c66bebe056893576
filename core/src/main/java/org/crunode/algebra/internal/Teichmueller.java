package org.crunode.algebra.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crunode.internal.Integers;

/**
 * The lift of a finite field's modulus whose roots are roots of unity. It is the fixed point of
 * Graeffe's map G, which raises each root to the p-th power, and so keeps every p-th power sum.
 *
 * <p>With M the reversed modulus, G(M + d) is G(M) (1 + p T(d / M)) to first order, where T keeps
 * every p-th term of a series. So Newton's correction solves d - p M T(d / M) = G(M) - M.
 */
final class Teichmueller implements Hensel.Operator {
  private final int p;
  private final int n;
  private final Poly reversed;
  private final Poly inverse;

  /** M and 1 / M at each precision that has been asked for. */
  private final Map<Integer, List<Poly>> reductions = new HashMap<>();

  private Teichmueller(Poly reversed, int n) {
    this.reversed = reversed;
    this.n = n;
    p = ((GaloisRing) reversed.field()).prime().intValueExact();
    inverse = Series.inverse(reversed, p * n + 1);
  }

  static Poly modulus(Domain field, int precision) {
    int n = field.degree();
    int spare = Integers.floorLog(n, field.characteristic()) + 1;
    GaloisRing rings = GaloisRing.of(field.primeRing(), 1);
    Poly reversed = field.definingPolynomial().reverse(n + 1);
    int known = 1;
    for (int digits : Hensel.precisions(precision)) {
      GaloisRing ring = rings.at(digits + 2 * spare);
      reversed = ring.convert(reversed);
      Teichmueller step = new Teichmueller(reversed, n);
      Poly excess = rings.at(digits - known).overPower(step.graeffe().subtract(reversed), known);
      reversed = reversed.add(ring.timesPower(Hensel.solve(step, excess), known));
      known = digits;
    }
    return rings.at(precision).convert(reversed).reverse(n + 1);
  }

  private Poly graeffe() {
    return Series.fromLogDerivative(
        reversed.theta().multiplyLow(inverse, p * n + 1).section(p, n + 1), n + 1);
  }

  @Override
  public Poly apply(Poly d) {
    GaloisRing ring = (GaloisRing) d.field();
    GaloisRing lower = ring.at(ring.precision() - 1);
    List<Poly> known =
        reductions.computeIfAbsent(
            lower.precision(), e -> List.of(lower.convert(reversed), lower.convert(inverse)));
    Poly kept = lower.convert(d).multiplyLow(known.get(1), p * n + 1).section(p, n + 1);
    return d.subtract(ring.timesPower(kept.multiplyLow(known.get(0), n + 1), 1));
  }

  @Override
  public Poly undo(Poly value) {
    return value;
  }
}

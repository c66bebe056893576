package org.crunode.modular.internal;

import java.util.ArrayList;
import java.util.List;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.internal.Errors;
import org.crunode.internal.ring.Vec;

/**
 * Rewrites a Laurent series in q as a polynomial in j(q). The coefficient of j^k in f is the
 * constant term of f j^-k E6 / E4, a residue; all of them come by baby steps and giant steps.
 */
final class PowerBasis {
  private final Domain field;
  private final Poly first;
  private final Poly giant;
  private final List<Vec> babies = new ArrayList<>();

  PowerBasis(Domain field, int n) {
    this.field = field;
    Domain base = field.primeRing();
    Poly delta = EtaProducts.of(base, n).delta().shift(-1);
    first = field.convert(Series.divide(Eisenstein.E14.over(base, n), delta, n));
    Poly step = Series.divide(delta, Forms.e4Cubed(base, n), n);
    Poly power = Poly.one(base);
    while (babies.size() * babies.size() < 2 * n) {
      babies.add(field.convert(power).copy(n));
      power = power.multiplyLow(step, n);
    }
    giant = field.convert(power);
  }

  /**
   * Returns series / q^degree as a polynomial in j, over the field or one that it reduces to. The
   * series has a term more than is needed. That gives the coefficient of 1 / j, which must be zero,
   * and so checks everything that led here.
   */
  Poly polynomial(Poly series, int degree, Domain target) {
    int n = degree + 2;
    Vec result = field.ring().allocate(n);
    Poly running = series;
    for (int k = 0; k < n; k += babies.size()) {
      running = running.multiplyLow(k == 0 ? first : giant, n - k);
      Vec terms = running.copy(n - k);
      for (int i = 0; i < Math.min(babies.size(), n - k); i++) {
        int count = n - k - i;
        field.ring().dot(result, k + i, terms, 0, 1, babies.get(i), count - 1, -1, count);
      }
    }
    Poly laurent = target.convert(new Poly(field, result, n));
    Errors.check(laurent.coefficient(0).isZero(), "Phi is a polynomial in j");
    return laurent.shift(-1);
  }
}

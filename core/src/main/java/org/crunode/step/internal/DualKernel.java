package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Hensel;
import org.crunode.algebra.internal.Padic;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Series;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Exponents;

/**
 * The kernel of the dual of a Velu step of degree n. Normalized, the dual lands on the domain
 * scaled by n, and its sigma is -n sigma.
 */
final class DualKernel {

  private DualKernel() {}

  static Poly of(Velu phi) {
    int n = phi.order();
    Domain field = phi.domain().field();
    boolean bySigma = n % 2 == 1 && field.inverts(n + 2L);
    if (n == 1) {
      return phi.kernel();
    }
    if (!bySigma && !field.inverts(4L * n)) {
      return n > 3 && n % 2 == 1 && !field.element(n).isZero()
          ? byLift(phi)
          : byDivisionPolynomial(phi);
    }
    Curve target = Models.scaled(phi.domain().shortModel(), field.element(n));
    Curve source = phi.codomain().shortModel();
    return phi.codomain()
        .fromShortModel(
            bySigma
                ? Bmss.withSigma(source, target, n, phi.sigma().multiply(-n))
                : Bmss.withoutSigma(source, target, n));
  }

  /**
   * The kernel lifts in one way, as a factor of the division polynomial of any lift of the curve.
   */
  private static Poly byLift(Velu phi) {
    int n = phi.order();
    Curve curve = phi.domain();
    GaloisRing ring = GaloisRing.of(curve.field(), FormalKernel.inputDigits(curve.field(), n));
    UnaryOperator<Poly> torsion =
        h ->
            new DivisionPolynomials(curve.map(h.field()::convert), new Quotient(h.square())::reduce)
                .get(n);
    Poly inverse =
        Euclid.inverse(torsion.apply(phi.kernel()).derivative(), phi.kernel()).orElseThrow();
    Curve lifted = curve.map(ring::convert);
    Velu above =
        Velu.ofOdd(
            lifted, Hensel.factor(phi.kernel(), inverse, ring.precision(), ring::at, torsion));
    Elt scale = ring.element(n);
    Padic sigma = Padic.of(above.sumOfX()).plus(Padic.of(lifted.b2().multiply(n - 1L)).over(12));
    return new FormalKernel(above.codomain(), n)
        .onto(
            Padic.of(lifted.c4().multiply(scale.pow(4))),
            Padic.of(lifted.c6().multiply(scale.pow(6))),
            sigma.times(-n))
        .orElseThrow(() -> Errors.internal("the lift of a dual is precise enough"));
  }

  /**
   * With N / D the x-map of phi and Q the denominator of the dual's, psi_n^2 is a constant times
   * Q(N / D) D^n. The term of Q of degree i has degree n (n - 1) + i there, so the top n
   * coefficients of psi_n^2 give Q, as a triangular system.
   */
  private static Poly byDivisionPolynomial(Velu phi) {
    int n = phi.order();
    Domain field = phi.domain().field();
    Memory.reserve("the dual of degree " + n, 2 * DivisionPolynomials.bytes(field, n));
    Limits.require("the length of a division polynomial", (long) n * n, Limits.SERIES);
    Poly psi = new DivisionPolynomials(phi.domain(), f -> f).denominator(n);
    Poly top = phi.expanded().xNumerator().head(n);
    Poly bottom = phi.expanded().xDenominator().head(n);
    Poly term =
        Exponents.power(
                top, BigInteger.valueOf(n - 1L), Poly.one(field), (f, g) -> f.multiplyLow(g, n))
            .multiplyLow(bottom, n);
    Poly ratio = Series.divide(bottom, top, n).shift(1);
    Poly rest = psi.shift(-n * (n - 1)).reverse(n);
    Elt[] q = new Elt[n];
    for (int i = n - 1; i >= 0; i--) {
      Work.checkInterrupt();
      q[i] = rest.coefficient(n - 1 - i);
      rest = rest.subtract(term.multiply(q[i]));
      term = term.multiplyLow(ratio, n);
    }
    return Euclid.radical(Poly.of(field, n, i -> q[i]));
  }
}

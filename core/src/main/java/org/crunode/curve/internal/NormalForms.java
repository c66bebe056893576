package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Factorization;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.algebra.internal.Substitution;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/** The Montgomery model of a curve, and its minimal model over the rationals. */
public final class NormalForms {
  private NormalForms() {}

  /** A point of order two moves to zero, and the derivative there must be a fourth power u^4. */
  public static Curve montgomery(Curve e) {
    Domain field = e.field();
    if (e.a1.isZero() && e.a3.isZero() && e.a4.isOne() && e.a6.isZero()) {
      return e;
    }
    Poly cubic = e.twoTorsion().monic();
    return (field.hasCharacteristic(2) ? List.<Elt>of() : Roots.of(cubic))
        .stream()
            .map(root -> Substitution.translate(cubic, root))
            .flatMap(
                f ->
                    Roots.nth(f.coefficient(1), 4).stream()
                        .map(u -> f.coefficient(2).divide(u.square())))
            .min(Comparator.naturalOrder())
            .map(a -> new Curve(field.zero(), a, field.zero(), field.one(), field.zero()))
            .orElseThrow(
                () ->
                    Errors.invalid(
                        "the curve "
                            + Errors.brief(e)
                            + " has no model [0, A, 0, 1, 0] over "
                            + Errors.brief(field)));
  }

  /**
   * Frees c4 and c6 of all they share, and puts back the 2 and 3 that an integral model needs
   * (Kraus).
   */
  public static Curve minimal(Curve e) {
    Domain field = e.field();
    if (field.isFinite() || field.degree() > 1) {
      throw Errors.invalid(
          "a minimal model needs a curve over QQ, not over " + Errors.brief(field));
    }
    Elt scale = field.element(Integers.lcm(e.c4().denominator(), e.c6().denominator()));
    BigInteger c4 = e.c4().multiply(scale.pow(4)).numerators().get(0);
    BigInteger c6 = e.c6().multiply(scale.pow(6)).numerators().get(0);
    BigInteger u = BigInteger.ONE;
    for (BigInteger p :
        Factorization.of(c4.gcd(c6), List.of(), Factorization.THOROUGH)
            .require("for a minimal model, the gcd of c4 and c6")
            .keySet()) {
      u =
          u.multiply(
              p.pow(
                  Math.min(
                      c4.signum() == 0 ? Integer.MAX_VALUE : Integers.valuation(c4, p) / 4,
                      c6.signum() == 0 ? Integer.MAX_VALUE : Integers.valuation(c6, p) / 6)));
    }
    Elt down = field.element(u).inverse();
    return IntStream.of(1, 2, 3, 6)
        .mapToObj(down::multiply)
        .flatMap(
            c ->
                reduced(field.element(c4).multiply(c.pow(4)), field.element(c6).multiply(c.pow(6)))
                    .stream())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the model with a1 and a3 in {0, 1} and a2 in {-1, 0, 1}, if it is integral. */
  private static Optional<Curve> reduced(Elt c4, Elt c6) {
    Domain field = c4.field();
    Elt b2 =
        field.element(Integers.centered(c6.numerators().get(0).negate(), BigInteger.valueOf(12)));
    Elt b4 = b2.square().subtract(c4).divide(24);
    Elt b6 = b2.multiply(b4.multiply(36).subtract(b2.square())).subtract(c6).divide(216);
    Elt a1 = field.element(Integers.mod(b2.numerators().get(0), 2));
    Elt a3 = field.element(Integers.mod(b6.numerators().get(0), 2));
    Curve model =
        new Curve(
            a1,
            b2.subtract(a1).divide(4),
            a3,
            b4.subtract(a1.multiply(a3)).divide(2),
            b6.subtract(a3).divide(4));
    return Optional.of(model)
        .filter(
            e -> e.coefficients().stream().allMatch(a -> a.denominator().equals(BigInteger.ONE)));
  }
}

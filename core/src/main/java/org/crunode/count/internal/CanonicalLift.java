package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Hensel;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Cost;
import org.crunode.internal.Integers;
import org.crunode.internal.Kept;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.modular.internal.Bivariate;
import org.crunode.modular.internal.Rows;

/**
 * Satoh's method, with Harley's lifting. The canonical lift of an ordinary j outside GF(p^2) solves
 * Phi_p(x, sigma x) = 0, and there the norm of -Phi_X / (p Phi_Y) is the inverse square of the unit
 * eigenvalue of Frobenius.
 */
final class CanonicalLift implements TraceRoute.General {
  /**
   * The trace is found modulo more bits than Hasse's bound needs, as a check: this share of q's, up
   * to so many.
   */
  private static final double SPARE_SHARE = 0.15;

  private static final int MOST_SPARE_BITS = 40;

  /** The lift takes this many products in the ring, and so many more for each unit of p. */
  private static final double PRODUCTS = 200;

  private static final double PRODUCTS_A_UNIT = 20;

  /** So many elements of the ring are held, beside the powers of one. */
  private static final double ELEMENTS = 100;

  private static final Kept<Domain, Setting> SETTINGS = new Kept<>(4);

  /** What all curves over one field share. */
  private record Setting(GaloisRing ring, Bivariate phi) {
    static Setting of(Domain field) {
      GaloisRing ring = GaloisRing.teichmueller(field, digits(field));
      return new Setting(ring, new Bivariate(ring, field.characteristic().intValueExact()));
    }
  }

  @Override
  public boolean applies(Domain field) {
    return field.degree() > 2
        && field.bits() >= Enumeration.TINY_BITS
        && !field.inverts(Limits.INTEGER_LEVEL);
  }

  private static int trustedDigits(Domain field) {
    return (int)
        Math.ceil(
            (field.bits() / 2 + 2 + Math.min(MOST_SPARE_BITS, field.bits() * SPARE_SHARE))
                / field.primeRing().bits());
  }

  private static int digits(Domain field) {
    return trustedDigits(field)
        + GaloisRing.normLoss(field.characteristic(), trustedDigits(field))
        + 2;
  }

  @Override
  public Cost cost(Domain field) {
    int p = field.characteristic().intValueExact();
    GaloisRing base = GaloisRing.of(field.primeRing(), digits(field));
    double elements = (ELEMENTS + p) * field.degree() * base.ring().bytes();
    return Bivariate.cost(base, p)
        .then(
            new Cost(
                (PRODUCTS + PRODUCTS_A_UNIT * p) * Costs.modularProduct(base, field.degree()),
                elements));
  }

  @Override
  public BigInteger trace(Curve curve) {
    Domain field = curve.field();
    Work.progress("canonical lift", 0, 3);
    Setting setting = SETTINGS.get(field, () -> Setting.of(field));
    GaloisRing top = setting.ring;
    Bivariate phi = setting.phi;
    Work.progress("canonical lift", 1, 3);
    Elt x = top.at(1).convert(curve.j());
    for (int digits : Hensel.precisions(top.precision())) {
      x = improve(phi, x, digits);
    }
    Work.progress("canonical lift", 2, 3);
    Rows rows = phi.at(x);
    Elt y = x.frobenius();
    GaloisRing ring = top.at(top.precision() - 1);
    Elt unit =
        ring.convert(rows.row(0).derivative().evaluate(y))
            .negate()
            .divide(ring.overPower(rows.row(1).evaluate(y), 1));
    BigInteger modulus = field.characteristic().pow(trustedDigits(field));
    BigInteger eigenvalue = root(curve, ring.norm(unit));
    return Integers.centered(
        eigenvalue.add(field.order().multiply(eigenvalue.modInverse(modulus))), modulus);
  }

  /**
   * Newton's correction d solves sigma(d) + (Phi_X / Phi_Y) d = -Phi / Phi_Y, where p divides
   * Phi_X.
   */
  private static Elt improve(Bivariate phi, Elt approximation, int digits) {
    GaloisRing before = (GaloisRing) approximation.field();
    GaloisRing ring = before.at(digits);
    GaloisRing gain = before.at(digits - before.precision());
    Elt x = ring.convert(approximation);
    Elt y = x.frobenius();
    Poly row = phi.over(ring).at(x).row(0);
    Elt low = gain.convert(y);
    Elt inverse = gain.convert(row).derivative().evaluate(low).inverse();
    Elt ratio = phi.over(gain).at(gain.convert(x)).row(1).evaluate(low).multiply(inverse);
    Map<Domain, Elt> ratios = new HashMap<>();
    Hensel.Operator operator =
        new Hensel.Operator() {
          @Override
          public Poly apply(Poly value) {
            Elt d = value.coefficient(0);
            return Poly.of(
                d.frobenius()
                    .add(
                        d.multiply(
                            ratios.computeIfAbsent(d.field(), lower -> lower.convert(ratio)))));
          }

          @Override
          public Poly undo(Poly value) {
            return value
                .field()
                .convert(
                    Poly.of(ring.residueField().convert(value.coefficient(0)).frobeniusRoot()));
          }
        };
    Elt excess = gain.overPower(row.evaluate(y), before.precision()).multiply(inverse);
    return x.subtract(
        ring.timesPower(
            Hensel.solve(operator, Poly.of(excess)).coefficient(0), before.precision()));
  }

  /**
   * Returns the unit eigenvalue from its square. Modulo an odd p it is the norm of Hasse's
   * invariant. For p = 2 it is 1 modulo 4 just when there is a point of order 4, which a trace
   * decides.
   */
  private static BigInteger root(Curve curve, Elt square) {
    GaloisRing ring = (GaloisRing) square.field();
    int p = ring.prime().intValueExact();
    if (p > 2) {
      Elt hasse = Substitution.power(curve.twoTorsion(), p / 2).coefficient(p - 1).norm();
      return Hensel.root(Poly.of(square.negate(), ring.zero(), ring.one()), hasse)
          .numerators()
          .get(0);
    }
    // The norm is known up to sign, and a square is 1 + 4 (z^2 + z), for the root 1 + 2 z.
    Elt positive = square.numerators().get(0).testBit(1) ? square.negate() : square;
    Elt quarter = ring.overPower(positive.add(-1), 2);
    Elt parity = curve.a2.multiply(curve.a1).add(curve.a3).divide(curve.a1.pow(3)).trace();
    return Hensel.root(Poly.of(quarter.negate(), ring.one(), ring.one()), parity)
        .multiply(2)
        .add(1)
        .numerators()
        .get(0);
  }
}

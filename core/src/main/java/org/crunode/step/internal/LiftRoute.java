package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Padic;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Cost;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.modular.internal.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Elkies' formulas on a random lift to a Galois ring. Each subgroup lifts in one way, and the lift
 * is generic: the roots of Phi_l are simple, and those in the ring are the rational subgroups.
 */
final class LiftRoute implements Route {
  /** The first try has so many bits, and so many digits, for roots that meet modulo p. */
  private static final int SPARE_BITS = 16;

  private static final int SPARE_DIGITS = 4;

  /**
   * How deep the roots meet at a supersingular invariant: the digits for each, by characteristic.
   */
  private static final Map<Integer, Integer> MEETING_DIGITS = Map.of(2, 16, 3, 7, 5, 3);

  /** Taking roots apart takes so many products for each pair of them that meet. */
  private static final double SEPARATION_PRODUCTS = 10;

  @Override
  public String name() {
    return "roots of the modular polynomial on a random p-adic lift";
  }

  @Override
  public boolean applies(PrimeLevel level) {
    return level.l > 3
        && level.l <= Limits.LEVEL
        && !level.field.inverts(4L * level.l)
        && !level.field.hasCharacteristic(level.l);
  }

  /**
   * Returns about how many roots meet: a supersingular curve's l + 1 fall on (p - 1) / 12
   * invariants.
   */
  private static int meeting(PrimeLevel level) {
    int p = level.field.characteristic().intValueExact();
    return level.isSupersingular() ? Math.min(level.l + 1, 12 * (level.l + 1) / (p - 1) + 1) : 0;
  }

  private static int firstDigits(PrimeLevel level) {
    BigInteger p = level.field.characteristic();
    int spare = Math.max(SPARE_DIGITS, (int) (SPARE_BITS / Integers.log2(p)));
    return FormalKernel.inputDigits(level.field, level.l)
        + spare
        + 2 * meeting(level) * MEETING_DIGITS.getOrDefault(p.intValue(), 1);
  }

  @Override
  public Cost cost(PrimeLevel level) {
    return cost(level, firstDigits(level));
  }

  private static Cost cost(PrimeLevel level, int digits) {
    GaloisRing ring = GaloisRing.of(level.field, digits);
    double separation = SEPARATION_PRODUCTS * meeting(level) * level.l * Costs.multiply(ring);
    return Rows.cost(ring.one(), level.l, 2)
        .then(
            Cost.of(
                separation
                    + Conjugation.seconds(level.field, level.l + 1)
                    + level.expected() * FormalKernel.seconds(level.field, level.l)));
  }

  @Override
  public Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds) {
    Random random = new Random(level.l);
    int digits = firstDigits(level);
    do {
      GaloisRing ring = GaloisRing.of(level.field, digits);
      Optional<List<Velu>> found = attempt(level, j, lift(level.curve, ring, random));
      if (found.isPresent()) {
        return found;
      }
      digits *= 2;
    } while (cost(level, digits).seconds() <= seconds);
    return Optional.empty();
  }

  /**
   * Two random coefficients make the lift generic. The others are often 0 or 1, which saves
   * products.
   */
  private static Curve lift(Curve e, GaloisRing ring, Random random) {
    return new Curve(
        ring.convert(e.a1),
        ring.convert(e.a2),
        ring.convert(e.a3),
        ring.randomLift(e.a4, random),
        ring.randomLift(e.a6, random));
  }

  private static Optional<List<Velu>> attempt(PrimeLevel level, @Nullable Elt j, Curve lifted) {
    Rows rows = Rows.at(lifted.j(), level.l, 2);
    FormalKernel formal = new FormalKernel(lifted, level.l);
    level.learn(level.field.convert(rows.row(0)));
    return Padic.roots(rows.row(0), level.roots(j))
        .map(roots -> level.each(roots, root -> kernel(lifted, formal, rows, root, level.l)))
        .filter(kernels -> kernels.stream().allMatch(Optional::isPresent))
        .map(
            kernels ->
                level.each(
                    kernels, kernel -> Velu.checked(level.curve, kernel.orElseThrow(), level.l)));
  }

  /**
   * The formulas of {@link FibrePolynomial} at a simple root, with the precision of each value
   * kept.
   */
  private static Optional<Poly> kernel(
      Curve lifted, FormalKernel formal, Rows rows, Padic j2, int l) {
    int known = j2.valuation() + j2.digits();
    Elt root = ((GaloisRing) lifted.field()).timesPower(j2.unit(), j2.valuation());
    List<Poly> near =
        IntStream.range(0, 3).mapToObj(u -> Substitution.taylor(rows.row(u), root, 3 - u)).toList();
    BiFunction<Integer, Integer, Padic> c = (u, v) -> Padic.of(near.get(u).coefficient(v), known);
    Padic j1 = Padic.of(lifted.j());
    Padic a = j1.times(Padic.of(lifted.c6())).over(Padic.of(lifted.c4()));
    Padic slope = c.apply(1, 0).times(a).times(-1);
    Padic b = slope.over(c.apply(0, 1));
    Padic curvature =
        c.apply(2, 0)
            .times(a)
            .plus(c.apply(1, 1).times(b))
            .times(a)
            .plus(c.apply(0, 2).times(b).times(b))
            .over(slope);
    Padic sigma = curvature.plus(eisensteinTerm(j1, a)).minus(eisensteinTerm(j2, b)).times(l);
    Padic ratio = b.times(l).over(j2);
    Padic c4 = ratio.times(b).times(l).over(j2.plus(-1728));
    return formal.onto(c4, c4.times(ratio), sigma);
  }

  private static Padic eisensteinTerm(Padic j, Padic derivative) {
    return derivative.times(j.times(7).plus(-4 * 1728)).over(j.times(j.plus(-1728)).times(-12));
  }
}

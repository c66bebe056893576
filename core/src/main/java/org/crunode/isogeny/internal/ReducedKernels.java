package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Recombination;
import org.crunode.algebra.internal.Reduction;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.step.internal.Bmss;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of prime degree over the rationals or a number field, from those modulo one prime. At
 * a good prime other than l, distinct subgroups stay distinct, so they are simple factors of the
 * division polynomial, which {@link Recombination} finds.
 */
final class ReducedKernels implements Recombination.Problem {
  private static final int FIRST_PRIME = 1 << 20;

  /**
   * From this degree on, traces are tried first: at so many primes, in fields of at most so many
   * bits.
   */
  private static final int LEAST_SIEVED = 11;

  private static final int SIEVE_PRIMES = 24;
  private static final int SIEVE_BITS = 64;

  private final Curve curve;
  private final Curve model;

  private final int l;
  private final @Nullable Curve target;

  ReducedKernels(Curve curve, int l) {
    this(curve, l, null);
  }

  /** Looks only for the kernel whose normalized codomain is a given short model. */
  ReducedKernels(Curve curve, int l, @Nullable Curve target) {
    this.curve = curve;
    this.l = l;
    this.target = target;
    model = curve.shortModel();
  }

  /**
   * Tells whether Frobenius at some prime has no eigenvalue modulo l. Each prime has an even
   * chance.
   */
  boolean isRuledOut() {
    int prime = 3;
    for (int tried = 0; tried < SIEVE_PRIMES && l >= LEAST_SIEVED; tried++) {
      Reduction reduction = Models.reductionAfter(prime, model);
      prime = reduction.prime();
      FieldMap map = reduction.residueMaps().get(0);
      if (map.target().bits() <= SIEVE_BITS
          && prime != l
          && Integers.kronecker(Counter.trace(model.map(map::apply)).discriminant(), l) < 0) {
        return true;
      }
    }
    return false;
  }

  List<Velu> find() {
    if (l > Limits.LEVEL) {
      Limits.require(
          "the size of a kernel's coefficients in bits", l / 2 * rootBits(), Limits.KERNEL_HEIGHT);
    }
    return Recombination.factors(this, Math.max(FIRST_PRIME, 4 * l)).stream()
        .flatMap(h -> Velu.confirmed(curve, curve.fromShortModel(h), l).stream())
        .toList();
  }

  @Override
  public int head() {
    return Bmss.HEAD;
  }

  @Override
  public Poly complete(Poly head) {
    return Bmss.fromHead(Models.twist(model, model.field().element(scale())), head);
  }

  @Override
  public Reduction reductionAfter(int prime) {
    return target == null
        ? Models.reductionAfter(prime, model)
        : Models.reductionAfter(prime, model, target.a4, target.a6);
  }

  @Override
  public List<Poly> candidates(FieldMap residue) {
    Curve local = model.map(residue::apply);
    List<Velu> steps =
        target == null
            ? new PrimeDegree(local, l, null).isogenies()
            : NormalizedIsogeny.between(local, target.map(residue::apply), l);
    return steps.stream().map(Velu::kernel).toList();
  }

  @Override
  public Poly multiple(Poly h, UnaryOperator<Elt> convert) {
    return new DivisionPolynomials(model.map(convert), new Quotient(h.square())::reduce).torsion(l);
  }

  /** On an integral model, l times the x of a point of order l is integral. */
  @Override
  public BigInteger scale() {
    return Integers.lcm(model.a4.denominator(), model.a6.denominator())
        .multiply(Recombination.denominator(model.field()))
        .multiply(BigInteger.valueOf(l));
  }

  /**
   * Scale the lattice so that its shortest vector is 1. Then the Weierstrass function is below 1 /
   * |z|^2 + 10, a point of order l has |z| at least 1 / l, and max(|A|^(1/2), |B|^(1/3)) is above
   * 1, since E4 and E6 are not both small in the fundamental domain. So |x| is below 2^4 l^2 times
   * that maximum.
   */
  @Override
  public long rootBits() {
    return Math.max(
            Recombination.embeddingBits(model.a4) / 2, Recombination.embeddingBits(model.a6) / 3)
        + 5
        + 2L * Integers.ceilLog2(l);
  }
}

package org.crunode.algebra.internal;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Fraction;

/** Roots and factors over the rationals and number fields: the one class that uses Rings. */
final class NumberFields {
  private static final int FIRST_PRIME = 1 << 20;

  /** Rings shares a random source, so one thread at a time may use it. */
  private static final ReentrantLock RINGS = new ReentrantLock();

  private NumberFields() {}

  /** Returns the distinct roots, in order, by lifting them from one prime. */
  static List<Elt> roots(Poly polynomial) {
    Poly f =
        isSurelySquareFree(polynomial.monic()) ? polynomial.monic() : Euclid.radical(polynomial);
    return Recombination.factors(new LinearFactors(f), FIRST_PRIME).stream()
        .map(factor -> factor.coefficient(0).negate())
        .filter(root -> f.evaluate(root).isZero())
        .sorted()
        .toList();
  }

  private static List<Elt> coefficients(Poly f) {
    return IntStream.range(0, f.length()).mapToObj(f::coefficient).toList();
  }

  private static boolean isSquareFree(Poly f) {
    return Euclid.gcd(f, f.derivative()).degree() == 0;
  }

  private static boolean isSurelySquareFree(Poly f) {
    return isSquareFree(
        Reduction.after(FIRST_PRIME, coefficients(f), List.of()).residueMaps().get(0).apply(f));
  }

  /** The linear factors of a monic square-free polynomial. */
  private record LinearFactors(Poly f) implements Recombination.Problem {
    @Override
    public Reduction reductionAfter(int prime) {
      Reduction reduction = Reduction.after(prime, coefficients(f), List.of());
      return reduction.residueMaps().stream().allMatch(map -> isSquareFree(map.apply(f)))
          ? reduction
          : reductionAfter(reduction.prime());
    }

    @Override
    public List<Poly> candidates(FieldMap residue) {
      return Roots.of(residue.apply(f)).stream().map(Poly::linear).toList();
    }

    @Override
    public Poly multiple(Poly h, UnaryOperator<Elt> convert) {
      return f.map(h.field(), convert);
    }

    @Override
    public java.math.BigInteger scale() {
      return coefficients(f).stream()
          .map(Elt::denominator)
          .reduce(java.math.BigInteger.ONE, Integers::lcm)
          .multiply(Recombination.denominator(f.field()));
    }

    /** Fujiwara's bound. */
    @Override
    public long rootBits() {
      return 2
          + IntStream.range(0, f.degree())
              .mapToLong(i -> Recombination.embeddingBits(f.coefficient(i)) / (f.degree() - i))
              .max()
              .orElse(0);
    }
  }

  /**
   * Returns the distinct monic irreducible factors. Rings never looks for an interrupt, so it works
   * on a thread of its own, which an interrupt abandons. That is the one thread that can outlive
   * its call.
   */
  static List<Poly> factors(Poly f) {
    java.util.concurrent.FutureTask<List<Poly>> task =
        new java.util.concurrent.FutureTask<>(
            () -> {
              RINGS.lockInterruptibly();
              try {
                return factorsByRings(f);
              } finally {
                RINGS.unlock();
              }
            });
    Thread thread = new Thread(task, "crunode-factoring");
    thread.setDaemon(true);
    thread.start();
    try {
      thread.join();
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      throw Work.interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static List<Poly> factorsByRings(Poly f) {
    Domain field = f.field();
    List<Poly> factors = new ArrayList<>();
    if (field.degree() == 1) {
      for (var factor : UnivariateFactorization.Factor(export(f)).factors) {
        factors.add(restore(factor).monic());
      }
    } else {
      var ring = new AlgebraicNumberField<>(export(field.definingPolynomial()));
      var exported = UnivariatePolynomial.zero(ring);
      for (int i = 0; i < f.length(); i++) {
        exported.set(i, export(f.coefficient(i).lift()));
      }
      for (var factor : UnivariateFactorization.Factor(exported).factors) {
        factors.add(
            Poly.of(field, factor.degree() + 1, i -> Elt.reduce(field, restore(factor.get(i))))
                .monic());
      }
    }
    factors.removeIf(factor -> factor.degree() < 1);
    Errors.check(Poly.product(factors).equals(Euclid.radical(f)), "the factors multiply back");
    return factors;
  }

  private static UnivariatePolynomial<Rational<BigInteger>> export(Poly f) {
    var exported = UnivariatePolynomial.zero(Rings.Q);
    for (int i = 0; i < f.length(); i++) {
      Fraction c = f.coefficient(i).coordinates()[0];
      exported.set(
          i,
          new Rational<>(Rings.Z, new BigInteger(c.numerator()), new BigInteger(c.denominator())));
    }
    return exported;
  }

  private static Poly restore(UnivariatePolynomial<Rational<BigInteger>> f) {
    return Poly.of(
        FieldDomain.RATIONALS,
        f.degree() + 1,
        i ->
            FieldDomain.RATIONALS.of(
                Fraction.of(
                    new java.math.BigInteger(f.get(i).numerator().toByteArray()),
                    new java.math.BigInteger(f.get(i).denominator().toByteArray()))));
  }
}

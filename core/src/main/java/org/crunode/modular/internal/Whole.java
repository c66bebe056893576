package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** The whole Phi_n(X, Y) over a prime ring, as one polynomial in which X is Y^(degree + 1). */
final class Whole {
  private final Hecke hecke;
  private final int size;
  private final int grades;

  /** Each f_r has at most so many terms in either variable. */
  private final int side;

  private Whole(Hecke hecke) {
    this.hecke = hecke;
    size = hecke.degree() + 1;
    grades = Plan.whole(FieldDomain.RATIONALS, hecke).grades();
    side = hecke.degree() / grades + 1;
  }

  static Poly over(Domain base, Hecke hecke) {
    Whole whole = new Whole(hecke);
    return base.isFinite() ? whole.fromParts(whole.parts(base)) : whole.overIntegers();
  }

  /** Returns the time that it takes. */
  static Cost cost(Domain base, Hecke hecke) {
    Domain word = FieldDomain.prime(Remainders.primes().next());
    Cost one = Plan.whole(base.isFinite() ? base : word, hecke).costBySeries();
    return base.isFinite()
        ? one
        : new Cost(one.seconds() * new Whole(hecke).partBits() / word.bits(), one.bytes());
  }

  /** Returns the coefficients of the f_r, by grade, then by power of X. */
  private Poly parts(Domain base) {
    HeckeRows engine = Plan.whole(base, hecke).start();
    Vec all = base.ring().allocate(grades * side * side);
    for (int u = 0; u < side; u++) {
      for (int r = 0; r < grades; r++) {
        base.ring().copy(all, (r * side + u) * side, engine.part(r, u).copy(side), 0, side);
      }
    }
    return new Poly(base, all, grades * side * side);
  }

  private record Packed(Poly terms) implements Norm.Value<Packed> {
    @Override
    public Packed plus(Packed other) {
      return new Packed(terms.add(other.terms));
    }

    @Override
    public Packed times(Packed other) {
      return new Packed(terms.multiply(other.terms));
    }
  }

  private Poly fromParts(Poly parts) {
    Ring ring = parts.field().ring();
    Vec all = parts.copy(grades * side * side);
    List<Packed> f = new ArrayList<>();
    for (int r = 0; r < grades; r++) {
      Vec spread = ring.allocate(side * size);
      for (int u = 0; u < side; u++) {
        ring.copy(spread, u * size, all, (r * side + u) * side, side);
      }
      f.add(new Packed(new Poly(parts.field(), spread, side * size)));
    }
    Packed phi =
        grades == 1
            ? f.get(0)
            : Norm.of(
                f,
                hecke,
                g -> new Packed(g.terms.shift(size)),
                (g, c, k) -> new Packed(g.terms.shift(k).multiply(c)));
    Vec table = phi.terms.copy(size * size);
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        Errors.check(ring.equal(table, u * size + v, table, v * size + u, 1), "Phi is symmetric");
      }
    }
    return phi.terms;
  }

  /**
   * Phi is the product of three conjugates of the polynomial of the cube root, so that has the cube
   * root of its Mahler measure. The measure is at most size times the height, and a coefficient is
   * at most 2^(2 degree) times the measure.
   */
  private long partBits() {
    return grades == 1
        ? hecke.height()
        : (hecke.height() + Integers.ceilLog2(size)) / 3 + 2L * size;
  }

  private Poly overIntegers() {
    Domain rationals = FieldDomain.RATIONALS;
    BigInteger[] parts =
        Remainders.of(grades * side * side, partBits(), BigInteger.ONE, this::parts);
    if (grades == 1) {
      return fromParts(Poly.of(rationals, parts.length, i -> rationals.element(parts[i])));
    }
    int[] lower = IntStream.range(0, size * size).filter(i -> i % size <= i / size).toArray();
    BigInteger[] values =
        Remainders.of(
            lower.length,
            hecke.height(),
            BigInteger.ONE,
            Remainders.residuesOf(parts)
                .andThen(this::fromParts)
                .andThen(
                    phi -> Poly.of(phi.field(), lower.length, i -> phi.coefficient(lower[i]))));
    return Poly.of(
        rationals,
        size * size,
        i -> {
          int u = Math.max(i / size, i % size);
          return rationals.element(values[u * (u + 1) / 2 + Math.min(i / size, i % size)]);
        });
  }
}

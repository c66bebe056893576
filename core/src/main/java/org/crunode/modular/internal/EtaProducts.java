package org.crunode.modular.internal;

import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.ring.ScalarRing.IntegerProducts;
import org.crunode.internal.ring.Vec;
import org.crunode.internal.transform.IntegerSeries;

/**
 * Cusp forms of weight up to 14 that are multiples of A, the eighth power of Euler's product. Their
 * coefficients are small, so they are multiplied over the integers where that takes fewer primes.
 */
abstract class EtaProducts {
  /** Returns E A^power, for power 1 or 2. */
  abstract Poly timesEisenstein(int power, Eisenstein e);

  /** Returns the discriminant q A^3. */
  abstract Poly delta();

  /** Prepares forms of n terms over a prime ring. */
  static EtaProducts of(Domain ring, int n) {
    // In q^3 each form is part of a Hecke eigenform, whose coefficient m is at most d(m) m^6.5 by
    // Deligne's bound. No m below 2^31 has 2^11 divisors.
    int bits = (int) Math.ceil(6.5 * Math.log(3.0 * n) / Math.log(2)) + 11;
    IntegerProducts conversion = ring.scalars().fromIntegers(n, bits);
    return conversion == null ? new InRing(ring, n) : new Exact(ring, n, conversion);
  }

  /** Returns A itself. */
  static Poly eighthPower(Domain ring, int n) {
    long[] terms = eighthPower(n);
    return Poly.of(ring, n, i -> ring.element(terms[i]));
  }

  /**
   * Klein and Fricke's sum of (u - v)(v - w)(u - w) / 2 times q^((u^2 + v^2 + w^2 - 2) / 6), over u
   * + v + w = 0 with u = 1 and v = 0 modulo 3.
   */
  private static long[] eighthPower(int n) {
    long[] terms = new long[n];
    int reach = (int) (2 * Math.sqrt(n) / 3) + 1;
    for (long u = 1 - 3L * reach; u <= 3L * reach; u += 3) {
      addLine(terms, u, reach);
    }
    return terms;
  }

  private static void addLine(long[] terms, long u, int reach) {
    for (long v = -3L * reach; v <= 3L * reach; v += 3) {
      long exponent = (u * u + u * v + v * v - 1) / 3;
      if (exponent < terms.length) {
        terms[(int) exponent] += (u - v) * (u + 2 * v) * (2 * u + v) / 2;
      }
    }
  }

  private static final class InRing extends EtaProducts {
    private final int n;
    private final Poly first;
    private final Poly square;

    InRing(Domain ring, int n) {
      this.n = n;
      first = eighthPower(ring, n);
      square = first.multiplyLow(first, n);
    }

    @Override
    Poly timesEisenstein(int power, Eisenstein e) {
      return e.over(first.field(), n).multiplyLow(power == 1 ? first : square, n);
    }

    @Override
    Poly delta() {
      return first.multiplyLow(square, n).shift(1);
    }
  }

  private static final class Exact extends EtaProducts {
    private final Domain ring;
    private final int n;
    private final IntegerProducts conversion;
    private final IntegerSeries first;
    private final IntegerSeries square;

    Exact(Domain ring, int n, IntegerProducts conversion) {
      this.ring = ring;
      this.n = n;
      this.conversion = conversion;
      first = IntegerSeries.of(EtaProducts.eighthPower(n), conversion.primes());
      square = first.square();
    }

    private Poly product(IntegerSeries usedUp, IntegerSeries kept, int shift) {
      Vec series = ring.ring().allocate(n + shift);
      conversion.store(series, shift, usedUp, kept);
      return new Poly(ring, series, n + shift);
    }

    @Override
    Poly timesEisenstein(int power, Eisenstein e) {
      return product(first.eisenstein(e.k, e.c), power == 1 ? first : square, 0);
    }

    @Override
    Poly delta() {
      return product(first.copy(), square, 1);
    }
  }
}

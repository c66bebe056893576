package org.crunode.modular.internal;

import java.math.BigInteger;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.DivisorSieve;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** The q-expansions of modular forms of level one, over the integers modulo something. */
final class Forms {
  private Forms() {}

  static Poly delta(Domain ring, int precision) {
    EtaProducts eta = EtaProducts.of(ring, precision - 1);
    Poly delta = eta.delta();
    eta.release();
    return delta;
  }

  /** Returns 1 + c times the sum of sigma_k(m) q^m. */
  static Poly eisenstein(int k, Elt c, int n) {
    Domain field = c.field();
    Ring ring = field.ring();
    DivisorSieve sieve = new DivisorSieve(n);
    Vec local = ring.allocate(sieve.powers().size());
    Elt sum = field.one();
    for (int i = 0; i < sieve.powers().size(); i++) {
      DivisorSieve.PrimePower power = sieve.powers().get(i);
      sum =
          field
              .element(power.prime())
              .pow(k)
              .multiply(power.exponent() == 1 ? field.one() : sum)
              .add(1);
      sum.store(local, i);
    }
    Vec series = Poly.of(field.one(), c).copy(n);
    BigInteger exponent = BigInteger.valueOf(k);
    sieve.fill(
        new DivisorSieve.Rule() {
          @Override
          public void atPrime(int m) {
            ring.setLong(series, m, m);
            ring.power(series, m, series, m, exponent);
            ring.multiply(series, m, series, m, c.vec(), 0);
            ring.add(series, m, series, m, c.vec(), 0, 1);
          }

          @Override
          public void atProduct(int m, int earlier, int index) {
            ring.multiply(series, m, series, earlier, local, index);
          }
        });
    return new Poly(field, series, n);
  }

  static Poly e4(Domain ring, int n) {
    return eisenstein(3, ring.element(240), n);
  }

  static Poly e14(Domain ring, int n) {
    return eisenstein(13, ring.element(-24), n);
  }

  /**
   * Returns E4^3 - j Delta. Where 691 is a unit, E4^3 = E12 + 432000/691 Delta saves two products.
   */
  static Poly denominator(Elt j, Poly delta, int n) {
    Domain field = j.field();
    Domain base = field.primeRing();
    boolean sieve = Integers.mod(base.characteristic(), 691) != 0;
    Elt unit = sieve ? base.element(691).inverse() : base.zero();
    Poly start = field.convert(sieve ? eisenstein(11, unit.multiply(65520), n) : e4Cubed(base, n));
    // Nothing else holds this series, so it is changed in place.
    Vec sum = start.length() == n ? start.vec() : start.copy(n);
    Vec factor = field.convert(unit.multiply(432000)).subtract(j).vec();
    Work.forRange(
        1, delta.length(), i -> field.ring().addScaled(sum, i, delta.vec(), i, 1, factor, 0));
    return new Poly(field, sum, n);
  }

  /**
   * Refuses a level whose series of n terms do not fit. Two transforms come on top of them, but
   * shrink to 40% of a heap that is short.
   */
  static void requireMemory(Domain field, int level, int n, double series) {
    double stored = series * n * field.ring().bytes();
    // Long arrays cannot use the collector's young generation, which counts in a small heap.
    stored += Math.min(stored / 2, 24 << 20);
    double transforms = 3.0 * n * field.ring().spectrumBytes();
    Memory.reserve("degree " + level, Math.min(stored + transforms, stored / 0.55));
  }

  static Poly e4Cubed(Domain ring, int n) {
    Poly e4 = e4(ring, n);
    return e4.multiplyLow(e4, n).multiplyLow(e4, n);
  }
}

package org.crunode.modular.internal;

import java.math.BigInteger;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.DivisorSieve;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** The Eisenstein series with integer terms, each 1 + c times the sum of sigma_k(m) q^m. */
enum Eisenstein {
  E4(3, 240),
  E6(5, -504),
  E8(7, 480),
  E10(9, -264),
  E14(13, -24);

  final int k;
  final int c;

  Eisenstein(int k, int c) {
    this.k = k;
    this.c = c;
  }

  Poly over(Domain ring, int n) {
    return series(k, ring.element(c), n);
  }

  /** Returns n terms of 1 + c times the sum of sigma_k(m) q^m. */
  static Poly series(int k, Elt c, int n) {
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
}

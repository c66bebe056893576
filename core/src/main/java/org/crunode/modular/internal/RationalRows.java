package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.crunode.ProgressListener;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Fraction;
import org.crunode.internal.ring.Vec;

/** The rows over the rationals or a number field, modulo enough primes for a proved bound. */
final class RationalRows implements Rows {
  private final Elt j;
  private final int level;
  private final int expected;
  private List<Poly> rows = List.of();

  RationalRows(Elt j, int level, int expected) {
    Limits.require(
        "the degree of a modular polynomial in characteristic 0", level, Limits.INTEGER_LEVEL);
    this.j = j;
    this.level = level;
    this.expected = expected;
  }

  @Override
  public synchronized Poly row(int u) {
    if (u >= rows.size()) {
      rows = compute(Math.max(expected, Math.min(level + 1, 2 * u)) + 1);
    }
    return rows.get(u);
  }

  private List<Poly> compute(int count) {
    Domain field = j.field();
    BigInteger denominator = BigInteger.ONE;
    int height = 0;
    Elt power = field.one();
    for (int i = 0; i <= level; i++) {
      power = power.multiply(j);
      denominator = Integers.lcm(denominator, power.denominator());
      height = Math.max(height, power.height());
      Limits.require("the size of a coefficient in bits", height, Limits.VALUE_BITS);
    }
    // Broeker and Sutherland bound the logarithm of a coefficient of Phi_l by 6 l log l + 18 l. A
    // row sums at most 2^(l+2) of them, each times a power of j.
    double nats = 6 * level * Math.log(level) + 18 * level;
    long bits = (long) (nats / Math.log(2)) + level + 5 + height + denominator.bitLength();
    int width = (level + 2) * field.degree();
    Memory.reserve("this modular polynomial", 2.0 * count * width * bits);
    List<BigInteger> primes = primes(bits, denominator);
    BigInteger product = primes.stream().reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger[] sums = new BigInteger[count * width];
    Arrays.fill(sums, BigInteger.ZERO);
    BigInteger scale = denominator;
    AtomicInteger done = new AtomicInteger();
    ProgressListener listener = Work.listener();
    Work.quietly(
        () -> {
          Work.forEach(
              primes.size(),
              i -> {
                accumulate(sums, count, primes.get(i), product.divide(primes.get(i)), scale);
                listener.progress("primes", done.incrementAndGet(), primes.size());
              });
          return sums;
        });
    List<Poly> result = new ArrayList<>();
    for (int u = 0; u < count; u++) {
      Vec data = field.ring().allocate(level + 2);
      for (int i = 0; i < width; i++) {
        field
            .scalars()
            .set(data, i, Fraction.of(Integers.centered(sums[u * width + i], product), scale));
      }
      result.add(new Poly(field, data, level + 2));
    }
    Errors.check(result.get(0).coefficient(level + 1).isOne(), "Phi is monic");
    return result;
  }

  private List<BigInteger> primes(long bits, BigInteger denominator) {
    Poly modulus = j.field().definingPolynomial();
    // A j that is not zero stays a unit.
    BigInteger avoided = j.isZero() ? denominator : denominator.multiply(j.inverse().denominator());
    for (int i = 0; i < modulus.length(); i++) {
      avoided = avoided.multiply(modulus.coefficient(i).denominator());
    }
    List<BigInteger> primes = new ArrayList<>();
    BigInteger p = BigInteger.ONE.shiftLeft(60);
    while (60L * primes.size() < bits) {
      p = p.nextProbablePrime();
      if (avoided.mod(p).signum() != 0) {
        primes.add(p);
      }
    }
    return primes;
  }

  /** Adds one prime's share of the Chinese remainder sum. */
  private void accumulate(
      BigInteger[] sums, int count, BigInteger p, BigInteger cofactor, BigInteger scale) {
    Domain ring = j.field().modulo(p);
    Rows local = Rows.at(ring.convert(j), level, count - 1);
    Elt weight = ring.element(cofactor.modInverse(p).multiply(scale));
    int width = sums.length / count;
    for (int u = 0; u < count; u++) {
      Vec row = local.row(u).multiply(weight).copy(level + 2);
      synchronized (sums) {
        for (int i = 0; i < width; i++) {
          BigInteger term = cofactor.multiply(ring.scalars().get(row, i).numerator());
          sums[u * width + i] = sums[u * width + i].add(term);
        }
      }
    }
  }
}

package org.crunode.internal.transform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One of the primes just below 2^50 that are 1 modulo 3 * 2^30, with its roots of unity. */
final class Prime {
  /** Every transform length divides this. */
  private static final long ORDER = 3L << 30;

  /** The bounds of {@link Lanes} hold from here on. */
  private static final long LEAST = (7L << 50) / 10 + 1;

  private static final List<Prime> FOUND = new ArrayList<>();

  final long value;
  final double modulus;
  final double inverse;
  private final double generator;

  private Prime(long value, long witness) {
    this.value = value;
    this.modulus = (double) value;
    this.inverse = 1 / modulus;
    this.generator = power((double) witness, (value - 1) / ORDER);
  }

  /** Returns the number as one of these primes, if it is one. */
  static Optional<Prime> of(long candidate) {
    if (candidate % ORDER != 1 || candidate >= 1L << 50 || candidate < LEAST) {
      return Optional.empty();
    }
    for (long witness = 5; witness < 40; witness++) {
      Prime prime = new Prime(candidate, witness);
      double half = prime.root(2);
      // By Proth's theorem, a witness whose half power is -1 proves the candidate prime.
      if (half == -1 && prime.root(3) != 1) {
        return Optional.of(prime);
      }
      if (Math.abs(half) != 1) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns the largest {@code count} primes. */
  static synchronized Prime[] first(int count) {
    long candidate =
        FOUND.isEmpty()
            ? (1L << 50) / ORDER * ORDER + 1
            : FOUND.get(FOUND.size() - 1).value - ORDER;
    for (; FOUND.size() < count; candidate -= ORDER) {
      of(candidate).ifPresent(FOUND::add);
    }
    return FOUND.subList(0, count).toArray(new Prime[0]);
  }

  static BigInteger product(Prime[] primes) {
    BigInteger product = BigInteger.ONE;
    for (Prime prime : primes) {
      product = product.multiply(BigInteger.valueOf(prime.value));
    }
    return product;
  }

  /** Returns the product, of least absolute value up to a rounding error. */
  double times(double a, double b) {
    return Lanes.reduce(Lanes.times(a, b, modulus, inverse), modulus, inverse);
  }

  double power(double base, long exponent) {
    double result = 1;
    double square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result = times(result, square);
      }
      square = times(square, square);
    }
    return result;
  }

  /** Returns a primitive root of unity; those of different orders are powers of one another. */
  double root(int order) {
    return power(generator, ORDER / order);
  }

  /** Returns the first {@code count} powers of the base. */
  double[] powers(double base, int count) {
    double[] powers = new double[count];
    powers[0] = 1;
    for (int i = 1; i < count; i++) {
      powers[i] = times(powers[i - 1], base);
    }
    return powers;
  }
}

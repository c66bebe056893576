package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;

/**
 * What bounded effort finds of the primes of a positive integer.
 *
 * @param cofactor one, or a composite number of which nothing is known
 */
public record Factorization(SortedMap<BigInteger, Integer> primes, BigInteger cofactor) {
  /** The seconds of effort for what an answer needs, and for what is only told beside it. */
  public static final double THOROUGH = 4;

  public static final double CURSORY = 0.3;

  private static final int TRIAL_BITS = 14;
  private static final Lazy<int[]> SMALL = new Lazy<>(() -> Integers.primesBelow(1 << TRIAL_BITS));

  /** Takes out the known primes and the small ones, and then runs {@link Splitting}. */
  public static Factorization of(BigInteger n, Collection<BigInteger> known, double seconds) {
    SortedMap<BigInteger, Integer> primes = new TreeMap<>();
    BigInteger rest = n;
    for (BigInteger prime : known) {
      rest = takeOut(rest, prime, primes);
    }
    for (int p : SMALL.get()) {
      if (rest.bitLength() < Long.SIZE - 1 && (long) p * p > rest.longValue()) {
        break;
      }
      rest = Integers.mod(rest, p) == 0 ? takeOut(rest, BigInteger.valueOf(p), primes) : rest;
    }
    Splitting splitting = new Splitting(seconds);
    Deque<BigInteger> open = new ArrayDeque<>(List.of(rest));
    while (!open.isEmpty()) {
      BigInteger part = open.pop().gcd(rest);
      if (part.equals(BigInteger.ONE)) {
        continue;
      }
      BigInteger root = Integers.leastRoot(part);
      if (Integers.isPrime(root)) {
        rest = takeOut(rest, root, primes);
      } else {
        splitting
            .factor(root)
            .ifPresent(factor -> open.addAll(List.of(factor, root.divide(factor))));
      }
    }
    return new Factorization(Collections.unmodifiableSortedMap(primes), rest);
  }

  private static BigInteger takeOut(
      BigInteger n, BigInteger prime, Map<BigInteger, Integer> primes) {
    int power = Integers.valuation(n, prime);
    if (power > 0) {
      primes.put(prime, power);
    }
    return n.divide(prime.pow(power));
  }

  /** Returns primes that a user offers, after checking that they are primes. */
  public static List<BigInteger> checked(Collection<BigInteger> offered) {
    for (BigInteger prime : offered) {
      Limits.require("the size of a factor in bits", prime.bitLength(), Limits.FIELD_BITS);
      if (!Integers.isPrime(prime)) {
        throw Errors.invalid("the factor " + Errors.brief(prime) + " is not prime");
      }
    }
    return List.copyOf(offered);
  }

  public boolean isComplete() {
    return cofactor.equals(BigInteger.ONE);
  }

  /** Returns the primes, or refuses with the cofactor. */
  public SortedMap<BigInteger, Integer> require(String what) {
    if (!isComplete()) {
      throw Errors.tooLarge(what + " has a composite factor that is out of reach: " + cofactor);
    }
    return primes;
  }

  /** Returns the product of the prime powers. */
  public static BigInteger product(Map<BigInteger, Integer> primes) {
    return primes.entrySet().stream()
        .map(power -> power.getKey().pow(power.getValue()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}

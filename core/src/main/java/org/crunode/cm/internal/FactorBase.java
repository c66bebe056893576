package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crunode.algebra.internal.Costs;
import org.crunode.internal.Integers;

/** The small split primes of an order, over which forms are factored. It can grow. */
final class FactorBase {
  /**
   * A value is factored if a sieve leaves at most so many bits, which powers of primes may fill.
   */
  private static final int SLACK_BITS = 9;

  /** Logarithms in a sieve have this many units to a bit. */
  private static final int UNITS = 2;

  /**
   * A prime, the root of the discriminant that stands for its positive powers, and its logarithm.
   */
  record Prime(int r, int root, short log) {}

  final Order order;
  private final int excluded;
  private final List<Prime> primes = new ArrayList<>();

  /** Leaves one prime out. */
  FactorBase(Order order, int excluded) {
    this.order = order;
    this.excluded = excluded;
  }

  int size() {
    return primes.size();
  }

  Prime get(int index) {
    return primes.get(index);
  }

  /** Takes in the split primes up to a bound. */
  void extend(int bound) {
    Integers.primesAbove(primes.isEmpty() ? 2 : get(size() - 1).r)
        .takeWhile(r -> r <= bound)
        .filter(r -> r != excluded && order.splits(r))
        .forEach(
            r ->
                primes.add(new Prime(r, order.root(r), (short) Math.round(UNITS * Costs.log2(r)))));
  }

  /** Returns the sum of logarithms from which a value of this size is worth factoring. */
  static int threshold(double value) {
    return UNITS * (Math.getExponent(value) - SLACK_BITS);
  }

  /** Cuts a number of up to 109 bits at bit 47. */
  static long[] halves(BigInteger n) {
    return new long[] {n.shiftRight(47).longValueExact(), n.longValue() & ((1L << 47) - 1)};
  }

  /** Reduces such a number modulo a prime below 2^15. */
  static int residue(long[] halves, int r) {
    return Math.floorMod((halves[0] % r << 47) + halves[1], r);
  }

  /**
   * Returns the ideal of a form over a multiplier, if its norm is smooth. The multiplier has an
   * exponent for each of the first primes.
   */
  Optional<SortedMap<Integer, Integer>> factor(Form form, int[] multiplier) {
    long[] norm = halves(form.a());
    BigInteger rest = form.a();
    SortedMap<Integer, Integer> exponents = new TreeMap<>();
    for (Prime prime : primes) {
      if (residue(norm, prime.r) == 0) {
        BigInteger r = BigInteger.valueOf(prime.r);
        int power = Integers.valuation(rest, r);
        rest = rest.divide(r.pow(power));
        exponents.put(prime.r, Integers.mod(form.b(), prime.r) == prime.root ? power : -power);
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    for (int i = 0; i < Math.min(multiplier.length, size()); i++) {
      exponents.merge(get(i).r, -multiplier[i], Integer::sum);
    }
    exponents.values().removeIf(e -> e == 0);
    return Optional.of(exponents);
  }
}

package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/**
 * Finds a product of small split prime ideals in a given class (Jao and Soukharev, arXiv
 * 1002.4228). The class is multiplied by small ideals at random, and the small values of its
 * reduced form are sieved. The bound on the primes rises whenever the sieve has taken as long as a
 * few steps at that bound do.
 */
public final class RelationSieve {
  /** Discriminants of up to so many bits are in reach, and their values fit two words. */
  public static final int REACH_BITS = 170;

  private static final int WIDTH = 128;
  private static final int HEIGHT = 32;

  /**
   * A value is factored if the sieve leaves at most so many bits, which powers of primes may fill.
   */
  private static final int SLACK_BITS = 9;

  /** So many smooth values of one form are compared. */
  private static final int COMPARED = 6;

  /** The random multiplier has so many primes, to at most this power. */
  private static final int MULTIPLIERS = 10;

  private static final int MULTIPLIER_POWER = 2;

  private static final int FIRST_BOUND = 13;
  private static final double GROWTH = 1.25;

  /** A form takes so many seconds, and a bound gets the time of so many steps. */
  private static final double FORM_SECONDS = 3e-5;

  private static final double STEPS_A_BOUND = 1.5;

  /** Logarithms in the sieve have this many units to a bit. */
  private static final int UNITS = 2;

  private static final class SplitPrime {
    final int r;
    final int root;
    final int[] inverses;

    SplitPrime(int r, int root) {
      this.r = r;
      this.root = root;
      inverses = inverses(r);
    }
  }

  private final Order order;
  private final Domain field;
  private final int excluded;
  private final List<SplitPrime> base = new ArrayList<>();
  private final short[] logs = new short[WIDTH * HEIGHT];
  private final Random random = new Random(0);

  /** Leaves one prime out of the products. */
  public RelationSieve(Order order, Domain field, int excluded) {
    this.order = order;
    this.field = field;
    this.excluded = excluded;
  }

  /** Returns exponents that pass a test, or nothing if that takes longer than allowed. */
  public Optional<SortedMap<Integer, Integer>> find(
      Form target, Predicate<SortedMap<Integer, Integer>> wanted, double seconds) {
    Form start = target.reduced();
    double spent = 0;
    for (int bound = FIRST_BOUND; bound <= Limits.LEVEL; bound = (int) (bound * GROWTH)) {
      extend(bound);
      double round = STEPS_A_BOUND * Action.seconds(field, bound);
      spent += round;
      if (spent > seconds) {
        break;
      }
      Form form = start;
      int[] multiplier = new int[Math.min(MULTIPLIERS, base.size())];
      double forms =
          Math.min(
              Math.ceil(round / FORM_SECONDS),
              Math.pow(2 * MULTIPLIER_POWER + 1, multiplier.length));
      for (long tried = 0; tried < forms; tried++) {
        Work.progress("relation", tried, (long) forms);
        Optional<SortedMap<Integer, Integer>> found = best(form, multiplier, wanted);
        if (found.isPresent()) {
          return found;
        }
        form = multiplier.length == 0 ? form : wander(form, multiplier);
      }
    }
    return Optional.empty();
  }

  private void extend(int bound) {
    int last = base.isEmpty() ? 2 : base.get(base.size() - 1).r;
    Integers.primesAbove(last)
        .takeWhile(r -> r <= bound)
        .filter(r -> r != excluded && order.splits(r))
        .forEach(r -> base.add(new SplitPrime(r, order.root(r))));
  }

  private static int[] inverses(int r) {
    int[] table = new int[r];
    table[1] = 1;
    for (int i = 2; i < r; i++) {
      table[i] = (r - r / i) * table[r % i] % r;
    }
    return table;
  }

  private Form wander(Form form, int[] multiplier) {
    int i = random.nextInt(multiplier.length);
    int sign =
        Math.abs(multiplier[i]) == MULTIPLIER_POWER
            ? -Integer.signum(multiplier[i])
            : random.nextBoolean() ? 1 : -1;
    multiplier[i] += sign;
    SplitPrime prime = base.get(i);
    return form.times(prime.r, sign > 0 ? prime.root : prime.r - prime.root).reduced();
  }

  /** Returns the cheapest walk among the first few smooth values, which are the smallest. */
  private Optional<SortedMap<Integer, Integer>> best(
      Form form, int[] multiplier, Predicate<SortedMap<Integer, Integer>> wanted) {
    sieve(form);
    List<SortedMap<Integer, Integer>> found = new ArrayList<>();
    factor(form, multiplier).filter(wanted).ifPresent(found::add);
    double a = form.a().doubleValue();
    double b = form.b().doubleValue();
    double c = form.c().doubleValue();
    for (int y = 1; y <= HEIGHT && found.size() < COMPARED; y++) {
      int least = UNITS * (Math.getExponent(c * y * y / 2) - SLACK_BITS);
      for (int i = 0; i < WIDTH && found.size() < COMPARED; i++) {
        int x = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
        int log = logs[(y - 1) * WIDTH + x + WIDTH / 2];
        if (log >= least
            && log >= UNITS * (Math.getExponent((a * x + b * y) * x + c * y * y) - SLACK_BITS)
            && Integers.gcd(x, y) == 1) {
          factor(form.startingAt(x, y), multiplier).filter(wanted).ifPresent(found::add);
        }
      }
    }
    return found.stream()
        .min(
            Comparator.comparingDouble(
                walk ->
                    walk.entrySet().stream()
                        .mapToDouble(e -> Math.abs(e.getValue()) * Math.pow(e.getKey(), 2))
                        .sum()));
  }

  /** A prime divides the value where 2 a x / y + b is a square root of the discriminant. */
  private void sieve(Form form) {
    Arrays.fill(logs, (short) 0);
    long[] a = halves(form.a());
    long[] b = halves(form.b());
    for (SplitPrime prime : base) {
      int r = prime.r;
      long inverse = prime.inverses[(int) (2 * residue(a, r) % r)];
      short log = (short) Math.round(UNITS * Costs.log2(r));
      for (int sign = -1; sign <= 1 && inverse != 0; sign += 2) {
        int slope = Math.floorMod(((long) sign * prime.root - residue(b, r)) * inverse, r);
        int first = WIDTH / 2 % r;
        for (int row = 0; row < logs.length; row += WIDTH) {
          first += first + slope < r ? slope : slope - r;
          for (int i = first; i < WIDTH; i += r) {
            logs[row + i] += log;
          }
        }
      }
    }
  }

  /** Cuts a number of up to 109 bits at bit 47. */
  private static long[] halves(BigInteger n) {
    return new long[] {n.shiftRight(47).longValueExact(), n.longValue() & ((1L << 47) - 1)};
  }

  private static long residue(long[] halves, int r) {
    return Math.floorMod((halves[0] % r << 47) + halves[1], r);
  }

  /** Returns the ideal of a form over the multiplier, if its norm is smooth. */
  private Optional<SortedMap<Integer, Integer>> factor(Form form, int[] multiplier) {

    long[] norm = halves(form.a());
    BigInteger rest = form.a();
    SortedMap<Integer, Integer> exponents = new TreeMap<>();
    for (SplitPrime prime : base) {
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
    for (int i = 0; i < multiplier.length; i++) {
      exponents.merge(base.get(i).r, -multiplier[i], Integer::sum);
    }
    exponents.values().removeIf(e -> e == 0);
    return Optional.of(exponents);
  }
}

package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.crunode.algebra.internal.Domain;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/**
 * Finds a product of small split prime ideals in a given class, whose walk is cheap (Jao and
 * Soukharev, arXiv 1002.4228). In a small class group, one smooth form serves. In a large one that
 * would need dear primes, so many are gathered and combined.
 */
public final class Relations {
  /** Discriminants of up to so many bits are in reach, and their values fit two words. */
  public static final int REACH_BITS = 170;

  /** From so many bits on, smooth forms are combined. */
  private static final int COMBINED_BITS = 72;

  /** After so many lattices without a result, one smooth form must serve. */
  private static final int LATTICES = 6;

  private static final int FIRST_BOUND = 13;
  private static final double GROWTH = 1.25;

  /** A form takes so many seconds, and a bound gets the time of so many steps. */
  private static final double FORM_SECONDS = 3e-5;

  private static final double STEPS_A_BOUND = 1.5;

  /** In gathering, n primes get n^2 forms over this, which keeps the matrix small. */
  private static final double PAIRS_A_FORM = 8;

  /** Above so many primes they get n^4 in proportion, since the lattice then soon costs more. */
  private static final double SMALL_BASE = 300;

  /** So many products are gathered for each prime. */
  private static final double ROWS_A_PRIME = 1.2;

  /** Gathering ends at this prime, and each of its forms takes so many seconds. */
  private static final int LAST_PRIME = (1 << 15) - 1;

  private static final double GATHERED_SECONDS = 1e-5;

  /** A single form needs primes up to about 2 to the bits of the discriminant over this. */
  private static final double BITS_A_DOUBLING = 14;

  private static final int LEAST_BOUND = 20;

  /** With its walks it takes this many steps at that bound, and so many more for each bit. */
  private static final double STEPS = 2;

  private static final double STEPS_A_BIT = 0.12;

  /** Gathering and combining take a second at so many bits, and twice that for so many more. */
  private static final double BITS_FOR_A_SECOND = 127;

  private static final double GATHERED_BITS_A_DOUBLING = 8;

  /** The walks then take as long as so many steps at a prime of this many times the bits. */
  private static final double COMBINED_STEPS = 20;

  private static final double BOUND_A_BIT = 1.3;

  private final Order order;
  private final Domain field;
  private final int excluded;
  private final Random random = new Random(0);
  private final Map<Integer, Double> costs = new HashMap<>();

  /** Leaves one prime out of the products. */
  Relations(Order order, Domain field, int excluded) {
    this.order = order;
    this.field = field;
    this.excluded = excluded;
  }

  /** Returns what a relation and its two walks take, for a discriminant of so many bits. */
  static double seconds(Domain field, double bits) {
    if (bits >= COMBINED_BITS) {
      return Math.pow(2, (bits - BITS_FOR_A_SECOND) / GATHERED_BITS_A_DOUBLING)
          + COMBINED_STEPS * Action.seconds(field, (int) (BOUND_A_BIT * bits));
    }
    return (STEPS + STEPS_A_BIT * bits)
        * Action.seconds(field, (int) Math.max(LEAST_BOUND, Math.pow(2, bits / BITS_A_DOUBLING)));
  }

  /** Returns exponents that pass a test, or nothing if that takes longer than allowed. */
  Optional<SortedMap<Integer, Integer>> find(
      Form target, Predicate<SortedMap<Integer, Integer>> wanted, double seconds) {
    Form start = target.reduced();
    return order.discriminant().bitLength() >= COMBINED_BITS && QuadraticSieve.suits(start)
        ? combined(start, wanted, seconds)
        : single(start, wanted, seconds);
  }

  /** The bound rises whenever the sieve has taken as long as a few steps at that bound do. */
  private Optional<SortedMap<Integer, Integer>> single(
      Form start, Predicate<SortedMap<Integer, Integer>> wanted, double seconds) {
    FactorBase base = new FactorBase(order, excluded);
    double spent = 0;
    for (int bound = FIRST_BOUND; bound <= Limits.LEVEL; bound = (int) (bound * GROWTH)) {
      base.extend(bound);
      double round = STEPS_A_BOUND * Action.seconds(field, bound);
      spent += round;
      if (spent > seconds) {
        break;
      }
      FormSieve sieve = new FormSieve(base, start, random);
      double forms = Math.min(Math.ceil(round / FORM_SECONDS), sieve.forms());
      for (long tried = 0; tried < forms; tried++) {
        Work.progress("relation", tried, (long) forms);
        Optional<SortedMap<Integer, Integer>> found =
            sieve.next(wanted).stream()
                .min(Comparator.comparingDouble(walk -> total(walk, r -> (double) r * r)));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<SortedMap<Integer, Integer>> combined(
      Form start, Predicate<SortedMap<Integer, Integer>> wanted, double seconds) {
    FactorBase base = new FactorBase(order, excluded);
    Set<SortedMap<Integer, Integer>> products = new LinkedHashSet<>();
    double rows = ROWS_A_PRIME;
    int lattices = 0;
    long forms = 0;
    for (int bound = FIRST_BOUND; forms * GATHERED_SECONDS < seconds; ) {
      bound = (int) Math.min(LAST_PRIME, bound * GROWTH);
      base.extend(bound);
      int n = base.size();
      long end =
          n < QuadraticSieve.FIRST_PRIMES
              ? 0
              : forms + (long) (n * n * Math.max(1, Math.pow(n / SMALL_BASE, 2)) / PAIRS_A_FORM);
      while (forms < end) {
        long needed = (long) (rows * n) + RelationLattice.SURPLUS;
        Work.progress("relations", products.size(), needed);
        QuadraticSieve sieve = new QuadraticSieve(base, start, random);
        for (; sieve.hasNext() && products.size() < needed; forms++) {
          products.addAll(sieve.next());
        }
        if (products.size() >= needed) {
          Optional<SortedMap<Integer, Integer>> found =
              new RelationLattice(products, start.a().equals(BigInteger.ONE), this::step)
                  .shortProducts().stream()
                      .filter(walk -> total(walk, this::step) <= seconds && wanted.test(walk))
                      .min(Comparator.comparingDouble(walk -> total(walk, this::step)));
          if (found.isPresent()) {
            return found;
          }
          if (++lattices == LATTICES) {
            return single(start, wanted, seconds);
          }
          rows *= GROWTH;
        }
      }
    }
    return Optional.empty();
  }

  private double step(int r) {
    return costs.computeIfAbsent(r, same -> Action.seconds(field, r));
  }

  private static double total(Map<Integer, Integer> walk, IntToDoubleFunction cost) {
    return walk.entrySet().stream()
        .mapToDouble(e -> Math.abs(e.getValue()) * cost.applyAsDouble(e.getKey()))
        .sum();
  }
}

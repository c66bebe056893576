package org.crunode.modular.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.internal.Integers;

/**
 * The Hecke operator of a level n, over the cyclic subgroups alone. Term k of its value on a series
 * h is the sum of a h_(kd/a) over ad = n with a dividing k. Moebius inversion over the squares that
 * divide n takes out the subgroups that are not cyclic.
 */
public record Hecke(int level, int degree, List<Term> terms) {
  /** Every {@code step}-th term of h, spread out and weighted. */
  public record Term(int step, int spread, int weight) {}

  public static Hecke of(int level) {
    int degree = level;
    List<Integer> signedRoots = new ArrayList<>(List.of(1));
    for (int p : Integers.primeDivisors(level)) {
      degree = degree / p * (p + 1);
      if (level / p % p == 0) {
        signedRoots.addAll(signedRoots.stream().map(m -> -p * m).toList());
      }
    }
    List<Term> terms = new ArrayList<>();
    for (int m : signedRoots) {
      int n = level / (m * m);
      IntStream.rangeClosed(1, n)
          .filter(a -> n % a == 0)
          .forEach(a -> terms.add(new Term(n / a, a, a * Integer.signum(m))));
    }
    return new Hecke(level, degree, terms);
  }

  /** Stands for all primes up to a bound, in sizing a series that they share. */
  public static Hecke upTo(int bound) {
    return new Hecke(bound, bound + 1, List.of());
  }

  /** Returns the terms that a function of so many grades needs: one is spare in each grade. */
  int length(int grades) {
    return degree + 1 + grades;
  }

  /** Returns how many terms the long series then have. */
  double precision(int grades) {
    return Math.floor((double) level * (length(grades) - 1) / grades) + 1;
  }

  /**
   * Returns bits that bound the coefficients of the modular polynomial: by Broeker and Sutherland
   * (arXiv 0909.3442) for a prime, and else by Breuer and Pazuki (arXiv 2211.06019).
   */
  long height() {
    double log = Math.log(level);
    double nats =
        degree == level + 1
            ? 6 * level * log + 18 * level
            : 6 * degree * (log + Math.log(log) + 4.436);
    return (long) (nats / Math.log(2)) + 1;
  }
}

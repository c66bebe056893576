package org.crunode.cm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.crunode.internal.Integers;

/**
 * Gives products of small primes in any class. The class is multiplied by small ideals at random,
 * and the small values of its reduced form are sieved.
 */
final class FormSieve {
  private static final int WIDTH = 128;
  private static final int HEIGHT = 32;

  /** At most so many smooth values of one form are given. */
  private static final int MOST = 6;

  /** The random multiplier has so many primes, to at most this power. */
  private static final int MULTIPLIERS = 10;

  private static final int MULTIPLIER_POWER = 2;

  private final FactorBase base;
  private final Random random;
  private final short[] logs = new short[WIDTH * HEIGHT];
  private final int[] multiplier;
  private Form form;

  /** Starts from a reduced form. */
  FormSieve(FactorBase base, Form start, Random random) {
    this.base = base;
    this.random = random;
    form = start;
    multiplier = new int[Math.min(MULTIPLIERS, base.size())];
  }

  /** Returns how many multipliers there are. */
  double forms() {
    return Math.pow(2 * MULTIPLIER_POWER + 1, multiplier.length);
  }

  /** Returns products for the least smooth values of one form, and moves on to another. */
  List<SortedMap<Integer, Integer>> next(Predicate<SortedMap<Integer, Integer>> wanted) {
    sieve();
    List<SortedMap<Integer, Integer>> found = new ArrayList<>();
    base.factor(form, multiplier).filter(wanted).ifPresent(found::add);
    double a = form.a().doubleValue();
    double b = form.b().doubleValue();
    double c = form.c().doubleValue();
    for (int y = 1; y <= HEIGHT && found.size() < MOST; y++) {
      int least = FactorBase.threshold(c * y * y / 2);
      for (int i = 0; i < WIDTH && found.size() < MOST; i++) {
        int x = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
        int log = logs[(y - 1) * WIDTH + x + WIDTH / 2];
        if (log >= least
            && log >= FactorBase.threshold((a * x + b * y) * x + c * y * y)
            && Integers.gcd(x, y) == 1) {
          base.factor(form.startingAt(x, y), multiplier).filter(wanted).ifPresent(found::add);
        }
      }
    }
    if (multiplier.length > 0) {
      wander();
    }
    return found;
  }

  private void wander() {
    int i = random.nextInt(multiplier.length);
    int sign =
        Math.abs(multiplier[i]) == MULTIPLIER_POWER
            ? -Integer.signum(multiplier[i])
            : random.nextBoolean() ? 1 : -1;
    multiplier[i] += sign;
    FactorBase.Prime prime = base.get(i);
    form = form.times(prime.r(), sign > 0 ? prime.root() : prime.r() - prime.root()).reduced();
  }

  /** A prime divides the value where 2 a x / y + b is a square root of the discriminant. */
  private void sieve() {
    Arrays.fill(logs, (short) 0);
    long[] lead = FactorBase.halves(form.a().shiftLeft(1));
    long[] middle = FactorBase.halves(form.b());
    for (int k = 0; k < base.size(); k++) {
      FactorBase.Prime prime = base.get(k);
      int r = prime.r();
      int residue = FactorBase.residue(lead, r);
      long inverse = residue == 0 ? 0 : Integers.inverse(residue, r);
      for (int sign = -1; sign <= 1 && inverse != 0; sign += 2) {
        int slope =
            Math.floorMod(
                ((long) sign * prime.root() - FactorBase.residue(middle, r)) * inverse, r);
        int first = WIDTH / 2 % r;
        for (int row = 0; row < logs.length; row += WIDTH) {
          first += first + slope < r ? slope : slope - r;
          for (int i = first; i < WIDTH; i += r) {
            logs[row + i] += prime.log();
          }
        }
      }
    }
  }
}

package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crunode.internal.Integers;

/**
 * Gives products of small primes in the class of an ideal of small odd norm, by the
 * self-initialising quadratic sieve (Jacobson, Math. Comp. 68, 1999). An instance multiplies the
 * ideal by a few primes and runs through their signs, so that the roots of each form follow from
 * those of the last.
 */
final class QuadraticSieve {
  private static final int LENGTH = 4096;

  /** The multiplier has at least so many primes. All but its last are among so many first ones. */
  private static final int LEAST_FACTORS = 3;

  static final int FIRST_PRIMES = 40;

  /** So many least primes stay out of it, since they do most for a value to be smooth. */
  private static final int SPARED = 5;

  /** The last prime is one of so many that are about as large as wanted. */
  private static final int SPREAD = 16;

  /** The multiplier needs room for so many bits, or the values would be too large. */
  private static final int MULTIPLIER_BITS = 18;

  private final FactorBase base;
  private final int size;
  private final int[] multiplier;
  private final List<Integer> factors = new ArrayList<>();

  /** Where 2 splits, the odd values are those at y = 2 and an odd x. Otherwise y is 1. */
  private final int y;

  /** For each factor, what turning it to its conjugate takes from b. */
  private final BigInteger[] turns;

  /** For each factor and prime, what that adds to the roots. */
  private final int[][] moves;

  /** For each prime, the places of the first values that it divides; none if it divides a. */
  private final int[][] roots;

  private final int[] primes;
  private final short[] logs = new short[LENGTH];
  private final BigInteger discriminant;
  private final BigInteger a;
  private BigInteger b;
  private int sieved;

  /** Tells whether the norm of an ideal is odd, and small enough. */
  static boolean suits(Form ideal) {
    return ideal.a().testBit(0)
        && ideal.discriminant().bitLength() / 2
            >= ideal.a().bitLength() + Integers.ceilLog2(LENGTH) + MULTIPLIER_BITS;
  }

  /** The base must have its first primes. */
  QuadraticSieve(FactorBase base, Form ideal, Random random) {
    this.base = base;
    size = base.size();
    primes = IntStream.range(0, size).map(i -> base.get(i).r()).toArray();
    discriminant = base.order.discriminant();
    y = Integers.mod(discriminant, 8) == 1 ? 2 : 1;
    choose(ideal.a(), random);
    multiplier = new int[Collections.max(factors) + 1];
    Form form = ideal;
    for (int i : factors) {
      multiplier[i] = 1;
      form = form.times(primes[i], base.get(i).root());
    }
    a = form.a();
    b = Integers.centered(form.b(), a.shiftLeft(1));
    turns = factors.stream().map(i -> turn(base.get(i))).toArray(BigInteger[]::new);
    moves = new int[turns.length][size];
    roots = new int[2][size];
    findRoots();
  }

  /** The values are least if a is about the root of the discriminant over the length. */
  private void choose(BigInteger norm, Random random) {
    double wanted = Math.sqrt(-discriminant.doubleValue()) / LENGTH / norm.doubleValue();
    IntPredicate free = i -> !factors.contains(i) && Integers.mod(norm, primes[i]) != 0;
    while (factors.size() < LEAST_FACTORS - 1 || wanted > primes[size - 1]) {
      int i = SPARED + random.nextInt(FIRST_PRIMES - SPARED);
      if (free.test(i)) {
        factors.add(i);
        wanted /= primes[i];
      }
    }
    int last = SPARED;
    while (last < size - 1 && primes[last] < wanted) {
      last++;
    }
    last = Math.max(SPARED, Math.min(size - SPREAD, last - SPREAD / 2)) + random.nextInt(SPREAD);
    while (!free.test(last)) {
      last = (last + 1) % size;
    }
    factors.add(last);
  }

  /** Returns the multiple of 2 a / r that is twice the root modulo r. */
  private BigInteger turn(FactorBase.Prime prime) {
    BigInteger others = a.shiftLeft(1).divide(BigInteger.valueOf(prime.r()));
    long times = 2L * prime.root() * Integers.inverse(Integers.mod(others, prime.r()), prime.r());
    return others.multiply(BigInteger.valueOf(times % prime.r()));
  }

  /**
   * Place k holds x / y = k - LENGTH / 2 + (y - 1) / 2, and r divides where 2 a x / y + b is a
   * root.
   */
  private void findRoots() {
    long[] lead = FactorBase.halves(a.shiftLeft(1));
    long[] middle = FactorBase.halves(b);
    long[][] steps = Arrays.stream(turns).map(FactorBase::halves).toArray(long[][]::new);
    for (int i = 0; i < size; i++) {
      int r = primes[i];
      int residue = FactorBase.residue(lead, r);
      long inverse = residue == 0 ? 0 : Integers.inverse(residue, r);
      long offset = LENGTH / 2 - (y - 1) * (r / 2 + 1L);
      for (int side = 0; side < 2; side++) {
        long root = (2L * side - 1) * base.get(i).root() - FactorBase.residue(middle, r);
        roots[side][i] = inverse == 0 ? -1 : Math.floorMod(root * inverse + offset, r);
      }
      for (int k = 0; k < steps.length; k++) {
        moves[k][i] = (int) (FactorBase.residue(steps[k], r) * inverse % r);
      }
    }
  }

  /** The last prime keeps its sign, since the conjugate of a relation says nothing new. */
  boolean hasNext() {
    return sieved < 1 << (factors.size() - 1);
  }

  /** Returns the products that the next form gives. The signs follow Gray's code. */
  List<SortedMap<Integer, Integer>> next() {
    if (sieved > 0) {
      flip(Integer.numberOfTrailingZeros(sieved));
    }
    sieved++;
    sieve();
    double typical =
        a.doubleValue() * LENGTH * LENGTH / 16 - discriminant.doubleValue() / a.doubleValue() / 4;
    int least = FactorBase.threshold(typical * y * y);
    List<SortedMap<Integer, Integer>> found = new ArrayList<>();
    for (int k = scan(0, least); k < LENGTH; k = scan(k + 1, least)) {
      Form form = new Form(a, b, b.pow(2).subtract(discriminant).divide(a.shiftLeft(2)));
      base.factor(form.startingAt(y * (k - LENGTH / 2) + y - 1, y), multiplier)
          .ifPresent(found::add);
    }
    return found;
  }

  private int scan(int from, int least) {
    for (int k = from; k < LENGTH; k++) {
      if (logs[k] >= least) {
        return k;
      }
    }
    return LENGTH;
  }

  private void flip(int factor) {
    int sign = multiplier[factors.get(factor)];
    multiplier[factors.get(factor)] = -sign;
    b = sign > 0 ? b.subtract(turns[factor]) : b.add(turns[factor]);
    int[] move = moves[factor];
    for (int[] side : roots) {
      for (int i = 0; i < size; i++) {
        int moved = side[i] + (sign > 0 ? move[i] - primes[i] : -move[i]);
        side[i] = side[i] < 0 ? -1 : moved + (primes[i] & (moved >> 31));
      }
    }
  }

  private void sieve() {
    Arrays.fill(logs, (short) 0);
    for (int i = 0; i < size; i++) {
      int r = primes[i];
      short log = base.get(i).log();
      for (int[] side : roots) {
        for (int k = side[i]; k >= 0 && k < LENGTH; k += r) {
          logs[k] += log;
        }
      }
    }
  }
}

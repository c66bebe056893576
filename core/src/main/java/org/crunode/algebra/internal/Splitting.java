package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/**
 * Splits odd composite numbers within a budget: by Pollard's rho method, and then by Lenstra's
 * elliptic curves in Montgomery's form, with Suyama's parameters and a second stage. The budget is
 * counted in products, so that the outcome is the same on every machine.
 */
final class Splitting {
  private static final int RHO_STEPS = 1 << 13;

  /** The first stage's bound starts at this, and rises by this factor with each curve. */
  private static final double FIRST_BOUND = 600;

  private static final double GROWTH = 1.035;

  /** The second stage reaches this many times as far, in strides of this length. */
  private static final int SECOND_STAGE = 50;

  private static final int STRIDE = 210;

  /** A curve takes so many products for each unit of its first bound. */
  private static final double PRODUCTS_A_UNIT = 40;

  private double seconds;
  private Domain ring = FieldDomain.RATIONALS;
  private Elt quarter = ring.one();

  /** A point (x : z). */
  private record Ratio(Elt x, Elt z) {}

  Splitting(double seconds) {
    this.seconds = seconds;
  }

  /** Returns a proper factor of a number that is no prime power. */
  Optional<BigInteger> factor(BigInteger n) {
    ring = ResidueAlgebra.modulo(n);
    Optional<BigInteger> found = seconds > 0 ? rho() : Optional.empty();
    double bound = FIRST_BOUND;
    for (int seed = 6; found.isEmpty() && seconds > 0; seed++, bound *= GROWTH) {
      Work.progress(
          "factoring",
          seed,
          seed + (long) (seconds / (PRODUCTS_A_UNIT * bound * Costs.multiply(ring))));
      seconds -= PRODUCTS_A_UNIT * bound * Costs.multiply(ring);
      found = curve(seed, (int) bound);
    }
    return found;
  }

  private BigInteger gcd(Elt value) {
    return value.numerators().get(0).gcd(ring.characteristic());
  }

  private Optional<BigInteger> proper(Elt value) {
    return Optional.of(gcd(value))
        .filter(d -> d.bitLength() > 1 && !d.equals(ring.characteristic()));
  }

  private Optional<BigInteger> rho() {
    Elt slow = ring.element(2);
    Elt fast = slow;
    Elt product = ring.one();
    for (int step = 1; step <= RHO_STEPS; step++) {
      Work.checkInterrupt();
      slow = slow.square().add(ring.one());
      fast = fast.square().add(ring.one()).square().add(ring.one());
      Elt next = product.multiply(slow.subtract(fast));
      // Where all primes have been caught, the step before had only some.
      if (next.isZero() || Integer.bitCount(step) == 1) {
        Optional<BigInteger> found = proper(next.isZero() ? product : next);
        if (found.isPresent() || next.isZero()) {
          return found;
        }
      }
      product = next;
    }
    return Optional.empty();
  }

  private Optional<BigInteger> curve(long seed, int bound) {
    Elt u = ring.element(seed * seed - 5);
    Elt v = ring.element(4 * seed);
    Elt bottom = u.pow(3).multiply(v).multiply(16);
    if (!gcd(bottom).equals(BigInteger.ONE)) {
      return proper(bottom);
    }
    quarter = v.subtract(u).pow(3).multiply(u.multiply(3).add(v)).divide(bottom);
    Ratio point = new Ratio(u.pow(3), v.pow(3));
    for (int p : Integers.primesBelow(bound)) {
      Ratio next =
          multiple(point, (long) Math.pow(p, Integers.floorLog(bound, BigInteger.valueOf(p))));
      if (next.z.isZero()) {
        return proper(point.z);
      }
      point = next;
    }
    Ratio start = point;
    return proper(point.z).or(() -> secondStage(start, bound));
  }

  private Optional<BigInteger> secondStage(Ratio point, int bound) {
    List<Ratio> babies =
        IntStream.range(1, STRIDE / 2)
            .filter(i -> Integers.gcd(i, STRIDE) == 1)
            .mapToObj(i -> multiple(point, i))
            .toList();
    Ratio stride = multiple(point, STRIDE);
    Ratio previous = stride;
    Ratio giant = twice(stride);
    Elt product = ring.one();
    for (long at = 2; at * STRIDE < (long) SECOND_STAGE * bound; at++) {
      Work.checkInterrupt();
      Elt next = product;
      for (Ratio baby : babies) {
        next = next.multiply(baby.x.multiply(giant.z).subtract(giant.x.multiply(baby.z)));
      }
      if (next.isZero()) {
        break;
      }
      product = next;
      Ratio further = sum(giant, stride, previous);
      previous = giant;
      giant = further;
    }
    return proper(product);
  }

  private Ratio multiple(Ratio point, long factor) {
    Work.checkInterrupt();
    Ratio low = point;
    Ratio high = twice(point);
    for (long bit = Long.highestOneBit(factor) / 2; bit > 0; bit /= 2) {
      Ratio middle = sum(low, high, point);
      boolean set = (factor & bit) != 0;
      low = set ? middle : twice(low);
      high = set ? twice(high) : middle;
    }
    return low;
  }

  private Ratio twice(Ratio p) {
    Elt plus = p.x.add(p.z).square();
    Elt minus = p.x.subtract(p.z).square();
    Elt gap = plus.subtract(minus);
    return new Ratio(plus.multiply(minus), gap.multiply(minus.add(quarter.multiply(gap))));
  }

  private static Ratio sum(Ratio p, Ratio q, Ratio difference) {
    Elt first = p.x.subtract(p.z).multiply(q.x.add(q.z));
    Elt second = p.x.add(p.z).multiply(q.x.subtract(q.z));
    return new Ratio(
        difference.z.multiply(first.add(second).square()),
        difference.x.multiply(first.subtract(second).square()));
  }
}

package org.crunode.algebra.internal;

import java.math.BigInteger;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.ScalarRing;
import org.crunode.internal.ring.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Powers of x modulo f by the method of Bostan and Mori (arXiv 2008.08822), which takes half the
 * work of modular squares.
 *
 * <p>With Q the reverse of f, and n its degree, x^N mod f follows from the n terms of 1 / Q that
 * end at N. If Q(z) = E(z^2) + O(z^2) / z, then 1 / Q is (E(z^2) - O(z^2) / z) / V(z^2), where V =
 * E^2 - O^2 / z is Graeffe's polynomial. So they follow from the n terms of 1 / V that end at N /
 * 2.
 */
final class Graeffe {
  /** The exponent must have this many bits more than the degree to repay the start. */
  private static final int LEAST_STEPS = 4;

  /** The steps are kept in at most this share of the heap, and this many bytes. */
  private static final double HEAP_SHARE = 1 / 8.0;

  private static final double MAX_BYTES = 1 << 28;

  /** Dot products beat transforms up to this multiple of the length at which plain products do. */
  private static final int DOT_REACH = 2;

  private final Ring ring;
  private final int n;
  private final @Nullable Cyclic cyclic;

  /** The way back through one step. */
  private interface Step {
    /** From the terms of 1 / V that end at M, returns those of 1 / Q that end at 2M or 2M + 1. */
    Vec ascend(Vec lower, boolean odd);
  }

  private Graeffe(Ring own, int n) {
    this.n = n;
    boolean byDots = n < DOT_REACH * own.transformThreshold();
    ring = byDots && own instanceof ScalarRing scalars ? scalars.forShortDots() : own;
    cyclic = byDots ? null : ring.cyclic(n + 1, n + 2L, n);
  }

  /** Tells whether the method is the faster, and all its steps fit the heap. */
  static boolean pays(Poly f, BigInteger exponent) {
    double bytes = 3.0 * exponent.bitLength() * f.length() * f.field().ring().spectrumBytes();
    return f.degree() > 1
        && exponent.bitLength() > Integers.ceilLog2(f.degree()) + LEAST_STEPS
        && bytes < Math.min(MAX_BYTES, HEAP_SHARE * Memory.available());
  }

  /** Returns x^exponent modulo a monic f. */
  static Poly powerOfX(Poly f, BigInteger exponent) {
    return new Graeffe(f.field().ring(), f.degree()).power(f.reverse(f.length()), exponent);
  }

  private static Vec move(Vec a, int count, Ring from, Ring to) {
    return from.equals(to) ? a : to.scalars().transfer(from.scalars(), a, count, BigInteger.ONE);
  }

  private Poly power(Poly reversed, BigInteger exponent) {
    Domain field = reversed.field();
    Step[] steps = new Step[Math.max(0, exponent.bitLength() - Integers.ceilLog2(n) + 1)];
    Vec q = move(reversed.copy(n + 1), n + 1, field.ring(), ring);
    for (int bit = 0; bit < steps.length; bit++) {
      Work.checkInterrupt();
      Vec next = ring.allocate(n + 1);
      steps[bit] = cyclic == null ? byDots(q, next) : byTransforms(cyclic, q, next);
      q = next;
    }
    int top = exponent.shiftRight(steps.length).intValueExact();
    Poly last = new Poly(field, move(q, n + 1, ring, field.ring()), n + 1);
    Vec window =
        move(Series.inverse(last, top + 1).shift(n - 1 - top).copy(n), n, field.ring(), ring);
    for (int bit = steps.length - 1; bit >= 0; bit--) {
      Work.checkInterrupt();
      window = steps[bit].ascend(window, exponent.testBit(bit));
    }
    return new Poly(field, move(window, n, ring, field.ring()), n)
        .multiplyLow(reversed, n)
        .reverse(n);
  }

  /** Finds V from Q, with one reduction for each coefficient. */
  private Step byDots(Vec q, Vec v) {
    Vec mirror = ring.allocate(n + 1);
    ring.copy(mirror, 0, q, 0, n + 1);
    for (int i = 1; i <= n; i += 2) {
      ring.negate(mirror, i, q, i, 1);
    }
    ring.copy(v, 0, q, 0, 1);
    for (int k = 1; k <= n; k++) {
      int reach = Math.min(k, n - k);
      ring.foldedDot(v, k, q, mirror, k, reach);
    }
    return (lower, odd) -> {
      Vec window = ring.allocate(n);
      for (int i = 0; i < n; i++) {
        // Term 2M - back is the sum of Q(-z)_k times term M - (back + k) / 2 of 1 / V.
        int back = n - 1 - i - (odd ? 1 : 0);
        int first = back & 1;
        ring.dot(
            window,
            i,
            mirror,
            first,
            2,
            lower,
            n - 1 - (back + first) / 2,
            -1,
            (n - first) / 2 + 1);
      }
      return window;
    };
  }

  /** Finds V from Q, and keeps E and -O transformed. */
  private Step byTransforms(Cyclic products, Vec q, Vec v) {
    int count = (n + 1) / 2;
    Vec negated = ring.allocate(count + 1);
    ring.gather(negated, 1, 1, q, 1, 2, count);
    ring.negate(negated, 1, negated, 1, count);
    Cyclic.Spectrum evenPart = products.transform(q, 0, 2, n / 2 + 1);
    Cyclic.Spectrum oddPart = products.transform(negated, 0, count + 1);
    Cyclic.Spectrum lowered = products.transform(q, 1, 2, count);
    Cyclic.Spectrum sum = products.zero();
    sum.addProduct(evenPart, evenPart);
    sum.addProduct(oddPart, lowered);
    lowered.release();
    sum.recover(0, n + 1, v, 0);
    return (lower, odd) -> {
      Cyclic.Spectrum terms = products.transform(lower, 0, n);
      Vec window = ring.allocate(n);
      Vec part = ring.allocate(n / 2 + 1);
      int evens = odd ? n / 2 : (n + 1) / 2;
      evenPart.multiply(terms).recover(n - evens, evens, part, 0);
      ring.gather(window, n - (odd ? 2 : 1), -2, part, evens - 1, -1, evens);
      int odds = n - evens;
      oddPart.multiply(terms).recover(n - odds + (odd ? 1 : 0), odds, part, 0);
      ring.gather(window, n - (odd ? 1 : 2), -2, part, odds - 1, -1, odds);
      terms.release();
      return window;
    };
  }
}

package org.crunode.algebra.internal;

import java.math.BigInteger;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * Powers of x modulo f by the method of Bostan and Mori (arXiv 2008.08822), whose transforms are
 * half as long as those of a modular square.
 *
 * <p>With Q the reverse of f, and n its degree, x^N mod f follows from the n terms of 1 / Q that
 * end at N. If Q(z) = E(z^2) + O(z^2) / z, then 1 / Q is (E(z^2) - O(z^2) / z) / V(z^2), where V =
 * E^2 - O^2 / z is Graeffe's polynomial. So they follow from the n terms of 1 / V that end at N /
 * 2.
 */
final class Graeffe {
  private final Domain field;
  private final Ring ring;
  private final int n;
  private final Cyclic cyclic;

  /** E and -O of one step, transformed. */
  private record Halves(Cyclic.Spectrum even, Cyclic.Spectrum odd) {}

  private Graeffe(Poly f) {
    field = f.field();
    ring = field.ring();
    n = f.degree();
    cyclic = ring.cyclic(n + 1, n + 2L, n);
  }

  /** Tells whether the method is the faster, and the transforms of all its steps fit the heap. */
  static boolean pays(Poly f, BigInteger exponent) {
    Ring ring = f.field().ring();
    double bytes = 3.0 * exponent.bitLength() * f.length() * ring.spectrumBytes();
    return f.degree() >= ring.transformThreshold()
        && exponent.bitLength() > Integers.ceilLog2(f.degree()) + 4
        && bytes < Math.min(1 << 28, Memory.available() / 16.0);
  }

  /** Returns x^exponent modulo a monic f. */
  static Poly powerOfX(Poly f, BigInteger exponent) {
    return new Graeffe(f).power(f.reverse(f.length()), exponent);
  }

  private Poly power(Poly reversed, BigInteger exponent) {
    Halves[] steps = new Halves[Math.max(0, exponent.bitLength() - Integers.ceilLog2(n) + 1)];
    Vec q = reversed.copy(n + 1);
    for (int bit = 0; bit < steps.length; bit++) {
      Work.checkInterrupt();
      Vec next = ring.allocate(n + 1);
      steps[bit] = descend(q, next);
      q = next;
    }
    int top = exponent.shiftRight(steps.length).intValueExact();
    Vec window = Series.inverse(new Poly(field, q, n + 1), top + 1).shift(n - 1 - top).copy(n);
    for (int bit = steps.length - 1; bit >= 0; bit--) {
      window = ascend(window, steps[bit], exponent.testBit(bit));
    }
    return new Poly(field, window, n).multiplyLow(reversed, n).reverse(n);
  }

  /** Finds V from Q. */
  private Halves descend(Vec q, Vec v) {
    int odds = (n + 1) / 2;
    Vec negated = ring.allocate(odds + 1);
    ring.gather(negated, 1, 1, q, 1, 2, odds);
    ring.negate(negated, 1, negated, 1, odds);
    Halves halves =
        new Halves(cyclic.transform(q, 0, 2, n / 2 + 1), cyclic.transform(negated, 0, odds + 1));
    Cyclic.Spectrum lowered = cyclic.transform(q, 1, 2, odds);
    Cyclic.Spectrum sum = cyclic.zero();
    sum.addProduct(halves.even, halves.even);
    sum.addProduct(halves.odd, lowered);
    lowered.release();
    sum.recover(0, n + 1, v, 0);
    return halves;
  }

  /** From the terms of 1 / V that end at M, returns those of 1 / Q that end at 2M or 2M + 1. */
  private Vec ascend(Vec lower, Halves halves, boolean odd) {
    Cyclic.Spectrum terms = cyclic.transform(lower, 0, n);
    Vec window = ring.allocate(n);
    Vec part = ring.allocate(n / 2 + 1);
    int evens = odd ? n / 2 : (n + 1) / 2;
    halves.even.multiply(terms).recover(n - evens, evens, part, 0);
    ring.gather(window, n - (odd ? 2 : 1), -2, part, evens - 1, -1, evens);
    int odds = n - evens;
    halves.odd.multiply(terms).recover(n - odds + (odd ? 1 : 0), odds, part, 0);
    ring.gather(window, n - (odd ? 1 : 2), -2, part, odds - 1, -1, odds);
    terms.release();
    return window;
  }
}

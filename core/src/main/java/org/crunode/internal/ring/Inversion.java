package org.crunode.internal.ring;

import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/** Inverts and divides power series, given the inverse of the divisor's constant term. */
public final class Inversion {
  /** The progress of a shorter inversion would only hide that of the work around it. */
  private static final int REPORTED = 1 << 17;

  private final Ring ring;
  private final Vec f;
  private final int length;
  private final Vec scale;

  private Inversion(Ring ring, Vec f, int length, Vec scale) {
    this.ring = ring;
    this.f = f;
    this.length = length;
    this.scale = scale;
  }

  /** Tells whether n terms are found faster one at a time than by Newton's iteration. */
  public static boolean isShort(Ring ring, int divisorLength, int n) {
    return Math.min(n, divisorLength) / 2 < ring.transformThreshold();
  }

  /** Returns n terms of 1 / f. */
  public static Vec of(Ring ring, Vec f, int length, Vec scale, int n) {
    Vec g = ring.allocate(n);
    new Inversion(ring, f, length, scale).invert(g, n);
    return g;
  }

  /** Divides n terms by f in place, a term at a time. */
  public static void divide(Ring ring, Vec q, Vec f, int length, Vec scale, int n) {
    Vec t = ring.allocate(1);
    ring.setLong(t, 0, 1);
    boolean monic = ring.equal(t, 0, scale, 0, 1);
    for (int i = 0; i < n; i++) {
      ring.dot(t, 0, f, 1, 1, q, i - 1, -1, Math.min(i, length - 1));
      ring.subtract(q, i, q, i, t, 0, 1);
      if (!monic) {
        ring.multiply(q, i, q, i, scale, 0);
      }
    }
  }

  private void invert(Vec g, int n) {
    if (isShort(ring, length, n)) {
      if (n > 0) {
        ring.setLong(g, 0, 1);
        divide(ring, g, f, length, scale, n);
      }
      return;
    }
    // Where two transforms of the whole length do not fit the heap, advance in shorter blocks.
    int parts = 2;
    while (!Products.fits(ring, 2L * Integers.ceilDiv(n, parts))) {
      parts++;
    }
    int block = Integers.ceilDiv(n, parts);
    invert(g, block);
    for (int have = block; have < n; have += block) {
      if (n >= REPORTED) {
        Work.progress("inverting a series", have, n);
      }
      extend(g, have, Math.min(block, n - have), block);
    }
  }

  /** Adds m coefficients to g: minus g times the middle product, where f g first departs from 1. */
  private void extend(Vec g, int have, int m, int block) {
    Cyclic cyclic = ring.cyclic(block + m, block, block);
    Vec error = ring.allocate(m);
    for (int at = have - block; at >= 0; at -= block) {
      int from = have - at - block;
      int count = Math.min(block + m, length - from);
      Cyclic.Spectrum known = cyclic.transform(g, at, block);
      if (count > 0) {
        cyclic.transform(f, from, count).multiply(known).recover(block, m, g, have);
        ring.subtract(error, 0, error, 0, g, have, m);
      }
      if (at == 0) {
        cyclic.transform(error, 0, m).multiply(known).recover(0, m, g, have);
      }
      known.release();
      Work.checkInterrupt();
    }
  }
}

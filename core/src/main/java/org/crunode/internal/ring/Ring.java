package org.crunode.internal.ring;

import java.math.BigInteger;
import org.crunode.internal.Work;

/**
 * A commutative ring, as bulk operations on slices of coefficient arrays.
 *
 * <p>The first pair of arguments is the result and its offset. It may be an operand's very slice,
 * but must not overlap it otherwise. Rings are immutable and thread-safe.
 */
public abstract class Ring {
  /** A power looks for an interrupt after so many squares. */
  private static final int INTERRUPT_PERIOD = 64;

  /** Returns the ring of the coordinates, in powers of the generator, of this ring's elements. */
  public abstract ScalarRing scalars();

  /** Returns the number of coordinates. */
  public int degree() {
    return 1;
  }

  /** Returns the coordinates of n coefficients, one after another. They may share the storage. */
  public Vec toScalars(Vec a, int n) {
    return a;
  }

  /** Returns the n coefficients that have the given coordinates. They may share the storage. */
  public Vec fromScalars(Vec coordinates, int n) {
    return coordinates;
  }

  /** Returns the images of n scalars. */
  public Vec embed(Vec scalars, int n) {
    Vec spread = scalars().allocate(Math.multiplyExact(n, degree()));
    scalars().gather(spread, 0, degree(), scalars, 0, 1, n);
    return fromScalars(spread, n);
  }

  /** Inverts a unit and returns true, or returns false if this ring has no direct way to. */
  public boolean tryInvert(Vec r, int ri, Vec a, int ai) {
    return false;
  }

  /** Multiplies a slice by the scalar c[ci]. */
  public void scaleByScalar(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    scale(r, ri, a, ai, n, c, ci);
  }

  /** Returns about how many seconds a product of two coefficients takes. */
  public abstract double multiplySeconds();

  /** Returns n zeros. */
  public abstract Vec allocate(int n);

  /** Returns about how many bytes a coefficient takes. */
  public abstract int bytes();

  /** Copies a slice, which may overlap the result. */
  public abstract void copy(Vec r, int ri, Vec a, int ai, int n);

  public abstract void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n);

  public abstract void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n);

  public abstract void negate(Vec r, int ri, Vec a, int ai, int n);

  public abstract void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi);

  public abstract void setLong(Vec r, int ri, long value);

  public abstract boolean isZero(Vec a, int ai);

  public abstract boolean equal(Vec a, int ai, Vec b, int bi, int n);

  /** Returns 64 well-mixed bits that depend on one coefficient only. */
  public abstract long hash(Vec a, int ai);

  /** Returns cyclic products by transforms, for sums of {@code terms} coefficient products. */
  abstract Cyclic transforms(int length, long terms);

  /** Returns the length of the shorter factor from which transforms beat the schoolbook. */
  public abstract int transformThreshold();

  /** Returns about how many bytes each point of a transform takes. */
  public abstract int spectrumBytes();

  /**
   * Returns cyclic products of at least the given length, in which no coefficient is a sum of more
   * than {@code terms} products. The typical length of a factor picks the algorithm.
   */
  public final Cyclic cyclic(int length, long terms, int factorLength) {
    return factorLength < transformThreshold() ? new Schoolbook(this) : transforms(length, terms);
  }

  /** Multiplies a slice by c[ci]. */
  public void scale(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    for (int i = 0; i < n; i++) {
      multiply(r, ri + i, a, ai + i, c, ci);
    }
  }

  /** Adds c[ci] times a slice to the result. */
  public void addScaled(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    Vec scaled = allocate(n);
    scale(scaled, 0, a, ai, n, c, ci);
    add(r, ri, r, ri, scaled, 0, n);
  }

  /** Sets the result to the sum of a[ai + i * aStep] * b[bi + i * bStep] over i below n. */
  public void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    Vec t = allocate(2);
    for (int i = 0; i < n; i++) {
      multiply(t, 1, a, ai + i * aStep, b, bi + i * bStep);
      add(t, 0, t, 0, t, 1, 1);
    }
    copy(r, ri, t, 0, 1);
  }

  /**
   * Sets the result to the sum of a[middle - i] * b[middle + i] over |i| up to the reach, where the
   * terms for i and -i are known to be equal. It takes half the products.
   */
  public void foldedDot(Vec r, int ri, Vec a, Vec b, int middle, int reach) {
    dot(r, ri, a, middle - 1, -1, b, middle + 1, 1, reach);
    add(r, ri, r, ri, r, ri, 1);
    addScaled(r, ri, a, middle, 1, b, middle);
  }

  /** Prepares rows of the given length, which are stored one after another. */
  public Matrix matrix(Vec table, int rows, int length) {
    return (c, at, count) -> {
      Vec sum = allocate(length);
      for (int i = 0; i < length; i++) {
        dot(sum, i, c, at, 1, table, i, length, count);
      }
      return sum;
    };
  }

  /** Raises to a power that is not negative, by a sliding window. */
  public void power(Vec r, int ri, Vec a, int ai, BigInteger exponent) {
    int window = Exponents.window(exponent);
    Vec odd = allocate((1 << (window - 1)) + 1);
    int result = 1 << (window - 1);
    copy(odd, 0, a, ai, 1);
    if (window > 1) {
      multiply(odd, result, a, ai, a, ai);
      for (int i = 1; i < result; i++) {
        multiply(odd, i, odd, i - 1, odd, result);
      }
    }
    setLong(odd, result, 1);
    int step = 0;
    for (int digit : Exponents.digits(exponent, window)) {
      if (++step % INTERRUPT_PERIOD == 0) {
        Work.checkInterrupt();
      }
      multiply(odd, result, odd, result, odd, result);
      if (digit != 0) {
        multiply(odd, result, odd, result, odd, digit / 2);
      }
    }
    copy(r, ri, odd, result, 1);
  }

  /** Copies n coefficients with a step on each side. */
  public final void gather(Vec r, int ri, int rStep, Vec a, int ai, int aStep, int n) {
    for (int i = 0; i < n; i++) {
      copy(r, ri + i * rStep, a, ai + i * aStep, 1);
    }
  }

  static long mix(long seed, long value) {
    long mixed = (seed ^ value) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }
}

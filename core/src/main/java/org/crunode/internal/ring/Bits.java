package org.crunode.internal.ring;

import java.util.Arrays;

/** Polynomials over GF(2) as words of bits, lowest first. */
final class Bits {
  /** Every fourth bit of the lower 60. */
  private static final long HOLES = 0x0111111111111111L;

  /** Every fourth bit of all 64. */
  private static final long PLACES = 0x1111111111111111L;

  private static final int SPACED_BITS = 60;

  private Bits() {}

  /**
   * Adds the product of two polynomials of n words to 2n words. By Karatsuba's identity, each pair
   * of places takes one product, and the products in like places serve all pairs.
   */
  static void addProduct(long[] sum, long[] x, int xi, long[] y, int yi, int n) {
    for (int i = 0; i < n; i++) {
      long low = sum[i];
      long high = sum[i + 1];
      addProduct(sum, i, x[xi + i], y[yi + i]);
      low ^= sum[i];
      high ^= sum[i + 1];
      for (int k = 1; k < n; k++) {
        sum[i + k] ^= low;
        sum[i + k + 1] ^= high;
      }
      for (int k = 0; k < i; k++) {
        addProduct(sum, i + k, x[xi + i] ^ x[xi + k], y[yi + i] ^ y[yi + k]);
      }
    }
  }

  /**
   * Multiplies words as integers, a fourth of the bits at a time. At most 15 ones then meet in a
   * place, so their carries stay in the holes between places. The top four bits of each word are
   * taken apart.
   */
  private static void addProduct(long[] sum, int at, long x, long y) {
    long x0 = x & HOLES;
    long x1 = x & (HOLES << 1);
    long x2 = x & (HOLES << 2);
    long x3 = x & (HOLES << 3);
    long y0 = y & HOLES;
    long y1 = y & (HOLES << 1);
    long y2 = y & (HOLES << 2);
    long y3 = y & (HOLES << 3);
    long low =
        (low(x0, y0, x1, y3, x2, y2, x3, y1) & PLACES)
            | (low(x0, y1, x1, y0, x2, y3, x3, y2) & (PLACES << 1))
            | (low(x0, y2, x1, y1, x2, y0, x3, y3) & (PLACES << 2))
            | (low(x0, y3, x1, y2, x2, y1, x3, y0) & (PLACES << 3));
    long high = 0;
    if ((x | y) >>> Integer.SIZE != 0) {
      high =
          (high(x0, y0, x1, y3, x2, y2, x3, y1) & PLACES)
              | (high(x0, y1, x1, y0, x2, y3, x3, y2) & (PLACES << 1))
              | (high(x0, y2, x1, y1, x2, y0, x3, y3) & (PLACES << 2))
              | (high(x0, y3, x1, y2, x2, y1, x3, y0) & (PLACES << 3));
      long lower = x0 | x1 | x2 | x3;
      for (int bit = SPACED_BITS; bit < Long.SIZE; bit++) {
        long rows = (y & -((x >>> bit) & 1)) ^ (lower & -((y >>> bit) & 1));
        low ^= rows << bit;
        high ^= rows >>> (Long.SIZE - bit);
      }
    }
    sum[at] ^= low;
    sum[at + 1] ^= high;
  }

  private static long low(long a, long b, long c, long d, long e, long f, long g, long h) {
    return (a * b) ^ (c * d) ^ (e * f) ^ (g * h);
  }

  private static long high(long a, long b, long c, long d, long e, long f, long g, long h) {
    return Math.multiplyHigh(a, b)
        ^ Math.multiplyHigh(c, d)
        ^ Math.multiplyHigh(e, f)
        ^ Math.multiplyHigh(g, h);
  }

  static long[] square(long[] x, int xi, int n) {
    long[] square = new long[2 * n + 1];
    for (int i = 0; i < n; i++) {
      square[2 * i] = spread(x[xi + i] & 0xffffffffL);
      square[2 * i + 1] = spread(x[xi + i] >>> Integer.SIZE);
    }
    return square;
  }

  /** Puts a zero after each of 32 bits. */
  private static long spread(long half) {
    long x = (half | half << 16) & 0x0000ffff0000ffffL;
    x = (x | x << 8) & 0x00ff00ff00ff00ffL;
    x = (x | x << 4) & 0x0f0f0f0f0f0f0f0fL;
    x = (x | x << 2) & 0x3333333333333333L;
    return (x | x << 1) & 0x5555555555555555L;
  }

  /** Adds n words, moved up by some bits, as far as the sum has room. */
  static void addShifted(long[] sum, long[] x, int n, int shift) {
    int at = shift / Long.SIZE;
    int up = shift % Long.SIZE;
    long carry = 0;
    int end = Math.min(n, sum.length - at);
    for (int i = 0; i < end; i++) {
      sum[at + i] ^= x[i] << up | carry;
      carry = x[i] >>> 1 >>> (Long.SIZE - 1 - up);
    }
    if (at + n < sum.length) {
      sum[at + n] ^= carry;
    }
  }

  /** Removes the terms from x^degree on, and returns them divided by that, in n words. */
  static long[] cut(long[] x, int degree, int n) {
    int at = degree / Long.SIZE;
    int down = degree % Long.SIZE;
    long[] top = new long[n];
    for (int i = 0; i < n && at + i < x.length; i++) {
      top[i] =
          x[at + i] >>> down
              | (at + i + 1 < x.length ? x[at + i + 1] << 1 << (Long.SIZE - 1 - down) : 0);
    }
    x[at] &= (1L << down) - 1;
    Arrays.fill(x, at + 1, x.length, 0);
    return top;
  }

  /** Returns the degree, which is known to be at most the bound, or -1 for zero. */
  static int degree(long[] x, int bound) {
    for (int i = Math.min(x.length - 1, bound / Long.SIZE); i >= 0; i--) {
      if (x[i] != 0) {
        return Long.SIZE * (i + 1) - 1 - Long.numberOfLeadingZeros(x[i]);
      }
    }
    return -1;
  }
}

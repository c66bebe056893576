package org.crunode.internal.ring;

import java.util.Arrays;

/** Polynomials over GF(2) as words of bits, lowest first. */
final class Bits {
  private static final int WINDOW = 4;

  private Bits() {}

  /** Returns the product in 2n words, by the comb of Lopez and Dahab. */
  static long[] multiply(long[] x, int xi, long[] y, int yi, int n) {
    long[] product = new long[2 * n + 1];
    addProduct(product, x, xi, table(y, yi, n), n);
    return product;
  }

  /** Returns the products of a polynomial with all of degree below the window, n + 1 words each. */
  static long[] table(long[] y, int yi, int n) {
    int width = n + 1;
    long[] table = new long[width << WINDOW];
    System.arraycopy(y, yi, table, width, n);
    for (int u = 2; u < 1 << WINDOW; u += 2) {
      long carry = 0;
      for (int k = 0; k < width; k++) {
        long word = table[u / 2 * width + k];
        long doubled = word << 1 | carry;
        table[u * width + k] = doubled;
        table[(u + 1) * width + k] = doubled ^ table[width + k];
        carry = word >>> (Long.SIZE - 1);
      }
    }
    return table;
  }

  /** Sets 2n + 1 words, which must be zero, to the product with a tabulated polynomial. */
  static void addProduct(long[] product, long[] x, int xi, long[] table, int n) {
    int width = n + 1;
    for (int shift = Long.SIZE - 2 * WINDOW; shift >= 0; shift -= 2 * WINDOW) {
      // Two windows at once: the upper one's row enters four bits further up.
      for (int i = 0; i < n; i++) {
        int digits = (int) (x[xi + i] >>> shift);
        int low = (digits & 15) * width;
        int high = (digits >>> WINDOW & 15) * width;
        long carry = 0;
        for (int k = 0; k < width; k++) {
          long upper = table[high + k];
          product[i + k] ^= table[low + k] ^ upper << WINDOW ^ carry;
          carry = upper >>> (Long.SIZE - WINDOW);
        }
      }
      for (int k = 2 * n - 1; shift > 0 && k >= 0; k--) {
        product[k] =
            (product[k] << (2 * WINDOW))
                | (k == 0 ? 0 : product[k - 1] >>> (Long.SIZE - 2 * WINDOW));
      }
    }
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

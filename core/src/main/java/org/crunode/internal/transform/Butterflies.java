package org.crunode.internal.transform;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/**
 * A transform across rows, each lane on its own.
 *
 * <p>The rows are the coefficients of a polynomial modulo y^n - 1. A block of m rows that is a
 * residue modulo y^m - z^e, with z an n-th root of unity, splits into the residues modulo y^(m/2) -
 * z^(e/2) and y^(m/2) + z^(e/2). Going depth first keeps the work in cache. The way back is the
 * transposed map with the same twiddles, so it yields n times coefficient -i in place i.
 */
abstract class Butterflies {
  /** So many rows fit the first-level cache, and pass three levels together. */
  private static final int PARTS = 8;

  /** A block of so many values is shared among threads. */
  static final int SHARED = 1 << 17;

  final int count;
  final int width;

  /**
   * The number of rows that {@link #leave} and {@link #enter} take at a time, or zero for none. It
   * is above PARTS.
   */
  private final int tile;

  Butterflies(int count, int width, int tile) {
    this.count = count;
    this.width = width;
    this.tile = tile;
  }

  /** Takes a tile that is transformed, while it is still in cache. */
  void leave(double[][] rows, int at) {}

  /** Prepares a tile, just before it is transformed back. */
  void enter(double[][] rows, int at) {}

  /** Returns the number of parts of a block, so that a tile is a block too. */
  private int parts(int size) {
    return Math.min(PARTS, tile > 0 && size > tile ? size / tile : size);
  }

  /**
   * The butterfly with twiddle z^exponent; {@code node} numbers the blocks as in a heap. A lazy one
   * saves a reduction, as the lemmas of {@link Lanes} allow.
   */
  abstract void split(double[] a, double[] b, int exponent, int node, boolean lazy);

  abstract void merge(double[] a, double[] b, int exponent, int node, boolean lazy);

  abstract void triple(double[] a, double[] b, double[] c);

  /** Returns the e for which a row ends as the value at z^e. */
  static int exponent(int row, int count) {
    int block = count % 3 == 0 ? count / 3 : count;
    int bits = Integer.numberOfTrailingZeros(block);
    int reversed = bits == 0 ? 0 : Integer.reverse(row % block) >>> (32 - bits);
    return row / block + reversed * (count / block);
  }

  /** Runs the independent steps of a block, on several threads if the block is long. */
  private void each(int size, int steps, IntConsumer step) {
    if ((long) size * width >= SHARED) {
      Work.forEach(steps, step);
    } else {
      for (int i = 0; i < steps; i++) {
        step.accept(i);
      }
    }
  }

  /** Transforms the rows from {@code at} on. Those past the first {@code used} count as zero. */
  final void forward(double[][] rows, int at, int used) {
    if (count % 3 != 0) {
      forward(rows, at, count, 0, 1, used);
      return;
    }
    int third = count / 3;
    int filled = Math.min(used, third);
    each(count, filled, i -> triple(rows, at, i, used));
    for (int part = 0; part < 3; part++) {
      forward(rows, at + part * third, third, part * third, 1, filled);
    }
  }

  private void triple(double[][] rows, int at, int i, int used) {
    int third = count / 3;
    if (i + third >= used) {
      System.arraycopy(rows[at + i], 0, rows[at + third + i], 0, width);
      System.arraycopy(rows[at + i], 0, rows[at + 2 * third + i], 0, width);
      return;
    }
    if (i + 2 * third >= used) {
      Arrays.fill(rows[at + 2 * third + i], 0);
    }
    triple(rows[at + i], rows[at + third + i], rows[at + 2 * third + i]);
  }

  /** Takes the top levels of a block on a few evenly spaced rows at a time, then its parts. */
  private void forward(double[][] rows, int at, int size, int exponent, int node, int used) {
    int parts = parts(size);
    int stride = size / parts;
    int filled = Math.min(used, stride);
    if (stride == 1) {
      splitRows(rows, at, 1, parts, exponent, node, used);
      return;
    }
    each(
        size,
        filled,
        i ->
            splitRows(
                rows, at + i, stride, parts, exponent, node, Integers.ceilDiv(used - i, stride)));
    each(
        size,
        parts,
        part ->
            forward(
                rows,
                at + part * stride,
                stride,
                child(exponent, parts, part),
                node * parts + part,
                filled));
    if (size == tile) {
      leave(rows, at);
    }
  }

  private void splitRows(
      double[][] rows, int at, int stride, int parts, int exponent, int node, int used) {
    int live = used;
    for (int blocks = 1, half = parts / 2; half > 0; blocks *= 2, half /= 2) {
      // The first level reduces, and so does every third, counted from the last.
      boolean lazy = node * blocks > 1 && Integer.numberOfTrailingZeros(half * stride) % 3 != 0;
      for (int block = 0; block < blocks; block++) {
        int twiddle = child(exponent, blocks, block) / 2;
        for (int k = 0; k < Math.min(live, half); k++) {
          int row = at + (2 * block * half + k) * stride;
          if (k + half < live) {
            split(rows[row], rows[row + half * stride], twiddle, node * blocks + block, lazy);
          } else {
            System.arraycopy(rows[row], 0, rows[row + half * stride], 0, width);
          }
        }
      }
      live = Math.min(live, half);
    }
  }

  /** Returns the exponent of one of the blocks into which a block splits. */
  private int child(int exponent, int blocks, int block) {
    int shift = Integer.numberOfTrailingZeros(blocks);
    return (exponent + count * (Integer.reverse(block) >>> 1 >>> (31 - shift))) >> shift;
  }

  final void backward(double[][] rows, int at) {
    if (count % 3 != 0) {
      backward(rows, at, count, 0, 1);
      return;
    }
    int third = count / 3;
    for (int part = 0; part < 3; part++) {
      backward(rows, at + part * third, third, part * third, 1);
    }
    each(count, third, i -> triple(rows, at, i, count));
  }

  private void backward(double[][] rows, int at, int size, int exponent, int node) {
    int parts = parts(size);
    int stride = size / parts;
    if (stride == 1) {
      mergeRows(rows, at, 1, parts, exponent, node);
      return;
    }
    if (size == tile) {
      enter(rows, at);
    }
    each(
        size,
        parts,
        part ->
            backward(
                rows,
                at + part * stride,
                stride,
                child(exponent, parts, part),
                node * parts + part));
    each(size, stride, i -> mergeRows(rows, at + i, stride, parts, exponent, node));
  }

  private void mergeRows(double[][] rows, int at, int stride, int parts, int exponent, int node) {
    for (int blocks = parts / 2, half = 1; blocks > 0; blocks /= 2, half *= 2) {
      // Every second level reduces, counted from the last.
      boolean lazy = Integer.numberOfLeadingZeros(node * blocks) % 2 == 0;
      for (int block = 0; block < blocks; block++) {
        int twiddle = child(exponent, blocks, block) / 2;
        for (int k = 0; k < half; k++) {
          int row = at + (2 * block * half + k) * stride;
          merge(rows[row], rows[row + half * stride], twiddle, node * blocks + block, lazy);
        }
      }
    }
  }
}

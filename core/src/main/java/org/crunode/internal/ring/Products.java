package org.crunode.internal.ring;

import java.util.function.Supplier;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.transform.Transform;

/** Products of coefficient slices. */
public final class Products {
  private static final int SHARED_LENGTH = 1 << 11;

  /** Transforms up to this length always fit, and longer ones in this share of the free heap. */
  private static final int SHORT_LENGTH = 1 << 16;

  private static final double HEAP_SHARE = 0.2;

  private Products() {}

  /** Tells whether two transforms of this length fit the share of the heap that they may take. */
  public static boolean fits(Ring ring, long length) {
    return length * ring.degree() <= SHORT_LENGTH
        || length <= 2L * ring.transformThreshold()
        || (length * ring.degree() <= 1 << 28
            && (double) Transform.sizeFor((int) length) * ring.spectrumBytes()
                <= HEAP_SHARE * Memory.available());
  }

  /** Returns coefficients {@code from} to {@code from + count - 1} of the product of two slices. */
  public static Vec window(
      Ring ring, Vec a, int ai, int an, Vec b, int bi, int bn, int from, int count) {
    Vec result = ring.allocate(count);
    Supplier<Vec> product =
        () -> {
          window(ring, result, 0, new Slice(a, ai, an), new Slice(b, bi, bn), from, count);
          return result;
        };
    // The loops of a long product share their threads.
    return count < SHARED_LENGTH ? product.get() : Work.call(product);
  }

  private record Slice(Vec data, int at, int length) {
    Slice part(int from, int to) {
      return new Slice(data, at + from, to - from);
    }
  }

  /** Writes a window over zeros. Whatever cannot reach it is cut off, and the rest may wrap. */
  private static void window(Ring ring, Vec r, int ri, Slice x, Slice y, int from, int count) {
    int skipX = Math.max(0, from - y.length + 1);
    int skipY = Math.max(0, from - x.length + 1);
    Slice a = x.part(skipX, Math.min(x.length, from + count));
    Slice b = y.part(skipY, Math.min(y.length, from + count));
    int start = from - skipX - skipY;
    int n = Math.min(count, a.length + b.length - 1 - start);
    if (a.length <= 0 || b.length <= 0 || n <= 0) {
      return;
    }
    int shorter = Math.min(a.length, b.length);
    int length = Math.max(start + n, a.length + b.length - 1 - start);
    if (fits(ring, length) || shorter < ring.transformThreshold()) {
      Cyclic cyclic = ring.cyclic(length, shorter, Math.min(shorter, n));
      Cyclic.Spectrum left = cyclic.transform(a.data, a.at, a.length);
      boolean square = a.equals(b);
      Cyclic.Spectrum right = square ? left : cyclic.transform(b.data, b.at, b.length);
      Cyclic.Spectrum product = left.multiply(right);
      if (!square) {
        right.release();
      }
      product.recover(start, n, r, ri);
    } else if (n > shorter) {
      window(ring, r, ri, a, b, start, n / 2);
      window(ring, r, ri + n / 2, a, b, start + n / 2, n - n / 2);
    } else {
      Slice cut = a.length < b.length ? a : b;
      Slice whole = a.length < b.length ? b : a;
      int half = cut.length / 2;
      window(ring, r, ri, cut.part(0, half), whole, start, n);
      int skipped = Math.min(n, Math.max(0, half - start));
      Vec rest = ring.allocate(n - skipped);
      window(ring, rest, 0, cut.part(half, cut.length), whole, start + skipped - half, n - skipped);
      ring.add(r, ri + skipped, r, ri + skipped, rest, 0, n - skipped);
    }
  }
}

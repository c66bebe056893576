package org.crunode.internal.ring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/** The ring GF(2)[w] / (f), with 64 coordinates in a word. */
final class BinaryRing extends Ring {
  /** A modulus with at most so many lower terms, all in its lower half, is applied term by term. */
  private static final int SPARSE_TERMS = 16;

  /** From this length on, transforms of the unpacked bits beat the schoolbook. */
  private static final int TRANSFORM_LENGTH = 256;

  private final ScalarRing bits;
  private final int degree;
  private final int words;

  /** The same ring with a word for each bit, in which long products are taken. */
  private final ExtensionRing unpacked;

  /** The modulus less its leading term, and the places of its terms. */
  private final long[] tail;

  private final int[] terms;
  private final boolean sparse;

  /** The quotient w^(2 degree) / f less its leading term, for Barrett's reduction. */
  private final long[] reciprocal;

  BinaryRing(ScalarRing bits, Vec modulus, int degree) {
    this.bits = bits;
    this.degree = degree;
    words = Integers.ceilDiv(degree, Long.SIZE);
    unpacked = new ExtensionRing(bits, modulus, degree);
    tail = ResidueRing.data(fromScalars(modulus, 1));
    terms = IntStream.range(0, degree).filter(i -> !bits.isZero(modulus, i)).toArray();
    sparse =
        terms.length <= SPARSE_TERMS
            && (terms.length == 0 || 2 * terms[terms.length - 1] <= degree);

    long[] rest = new long[2 * words + 1];
    reciprocal = new long[words];
    Bits.addShifted(rest, tail, words, degree);
    for (int i = degree - 1; i >= 0 && !sparse; i--) {
      if ((rest[(degree + i) / Long.SIZE] >>> (degree + i) & 1) == 1) {
        reciprocal[i / Long.SIZE] |= 1L << i;
        Bits.addShifted(rest, tail, words, i);
      }
    }
  }

  private static long[] data(Vec v) {
    return ResidueRing.data(v);
  }

  @Override
  public ScalarRing scalars() {
    return bits;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public Vec toScalars(Vec a, int n) {
    return unpack(a, 0, 1, n);
  }

  private Vec unpack(Vec a, int at, int step, int n) {
    Vec result = unpacked.allocate(n);
    long[] x = data(a);
    long[] z = data(result);
    for (int i = 0; i < n; i++) {
      for (int k = 0, first = (at + i * step) * words; k < degree; k++) {
        z[i * degree + k] = x[first + k / Long.SIZE] >>> k & 1;
      }
    }
    return result;
  }

  @Override
  public Vec fromScalars(Vec coordinates, int n) {
    Vec result = allocate(n);
    long[] x = data(coordinates);
    long[] z = data(result);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < degree; k++) {
        z[i * words + k / Long.SIZE] |= x[i * degree + k] << k;
      }
    }
    return result;
  }

  @Override
  public Vec embed(Vec scalars, int n) {
    Vec result = allocate(n);
    bits.gather(result, 0, words, scalars, 0, 1, n);
    return result;
  }

  @Override
  public Vec allocate(int n) {
    return bits.allocate((int) Math.min(Integer.MAX_VALUE, (long) n * words));
  }

  @Override
  public int bytes() {
    return Long.BYTES * words;
  }

  @Override
  public void copy(Vec r, int ri, Vec a, int ai, int n) {
    System.arraycopy(data(a), ai * words, data(r), ri * words, n * words);
  }

  @Override
  public void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    long[] z = data(r);
    long[] x = data(a);
    long[] y = data(b);
    for (int k = 0; k < n * words; k++) {
      z[ri * words + k] = x[ai * words + k] ^ y[bi * words + k];
    }
  }

  @Override
  public void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    add(r, ri, a, ai, b, bi, n);
  }

  @Override
  public void negate(Vec r, int ri, Vec a, int ai, int n) {
    copy(r, ri, a, ai, n);
  }

  /** Reduces a product, which it changes, into a coefficient. */
  private void reduce(Vec r, int ri, long[] wide) {
    if (words == 1) {
      data(r)[ri] = reduceWord(wide);
      return;
    }
    long[] top = Bits.cut(wide, degree, words);
    if (sparse) {
      for (int round = 0; round < 2; round++) {
        top = round == 0 ? top : Bits.cut(wide, degree, words);
        for (int place : terms) {
          Bits.addShifted(wide, top, words, place);
        }
      }
    } else {
      long[] product = new long[wide.length];
      Bits.addProduct(product, top, 0, reciprocal, 0, words);
      Bits.addShifted(top, Bits.cut(product, degree, words), words, 0);
      Bits.addProduct(wide, top, 0, tail, 0, words);
      wide[words - 1] &= -1L >>> -degree;
    }
    System.arraycopy(wide, 0, data(r), ri * words, words);
  }

  /** The same for a field of one word, with no arrays made. */
  private long reduceWord(long[] wide) {
    long mask = -1L >>> -degree;
    long low = wide[0];
    long high = wide[1];
    for (long top = upper(low, high); top != 0; top = upper(low, high)) {
      low &= mask;
      high = 0;
      if (!sparse) {
        wide[2] = top;
        wide[0] = 0;
        wide[1] = 0;
        Bits.addProduct(wide, wide, 2, reciprocal, 0, 1);
        wide[2] ^= upper(wide[0], wide[1]);
        wide[0] = low;
        Bits.addProduct(wide, wide, 2, tail, 0, 1);
        return wide[0] & mask;
      }
      for (int place : terms) {
        low ^= top << place;
        high ^= top >>> 1 >>> (Long.SIZE - 1 - place);
      }
    }
    return low;
  }

  private long upper(long low, long high) {
    return (low >>> 1 >>> (degree - 1)) | (high << (Long.SIZE - degree));
  }

  @Override
  public void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi) {
    if (a.equals(b) && ai == bi) {
      reduce(r, ri, Bits.square(data(a), ai * words, words));
    } else {
      dot(r, ri, a, ai, 0, b, bi, 0, 1);
    }
  }

  @Override
  public void scaleByScalar(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    if (bits.isZero(c, ci)) {
      Arrays.fill(data(r), ri * words, (ri + n) * words, 0);
    } else {
      copy(r, ri, a, ai, n);
    }
  }

  @Override
  public void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    long[] sum = new long[2 * words + 1];
    for (int i = 0; i < n; i++) {
      int u = ai + i * aStep;
      int v = bi + i * bStep;
      if (!isZero(a, u) && !isZero(b, v)) {
        Bits.addProduct(sum, data(a), u * words, data(b), v * words, words);
      }
    }
    reduce(r, ri, sum);
  }

  /** Euclid's algorithm, a bit at a time. Throughout, u = s a and v = t a modulo f. */
  @Override
  public boolean tryInvert(Vec r, int ri, Vec a, int ai) {
    int n = words + 1;
    long[] u = new long[n];
    System.arraycopy(data(a), ai * words, u, 0, words);
    long[] v = Arrays.copyOf(tail, n);
    v[degree / Long.SIZE] |= 1L << degree;
    long[] s = new long[n];
    long[] t = new long[n];
    s[0] = 1;
    int other = degree;
    for (int own = Bits.degree(u, degree); own != 0; own = Bits.degree(u, own)) {
      Errors.check(own > 0, "only units are inverted");
      if (own < other) {
        long[][] swapped = {v, u, t, s};
        u = swapped[0];
        v = swapped[1];
        s = swapped[2];
        t = swapped[3];
        int larger = other;
        other = own;
        own = larger;
      }
      Bits.addShifted(u, v, other / Long.SIZE + 1, own - other);
      Bits.addShifted(s, t, n, own - other);
    }
    System.arraycopy(s, 0, data(r), ri * words, words);
    return true;
  }

  @Override
  public void setLong(Vec r, int ri, long value) {
    Arrays.fill(data(r), ri * words, (ri + 1) * words, 0);
    data(r)[ri * words] = value & 1;
  }

  @Override
  public boolean isZero(Vec a, int ai) {
    long any = 0;
    for (int k = 0; k < words; k++) {
      any |= data(a)[ai * words + k];
    }
    return any == 0;
  }

  @Override
  public boolean equal(Vec a, int ai, Vec b, int bi, int n) {
    return bits.equal(a, ai * words, b, bi * words, n * words);
  }

  @Override
  public long hash(Vec a, int ai) {
    long hash = 1;
    for (int k = 0; k < words; k++) {
      hash = mix(hash, data(a)[ai * words + k]);
    }
    return mix(hash, 0);
  }

  @Override
  Cyclic transforms(int length, long terms) {
    return new Repacked(unpacked.transforms(length, terms)) {
      @Override
      Spectrum transformInner(Cyclic inner, Vec a, int at, int step, int n) {
        return inner.transform(unpack(a, at, step, n), 0, n);
      }

      @Override
      void recover(Spectrum sum, int from, int n, Vec r, int at) {
        Vec coordinates = unpacked.allocate(n);
        sum.recover(from, n, coordinates, 0);
        copy(r, at, fromScalars(coordinates, n), 0, n);
      }
    };
  }

  @Override
  public int transformThreshold() {
    return Math.min(TRANSFORM_LENGTH, 8 * degree);
  }

  @Override
  public int spectrumBytes() {
    return unpacked.spectrumBytes();
  }

  @Override
  public double multiplySeconds() {
    return Timings.binaryProduct(degree()) * (sparse ? 1 : 2);
  }
}

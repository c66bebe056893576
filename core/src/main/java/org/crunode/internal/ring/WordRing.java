package org.crunode.internal.ring;

import java.math.BigInteger;
import org.crunode.internal.Integers;

/** The integers modulo m below 2^61, odd or even, a word each, with Barrett's reduction. */
final class WordRing extends ResidueRing {
  static final int BITS = 61;

  /** So many products of limbs can be summed, a limb at a time, below 2^63. */
  private static final int BLOCK = 31;

  private final long m;
  private final int shift;
  private final long reciprocal;

  /** How many products add up to a value that {@link #reduce} accepts, if that fits a word. */
  private final int lazyTerms;

  WordRing(BigInteger modulus) {
    super(modulus, 1, BITS + 1, BigInteger.ONE);
    m = modulus.longValueExact();
    int bits = modulus.bitLength();
    shift = bits - 2;
    reciprocal =
        BigInteger.ONE.shiftLeft(62 + bits).subtract(BigInteger.ONE).divide(modulus).longValue();
    lazyTerms = bits > 30 ? 0 : 1 << Math.min(30, 62 - 2 * bits);
  }

  /**
   * Reduces high * 2^64 + low, below 2^(61 + bits). The shifted value fits 63 bits, and the
   * estimated quotient is short by less than 1/2 + 1/2 + 1, so by one at most.
   */
  private long reduce(long high, long low) {
    long top = high << 1 << (63 - shift) | low >>> shift;
    return lift(low - Math.multiplyHigh(top, reciprocal) * m - m);
  }

  private long lift(long x) {
    return x + (m & (x >> 63));
  }

  private long times(long a, long b) {
    return reduce(Math.multiplyHigh(a, b), a * b);
  }

  @Override
  public Fraction get(Vec a, int ai) {
    return Fraction.of(BigInteger.valueOf(data(a)[ai]));
  }

  @Override
  public int compare(Vec a, int ai, Vec b, int bi) {
    return Long.compare(data(a)[ai], data(b)[bi]);
  }

  @Override
  void setInteger(Vec r, int ri, BigInteger residue) {
    data(r)[ri] = residue.longValue();
  }

  @Override
  public void setLong(Vec r, int ri, long value) {
    data(r)[ri] = Math.floorMod(value, m);
  }

  @Override
  public void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    long[] z = data(r);
    long[] x = data(a);
    long[] y = data(b);
    for (int i = 0; i < n; i++) {
      z[ri + i] = lift(x[ai + i] + y[bi + i] - m);
    }
  }

  @Override
  public void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    long[] z = data(r);
    long[] x = data(a);
    long[] y = data(b);
    for (int i = 0; i < n; i++) {
      z[ri + i] = lift(x[ai + i] - y[bi + i]);
    }
  }

  @Override
  public void negate(Vec r, int ri, Vec a, int ai, int n) {
    long[] z = data(r);
    long[] x = data(a);
    for (int i = 0; i < n; i++) {
      z[ri + i] = lift(-x[ai + i]);
    }
  }

  @Override
  public void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi) {
    data(r)[ri] = times(data(a)[ai], data(b)[bi]);
  }

  @Override
  public void addScaled(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    long[] z = data(r);
    long[] x = data(a);
    long factor = data(c)[ci];
    for (int i = 0; i < n; i++) {
      z[ri + i] = lift(z[ri + i] + times(x[ai + i], factor) - m);
    }
  }

  @Override
  public void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    long[] x = data(a);
    long[] y = data(b);
    long sum = 0;
    if (n <= lazyTerms) {
      for (int i = 0; i < n; i++) {
        sum += x[ai + i * aStep] * y[bi + i * bStep];
      }
      sum = reduce(0, sum);
    } else if (n > 2 && m <= LimbRing.MASK) {
      for (int at = 0; at < n; at += BLOCK) {
        sum =
            lift(
                sum
                    + block(
                        x,
                        ai + at * aStep,
                        aStep,
                        y,
                        bi + at * bStep,
                        bStep,
                        Math.min(BLOCK, n - at))
                    - m);
      }
    } else {
      for (int i = 0; i < n; i++) {
        sum = lift(sum + times(x[ai + i * aStep], y[bi + i * bStep]) - m);
      }
    }
    data(r)[ri] = sum;
  }

  /**
   * Sums the two limbs of the products apart. The low sum is exact, as it is known to fit a word.
   */
  private long block(long[] x, int xi, int xStep, long[] y, int yi, int yStep, int n) {
    long low = 0;
    long high = 0;
    for (int i = 0, u = xi, v = yi; i < n; i++, u += xStep, v += yStep) {
      low += x[u] * y[v];
      high += LimbRing.high(x[u], y[v]);
    }
    low -= high << LimbRing.RADIX;
    long top = reduce(0, high);
    return lift(
        reduce(top >>> (Long.SIZE - LimbRing.RADIX), top << LimbRing.RADIX) + reduce(0, low) - m);
  }

  @Override
  public Vec transfer(ScalarRing source, Vec a, int n, BigInteger divisor) {
    boolean dyadic =
        source instanceof DyadicRing && Long.bitCount(m) == 1 && divisor.bitCount() == 1;
    if (!dyadic && !(source instanceof WordRing && divisor.bitLength() <= BITS)) {
      return super.transfer(source, a, n, divisor);
    }
    Vec result = allocate(n);
    long[] z = data(result);
    long[] x = data(a);
    long by = divisor.longValue();
    int twos = divisor.bitCount() == 1 ? divisor.getLowestSetBit() : -1;
    for (int i = 0; i < n; i++) {
      z[i] =
          dyadic
              ? ((DyadicRing) source).bitsAt(a, i, twos) & (m - 1)
              : reduce(0, twos < 0 ? x[i] / by : x[i] >>> twos);
    }
    return result;
  }

  @Override
  public double multiplySeconds() {
    return Timings.WORD_PRODUCT;
  }

  @Override
  public void power(Vec r, int ri, Vec a, int ai, BigInteger exponent) {
    long square = data(a)[ai];
    long result = 1;
    for (int from = 0; from < exponent.bitLength(); from += Long.SIZE) {
      long bits = exponent.shiftRight(from).longValue();
      for (int left = Math.min(Long.SIZE, exponent.bitLength() - from);
          left > 0;
          left--, bits >>>= 1) {
        if ((bits & 1) != 0) {
          result = times(result, square);
        }
        square = times(square, square);
      }
    }
    data(r)[ri] = result;
  }

  @Override
  public void invert(Vec r, int ri, Vec a, int ai) {
    data(r)[ri] = Integers.inverse(data(a)[ai], m);
  }

  @Override
  public int transformThreshold() {
    return lazyTerms > 0 ? 64 : 32;
  }
}

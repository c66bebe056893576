package org.crunode.internal.ring;

import java.math.BigInteger;
import java.util.Arrays;
import org.crunode.internal.Integers;

/**
 * The integers modulo a large odd m, in Montgomery's form.
 *
 * <p>Limbs have fewer than 64 bits, so that sums need no carry flag, which Java lacks.
 */
final class LimbRing extends ResidueRing {
  /** Products that a dot product adds before it reduces; the top limb has room for their sum. */
  private static final int BLOCK = 32;

  private static final int SPARE_BITS = 5;

  static final int RADIX = 58;
  static final long MASK = (1L << RADIX) - 1;

  /** Shifting both factors by this makes the high word of their product its high limb. */
  private static final int LIFT = (64 - RADIX) / 2;

  /** A row adds at most four limbs to a word, so a word holds this many rows and their carries. */
  private static final int ROWS = 14;

  /** The JDK's power is faster, but deaf to interrupts; up to this size it takes under a second. */
  private static final int UNINTERRUPTED_LIMBS = 180;

  /** From this size on, the JDK's products in machine code beat these in short dot products. */
  private static final int JDK_LIMBS = 12;

  private final long[] m;
  private final long negatedInverse;
  private final long[] unitSquared;
  private final long[] plainOne;

  LimbRing(BigInteger modulus) {
    this(modulus, Integers.ceilDiv(modulus.bitLength() + SPARE_BITS, RADIX));
  }

  private LimbRing(BigInteger modulus, int limbs) {
    super(modulus, limbs, RADIX, BigInteger.ONE.shiftLeft(limbs * RADIX).mod(modulus));
    m = split(modulus);
    negatedInverse = modulus.negate().modInverse(BigInteger.ONE.shiftLeft(RADIX)).longValue();
    unitSquared = split(BigInteger.ONE.shiftLeft(2 * limbs * RADIX).mod(modulus));
    plainOne = split(BigInteger.ONE);
  }

  private long[] split(BigInteger value) {
    return Limbs.split(value, limbs, RADIX);
  }

  @Override
  public Fraction get(Vec a, int ai) {
    long[] words = new long[limbs];
    product(words, 0, data(a), ai * limbs, plainOne, 0);
    return Fraction.of(Limbs.join(words, 0, limbs, RADIX));
  }

  @Override
  void setInteger(Vec r, int ri, BigInteger residue) {
    product(data(r), ri * limbs, split(residue), 0, unitSquared, 0);
  }

  @Override
  public void setLong(Vec r, int ri, long value) {
    long[] words = new long[limbs];
    words[0] = Math.abs(value) & MASK;
    words[1] = Math.abs(value) >>> RADIX;
    product(data(r), ri * limbs, words, 0, unitSquared, 0);
    if (value < 0) {
      negate(r, ri, r, ri, 1);
    }
  }

  /** Adds m if the borrow is -1, and nothing if it is 0. */
  private void restore(long[] z, int at, long borrow) {
    long carry = 0;
    for (int k = 0; k < limbs; k++) {
      carry += z[at + k] + (m[k] & borrow);
      z[at + k] = carry & MASK;
      carry >>= RADIX;
    }
  }

  @Override
  public void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    long[] z = data(r);
    long[] x = data(a);
    long[] y = data(b);
    for (int i = 0; i < n; i++) {
      int zi = (ri + i) * limbs;
      int xi = (ai + i) * limbs;
      int yi = (bi + i) * limbs;
      long carry = 0;
      for (int k = 0; k < limbs; k++) {
        carry += x[xi + k] + y[yi + k] - m[k];
        z[zi + k] = carry & MASK;
        carry >>= RADIX;
      }
      restore(z, zi, carry);
    }
  }

  @Override
  public void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    for (int i = 0; i < n; i++) {
      difference(data(r), (ri + i) * limbs, data(a), (ai + i) * limbs, data(b), (bi + i) * limbs);
    }
  }

  private void difference(long[] z, int zi, long[] x, int xi, long[] y, int yi) {
    long carry = 0;
    for (int k = 0; k < limbs; k++) {
      carry += x[xi + k] - y[yi + k];
      z[zi + k] = carry & MASK;
      carry >>= RADIX;
    }
    restore(z, zi, carry);
  }

  @Override
  public void negate(Vec r, int ri, Vec a, int ai, int n) {
    long[] zero = new long[limbs];
    for (int i = 0; i < n; i++) {
      difference(data(r), (ri + i) * limbs, zero, 0, data(a), (ai + i) * limbs);
    }
  }

  @Override
  public void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi) {
    product(data(r), ri * limbs, data(a), ai * limbs, data(b), bi * limbs);
  }

  @Override
  public void addScaled(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    Vec term = allocate(1);
    for (int i = 0; i < n; i++) {
      multiply(term, 0, a, ai + i, c, ci);
      add(r, ri + i, r, ri + i, term, 0, 1);
    }
  }

  @Override
  public void invert(Vec r, int ri, Vec a, int ai) {
    long[] unit = Arrays.copyOfRange(data(a), ai * limbs, (ai + 1) * limbs);
    System.arraycopy(
        Divsteps.divide(unitSquared, unit, m, negatedInverse), 0, data(r), ri * limbs, limbs);
  }

  /** Returns the product divided by the radix and rounded down, for factors of either sign. */
  static long high(long a, long b) {
    return Math.multiplyHigh(a << LIFT, b << LIFT);
  }

  /** Montgomery's product, with the reduction interleaved. */
  private void product(long[] z, int zi, long[] x, int xi, long[] y, int yi) {
    long[] t = new long[limbs];
    for (int i = 0; i < limbs; i++) {
      long a = x[xi + i];
      long first = t[0] + (a * y[yi] & MASK);
      long q = first * negatedInverse & MASK;
      long carry = ((first + (q * m[0] & MASK)) >>> RADIX) + high(a, y[yi]) + high(q, m[0]);
      for (int k = 1; k < limbs; k++) {
        long b = y[yi + k];
        t[k - 1] = t[k] + carry + (a * b & MASK) + (q * m[k] & MASK);
        carry = high(a, b) + high(q, m[k]);
      }
      t[limbs - 1] = carry;
      carryIfDue(t, i);
    }
    finish(z, zi, t, 0);
  }

  /** Stores a value below 2m, given as words that still hold their carries. */
  private void finish(long[] z, int zi, long[] t, int ti) {
    long carry = 0;
    for (int k = 0; k < limbs; k++) {
      carry += t[ti + k];
      z[zi + k] = carry & MASK;
      carry >>>= RADIX;
    }
    if (z[zi + limbs - 1] >= m[limbs - 1]) {
      difference(z, zi, z, zi, m, 0);
    }
  }

  @Override
  public void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    if (n < 3) {
      super.dot(r, ri, a, ai, aStep, b, bi, bStep, n);
      return;
    }
    Vec sum = allocate(2);
    long[] wide = new long[2 * limbs + 1];
    for (int at = 0; at < n; at += BLOCK) {
      Arrays.fill(wide, 0);
      int xi = (ai + at * aStep) * limbs;
      int yi = (bi + at * bStep) * limbs;
      accumulate(
          wide, data(a), xi, aStep * limbs, data(b), yi, bStep * limbs, Math.min(BLOCK, n - at));
      carry(wide);
      reduce(wide);
      finish(data(sum), at == 0 ? 0 : limbs, wide, limbs);
      if (at > 0) {
        add(sum, 0, sum, 0, sum, 1, 1);
      }
    }
    copy(r, ri, sum, 0, 1);
  }

  /** Adds up whole products, with the terms innermost since that is the long loop. */
  private void accumulate(
      long[] wide, long[] x, int xi, int xStep, long[] y, int yi, int yStep, int n) {
    for (int i = 0; i < limbs; i++) {
      for (int k = 0; k < limbs; k++) {
        long low = 0;
        long high = 0;
        for (int t = 0, u = xi + i, v = yi + k; t < n; t++, u += xStep, v += yStep) {
          low += x[u] * y[v];
          high += high(x[u], y[v]);
        }
        low -= high << RADIX;
        wide[i + k] += low & MASK;
        wide[i + k + 1] += (low >>> RADIX) + (high & MASK);
        wide[i + k + 2] += high >>> RADIX;
      }
      carryIfDue(wide, i);
    }
  }

  /** Montgomery's reduction, which leaves its result in the upper limbs. */
  private void reduce(long[] wide) {
    for (int i = 0; i < limbs; i++) {
      long q = wide[i] * negatedInverse & MASK;
      long carry = 0;
      for (int k = 0; k < limbs; k++) {
        wide[i + k] += carry + (q * m[k] & MASK);
        carry = high(q, m[k]);
      }
      wide[i + limbs] += carry;
      wide[i + 1] += wide[i] >>> RADIX;
      wide[i] = 0;
      carryIfDue(wide, i);
    }
  }

  @Override
  public void power(Vec r, int ri, Vec a, int ai, BigInteger exponent) {
    if (exponent.bitLength() < 32 || limbs > UNINTERRUPTED_LIMBS) {
      super.power(r, ri, a, ai, exponent);
    } else {
      setInteger(r, ri, get(a, ai).numerator().modPow(exponent, modulus));
    }
  }

  @Override
  public int transformThreshold() {
    return limbs < 4 ? 16 : 8;
  }

  @Override
  public ScalarRing forShortDots() {
    return limbs < JDK_LIMBS ? this : new BigResidueRing(modulus);
  }

  @Override
  public double multiplySeconds() {
    return Timings.LIMB_OVERHEAD + Timings.LIMB_PAIR * limbs * limbs;
  }

  private static void carryIfDue(long[] words, int row) {
    if (row >= ROWS - 1 && row % ROWS == ROWS - 1) {
      carry(words);
    }
  }

  private static void carry(long[] words) {
    for (int k = 1; k < words.length; k++) {
      words[k] += words[k - 1] >>> RADIX;
      words[k - 1] &= MASK;
    }
  }
}

package org.crunode.internal.ring;

import static org.crunode.internal.ring.LimbRing.MASK;
import static org.crunode.internal.ring.LimbRing.RADIX;

import java.math.BigInteger;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/** The integers modulo a large power of two, where to reduce is to drop the upper bits. */
final class DyadicRing extends ResidueRing {
  private final long topMask;

  DyadicRing(BigInteger modulus) {
    super(modulus, Integers.ceilDiv(modulus.bitLength(), RADIX), RADIX, BigInteger.ONE);
    topMask = (1L << (modulus.bitLength() - 1 - (limbs - 1) * RADIX)) - 1;
  }

  @Override
  public Fraction get(Vec a, int ai) {
    return Fraction.of(Limbs.join(data(a), ai * limbs, limbs, RADIX));
  }

  @Override
  void setInteger(Vec r, int ri, BigInteger residue) {
    System.arraycopy(Limbs.split(residue, limbs, RADIX), 0, data(r), ri * limbs, limbs);
  }

  @Override
  public void setLong(Vec r, int ri, long value) {
    long[] words = new long[limbs];
    words[0] = value & MASK;
    words[1] = value >> RADIX;
    finish(data(r), ri * limbs, words, 0);
  }

  /** Stores words that still hold their carries, of either sign. */
  private void finish(long[] z, int zi, long[] t, int ti) {
    long carry = 0;
    for (int k = 0; k < limbs; k++) {
      carry += t[ti + k];
      z[zi + k] = carry & MASK;
      carry >>= RADIX;
    }
    z[zi + limbs - 1] &= topMask;
  }

  private void combine(Vec r, int ri, Vec a, int ai, int aSign, Vec b, int bi, int bSign, int n) {
    long[] z = data(r);
    long[] x = data(a);
    long[] y = data(b);
    for (int k = 0; k < n * limbs; k++) {
      z[ri * limbs + k] = aSign * x[ai * limbs + k] + bSign * y[bi * limbs + k];
    }
    for (int i = ri; i < ri + n; i++) {
      finish(z, i * limbs, z, i * limbs);
    }
  }

  @Override
  public void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    combine(r, ri, a, ai, 1, b, bi, 1, n);
  }

  @Override
  public void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    combine(r, ri, a, ai, 1, b, bi, -1, n);
  }

  @Override
  public void negate(Vec r, int ri, Vec a, int ai, int n) {
    combine(r, ri, a, ai, -1, a, ai, 0, n);
  }

  @Override
  public void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi) {
    dot(r, ri, a, ai, 0, b, bi, 0, 1);
  }

  @Override
  public void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    long[] x = data(a);
    long[] y = data(b);
    long[] sum = new long[limbs];
    for (int t = 0; t < n; t++) {
      int xi = (ai + t * aStep) * limbs;
      int yi = (bi + t * bStep) * limbs;
      for (int i = 0; i < limbs; i++) {
        long carry = 0;
        for (int k = 0; i + k < limbs; k++) {
          carry += sum[i + k] + (x[xi + i] * y[yi + k] & MASK);
          sum[i + k] = carry & MASK;
          carry = (carry >> RADIX) + LimbRing.high(x[xi + i], y[yi + k]);
        }
      }
    }
    finish(data(r), ri * limbs, sum, 0);
  }

  @Override
  public Vec transfer(ScalarRing source, Vec a, int n, BigInteger divisor) {
    if (!(source instanceof ResidueRing from)
        || from.modulus.bitCount() != 1
        || divisor.bitCount() != 1) {
      return super.transfer(source, a, n, divisor);
    }
    Vec result = allocate(n);
    long[] z = data(result);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < limbs; k++) {
        z[i * limbs + k] =
            from.bitsAt(a, i, divisor.getLowestSetBit() + k * RADIX)
                & (k + 1 < limbs ? MASK : topMask);
      }
    }
    return result;
  }

  @Override
  public void invert(Vec r, int ri, Vec a, int ai) {
    Errors.check(data(a)[ai * limbs] % 2 == 1, "only units are inverted");
    setInteger(r, ri, get(a, ai).numerator().modInverse(modulus));
  }

  @Override
  public int transformThreshold() {
    return 16;
  }

  @Override
  public double multiplySeconds() {
    return Timings.LIMB_OVERHEAD + Timings.LIMB_PAIR * limbs * limbs / 4;
  }
}

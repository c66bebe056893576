package org.crunode.internal.ring;

import java.math.BigInteger;
import java.util.Arrays;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/** The rational numbers. Large work is done modulo primes instead, so products are schoolbook. */
sealed class RationalRing extends ScalarRing permits BigResidueRing {
  private static Fraction[] data(Vec v) {
    return ((Vec.Fractions) v).data;
  }

  @Override
  public Vec allocate(int n) {
    return new Vec.Fractions(n);
  }

  @Override
  public int bytes() {
    return 128;
  }

  @Override
  public Fraction get(Vec a, int ai) {
    return data(a)[ai];
  }

  @Override
  public void set(Vec r, int ri, Fraction value) {
    data(r)[ri] = value;
  }

  @Override
  public void setLong(Vec r, int ri, long value) {
    set(r, ri, Fraction.of(BigInteger.valueOf(value)));
  }

  @Override
  public void copy(Vec r, int ri, Vec a, int ai, int n) {
    System.arraycopy(data(a), ai, data(r), ri, n);
  }

  @Override
  public void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    for (int i = 0; i < n; i++) {
      set(r, ri + i, get(a, ai + i).add(get(b, bi + i)));
    }
  }

  @Override
  public void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    for (int i = 0; i < n; i++) {
      set(r, ri + i, get(a, ai + i).add(get(b, bi + i).negate()));
    }
  }

  @Override
  public void negate(Vec r, int ri, Vec a, int ai, int n) {
    for (int i = 0; i < n; i++) {
      set(r, ri + i, get(a, ai + i).negate());
    }
  }

  @Override
  public void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi) {
    set(r, ri, get(a, ai).multiply(get(b, bi)));
  }

  @Override
  public void invert(Vec r, int ri, Vec a, int ai) {
    set(r, ri, Fraction.of(get(a, ai).denominator(), get(a, ai).numerator()));
  }

  /** Sums over a common denominator, and cancels once. */
  @Override
  public void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    Work.checkInterrupt();
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      Fraction x = get(a, ai + i * aStep);
      Fraction y = get(b, bi + i * bStep);
      BigInteger numerator = x.numerator().multiply(y.numerator());
      BigInteger denominator = x.denominator().multiply(y.denominator());
      if (denominator.equals(bottom)) {
        top = top.add(numerator);
      } else if (numerator.signum() != 0) {
        BigInteger common = Integers.lcm(bottom, denominator);
        top =
            top.multiply(common.divide(bottom)).add(numerator.multiply(common.divide(denominator)));
        bottom = common;
      }
    }
    set(r, ri, Fraction.of(top, bottom));
  }

  @Override
  public boolean isZero(Vec a, int ai) {
    return get(a, ai).signum() == 0;
  }

  @Override
  public boolean equal(Vec a, int ai, Vec b, int bi, int n) {
    return Arrays.equals(data(a), ai, ai + n, data(b), bi, bi + n);
  }

  @Override
  public long hash(Vec a, int ai) {
    return mix(get(a, ai).numerator().hashCode(), (long) get(a, ai).denominator().hashCode() << 32);
  }

  @Override
  Cyclic transforms(int length, long terms) {
    return new Schoolbook(this);
  }

  @Override
  public int transformThreshold() {
    return Integer.MAX_VALUE;
  }

  @Override
  public int spectrumBytes() {
    return 0;
  }

  @Override
  public double multiplySeconds() {
    return Timings.FRACTION_PRODUCT;
  }
}

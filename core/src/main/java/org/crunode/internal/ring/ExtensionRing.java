package org.crunode.internal.ring;

import java.math.BigInteger;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;

/** The ring base[w] / (f) for a monic f. An element is its coefficients, lowest first. */
public class ExtensionRing extends Ring {
  final ScalarRing base;
  final int degree;

  private final Lazy<Folding> folding;

  ExtensionRing(ScalarRing base, Vec modulus, int degree) {
    this.base = base;
    this.degree = degree;
    folding = new Lazy<>(() -> Folding.of(base, modulus, degree));
  }

  /** Returns the ring, in the layout that suits its base and degree. */
  public static Ring of(ScalarRing base, Vec modulus, int degree) {
    if (!(base instanceof ResidueRing residues)) {
      return new ExtensionRing(base, modulus, degree);
    }
    if (residues.modulus.equals(BigInteger.TWO)) {
      return new BinaryRing(base, modulus, degree);
    }
    return degree == 2
        ? new QuadraticRing(residues, modulus)
        : new ExtensionRing(base, modulus, degree);
  }

  @Override
  public final ScalarRing scalars() {
    return base;
  }

  @Override
  public final int degree() {
    return degree;
  }

  @Override
  public final void scaleByScalar(Vec r, int ri, Vec a, int ai, int n, Vec c, int ci) {
    base.scale(r, ri * degree, a, ai * degree, n * degree, c, ci);
  }

  @Override
  public double multiplySeconds() {
    return 2 * Timings.product(base, degree);
  }

  @Override
  public final Vec allocate(int n) {
    return base.allocate((int) Math.min(Integer.MAX_VALUE, (long) n * degree));
  }

  @Override
  public final int bytes() {
    return base.bytes() * degree;
  }

  @Override
  public final void copy(Vec r, int ri, Vec a, int ai, int n) {
    base.copy(r, ri * degree, a, ai * degree, n * degree);
  }

  @Override
  public final void add(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    base.add(r, ri * degree, a, ai * degree, b, bi * degree, n * degree);
  }

  @Override
  public final void subtract(Vec r, int ri, Vec a, int ai, Vec b, int bi, int n) {
    base.subtract(r, ri * degree, a, ai * degree, b, bi * degree, n * degree);
  }

  @Override
  public final void negate(Vec r, int ri, Vec a, int ai, int n) {
    base.negate(r, ri * degree, a, ai * degree, n * degree);
  }

  @Override
  public void multiply(Vec r, int ri, Vec a, int ai, Vec b, int bi) {
    Vec wide =
        Products.window(base, a, ai * degree, degree, b, bi * degree, degree, 0, 2 * degree - 1);
    fold(r, ri, wide, 0);
  }

  /** Reduces the 2 degree - 1 coefficients of a product, which it may change. */
  void fold(Vec r, int ri, Vec wide, int at) {
    folding.get().fold(r, ri * degree, wide, at);
  }

  /** Sums the products before they are transformed back and reduced. */
  private void longDot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    Cyclic cyclic = base.cyclic(2 * degree - 1, (long) n * degree, degree);
    Cyclic.Spectrum sum = cyclic.zero();
    for (int i = 0; i < n; i++) {
      Cyclic.Spectrum left = cyclic.transform(a, (ai + i * aStep) * degree, degree);
      Cyclic.Spectrum right = cyclic.transform(b, (bi + i * bStep) * degree, degree);
      sum.addProduct(left, right);
      left.release();
      right.release();
    }
    Vec wide = base.allocate(2 * degree - 1);
    sum.recover(0, 2 * degree - 1, wide, 0);
    fold(r, ri, wide, 0);
  }

  @Override
  public final void dot(Vec r, int ri, Vec a, int ai, int aStep, Vec b, int bi, int bStep, int n) {
    if (n > 0 && (degree >= base.transformThreshold() || (n <= degree && degree > 2))) {
      longDot(r, ri, a, ai, aStep, b, bi, bStep, n);
      return;
    }
    if (n <= degree) {
      super.dot(r, ri, a, ai, aStep, b, bi, bStep, n);
      return;
    }
    int d = degree;
    Vec wide = base.allocate(2 * d);
    for (int i = 0; i < d; i++) {
      for (int k = 0; k < d; k++) {
        base.dot(wide, 2 * d - 1, a, ai * d + i, aStep * d, b, bi * d + k, bStep * d, n);
        base.add(wide, i + k, wide, i + k, wide, 2 * d - 1, 1);
      }
    }
    fold(r, ri, wide, 0);
  }

  @Override
  public final void setLong(Vec r, int ri, long value) {
    base.subtract(r, ri * degree, r, ri * degree, r, ri * degree, degree);
    base.setLong(r, ri * degree, value);
  }

  @Override
  public final boolean isZero(Vec a, int ai) {
    for (int i = 0; i < degree; i++) {
      if (!base.isZero(a, ai * degree + i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final boolean equal(Vec a, int ai, Vec b, int bi, int n) {
    return base.equal(a, ai * degree, b, bi * degree, n * degree);
  }

  @Override
  public final long hash(Vec a, int ai) {
    long hash = 0;
    for (int i = 0; i < degree; i++) {
      hash = mix(hash, base.hash(a, ai * degree + i));
    }
    return hash;
  }

  @Override
  public int transformThreshold() {
    return base instanceof ResidueRing
        ? Math.max(3, base.transformThreshold() / degree / 2)
        : base.transformThreshold();
  }

  @Override
  public int spectrumBytes() {
    return base.spectrumBytes() * stride();
  }

  private int stride() {
    return 1 << Integers.ceilLog2(2L * degree - 1);
  }

  /** Kronecker's substitution, with a stride that keeps the packed length a transform length. */
  @Override
  Cyclic transforms(int length, long terms) {
    int stride = stride();
    Cyclic packed = base.transforms(Math.multiplyExact(length, stride), terms * degree);
    Cyclic whole =
        packed.size() % stride == 0 ? packed : base.transforms(packed.size() + 1, terms * degree);
    return new Repacked(whole) {
      @Override
      public int size() {
        return whole.size() / stride;
      }

      @Override
      Spectrum transformInner(Cyclic inner, Vec a, int at, int step, int n) {
        Vec spread = base.allocate(n * stride);
        for (int i = 0; i < n; i++) {
          base.copy(spread, i * stride, a, (at + i * step) * degree, degree);
        }
        return inner.transform(spread, 0, n * stride);
      }

      @Override
      void recover(Spectrum sum, int from, int n, Vec r, int at) {
        Vec wide = base.allocate(n * stride);
        sum.recover(from * stride, n * stride, wide, 0);
        Work.forRange(0, n, i -> fold(r, at + i, wide, i * stride));
      }
    };
  }
}

package org.crunode.internal.ring;

/** Cyclic products that are taken in another ring, with the coefficients laid out for it. */
abstract class Repacked implements Cyclic {
  private final Cyclic inner;

  Repacked(Cyclic inner) {
    this.inner = inner;
  }

  abstract Spectrum transformInner(Cyclic inner, Vec a, int at, int step, int n);

  abstract void recover(Spectrum sum, int from, int n, Vec r, int at);

  @Override
  public int size() {
    return inner.size();
  }

  @Override
  public final Spectrum transform(Vec a, int at, int step, int n) {
    return new Wrapped(transformInner(inner, a, at, step, n));
  }

  @Override
  public final Spectrum zero() {
    return new Wrapped(inner.zero());
  }

  private final class Wrapped implements Spectrum {
    private final Spectrum values;

    Wrapped(Spectrum values) {
      this.values = values;
    }

    @Override
    public Spectrum multiply(Spectrum other) {
      return new Wrapped(values.multiply(((Wrapped) other).values));
    }

    @Override
    public void addProduct(Spectrum a, Spectrum b) {
      values.addProduct(((Wrapped) a).values, ((Wrapped) b).values);
    }

    @Override
    public void recover(int from, int n, Vec r, int at) {
      Repacked.this.recover(values, from, n, r, at);
    }

    @Override
    public void release() {
      values.release();
    }
  }
}

package org.crunode.internal.ring;

import org.crunode.internal.Errors;
import org.crunode.internal.transform.Residues;
import org.crunode.internal.transform.Transform;

/** Cyclic products modulo an integer, through transforms modulo several primes. */
final class ResidueCyclic implements Cyclic {
  private final Transform transform;
  private final Residues residues;

  ResidueCyclic(Transform transform, Residues residues) {
    this.transform = transform;
    this.residues = residues;
  }

  @Override
  public int size() {
    return transform.size();
  }

  @Override
  public Values transform(Vec a, int at, int step, int n) {
    if (n == 0) {
      return zero();
    }
    Values values = new Values();
    residues.load(ResidueRing.data(a), at, step, n, transform, values.data);
    transform.forward(values.data, n);
    values.operand = true;
    return values;
  }

  @Override
  public Values zero() {
    Values values = new Values();
    transform.clear(values.data);
    return values;
  }

  final class Values implements Spectrum {
    private final double[][] data = transform.acquire();
    private boolean released;

    /** An operand is less reduced than a product, and too large to be transformed back. */
    private boolean operand;

    /** Released storage may be another product's by now, so to touch it is a fault. */
    private double[][] live() {
      Errors.check(!released, "a transform is not used after its release");
      return data;
    }

    @Override
    public Spectrum multiply(Spectrum other) {
      transform.multiply(live(), ((Values) other).live());
      operand = false;
      return this;
    }

    @Override
    public void addProduct(Spectrum a, Spectrum b) {
      addProduct((Values) a, (Values) b, 1);
    }

    void addProduct(Values a, Values b, int sign) {
      transform.addProduct(live(), a.live(), b.live(), sign);
      operand = false;
    }

    @Override
    public void recover(int from, int n, Vec r, int at) {
      recover(from, n, r, at, 1);
    }

    void recover(int from, int n, Vec r, int at, int step) {
      Errors.check(!operand, "only a product is recovered");
      transform.backward(live());
      residues.store(transform, data, from, n, ResidueRing.data(r), at, step);
      release();
    }

    @Override
    public void release() {
      transform.release(live());
      released = true;
    }
  }
}

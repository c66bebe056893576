package org.crunode.internal.ring;

/** Division by a monic f of degree n, with f and its inverse series transformed once. */
public final class Barrett {
  private final Ring ring;
  private final int n;
  private final Cyclic wide;
  private final Cyclic narrow;
  private final Cyclic.Spectrum reciprocal;
  private final Cyclic.Spectrum divisor;

  /** Takes the n + 1 coefficients of f. */
  public Barrett(Ring ring, Vec modulus, int n) {
    this.ring = ring;
    this.n = n;
    wide = ring.cyclic(2 * n - 1, n + 1L, n);
    narrow = ring.cyclic(n, 2L * n, n);
    Vec reversed = ring.allocate(n + 1);
    ring.gather(reversed, 0, 1, modulus, n, -1, n + 1);
    Vec one = ring.allocate(1);
    ring.setLong(one, 0, 1);
    Vec inverse = Inversion.of(ring, reversed, n + 1, one, n);
    reciprocal = wide.transform(inverse, n - 1, -1, n);
    Vec wrapped = ring.allocate(n + 1);
    ring.copy(wrapped, 0, modulus, 0, n + 1);
    if (narrow.size() == n) {
      ring.add(wrapped, 0, wrapped, 0, wrapped, n, 1);
    }
    divisor = narrow.transform(wrapped, 0, Math.min(n + 1, narrow.size()));
  }

  /** Returns the cyclic products in which two remainders can be multiplied. */
  public Cyclic products() {
    return wide;
  }

  /**
   * Returns the n coefficients of the remainder of a slice of n + 1 to 2n. The quotient q is a
   * window of its top times the reciprocal. The remainder a - q f is shorter than the narrow size,
   * so it can be found with wrap-around.
   */
  public Vec remainder(Vec a, int at, int length) {
    int excess = length - n;
    Vec q = ring.allocate(n);
    wide.transform(a, at + n, excess).multiply(reciprocal).recover(n - 1, excess, q, 0);
    narrow.transform(q, 0, excess).multiply(divisor).recover(0, n, q, 0);
    ring.subtract(q, 0, a, at, q, 0, n);
    if (length > narrow.size()) {
      ring.add(q, 0, q, 0, a, at + narrow.size(), length - narrow.size());
    }
    return q;
  }
}

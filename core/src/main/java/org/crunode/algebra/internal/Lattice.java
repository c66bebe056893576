package org.crunode.algebra.internal;

import java.util.Arrays;
import java.util.List;
import org.crunode.internal.Work;

/**
 * Lattice reduction: the algorithm of Lenstra, Lenstra and Lovasz, with Schnorr and Euchner's
 * floating point. The vectors themselves are exact, so rounding can only make them longer.
 */
public final class Lattice {
  private static final double LOVASZ = 0.99;
  private static final double REDUCED = 0.51;

  /** A vector is shortened at most so many times in a row; more means that doubles do not serve. */
  private static final int PASSES = 100;

  private final List<long[]> basis;
  private final double[][] mu;
  private final double[] norms;

  private Lattice(List<long[]> basis) {
    this.basis = basis;
    mu = new double[basis.size()][basis.size()];
    norms = new double[basis.size()];
  }

  /**
   * Replaces generators by a reduced basis, and returns the squared lengths of its Gram-Schmidt
   * vectors.
   *
   * @throws ArithmeticException if the entries outgrow words or doubles
   */
  public static double[] reduce(List<long[]> generators) {
    Lattice lattice = new Lattice(generators);
    lattice.reduce();
    return Arrays.copyOf(lattice.norms, generators.size());
  }

  private void reduce() {
    for (int k = 0; k < basis.size(); ) {
      Work.checkInterrupt();
      int passes = 0;
      do {
        if (++passes > PASSES) {
          throw new ArithmeticException("a lattice is beyond the precision of doubles");
        }
        orthogonalize(k);
      } while (shorten(k));
      if (dot(basis.get(k), basis.get(k)) == 0) {
        basis.remove(k);
      } else {
        k = sink(k) + 1;
      }
    }
  }

  /**
   * Moves a vector down for as long as it is too short for its place, and returns where it ends.
   */
  private int sink(int k) {
    double[] own = mu[k];
    double norm = norms[k];
    int at = k;
    while (at > 0 && norm < (LOVASZ - own[at - 1] * own[at - 1]) * norms[at - 1]) {
      at--;
      norm += own[at] * own[at] * norms[at];
    }
    if (at < k) {
      basis.add(at, basis.remove(k));
      orthogonalize(at);
    }
    return at;
  }

  private static double dot(long[] a, long[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (double) a[i] * (double) b[i];
    }
    return sum;
  }

  private void orthogonalize(int k) {
    long[] row = basis.get(k);
    double[] scaled = new double[k + 1];
    for (int j = 0; j <= k; j++) {
      double value = dot(row, basis.get(j));
      for (int i = 0; i < j; i++) {
        value -= mu[j][i] * scaled[i];
      }
      scaled[j] = value;
      mu[k][j] = j < k ? value / norms[j] : 1;
    }
    norms[k] = scaled[k];
  }

  /** Subtracts multiples of the earlier vectors, and tells whether there were any. */
  private boolean shorten(int k) {
    boolean changed = false;
    long[] row = basis.get(k);
    for (int j = k - 1; j >= 0; j--) {
      if (Math.abs(mu[k][j]) > REDUCED) {
        long multiple = Math.round(mu[k][j]);
        long[] other = basis.get(j);
        for (int i = 0; i < row.length; i++) {
          row[i] = Math.subtractExact(row[i], Math.multiplyExact(multiple, other[i]));
        }
        for (int i = 0; i <= j; i++) {
          mu[k][i] -= (double) multiple * mu[j][i];
        }
        changed = true;
      }
    }
    return changed;
  }
}

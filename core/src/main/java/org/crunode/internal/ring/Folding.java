package org.crunode.internal.ring;

import java.util.stream.IntStream;

/** Reduces the 2n - 1 coefficients of a product modulo a monic f of degree n. */
interface Folding {
  /** A modulus with at most one term in so many is applied a term at a time. */
  int SPARSITY = 8;

  /** Stores the remainder of the coefficients from {@code at} on, which it may change. */
  void fold(Vec r, int ri, Vec wide, int at);

  static Folding of(ScalarRing base, Vec modulus, int n) {
    Vec top = base.allocate(n);
    base.negate(top, 0, modulus, 0, n);
    int[] support = IntStream.range(0, n).filter(i -> !base.isZero(modulus, i)).toArray();
    boolean isLong = n / 3 >= base.transformThreshold();
    if (support.length > 0
        && support.length * SPARSITY <= n
        && (!isLong || support.length < SPARSITY * SPARSITY)) {
      return byTerms(base, top, n, support);
    }
    return isLong ? barrett(base, top, n) : byTable(base, top, n);
  }

  private static Folding byTerms(ScalarRing base, Vec top, int n, int[] support) {
    int gap = n - support[support.length - 1];
    return (r, ri, wide, at) -> {
      for (int end = 2 * n - 1; end > n; end -= gap) {
        int start = Math.max(n, end - gap);
        for (int place : support) {
          base.addScaled(wide, at + start - n + place, wide, at + start, end - start, top, place);
        }
      }
      base.copy(r, ri, wide, at, n);
    };
  }

  /** Row i of the table holds coefficient i of w^n, w^(n + 1), and so on. */
  private static Folding byTable(ScalarRing base, Vec top, int n) {
    Vec table = base.allocate(n * (n - 1));
    Vec power = top;
    for (int i = 0; i < n - 1; i++) {
      base.gather(table, i, n - 1, power, 0, 1, n);
      Vec next = base.allocate(n);
      base.copy(next, 1, power, 0, n - 1);
      base.addScaled(next, 0, top, 0, n, power, n - 1);
      power = next;
    }
    return (r, ri, wide, at) -> {
      for (int i = 0; i < n; i++) {
        base.dot(r, ri + i, wide, at + n, 1, table, i * (n - 1), 1, n - 1);
      }
      base.add(r, ri, r, ri, wide, at, n);
    };
  }

  private static Folding barrett(ScalarRing base, Vec top, int n) {
    Vec modulus = base.allocate(n + 1);
    base.negate(modulus, 0, top, 0, n);
    base.setLong(modulus, n, 1);
    Barrett division = new Barrett(base, modulus, n);
    return (r, ri, wide, at) -> base.copy(r, ri, division.remainder(wide, at, 2 * n - 1), 0, n);
  }
}

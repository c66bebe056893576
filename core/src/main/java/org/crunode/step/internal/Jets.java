package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Vec;

/** A polynomial whose coefficients are series in e, cut off after a few terms. */
record Jets(List<Poly> terms) {
  Jets times(Jets other) {
    int n = terms.size();
    Domain field = terms.get(0).field();
    int left = length();
    int right = other.length();
    Cyclic cyclic =
        field.ring().cyclic(left + right - 1, (long) n * left, Math.min(left, right) * 2);
    Function<Poly, Cyclic.Spectrum> transform = f -> cyclic.transform(f.vec(), 0, f.length());
    List<Cyclic.Spectrum> a = terms.stream().map(transform).toList();
    List<Cyclic.Spectrum> b = other.terms.stream().map(transform).toList();
    List<Poly> product = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      Cyclic.Spectrum sum = cyclic.zero();
      for (int i = 0; i <= k; i++) {
        sum.addProduct(a.get(i), b.get(k - i));
      }
      Vec data = field.ring().allocate(left + right - 1);
      sum.recover(0, left + right - 1, data, 0);
      product.add(new Poly(field, data, left + right - 1));
    }
    Stream.concat(a.stream(), b.stream()).forEach(Cyclic.Spectrum::release);
    return new Jets(product);
  }

  private int length() {
    return Math.max(1, terms.stream().mapToInt(Poly::length).max().orElseThrow());
  }

  /** Multiplies the factors of a range, by a balanced tree. */
  static Jets product(int from, int to, IntFunction<Jets> factor) {
    Work.checkInterrupt();
    return to - from == 1
        ? factor.apply(from)
        : product(from, (from + to) / 2, factor).times(product((from + to) / 2, to, factor));
  }
}

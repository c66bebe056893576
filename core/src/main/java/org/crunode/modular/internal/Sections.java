package org.crunode.modular.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Vec;

/**
 * Every l-th coefficient of products of some long series with a common one, without the products.
 */
final class Sections {
  /** Each task recovers its own sums, which costs about as much as two more slices. */
  private static final int SLICES_A_TASK = 64;

  /** Transformed factors are kept if the heap would hold them so many times. */
  private static final int KEPT_SHARE = 40;

  private final Domain field;
  private final List<Factor> factors;
  private final int l;
  private final int n;
  private final Cyclic cyclic;
  private final boolean keeps;
  private final Map<Integer, Cyclic.Spectrum> kept = new ConcurrentHashMap<>();

  /** A series, whose product with the common one is wanted at offset, offset + l and so on. */
  record Factor(Poly series, int offset) {}

  /** Prepares n terms for each factor. The offsets are below l. */
  Sections(List<Factor> factors, int l, int n, boolean reused) {
    this.factors = factors;
    this.l = l;
    this.n = n;
    field = factors.get(0).series.field();
    cyclic = field.ring().cyclic(2 * n - 1, (long) n * l, n);
    keeps = reused && !Memory.exceeds(KEPT_SHARE * bytes(field, (double) l * n));
  }

  /** Returns the heap that three transformed factors take. */
  static double bytes(Domain field, double length) {
    return 3 * 2.5 * length * field.ring().spectrumBytes();
  }

  List<Poly> times(Poly common) {
    int tasks = Work.threads() == 1 ? 1 : Integers.ceilDiv(l, SLICES_A_TASK);
    List<List<Poly>> shares =
        Work.map(tasks, task -> share(common, l * task / tasks, l * (task + 1) / tasks));
    return IntStream.range(0, factors.size())
        .mapToObj(i -> shares.stream().map(share -> share.get(i)).reduce(Poly::add).orElseThrow())
        .toList();
  }

  /**
   * Cut into l interleaved slices, slice t of the common series meets slice offset - t of a factor,
   * or else slice offset - t + l, a term later. The products are summed before they are recovered.
   */
  private List<Poly> share(Poly common, int from, int to) {
    List<Cyclic.Spectrum> sums = factors.stream().map(f -> cyclic.zero()).toList();
    List<Cyclic.Spectrum> later = factors.stream().map(f -> cyclic.zero()).toList();
    for (int t = from; t < to; t++) {
      Work.checkInterrupt();
      Cyclic.Spectrum right = slice(common, t);
      for (int i = 0; i < factors.size(); i++) {
        Factor factor = factors.get(i);
        int first = Math.floorMod(factor.offset - t, l);
        Cyclic.Spectrum left =
            keeps
                ? kept.computeIfAbsent(i * l + t, key -> slice(factor.series, first))
                : slice(factor.series, first);
        (t <= factor.offset ? sums : later).get(i).addProduct(left, right);
        if (!keeps) {
          left.release();
        }
      }
      right.release();
    }
    return IntStream.range(0, factors.size())
        .mapToObj(i -> recover(sums.get(i), 0).add(recover(later.get(i), 1)))
        .toList();
  }

  private Cyclic.Spectrum slice(Poly f, int first) {
    int count = Math.max(0, Math.min(n, Integers.ceilDiv(f.length() - first, l)));
    return cyclic.transform(f.vec(), first, l, count);
  }

  private Poly recover(Cyclic.Spectrum sum, int delay) {
    Vec data = field.ring().allocate(n);
    sum.recover(0, n - delay, data, delay);
    return new Poly(field, data, n);
  }
}

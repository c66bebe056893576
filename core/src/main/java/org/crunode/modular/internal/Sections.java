package org.crunode.modular.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * Every l-th coefficient of products of some long series with a common one, without the products.
 * The former are over the prime ring, so they meet each coordinate of the common one on its own.
 */
final class Sections {
  /** Each task recovers its own sums, which costs about as much as two more slices. */
  private static final int SLICES_A_TASK = 64;

  /** Transformed factors are kept if the heap would hold them so many times. */
  private static final int KEPT_SHARE = 40;

  private final Ring scalars;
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
    Domain field = factors.get(0).series.field();
    scalars = field.ring();
    cyclic = scalars.cyclic(2 * n - 1, (long) n * l, n);
    keeps = reused && !Memory.exceeds(KEPT_SHARE * bytes(field, (double) l * n));
  }

  /** Returns the heap that three transformed factors take. */
  private static double bytes(Domain field, double length) {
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
    Ring ring = common.field().ring();
    int degree = ring.degree();
    Vec coordinates = ring.toScalars(common.vec(), common.length());
    List<List<Cyclic.Spectrum>> sums = zeros(degree);
    List<List<Cyclic.Spectrum>> later = zeros(degree);
    for (int t = from; t < to; t++) {
      Work.checkInterrupt();
      List<Cyclic.Spectrum> right = new ArrayList<>();
      for (int c = 0; c < degree; c++) {
        right.add(cyclic.transform(coordinates, t * degree + c, l * degree, terms(common, t)));
      }
      for (int i = 0; i < factors.size(); i++) {
        Factor factor = factors.get(i);
        int first = Math.floorMod(factor.offset - t, l);
        Cyclic.Spectrum left =
            keeps
                ? kept.computeIfAbsent(i * l + t, key -> slice(factor.series, first))
                : slice(factor.series, first);
        for (int c = 0; c < degree; c++) {
          (t <= factor.offset ? sums : later).get(i).get(c).addProduct(left, right.get(c));
        }
        if (!keeps) {
          left.release();
        }
      }
      right.forEach(Cyclic.Spectrum::release);
    }
    Domain field = common.field();
    return IntStream.range(0, factors.size())
        .mapToObj(i -> recover(field, sums.get(i), 0).add(recover(field, later.get(i), 1)))
        .toList();
  }

  /** Returns an empty sum for each factor and coordinate. */
  private List<List<Cyclic.Spectrum>> zeros(int degree) {
    return factors.stream().map(f -> Stream.generate(cyclic::zero).limit(degree).toList()).toList();
  }

  private int terms(Poly f, int first) {
    return Math.max(0, Math.min(n, Integers.ceilDiv(f.length() - first, l)));
  }

  private Cyclic.Spectrum slice(Poly f, int first) {
    return cyclic.transform(f.vec(), first, l, terms(f, first));
  }

  private Poly recover(Domain field, List<Cyclic.Spectrum> sums, int delay) {
    int degree = sums.size();
    Vec coordinates = scalars.allocate(n * degree);
    Vec part = scalars.allocate(n);
    for (int c = 0; c < degree; c++) {
      sums.get(c).recover(0, n - delay, part, delay);
      scalars.gather(coordinates, c, degree, part, 0, 1, n);
    }
    return new Poly(field, field.ring().fromScalars(coordinates, n), n);
  }
}

package org.crunode.modular.internal;

import java.util.List;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Integers;
import org.crunode.internal.Kept;
import org.crunode.internal.Lazy;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;
import org.jspecify.annotations.Nullable;

/**
 * The q-expansions of modular forms of level one, over the integers modulo something. They depend
 * on no curve, so those that are small beside the heap are kept between calls. Thread-safe.
 */
final class Forms {
  /** Forms are kept if the heap would hold so many of their series. */
  private static final int SERIES_IN_HEAP = 200;

  private static final Kept<List<Object>, Forms> KEPT = new Kept<>(6);

  private final Domain ring;
  private final int precision;
  private final boolean kept;

  /**
   * Whether a later call has found these again; they then keep the transforms of their last level
   * too.
   */
  volatile boolean reused;

  final Kept<List<Object>, Sections> sections = new Kept<>(4);
  private volatile @Nullable EtaProducts eta;
  final Lazy<Poly> delta = new Lazy<>(() -> eta().delta());
  final Lazy<Poly> e14;
  private final Lazy<Poly> weightTwelve = new Lazy<>(this::weightTwelve);

  /** E14, E10 A and E6 A^2, with A as in {@link EtaProducts}. */
  final Lazy<List<Poly>> numerators;

  /** Delta, E8 A and E4 A^2. */
  final Lazy<List<Poly>> derivativeNumerators =
      new Lazy<>(
          () ->
              List.of(
                  delta.get(),
                  eta().timesEisenstein(1, Eisenstein.E8),
                  eta().timesEisenstein(2, Eisenstein.E4)));

  private Forms(Domain ring, int precision, boolean kept) {
    this.ring = ring;
    this.precision = precision;
    this.kept = kept;
    e14 = new Lazy<>(() -> Eisenstein.E14.over(ring, precision));
    numerators =
        new Lazy<>(
            () ->
                List.of(
                    e14.get(),
                    eta().timesEisenstein(1, Eisenstein.E10),
                    eta().timesEisenstein(2, Eisenstein.E6)));
  }

  /** Returns forms of at least n terms, and at most twice as many, over a prime ring. */
  static Forms of(Domain ring, int n) {
    List<Object> key = List.of(ring, Integers.ceilLog2(n));
    Forms forms = KEPT.find(key);
    if (forms == null || forms.precision < n) {
      forms =
          new Forms(ring, n, !Memory.exceeds((double) SERIES_IN_HEAP * n * ring.ring().bytes()));
      if (forms.kept) {
        KEPT.put(key, forms);
      }
    } else {
      forms.reused = true;
    }
    return forms;
  }

  private EtaProducts eta() {
    EtaProducts known = eta;
    if (known == null) {
      known = EtaProducts.of(ring, precision);
      eta = known;
    }
    return known;
  }

  /** Drops the transformed series from which forms are made, until another is asked for. */
  void shrink() {
    eta = null;
  }

  /** Tells whether 691 is a unit, so that E4^3 = E12 + 432000/691 Delta saves two products. */
  private boolean hasE12() {
    return Integers.mod(ring.characteristic(), 691) != 0;
  }

  private Poly weightTwelve() {
    return hasE12()
        ? Eisenstein.series(11, ring.element(65520).divide(691), precision)
        : e4Cubed(ring, precision);
  }

  /** Returns n terms of E4^3 - j Delta. */
  Poly denominator(Elt j, int n) {
    Domain field = j.field();
    Ring own = field.ring();
    int degree = field.degree();
    Poly start = field.convert((kept ? weightTwelve.get() : weightTwelve()).truncate(n));
    // A series that nothing else holds is changed in place.
    Vec sum = own.toScalars(!kept && start.length() == n ? start.vec() : start.copy(n), n);
    Elt weight = (hasE12() ? field.element(432000).divide(691) : field.zero()).subtract(j);
    Vec factor = own.toScalars(weight.vec(), 1);
    Poly discriminant = delta.get();
    Work.forRange(
        1,
        Math.min(n, discriminant.length()),
        i -> ring.ring().addScaled(sum, i * degree, factor, 0, degree, discriminant.vec(), i));
    return new Poly(field, own.fromScalars(sum, n), n);
  }

  static Poly e4Cubed(Domain ring, int n) {
    Poly e4 = Eisenstein.E4.over(ring, n);
    return e4.multiplyLow(e4, n).multiplyLow(e4, n);
  }
}

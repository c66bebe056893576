package org.crunode.modular.internal;

import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.internal.Cost;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;

/**
 * The Faber polynomials at x of a modular function g, whose N-th power is j, with x^N = j1 + e.
 *
 * <p>Their generating series in t, with t^N = q, is a sum over the grades r below N of (x t)^r
 * times a modular form times R = 1 / (E4^3 - x^N Delta). So term m is x^(m mod N) times a series in
 * e, and x itself is never needed. The coefficient of e^u in R is R G^u at e = 0, where G = Delta
 * R.
 */
public abstract sealed class FaberSeries permits FaberSeries.OfJ, CubeRootSeries {
  /** Long arrays cannot use the collector's young generation, which counts in a small heap. */
  private static final double YOUNG_BYTES = 24 << 20;

  /**
   * Two transforms take so many spectra of a series, but shrink to leave this share of the heap.
   */
  private static final double SPECTRA = 3;

  private static final double STORED_SHARE = 0.55;

  final Elt j;
  final Domain field;
  final int grades;
  final int precision;
  final Forms forms;
  private final int level;
  final Lazy<PowerBasis> basis;

  FaberSeries(Elt j, Hecke hecke, int grades, double series) {
    this.j = j;
    this.field = j.field();
    this.grades = grades;
    level = hecke.level();
    Memory.reserve("degree " + level, bytes(field, hecke.precision(grades), series));
    Limits.require("the length of the series", (long) hecke.precision(grades), Limits.SERIES);
    precision = (int) hecke.precision(grades);
    Work.progress("modular forms", 0, 1);
    forms = Forms.of(field.primeRing(), precision);
    forms.delta.get();
    basis = new Lazy<>(() -> new PowerBasis(field, Integers.ceilDiv(hecke.length(grades), grades)));
  }

  /** Returns the heap that so many series of n terms take, with the transforms of a product. */
  static double bytes(Domain ring, double n, double series) {
    double stored = series * n * ring.ring().bytes();
    stored += Math.min(stored / 2, YOUNG_BYTES);
    return Math.min(stored + SPECTRA * n * ring.ring().spectrumBytes(), stored / STORED_SHARE);
  }

  final void requireMemory(double series) {
    Memory.reserve("degree " + level, bytes(field, precision, series));
  }

  final Poly reciprocal() {
    return Series.inverse(forms.denominator(j, precision), precision);
  }

  /** Returns G, given R. */
  final Poly ratio(Poly reciprocal) {
    return Series.timesScalars(reciprocal, forms.delta.get(), precision);
  }

  /** Returns the coefficient of e^u in terms 0, step, 2 step and so on. Callers let u rise. */
  abstract Poly section(int u, int step, int count);

  /** The series of j itself (Asai, Kaneko and Ninomiya). It serves every level up to its own. */
  public static final class OfJ extends FaberSeries {
    /** The series that are held: for row 0, and for any row. */
    static final double FIRST_SERIES = 5;

    static final double ALL_SERIES = 8;

    /** A count asks each level for so many rows. */
    private static final int SHARED_ROWS = 3;

    /** Those take as long as so many products. */
    private static final double SHARED_PRODUCTS = 8;

    private final int maxLevel;
    private final Lazy<Poly> ratio;

    /** E14 R G^u for the first few u, and the highest so far. */
    private final TreeMap<Integer, Lazy<Poly>> powers = new TreeMap<>();

    public OfJ(Elt j, Hecke hecke) {
      super(j, hecke, 1, FIRST_SERIES);
      maxLevel = hecke.level();
      forms.shrink();
      Poly reciprocal = reciprocal();
      ratio = new Lazy<>(() -> ratio(reciprocal));
      Poly first = Series.timesScalars(reciprocal, forms.e14.get(), precision);
      powers.put(0, new Lazy<>(() -> first));
    }

    /** Returns what the shared rows take. */
    public static Cost cost(Domain field, int level) {
      double n = (double) level * level;
      return new Cost(SHARED_PRODUCTS * Costs.product(field, n), bytes(field, n, FIRST_SERIES));
    }

    /** Makes the shared rows now, so that parallel levels need not wait for one another. */
    public OfJ prepared() {
      power(SHARED_ROWS - 1).get();
      return this;
    }

    public int maxLevel() {
      return maxLevel;
    }

    /** Returns the rows of one level l. The integers up to l + 2 must be units. */
    public Rows rows(int l) {
      return new HeckeRows(this, Hecke.of(l), field, field);
    }

    private synchronized Lazy<Poly> power(int u) {
      Lazy<Poly> known = powers.get(u);
      if (known == null) {
        AtomicReference<Lazy<Poly>> lower = new AtomicReference<>(power(u - 1));
        known = new Lazy<>(() -> raise(lower));
        powers.tailMap(SHARED_ROWS).clear();
        powers.put(u, known);
      }
      return known;
    }

    /** Multiplies by G, and lets go of the lower power. */
    private Poly raise(AtomicReference<Lazy<Poly>> lower) {
      requireMemory(ALL_SERIES);
      Poly power = Objects.requireNonNull(lower.get()).get().multiplyLow(ratio.get(), precision);
      lower.set(ratio);
      return power;
    }

    @Override
    Poly section(int u, int step, int count) {
      return power(u).get().section(step, count);
    }
  }
}

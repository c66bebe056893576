package org.crunode.modular.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.IndexDivision;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Products;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * The one engine: the modular polynomial of a function g with g^N = j, from its Faber polynomials.
 *
 * <p>At (x, g(t)) that polynomial is t^-degree P, where t P' = -S P and S is the Hecke operator's
 * value on the {@link FaberSeries}. Term n of S or P is x^(n level mod N) times a series in e. The
 * terms of one grade r make up x^r g^b f_r(j), with b below N. For N = 1 that is Phi, and for N = 3
 * Phi is its {@link Norm}.
 */
final class HeckeRows implements Rows {
  /**
   * Newton's identities are solved term by term up to this many times the length of a transform.
   */
  private static final int DIRECT_REACH = 8;

  private final FaberSeries series;
  private final Hecke hecke;
  private final Domain field;
  private final Domain trusted;
  private final Domain target;
  private final int grades;
  private final int terms;
  private final IndexDivision division;
  private final Cyclic cyclic;

  /** For each grade, -S as it multiplies towards that grade: a higher grade of S leaves x^N. */
  private final List<Expansion> kernels;

  private final Expansion product = new Expansion(this::solve);
  private final IdentityHashMap<Poly, Cyclic.Spectrum> spectra = new IdentityHashMap<>();
  private final List<Expansion> parts;
  private final Lazy<Expansion> rows;

  /**
   * Takes a series over the target or over a Galois ring above it.
   *
   * @param trusted the ring to whose precision the work is right, and in which it is checked
   */
  HeckeRows(FaberSeries series, Hecke hecke, Domain trusted, Domain target) {
    this.series = series;
    this.hecke = hecke;
    this.trusted = trusted;
    this.target = target;
    field = series.field;
    grades = series.grades;
    terms = hecke.length(grades);
    division = new IndexDivision(field, terms);
    cyclic = field.ring().cyclic(2 * terms - 1, (long) terms * terms, terms);
    Expansion exponent = new Expansion(this::exponent);
    kernels = IntStream.range(0, grades).mapToObj(r -> kernel(exponent, r)).toList();
    parts = IntStream.range(0, grades).mapToObj(this::part).toList();
    rows =
        new Lazy<>(
            () ->
                grades == 1 ? parts.get(0) : Norm.checked(parts, hecke, target.convert(series.j)));
  }

  @Override
  public synchronized Poly row(int u) {
    return rows.get().get(u);
  }

  /** Returns the coefficient of e^u in f_r. */
  synchronized Poly part(int r, int u) {
    return parts.get(r).get(u);
  }

  int grades() {
    return grades;
  }

  /** Returns the grade of term n. As a map on residues, this is its own inverse. */
  private int grade(int n) {
    return n % grades * hecke.level() % grades;
  }

  private Poly exponent(int u) {
    Poly sum = Poly.zero(field);
    for (Hecke.Term term : hecke.terms()) {
      Poly section = series.section(u, term.step(), Integers.ceilDiv(terms, term.spread()));
      sum = sum.subtract(section.spread(term.spread()).multiply(term.weight()));
    }
    return sum.shift(-1).shift(1);
  }

  private Expansion kernel(Expansion exponent, int grade) {
    if (grade == grades - 1) {
      return exponent;
    }
    Expansion carried = exponent.timesLinear(series.j);
    return new Expansion(
        u ->
            Poly.of(
                field, terms, n -> (grade(n) > grade ? carried : exponent).get(u).coefficient(n)));
  }

  private Cyclic.Spectrum spectrum(Poly f) {
    return spectra.computeIfAbsent(f, same -> cyclic.transform(f.vec(), 0, f.length()));
  }

  /** Returns the coefficient of e^u in P, by Newton's identities. */
  private Poly solve(int u) {
    List<Vec> sums = new ArrayList<>();
    for (Expansion kernel : kernels) {
      sums.add(field.ring().allocate(terms));
      if (u > 0) {
        Cyclic.Spectrum sum = cyclic.zero();
        for (int i = 1; i <= u; i++) {
          sum.addProduct(spectrum(kernel.get(i)), spectrum(product.get(u - i)));
        }
        sum.recover(0, terms, sums.get(sums.size() - 1), 0);
      }
    }
    Vec p = (u == 0 ? Poly.one(field) : Poly.zero(field)).copy(terms);
    solve(p, sums, 0, terms);
    return new Poly(field, p, terms);
  }

  /** Finds a range of terms, given for each grade what all else adds to their sums. */
  private void solve(Vec p, List<Vec> sums, int from, int to) {
    Ring ring = field.ring();
    Work.checkInterrupt();
    if (to - from <= DIRECT_REACH * ring.transformThreshold()) {
      for (int n = Math.max(1, from); n < to; n++) {
        Poly kernel = kernels.get(grade(n)).get(0);
        ring.dot(
            p,
            n,
            kernel.vec(),
            1,
            1,
            p,
            n - 1,
            -1,
            Math.max(0, Math.min(n - from, kernel.degree())));
        ring.add(p, n, p, n, sums.get(grade(n)), n, 1);
        division.apply(p, n);
      }
      return;
    }
    int half = (to - from) / 2;
    int rest = to - from - half;
    solve(p, sums, from, from + half);
    for (int r = 0; r < grades; r++) {
      Poly kernel = kernels.get(r).get(0);
      Vec share =
          Products.window(ring, p, from, half, kernel.vec(), 0, kernel.length(), half, rest);
      ring.add(sums.get(r), from + half, sums.get(r), from + half, share, 0, rest);
    }
    solve(p, sums, from + half, to);
  }

  private Expansion part(int r) {
    int first = grade(r);
    int length = Integers.ceilDiv(terms, grades);
    int poles = hecke.degree() - first;
    Poly divisor = Poly.one(field.primeRing());
    for (int b = 0; b < poles % grades; b++) {
      // The cube root of j is E4 / A, over t.
      Poly top = divisor.multiplyLow(EtaProducts.eighthPower(field.primeRing(), length), length);
      divisor = Series.divide(top, Eisenstein.E4.over(field.primeRing(), length), length);
    }
    Poly factor = field.convert(divisor);
    return new Expansion(
        u -> {
          Poly graded =
              product.get(u).shift(-first).section(grades, length).multiplyLow(factor, length);
          return target.convert(series.basis.get().polynomial(graded, poles / grades, trusted));
        });
  }
}

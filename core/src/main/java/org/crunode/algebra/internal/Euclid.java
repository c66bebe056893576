package org.crunode.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Products;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** Greatest common divisors and their kin over a field, by the half-gcd algorithm. */
public final class Euclid {
  /** Below this many times the length of a transform, Berlekamp and Massey beat the half-gcd. */
  private static final int MASSEY_REACH = 20;

  private Euclid() {}

  /** A product of Euclidean steps, taking (u, v) to (a u + b v, c u + d v). */
  private record Steps(Poly a, Poly b, Poly c, Poly d) {
    static Steps none(Domain field) {
      return new Steps(Poly.one(field), Poly.zero(field), Poly.zero(field), Poly.one(field));
    }

    /** Takes pairs (u, v) to their images. Where that fits, each polynomial is transformed once. */
    List<Poly> apply(Poly... pairs) {
      Ring ring = a.field().ring();
      List<Poly> entries = List.of(a, b, c, d);
      int own = Math.max(1, entries.stream().mapToInt(Poly::length).max().orElseThrow());
      int other = Math.max(1, Arrays.stream(pairs).mapToInt(Poly::length).max().orElseThrow());
      int length = own + other - 1;
      if (own < ring.transformThreshold() || !Products.fits(ring, 4L * length)) {
        return IntStream.range(0, pairs.length)
            .mapToObj(
                i ->
                    entries
                        .get(i % 2 * 2)
                        .multiply(pairs[i / 2 * 2])
                        .add(entries.get(i % 2 * 2 + 1).multiply(pairs[i / 2 * 2 + 1])))
            .toList();
      }
      Cyclic cyclic = ring.cyclic(length, 2L * own, own);
      List<Cyclic.Spectrum> all =
          Stream.concat(entries.stream(), Arrays.stream(pairs))
              .map(f -> cyclic.transform(f.vec(), 0, f.length()))
              .toList();
      List<Poly> images = new ArrayList<>();
      for (int i = 0; i < pairs.length; i++) {
        Cyclic.Spectrum sum = cyclic.zero();
        sum.addProduct(all.get(i % 2 * 2), all.get(4 + i / 2 * 2));
        sum.addProduct(all.get(i % 2 * 2 + 1), all.get(5 + i / 2 * 2));
        Vec terms = ring.allocate(length);
        sum.recover(0, length, terms, 0);
        images.add(new Poly(a.field(), terms, length));
      }
      all.forEach(Cyclic.Spectrum::release);
      return images;
    }

    Steps divide(Poly quotient) {
      return new Steps(c, d, a.subtract(quotient.multiply(c)), b.subtract(quotient.multiply(d)));
    }

    Steps then(Steps next) {
      List<Poly> columns = next.apply(a, c, b, d);
      return new Steps(columns.get(0), columns.get(2), columns.get(1), columns.get(3));
    }
  }

  private static boolean isShort(Poly u) {
    return u.degree() / 2 < u.field().ring().transformThreshold();
  }

  /** Returns the steps to the first remainder below half the degree of u; v has lower degree. */
  private static Steps half(Poly u, Poly v) {
    int m = (u.degree() + 1) / 2;
    Steps steps = Steps.none(u.field());
    Poly current = u;
    Poly next = v;
    if (v.degree() >= m && !isShort(u)) {
      steps = half(u.shift(-m), v.shift(-m));
      List<Poly> pair = steps.apply(u, v);
      current = pair.get(0);
      next = pair.get(1);
    }
    while (next.degree() >= m) {
      Poly quotient = current.quotient(next);
      Poly remainder = current.remainder(next, quotient);
      steps = steps.divide(quotient);
      current = next;
      next = remainder;
      if (next.degree() >= m && !isShort(u)) {
        int k = 2 * m - current.degree();
        return steps.then(half(current.shift(-k), next.shift(-k)));
      }
    }
    return steps;
  }

  /**
   * Runs Euclid's algorithm, tells the observer each run of steps, and returns the last divisor.
   */
  private static Poly run(Poly u, Poly v, Consumer<Steps> observer) {
    Poly current = u;
    Poly next = v;
    while (!next.isZero()) {
      Work.checkInterrupt();
      Poly quotient = current.quotient(next);
      Poly remainder = current.remainder(next, quotient);
      observer.accept(
          new Steps(
              Poly.zero(u.field()), Poly.one(u.field()), Poly.one(u.field()), quotient.negate()));
      current = next;
      next = u.field().isFinite() ? remainder : normalize(remainder, observer);
      if (!next.isZero() && !isShort(next)) {
        Steps steps = half(current, next);
        observer.accept(steps);
        List<Poly> pair = steps.apply(current, next);
        current = pair.get(0);
        next = pair.get(1);
      }
    }
    return current;
  }

  /** Makes a remainder monic, which keeps rational coefficients small. */
  private static Poly normalize(Poly remainder, Consumer<Steps> observer) {
    if (remainder.isZero()) {
      return remainder;
    }
    Domain field = remainder.field();
    Elt scale = remainder.leading().inverse();
    observer.accept(new Steps(Poly.one(field), Poly.zero(field), Poly.zero(field), Poly.of(scale)));
    return remainder.multiply(scale);
  }

  /** Returns the monic greatest common divisor. */
  public static Poly gcd(Poly u, Poly v) {
    return run(u, v, steps -> {}).monic();
  }

  /** Returns the inverse modulo a polynomial, if the two are coprime. */
  public static Optional<Poly> inverse(Poly value, Poly modulus) {
    Poly[] cofactors = {Poly.zero(value.field()), Poly.one(value.field())};
    Poly gcd = run(modulus, value, steps -> steps.apply(cofactors).toArray(cofactors));
    return gcd.degree() == 0
        ? Optional.of(cofactors[0].multiply(gcd.leading().inverse()))
        : Optional.empty();
  }

  /** Returns the minimal polynomial of a recurrent sequence of order at most n, from 2n terms. */
  public static Poly minimalPolynomial(Poly sequence, int n) {
    if (n < MASSEY_REACH * sequence.field().ring().transformThreshold()
        && sequence.field().isFinite()) {
      return massey(sequence, n);
    }
    return half(Poly.one(sequence.field()).shift(2 * n), sequence.reverse(2 * n)).d.monic();
  }

  /** The algorithm of Berlekamp and Massey, in place. */
  private static Poly massey(Poly sequence, int n) {
    Domain field = sequence.field();
    Ring ring = field.ring();
    Vec terms = sequence.copy(2 * n);
    Vec current = Poly.one(field).copy(2 * n + 2);
    Poly earlier = Poly.one(field);
    Elt scale = field.one().negate();
    Vec defect = ring.allocate(1);
    int order = 0;
    for (int i = 0, gap = 1; i < 2 * n; i++, gap++) {
      Work.checkInterrupt();
      ring.dot(defect, 0, current, 0, 1, terms, i, -1, order + 1);
      Elt value = field.at(defect, 0);
      boolean grows = 2 * order <= i && !value.isZero();
      Poly before =
          grows
              ? new Poly(field, new Poly(field, current, order + 1).copy(order + 1), order + 1)
              : earlier;
      ring.addScaled(
          current,
          gap,
          earlier.vec(),
          0,
          value.isZero() ? 0 : earlier.length(),
          value.multiply(scale).vec(),
          0);
      if (grows) {
        order = i + 1 - order;
        earlier = before;
        scale = value.inverse().negate();
        gap = 0;
      }
    }
    return new Poly(field, current, order + 1).reverse(order + 1);
  }

  /** Returns the resultant, in time proportional to the product of the degrees. */
  public static Elt resultant(Poly u, Poly v) {
    Elt result = u.field().one();
    Poly current = u;
    Poly next = v;
    while (next.degree() > 0) {
      Poly remainder = current.remainder(next);
      result = result.multiply(next.leading().pow(current.degree() - remainder.degree()));
      if (current.degree() % 2 == 1 && next.degree() % 2 == 1) {
        result = result.negate();
      }
      current = next;
      next = remainder;
    }
    return result.multiply(next.leading().pow(current.degree()));
  }

  /** Returns the monic polynomial with the same roots, each once. */
  public static Poly radical(Poly f) {
    Domain field = f.field();
    if (f.degree() < 1) {
      return Poly.one(field);
    }
    Poly derivative = f.derivative();
    if (derivative.isZero()) {
      int p = field.characteristic().intValueExact();
      return radical(f.section(p, f.length()).map(field, Elt::frobeniusRoot));
    }
    Poly repeated = gcd(f, derivative);
    Poly simple = f.quotient(repeated).monic();
    if (field.inverts(f.degree())) {
      return simple;
    }
    // Roots whose multiplicity is a multiple of p are in the repeated part only.
    Poly rest = radical(repeated);
    return simple.multiply(rest.quotient(gcd(rest, simple)));
  }
}

package org.crunode.algebra.internal;

import java.util.function.UnaryOperator;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Inversion;
import org.crunode.internal.ring.Products;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** Operations on power series, each modulo x^n and at the cost of a few products. */
public final class Series {

  private Series() {}

  /** Returns a / b, where b has a unit as its constant term. */
  public static Poly divide(Poly a, Poly b, int n) {
    Ring ring = b.field().ring();
    if (!Inversion.isShort(ring, b.length(), n)) {
      return a.multiplyLow(inverse(b, n), n);
    }
    Vec q = a.copy(n);
    Inversion.divide(ring, q, b.vec(), b.length(), b.coefficient(0).inverse().vec(), n);
    return new Poly(a.field(), q, n);
  }

  /**
   * Returns the map that multiplies by a factor, which it transforms once if so many uses repay
   * that.
   */
  public static UnaryOperator<Poly> multiplier(Poly factor, int n, int uses) {
    Ring ring = factor.field().ring();
    if (uses < 3 || n < ring.transformThreshold() || !Products.fits(ring, 4L * n)) {
      return f -> f.multiplyLow(factor, n);
    }
    Cyclic cyclic = ring.cyclic(2 * n - 1, n, n);
    Cyclic.Spectrum spectrum = cyclic.transform(factor.vec(), 0, Math.min(n, factor.length()));
    return f -> {
      Vec product = ring.allocate(n);
      cyclic
          .transform(f.vec(), 0, Math.min(n, f.length()))
          .multiply(spectrum)
          .recover(0, n, product, 0);
      return new Poly(f.field(), product, n);
    };
  }

  /** Returns n terms of the product with a series over the prime ring, a coordinate at a time. */
  public static Poly timesScalars(Poly f, Poly scalars, int n) {
    Ring ring = f.field().ring();
    int degree = ring.degree();
    if (degree == 1) {
      return f.multiplyLow(scalars, n);
    }
    Ring base = ring.scalars();
    int length = Math.min(n, f.length());
    Vec source = ring.toScalars(f.vec(), length);
    Vec result = base.allocate(Math.multiplyExact(n, degree));
    UnaryOperator<Poly> times = multiplier(scalars, n, degree);
    for (int c = 0; c < degree; c++) {
      Work.checkInterrupt();
      Vec coordinate = base.allocate(length);
      base.gather(coordinate, 0, 1, source, c, degree, length);
      Poly product = times.apply(new Poly(scalars.field(), coordinate, length));
      base.gather(result, c, degree, product.vec(), 0, 1, product.length());
    }
    return new Poly(f.field(), ring.fromScalars(result, n), n);
  }

  /** Returns 1 / f by Newton's iteration. */
  public static Poly inverse(Poly f, int n) {
    return new Poly(
        f.field(),
        Inversion.of(f.field().ring(), f.vec(), f.length(), f.coefficient(0).inverse().vec(), n),
        n);
  }

  /** Returns the sums of the powers 0 to n - 1 of the roots of a monic polynomial, as a series. */
  public static Poly powerSums(Poly f, int n) {
    Poly head = f.head(n);
    return divide(head.theta(), head, n).negate().add(f.field().element(f.degree()));
  }

  /** Returns the sum of x^i / (first + i * step) over i below n, skipping a zero denominator. */
  public static Poly reciprocals(Domain field, int first, int step, int n) {
    Domain base = field.primeRing();
    Vec values = base.ring().allocate(n);
    for (int i = 0; i < n; i++) {
      long value = first + (long) i * step;
      base.ring().setLong(values, i, value == 0 ? 1 : value);
    }
    invertAll(base, values, n);
    return field.convert(new Poly(base, values, n));
  }

  /**
   * Inverts n units in place, with one inversion and 3n products. Over Q an inverse is free and
   * products grow, so there each is inverted on its own.
   */
  public static void invertAll(Domain field, Vec values, int n) {
    if (n == 0 || (!field.isFinite() && field.degree() == 1)) {
      for (int i = 0; i < n; i++) {
        field.at(values, i).inverse().store(values, i);
      }
      return;
    }
    Ring ring = field.ring();
    Vec prefix = ring.allocate(n + 1);
    ring.copy(prefix, 0, values, 0, 1);
    for (int i = 1; i < n; i++) {
      ring.multiply(prefix, i, prefix, i - 1, values, i);
    }
    field.at(prefix, n - 1).inverse().store(prefix, n);
    for (int i = n - 1; i > 0; i--) {
      ring.multiply(prefix, i, prefix, i - 1, prefix, n);
      ring.multiply(prefix, n, prefix, n, values, i);
    }
    ring.copy(values, 1, prefix, 1, n - 1);
    ring.copy(values, 0, prefix, n, 1);
  }

  /** Returns the logarithm of a series with constant term one. The integers below n are units. */
  public static Poly log(Poly f, int n) {
    return f.field().divideTerms(divide(f.theta(), f, n), 0, 1);
  }

  /** Returns the exponential of a series without constant term. The integers below n are units. */
  public static Poly exp(Poly f, int n) {
    return fromLogDerivative(f.truncate(n).theta(), n);
  }

  /**
   * Returns the series g with constant term one and x g' / g = s. For s = -(p_1 x + p_2 x^2 + ...)
   * it is the reversed polynomial whose roots have the power sums p_i. In a Galois ring g must be
   * integral, and log_p n digits are lost (Lairez and Vaccon, arXiv 1602.00244).
   */
  public static Poly fromLogDerivative(Poly s, int n) {
    Domain field = s.field();
    if (n / 8 < field.ring().transformThreshold()) {
      IndexDivision division = new IndexDivision(field, n);
      Vec g = Poly.one(field).copy(n);
      for (int i = 1; i < n; i++) {
        field.ring().dot(g, i, s.vec(), 1, 1, g, i - 1, -1, Math.max(0, Math.min(i, s.degree())));
        division.apply(g, i);
      }
      return new Poly(field, g, n);
    }
    int half = (n + 1) / 2;
    Poly g = fromLogDerivative(s, half);
    Poly defect = divide(s.window(g, half, n - half), g, n - half);
    return g.add(g.multiplyLow(field.divideTerms(defect, half, 1), n - half).shift(half));
  }
}

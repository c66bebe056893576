package org.crunode.step.internal;

import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * The kernel polynomial of a normalized isogeny between short models, by the two algorithms of
 * Bostan, Morain, Salvy and Schost (arXiv cs/0609020). If no such isogeny exists, the result is
 * some polynomial that {@link Velu} will not confirm.
 */
public final class Bmss {
  /**
   * They take as long as so many products of length n: with sigma; without; and for each halving.
   */
  private static final double WITH_SIGMA = 8;

  private static final double WITHOUT_SIGMA = 25;
  private static final double HALVING = 5;

  /** They hold so many coefficients for each unit of the degree. */
  private static final double TERMS = 40;

  /** The expansion goes term by term up to this many times the length of a transform. */
  private static final int DIRECT_REACH = 16;

  private Bmss() {}

  public static double seconds(Domain field, int n, boolean withSigma) {
    return (withSigma ? WITH_SIGMA : WITHOUT_SIGMA + HALVING * Costs.log2(n))
        * Costs.product(field, n);
  }

  public static double bytes(Domain field, int n) {
    return TERMS * n * field.ring().bytes();
  }

  /** Their fastElkies, in O(M(n)), for an odd degree n and a characteristic above n + 2. */
  public static Poly withSigma(Curve from, Curve to, int n, Elt sigma) {
    Domain field = from.field();
    int d = n / 2;
    Poly map = expansion(from, to, d + 1);
    Vec reciprocals = Series.reciprocals(field.primeRing(), 2, 4, d + 1).copy(d + 1);
    Ring ring = field.ring();
    // With the power sum s_i at place i + 1, (4i + 2) s_(i+1) + (4i - 2) A s_(i-1) + (4i - 4) B
    // s_(i-2)
    // is a term of the map.
    Vec sums = map.shift(1).copy(d + 2);
    field.element(d).store(sums, 1);
    sigma.divide(2).store(sums, 2);
    recur(
        ring,
        sums,
        d + 2,
        Poly.of(field.zero(), from.a4.multiply(-2)),
        Poly.of(from.a6, from.a4).multiply(-4),
        reciprocals);
    return Series.fromLogDerivative(new Poly(field, sums, d + 2).shift(-2).shift(1).negate(), d + 1)
        .reverse(d + 1);
  }

  /**
   * The coefficients of a kernel polynomial, after its leading one, that fix its codomain and
   * sigma.
   */
  public static final int HEAD = 3;

  /** Returns the kernel polynomial of odd order on a short model, of which the head is given. */
  public static Poly fromHead(Curve from, Poly head) {
    Velu partial = Velu.ofOdd(from, head);
    return withSigma(from, partial.codomain(), partial.order(), partial.sigma());
  }

  /**
   * From place 3 on, adds to term i the terms i - 3 and i - 2 times two weights, and scales it by
   * reciprocal i - 2. The weights start as given, and rise by a fixed step.
   */
  private static void recur(Ring ring, Vec terms, int n, Poly start, Poly step, Vec reciprocals) {
    Vec weights = start.copy(3);
    Vec steps = step.copy(2);
    for (int i = 3; i < n; i++) {
      ring.dot(weights, 2, weights, 0, 1, terms, i - 3, 1, 2);
      ring.add(terms, i, terms, i, weights, 2, 1);
      ring.scaleByScalar(terms, i, terms, i, 1, reciprocals, i - 2);
      ring.add(weights, 0, weights, 0, steps, 0, 2);
    }
  }

  /** Their fastElkies', in O(M(n) log n), for any degree n and a characteristic above 4n. */
  public static Poly withoutSigma(Curve from, Curve to, int n) {
    Poly denominator = Euclid.minimalPolynomial(expansion(from, to, 2 * n).shift(-2), n - 1);
    if (n % 2 == 0) {
      return Euclid.radical(denominator);
    }
    Poly sums = Series.powerSums(denominator, n / 2 + 1).shift(-1).shift(1);
    return Series.fromLogDerivative(sums.multiply(from.field().one().divide(-2)), n / 2 + 1)
        .reverse(n / 2 + 1);
  }

  /**
   * Returns U modulo z^n, where the x-map is U(1/x) x. With f = 1 + A z^2 + B z^3 and V = U - z U',
   * it solves f V^2 = U^3 + A' z^2 U + B' z^3. Given the excess E of the left side, Newton's
   * correction is sqrt(f) V times the series E / (f^(3/2) V^2) with term i divided by 2i + 1.
   */
  private static Poly expansion(Curve from, Curve to, int n) {
    Domain field = from.field();
    if (n / DIRECT_REACH < field.ring().transformThreshold()) {
      return byTerms(from, to, n);
    }
    Poly f = Poly.of(field.one(), field.zero(), from.a4, from.a6);
    Poly root = squareRoot(from, (n + 1) / 2);
    Poly reciprocals = Series.reciprocals(field.primeRing(), 1, 2, n);
    Poly u = Poly.one(field);
    int known = Math.min(2, n);
    for (int halvings = Integers.ceilLog2(n) - 2; halvings >= 0; halvings--) {
      int next = Integers.ceilDiv(n, 1 << halvings);
      int m = next - known;
      Work.checkInterrupt();
      Poly v = u.subtract(u.theta());
      Poly left = v.square().multiplyLow(f, next);
      Poly right = u.square().add(Poly.of(to.a4).shift(2)).window(u, known, m);
      Poly excess = left.subtract(Poly.of(to.a6).shift(3)).shift(-known).subtract(right);
      Poly homogeneous = root.multiplyLow(v, m);
      Poly source = Series.divide(excess, left.multiplyLow(root, m), m);
      u =
          u.add(
              homogeneous
                  .multiplyLow(source.scaleTerms(reciprocals.shift(-known)), m)
                  .shift(known));
      known = next;
    }
    return u;
  }

  /**
   * Returns the same by Elkies' recurrence. With u_m the terms of U, (2m + 1) u_m is 3 / (m - 3)
   * times the sum of the u_i u_(m-i) for 1 < i < m - 1, less (2m - 5) A u_(m-2) and (2m - 8) B
   * u_(m-3).
   */
  private static Poly byTerms(Curve from, Curve to, int n) {
    Domain field = from.field();
    Ring ring = field.ring();
    Vec u =
        Poly.of(
                field.one(),
                field.zero(),
                n > 2 ? from.a4.subtract(to.a4).divide(5) : field.zero(),
                n > 3 ? from.a6.subtract(to.a6).divide(7) : field.zero())
            .copy(Math.max(4, n));
    Vec reciprocals = Series.reciprocals(field.primeRing(), 0, 1, 2 * n).copy(2 * n);
    Vec weights = Poly.of(field.zero(), from.a4.multiply(-3)).copy(3);
    Vec steps = Poly.of(from.a6, from.a4).multiply(-2).copy(2);
    for (int m = 4; m < n; m++) {
      Work.checkInterrupt();
      ring.dot(u, m, u, 2, 1, u, m - 2, -1, (m - 3) / 2);
      ring.add(u, m, u, m, u, m, 1);
      ring.addScaled(u, m, u, m / 2, 1 - m % 2, u, m / 2);
      ring.add(weights, 2, u, m, u, m, 1);
      ring.add(u, m, u, m, weights, 2, 1);
      ring.scaleByScalar(u, m, u, m, 1, reciprocals, m - 3);
      ring.dot(weights, 2, weights, 0, 1, u, m - 3, 1, 2);
      ring.add(u, m, u, m, weights, 2, 1);
      ring.scaleByScalar(u, m, u, m, 1, reciprocals, 2 * m + 1);
      ring.add(weights, 0, weights, 0, steps, 0, 2);
    }
    return new Poly(field, u, n);
  }

  /** Returns the square root s of f, from the recurrence that 2 f s' = f' s gives. */
  private static Poly squareRoot(Curve e, int n) {
    Domain field = e.field();
    // With s_i at place i + 1, 2i s_i is (6 - 2i) A s_(i-2) + (9 - 2i) B s_(i-3).
    Vec s = Poly.x(field).copy(n + 1);
    Vec reciprocals = Series.reciprocals(field.primeRing(), 2, 2, n - 1).copy(n);
    recur(
        field.ring(),
        s,
        n + 1,
        Poly.of(e.a6.multiply(5), e.a4.multiply(2)),
        Poly.of(e.a6, e.a4).multiply(-2),
        reciprocals);
    return new Poly(field, s, n + 1).shift(-1);
  }
}

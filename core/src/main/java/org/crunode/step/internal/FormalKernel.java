package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Padic;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Exponents;

/**
 * The kernel polynomial modulo p of a normalized isogeny of odd degree n between curves over a
 * Galois ring, for every p. The work is done in the formal group, with t = -x / y and w = -1 / y,
 * where all series are integral, and each of three integrations loses log_p n digits.
 */
final class FormalKernel {
  /** Going from c4, c6 and sigma to an integral model loses at most so many digits. */
  private static final int MODEL_DIGITS = 7;

  /** The whole takes about so many products of length n. */
  private static final double PRODUCTS = 90;

  private final Curve lifted;
  private final int n;
  private final int digits;
  private final Curve from;

  /** What all kernels of the curve share. */
  private final Lazy<Expansions> shared = new Lazy<>(this::expand);

  /** The domain's w, its differential, and t^2 x. */
  private record Expansions(Poly w, Poly omega, Poly x) {}

  /** A series t, and so many terms of the w that goes with it. */
  private record Branch(Poly t, Poly w, int known) {
    static Branch identity(Domain ring) {
      return new Branch(Poly.x(ring), Poly.zero(ring), 3);
    }
  }

  FormalKernel(Curve lifted, int n) {
    GaloisRing top = (GaloisRing) lifted.field();
    this.lifted = lifted;
    this.n = n;
    digits = digits(top.residueField(), n);
    Domain ring = digits == 1 ? top.residueField() : top.at(digits);
    from = lifted.map(ring::convert);
  }

  private static int digits(Domain field, int n) {
    return field.inverts(n + 2L) ? 1 : 3 * (Integers.floorLog(n + 2L, field.characteristic()) + 1);
  }

  /** Returns the precision that c4, c6 and sigma need. */
  static int inputDigits(Domain field, int n) {
    return digits(field, n) + (field.inverts(3) ? 0 : MODEL_DIGITS);
  }

  static double seconds(Domain field, int n) {
    return digits(field, n) == 1
        ? Bmss.seconds(field, n, true)
        : PRODUCTS * Costs.product(GaloisRing.of(field, digits(field, n)), n);
  }

  /**
   * Takes the codomain's invariants and the short model's sigma; returns nothing if too imprecise.
   */
  Optional<Poly> onto(Padic c4, Padic c6, Padic sigma) {
    Padic shift = Padic.of(lifted.b2()).over(12);
    Padic fall4 = c4.minus(Padic.of(lifted.c4())).over(48);
    Padic fall6 = c6.minus(Padic.of(lifted.c6())).over(864).plus(shift.times(fall4));
    List<Elt> known =
        Stream.of(fall4, fall6, digits == 1 ? sigma : sigma.minus(shift.times(n - 1L)))
            .flatMap(v -> v.modulo(digits).stream())
            .toList();
    if (known.size() < 3) {
      return Optional.empty();
    }
    Domain ring = from.field();
    Curve to =
        new Curve(
            from.a1,
            from.a2,
            from.a3,
            from.a4.subtract(ring.convert(known.get(0))),
            from.a6.subtract(ring.convert(known.get(1))));
    return Optional.of(
        digits == 1
            ? from.fromShortModel(
                Bmss.withSigma(from.shortModel(), to.shortModel(), n, ring.convert(known.get(2))))
            : kernel(to, known.get(2)));
  }

  private Expansions expand() {
    Branch identity = Branch.identity(from.field());
    Poly w = branch(from, identity, n + 3);
    return new Expansions(
        w,
        Series.inverse(derivation(from, identity.t, w, n + 1), n + 1),
        Series.inverse(w.shift(-3), n));
  }

  /** With D the invariant derivation, D^2 log h is n x - X, less the sum of x over the kernel. */
  private Poly kernel(Curve to, Elt sumOfX) {
    Domain ring = from.field();
    Expansions domain = shared.get();
    Poly omega = domain.omega;
    Branch image = formalMap(to, omega, n + 1);
    Poly second =
        domain
            .x
            .multiply(n)
            .subtract(Series.divide(image.t.shift(-1), branch(to, image, n + 3).shift(-3), n))
            .subtract(Poly.of(sumOfX).shift(2));
    // This is t D log h, which starts as (n - 1) / 2 times t D log x.
    Poly first =
        ring.divideTerms(omega.multiplyLow(second, n).shift(-2), 1, 1)
            .shift(2)
            .add(Poly.of(ring.element(1L - n), from.a1.multiply(n / 2)));
    Poly series =
        Series.fromLogDerivative(omega.multiplyLow(first, n).add(ring.element(n - 1L)), n);
    Domain field = ((GaloisRing) ring).residueField();
    return inX(field.convert(series), field.convert(domain.w.shift(-3)), n);
  }

  /** Returns n terms of w along a series t, by Newton's method on the equation of the curve. */
  private static Poly branch(Curve e, Branch start, int n) {
    if (n <= start.known) {
      return start.w.truncate(n);
    }
    int half = Math.max(start.known, (n + 1) / 2);
    Poly t = start.t;
    Poly w = branch(e, start, half);
    Poly tt = t.multiplyLow(t, n);
    Poly inner =
        t.truncate(n)
            .multiply(e.a4)
            .add(w.multiply(e.a6))
            .add(e.a3)
            .multiplyLow(w, n)
            .add(t.multiply(e.a1))
            .add(tt.multiply(e.a2));
    Poly excess = inner.window(w, half, n - half).add(tt.window(t, half, n - half));
    return w.add(Series.divide(excess, derivation(e, t, w, n - half), n - half).shift(half));
  }

  /** Returns D t, the derivative in w of the equation. */
  private static Poly derivation(Curve e, Poly t, Poly w, int n) {
    Poly inT = t.truncate(n).multiply(e.a2).add(e.a1).multiplyLow(t, n);
    Poly inW =
        t.truncate(n)
            .multiply(e.a4)
            .add(e.a3)
            .multiply(2)
            .add(w.truncate(n).multiply(e.a6.multiply(3)))
            .multiplyLow(w, n);
    return Poly.one(e.field()).subtract(inT).subtract(inW);
  }

  /** Returns n terms of the series that pulls the codomain's differential back to omega. */
  private static Branch formalMap(Curve to, Poly omega, int n) {
    Domain ring = to.field();
    if (n <= 2) {
      return Branch.identity(ring);
    }
    Work.checkInterrupt();
    int half = n / 2 + 1;
    int rest = n - half;
    Branch image = formalMap(to, omega, half);
    Poly w = branch(to, image, n - 1);
    Poly derivation = derivation(to, image.t, w, n - 1);
    // The derivative of the image is too short to reach these terms of the equation.
    Poly defect = Series.divide(omega.window(derivation, half - 1, rest), derivation, rest);
    Poly step = ring.divideTerms(defect, half, 1);
    // The point moves along the curve by step times (D t, D w).
    Poly t = image.t.truncate(rest);
    Poly dw =
        t.multiply(to.a2.multiply(2))
            .add(w.truncate(rest).multiply(to.a4))
            .add(to.a1)
            .multiplyLow(w, rest)
            .add(t.multiplyLow(t, rest).multiply(3));
    return new Branch(
        image.t.add(derivation.multiplyLow(step, rest).shift(half)),
        w.add(dw.multiplyLow(step, rest).shift(half)).truncate(n - 1),
        n - 1);
  }

  /**
   * Takes h(x) t^(n-1), where x = 1 / (t^2 W). Times W^deg(h) that is the reverse of h at t^2 W,
   * whose terms are peeled off by baby steps and giant steps.
   */
  private static Poly inX(Poly series, Poly unit, int n) {
    Domain field = series.field();
    int d = n / 2;
    BinaryOperator<Poly> times = (f, g) -> f.multiplyLow(g, n);
    int count = (int) Math.sqrt(d) + 1;
    List<Poly> babies =
        Stream.iterate(Poly.one(field), f -> times.apply(f, unit)).limit(count + 1L).toList();
    Poly giant = Series.inverse(babies.get(count), n);
    Poly rest =
        times.apply(series, Exponents.power(unit, BigInteger.valueOf(d), Poly.one(field), times));
    Elt[] terms = new Elt[d + 1];
    for (int at = 0; at <= d; at += count) {
      Work.checkInterrupt();
      int length = n - 2 * at;
      for (int i = 0; i < Math.min(count, d + 1 - at); i++) {
        terms[d - at - i] = rest.coefficient(2 * i);
        rest =
            rest.subtract(
                babies.get(i).truncate(length - 2 * i).multiply(terms[d - at - i]).shift(2 * i));
      }
      rest = rest.shift(-2 * count).multiplyLow(giant, Math.max(0, length - 2 * count));
    }
    return Poly.of(terms);
  }
}

package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.internal.Errors;
import org.crunode.internal.Lazy;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;

/**
 * The kernels of prime degree over a finite field of any characteristic, from the division
 * polynomial, which is never factored in full.
 *
 * <p>A point generates a rational subgroup just when Frobenius multiplies it by an integer. One gcd
 * isolates those points, and functions that are constant on each subgroup then tell them apart.
 */
final class DivisionKernels {
  /** How many values of the kernel polynomial are tried before the higher power sums. */
  private static final int VALUES = 4;

  private final Curve curve;
  private final int half;
  private final Random random = new Random(0);

  private DivisionKernels(Curve curve, int l) {
    this.curve = curve;
    this.half = l / 2;
  }

  /** Takes the values that Frobenius may have on a kernel, up to sign. */
  static List<Poly> of(Curve curve, int l, List<Integer> eigenvalues) {
    Poly torsion = new DivisionPolynomials(curve, f -> f).torsion(l);
    if (torsion.degree() < 1) {
      return List.of();
    }
    if (curve.field().hasCharacteristic(l)) {
      return List.of(Euclid.radical(torsion));
    }
    if (l <= 3) {
      return Roots.of(torsion).stream().map(Poly::linear).toList();
    }
    DivisionKernels finder = new DivisionKernels(curve, l);
    Poly rational =
        finder.eigenspaces(
            torsion.monic(), eigenvalues.stream().map(k -> Math.min(k, l - k)).distinct().toList());
    if (rational.degree() <= finder.half) {
      return rational.degree() == 0 ? List.of() : List.of(rational);
    }
    Memory.reserve("degree " + l, 2.0 * l * rational.degree() * curve.field().ring().bytes());
    Quotient ring = new Quotient(rational);
    List<Poly> multiples =
        new DivisionPolynomials(curve, ring::reduce).multiples(ring, finder.half);
    return finder.split(new Points(ring, () -> multiples, () -> multiples), sum(multiples), 0);
  }

  /** Returns the factor on whose points Frobenius is a multiplication. */
  private Poly eigenspaces(Poly torsion, List<Integer> values) {
    Quotient ring = new Quotient(torsion);
    Domain field = curve.field();
    UnaryOperator<Poly> timesDifference = ring.multiplier(ring.frobenius().subtract(Poly.x(field)));
    DivisionPolynomials psi = new DivisionPolynomials(curve, ring::reduce);
    Poly product = Poly.one(field);
    for (int i = 0; i < values.size() && !product.isZero(); i++) {
      Work.progress("eigenvalues", i, values.size());
      int k = values.get(i);
      product =
          ring.multiply(product, timesDifference.apply(psi.denominator(k)).add(psi.offset(k)));
    }
    return Euclid.gcd(torsion, product);
  }

  /** The points of some kernels: x of their multiples, and a power of each, reduced on demand. */
  private record Points(
      Quotient ring, Supplier<List<Poly>> multiples, Supplier<List<Poly>> powers) {
    Points within(Poly factor) {
      Quotient smaller = new Quotient(factor);
      return new Points(smaller, reduced(smaller, multiples), reduced(smaller, powers));
    }

    private static Supplier<List<Poly>> reduced(Quotient ring, Supplier<List<Poly>> source) {
      return new Lazy<>(
          () -> {
            List<Poly> all = source.get();
            return Work.map(all.size(), i -> ring.reduce(all.get(i)));
          });
    }

    Points withNextPowers() {
      List<Poly> xs = multiples.get();
      List<Poly> lower = powers.get();
      List<Poly> next = Work.map(xs.size(), i -> ring.multiply(lower.get(i), xs.get(i)));
      return new Points(ring, multiples, () -> next);
    }

    /** Returns, up to sign, the function that is on each kernel its polynomial's value at c. */
    Poly valueAt(Elt c) {
      return multiples.get().stream()
          .map(x -> x.add(c.negate()))
          .reduce(ring::multiply)
          .orElseThrow();
    }
  }

  private static Poly sum(List<Poly> terms) {
    return terms.stream().reduce(Poly::add).orElseThrow();
  }

  /**
   * Splits a product of kernels by a function that has one value of the field on each, after so
   * many others were constant. The power sums of x must succeed, since the first 2 half of them
   * determine a square-free polynomial of degree half. But on a supersingular curve dozens can be
   * constant, so some values of the kernel polynomial come between the first and the second.
   */
  private List<Poly> split(Points points, Poly function, int spent) {
    if (function.degree() < 1 && spent < VALUES) {
      return split(points, points.valueAt(curve.field().random(random)), spent + 1);
    }
    if (function.degree() < 1) {
      Errors.check(spent - VALUES < 2 * half, "power sums tell subgroups apart");
      Points next = points.withNextPowers();
      return split(next, sum(next.powers.get()), spent + 1);
    }
    Poly f = points.ring.modulus();
    Poly factor;
    Conjugation powers = new Conjugation(points.ring);
    do {
      factor = Roots.separate(powers, function, 1, random);
    } while (factor.degree() < 1 || factor.degree() == f.degree());
    List<Poly> kernels = new ArrayList<>();
    for (Poly part : List.of(factor, f.quotient(factor))) {
      if (part.degree() == half) {
        kernels.add(part);
      } else {
        Points fewer = points.within(part);
        kernels.addAll(split(fewer, fewer.ring.reduce(function), spent));
      }
    }
    return kernels;
  }
}

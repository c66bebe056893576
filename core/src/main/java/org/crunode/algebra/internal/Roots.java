package org.crunode.algebra.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.crunode.internal.Errors;

/** Roots of polynomials in their own field. */
public final class Roots {
  /** In a field of so many bits, a single value is check enough. */
  private static final int TRACE_CHECK_BITS = 30;

  private Roots() {}

  /** Returns the distinct roots of a polynomial that is not zero, in order. */
  public static List<Elt> of(Poly polynomial) {
    Poly f = polynomial.monic();
    if (f.degree() > 2 && f.field().isFinite()) {
      Conjugation powers = new Conjugation(new Quotient(f));
      return ofSplit(splitPart(f, powers.frobenius()), powers);
    }
    List<Elt> roots = new ArrayList<>(f.degree() > 2 ? NumberFields.roots(f) : direct(f));
    Collections.sort(roots);
    return roots;
  }

  /**
   * Returns the product of the distinct linear factors, given x^q modulo f. A wrong x^q would lose
   * roots, so it is checked: it is a root of f, and as such has the trace of x, which is the
   * cheaper test.
   */
  public static Poly splitPart(Poly f, Poly frobenius) {
    Errors.check(
        f.field().bits() < TRACE_CHECK_BITS
            ? new Quotient(f).composer(frobenius, 1).apply(f).isZero()
            : Series.powerSums(f, f.degree())
                .dot(frobenius)
                .add(f.coefficient(f.degree() - 1))
                .isZero(),
        "Frobenius permutes the roots");
    return Euclid.gcd(f, frobenius.subtract(Poly.x(f.field())));
  }

  /** Returns the roots of such a product, in order, given the powers modulo a multiple of it. */
  public static List<Elt> ofSplit(Poly f, Conjugation powers) {
    List<Elt> roots = new ArrayList<>();
    split(f, powers, new Random(f.degree()), roots);
    Errors.check(roots.size() == f.degree(), "each linear factor has its root");
    Collections.sort(roots);
    return roots;
  }

  private static List<Elt> direct(Poly f) {
    if (f.degree() < 2) {
      return f.degree() == 1 ? List.of(f.coefficient(0).negate()) : List.of();
    }
    Elt b = f.coefficient(1);
    if (f.field().hasCharacteristic(2)) {
      return b.isZero()
          ? List.of(f.coefficient(0).frobeniusRoot())
          : f.field()
              .asField()
              .squareRoots()
              .artinSchreier(f.coefficient(0).divide(b.square()))
              .map(z -> List.of(z.multiply(b), z.add(1).multiply(b)))
              .orElse(List.of());
    }
    Elt middle = f.field().asField().squareRoots().half(b).negate();
    return middle
        .square()
        .subtract(f.coefficient(0))
        .squareRoot()
        .map(
            root ->
                root.isZero() ? List.of(middle) : List.of(middle.add(root), middle.subtract(root)))
        .orElse(List.of());
  }

  /** Cantor and Zassenhaus's splitting, on the trace of a random multiple of x. */
  private static void split(Poly f, Conjugation outer, Random random, List<Elt> roots) {
    if (f.degree() <= 2) {
      roots.addAll(direct(f));
      return;
    }
    Conjugation powers = outer.within(f);
    Poly factor;
    do {
      factor = separate(powers, Poly.x(f.field()), 1, random);
    } while (factor.degree() < 1 || factor.degree() == f.degree());
    split(factor, powers, random, roots);
    split(f.quotient(factor), powers, random, roots);
  }

  /**
   * Returns the factor of a square-free modulus for a random half or so of the values of a function
   * whose values at the roots lie in the field with q^degree elements.
   */
  public static Poly separate(Conjugation powers, Poly function, int degree, Random random) {
    Domain field = function.field();
    Poly trace = powers.trace(function.multiply(field.random(random)), field.degree() * degree);
    Poly shifted = trace.add(field.convert(field.primeRing().random(random)));
    Poly character = powers.ring().power(shifted, field.characteristic().shiftRight(1));
    return Euclid.gcd(powers.ring().modulus(), character.subtract(Poly.one(field)));
  }

  /** Returns how often x - root divides a polynomial that is not zero. */
  public static int multiplicity(Poly f, Elt root) {
    int count = 0;
    for (Poly rest = f; rest.evaluate(root).isZero(); rest = rest.withoutRoot(root)) {
      count++;
    }
    return count;
  }

  /** Returns the distinct n-th roots of an element. */
  public static List<Elt> nth(Elt value, int n) {
    if (n % 2 == 0 && n > 2) {
      return nth(value, 2).stream().flatMap(root -> nth(root, n / 2).stream()).sorted().toList();
    }
    return of(Poly.one(value.field()).shift(n).add(value.negate()));
  }
}

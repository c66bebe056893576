package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;

/** Factorisation of polynomials of modest degree. */
public final class Factors {
  private Factors() {}

  /** Returns the distinct monic irreducible factors, in order. */
  public static List<Poly> of(Poly f) {
    List<Poly> factors = new ArrayList<>();
    if (f.field().isFinite()) {
      Random random = new Random(f.degree());
      byDegree(Euclid.radical(f)).forEach((d, part) -> split(part, d, random, factors));
    } else {
      factors.addAll(NumberFields.factors(f));
    }
    factors.sort(Poly.ORDER);
    return factors;
  }

  /** Returns the degrees of the irreducible factors over a finite field. */
  static List<Integer> degrees(Poly f) {
    return byDegree(Euclid.radical(f)).entrySet().stream()
        .filter(part -> part.getValue().degree() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Tells whether a monic polynomial of positive degree is irreducible. */
  public static boolean isIrreducible(Poly f) {
    if (!f.field().isFinite() || f.degree() == 1) {
      return f.degree() == 1
          || (f.field().degree() == 1 ? Irreducibility.holds(f) : of(f).contains(f));
    }
    Quotient ring = new Quotient(f);
    Iterator<Poly> differences = differences(ring);
    Poly product = Poly.one(f.field());
    for (int d = 1; 2 * d <= f.degree(); d++) {
      Work.checkInterrupt();
      product = ring.multiply(product, differences.next());
      // Most polynomials have a small factor, so gcds are frequent at first.
      if ((Integer.bitCount(d) == 1 || d == f.degree() / 2)
          && Euclid.gcd(f, product).degree() > 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns x^q - x, x^(q^2) - x, and so on. */
  private static Iterator<Poly> differences(Quotient ring) {
    Domain field = ring.modulus().field();
    BigInteger q = field.order();
    Poly first = ring.frobenius();
    Lazy<UnaryOperator<Poly>> compose =
        new Lazy<>(() -> ring.composer(first, ring.modulus().degree() / 4));
    return Stream.iterate(
            first, g -> q.bitLength() < 16 ? ring.power(g, q) : compose.get().apply(g))
        .map(power -> power.subtract(Poly.x(field)))
        .iterator();
  }

  /** Returns the product of the factors of each degree of a square-free polynomial. */
  private static Map<Integer, Poly> byDegree(Poly f) {
    Map<Integer, Poly> parts = new TreeMap<>();
    Poly rest = f;
    if (f.degree() > 1) {
      Iterator<Poly> differences = differences(new Quotient(f));
      for (int d = 1; 2 * d <= rest.degree(); d++) {
        Poly part = Euclid.gcd(rest, differences.next());
        parts.put(d, part);
        rest = rest.quotient(part);
      }
    }
    if (rest.degree() > 0) {
      parts.merge(rest.degree(), rest, Poly::multiply);
    }
    return parts;
  }

  private static void split(Poly f, int degree, Random random, List<Poly> factors) {
    if (f.degree() == degree) {
      factors.add(f);
    } else if (f.degree() > 0) {
      Poly function = Poly.of(f.field(), f.degree(), i -> f.field().random(random));
      Poly factor = Roots.separate(new Conjugation(new Quotient(f)), function, degree, random);
      split(factor, degree, random, factors);
      split(f.quotient(factor), degree, random, factors);
    }
  }
}

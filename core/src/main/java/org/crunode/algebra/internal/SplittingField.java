package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/** Splitting fields, finite or not. */
public final class SplittingField {
  private SplittingField() {}

  /** Returns the embedding of a polynomial's field in its splitting field. */
  public static FieldMap of(Poly f) {
    Domain field = f.field();
    FieldMap map = FieldMap.identity(field);
    if (field.isFinite()) {
      return Fields.extend(field, degree(f));
    }
    while (true) {
      List<Poly> factors = Factors.of(map.apply(f));
      Poly largest = factors.get(factors.size() - 1);
      if (largest.degree() == 1) {
        return map;
      }
      map = map.then(adjoin(simplified(largest), Fields.nameAbove(field)));
    }
  }

  /** Returns the degree of the splitting field over a finite field. */
  public static int degree(Poly f) {
    long degree = 1;
    for (int part : Factors.degrees(f)) {
      degree = degree / Integers.gcd(degree, part) * part;
      Fields.requireDegree(f.field(), degree * f.field().degree());
    }
    return (int) degree;
  }

  /** Replaces a quadratic of rational discriminant by x^2 - d, with d freed of easy squares. */
  private static Poly simplified(Poly g) {
    Elt discriminant = g.coefficient(1).square().subtract(g.coefficient(0).multiply(4));
    if (g.degree() != 2 || discriminant.lift().degree() > 0) {
      return g;
    }
    BigInteger rest = discriminant.numerators().get(0).multiply(discriminant.denominator());
    BigInteger d = BigInteger.valueOf(rest.signum());
    rest = rest.abs();
    for (int p = 2; p < 1 << 15; p = Integers.nextPrime(p)) {
      BigInteger prime = BigInteger.valueOf(p);
      while (Integers.mod(rest, p) == 0) {
        rest = rest.divide(prime);
        d = Integers.mod(d, p) == 0 ? d.divide(prime) : d.multiply(prime);
      }
    }
    Domain field = g.field();
    return Poly.one(field)
        .shift(2)
        .add(field.element(Integers.isSquare(rest) ? d : d.multiply(rest)).negate());
  }

  /**
   * Adjoins a root r of an irreducible g, by Trager's method: for some integer c the norm of g(x -
   * c w) is square-free, and then r + c w is a primitive element with that minimal polynomial.
   */
  private static FieldMap adjoin(Poly g, String name) {
    Domain field = g.field();
    int degree = field.degree() * g.degree();
    Fields.requireDegree(field, degree);
    for (int c = 0; ; c++) {
      Poly shifted = Substitution.translate(g, field.generator().multiply(-c));
      Poly norm = norm(shifted, degree);
      if (Euclid.radical(norm).degree() == degree) {
        Domain larger = Domain.quotientBy(norm, name);
        Poly root = Poly.of(larger.generator(), larger.element(-c));
        // The image of w is the common root of its modulus and of g(z - c w), as polynomials in w.
        Poly relation = Poly.zero(larger);
        for (int i = g.degree(); i >= 0; i--) {
          relation = relation.multiply(root).add(larger.convert(g.coefficient(i).lift()));
        }
        Poly common = Euclid.gcd(larger.convert(field.definingPolynomial()), relation);
        Errors.check(common.degree() == 1, "a primitive element fixes the old generator");
        return new FieldMap(field, common.coefficient(0).negate());
      }
    }
  }

  /** Returns the norm to the rationals of a monic polynomial, by Newton's interpolation. */
  private static Poly norm(Poly g, int degree) {
    Domain rationals = FieldDomain.RATIONALS;
    Poly result = Poly.zero(rationals);
    Poly nodes = Poly.one(rationals);
    for (int i = 0; i <= degree; i++) {
      Elt at = rationals.element(i);
      Elt missing = g.evaluate(g.field().element(i)).norm().subtract(result.evaluate(at));
      result = result.add(nodes.multiply(missing.divide(nodes.evaluate(at))));
      nodes = nodes.multiply(Poly.linear(at));
    }
    return result;
  }
}

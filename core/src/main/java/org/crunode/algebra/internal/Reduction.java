package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/** The reduction of a number field modulo a prime that is unramified in its modulus. */
public record Reduction(Domain ring, List<Poly> factors, List<FieldMap> residueMaps) {
  /**
   * Returns the first reduction above the bound at which values are integral, and units stay so.
   */
  public static Reduction after(int bound, List<Elt> integral, List<Elt> units) {
    Domain field =
        Stream.concat(integral.stream(), units.stream()).findFirst().orElseThrow().field();
    BigInteger denominators =
        Stream.of(integral, units, field.definingPolynomial().coefficients())
            .<Element>flatMap(List::stream)
            .map(Element::denominator)
            .reduce(BigInteger.ONE, Integers::lcm);
    for (int p = Integers.nextPrime(bound); ; p = Integers.nextPrime(p)) {
      Work.checkInterrupt();
      if (Integers.mod(denominators, p) == 0) {
        continue;
      }
      Domain ring = ResidueAlgebra.of(field, BigInteger.valueOf(p), 1);
      List<Poly> factors = Factors.of(ring.definingPolynomial());
      List<FieldMap> maps = factors.stream().map(f -> new FieldMap(field, root(f))).toList();
      if (Poly.product(factors).degree() == field.degree()
          && maps.stream().allMatch(map -> units.stream().noneMatch(u -> map.apply(u).isZero()))) {
        return new Reduction(ring, factors, maps);
      }
    }
  }

  private static Elt root(Poly f) {
    return f.degree() == 1 ? f.coefficient(0).negate() : Domain.quotientBy(f, "w").generator();
  }

  public int prime() {
    return ring.characteristic().intValueExact();
  }

  /** Returns the element of the ring that is one in one residue field and zero in the others. */
  Elt idempotent(int index) {
    Poly cofactor = ring.definingPolynomial().quotient(factors.get(index));
    return Elt.reduce(
        ring, cofactor.multiply(Euclid.inverse(cofactor, factors.get(index)).orElseThrow()));
  }
}

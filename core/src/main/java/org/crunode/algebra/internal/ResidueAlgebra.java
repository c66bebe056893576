package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.stream.LongStream;
import org.crunode.internal.Errors;

/**
 * The ring (Z/p^e)[w] / (f) for any monic f. It may have zero divisors modulo p, as a number field
 * has modulo a prime that splits. So it has no Frobenius, and inverts only modulo p itself.
 */
public final class ResidueAlgebra extends Domain {
  private ResidueAlgebra(Poly modulus, String name) {
    super(modulus.field().characteristic(), modulus, name);
  }

  private ResidueAlgebra(BigInteger modulus) {
    super(modulus, null, "w");
  }

  /** Returns the integers modulo an odd number that is to be factored. */
  static Domain modulo(BigInteger n) {
    return new ResidueAlgebra(n);
  }

  /** Returns the quotient of the polynomials over a prime field or a prime Galois ring. */
  public static Domain of(Poly modulus, String name) {
    return modulus.degree() == 1 ? modulus.field() : new ResidueAlgebra(modulus, name);
  }

  /** Returns a number field modulo a power of a prime at which its modulus is integral. */
  public static Domain of(Domain numberField, BigInteger prime, int precision) {
    Domain base = FieldDomain.prime(prime);
    base = precision == 1 ? base : GaloisRing.of(base, precision);
    return of(base.convert(numberField.definingPolynomial()), numberField.generatorName());
  }

  @Override
  public boolean inverts(long bound) {
    if (degree() > 1) {
      return primeRing().inverts(bound);
    }
    return LongStream.rangeClosed(2, bound)
        .allMatch(d -> characteristic().gcd(BigInteger.valueOf(d)).equals(BigInteger.ONE));
  }

  @Override
  Elt invert(Elt unit) {
    primeRing().asField();
    return Elt.reduce(
        this,
        Euclid.inverse(unit.lift(), definingPolynomial())
            .orElseThrow(() -> Errors.internal("only units are inverted")));
  }

  @Override
  Elt frobenius(Elt a, int k) {
    throw Errors.internal("Frobenius is taken only in a field or a Galois ring");
  }
}

package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Elt;
import org.crunode.count.TorsionBasis;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;

/** A basis of the points that the product of some primes kills. */
public record Basis(
    Pt first, Pt second, List<BigInteger> primes, Elt weilPairing, Optional<Embedding> extension)
    implements TorsionBasis {
  /** Returns a basis over the field of a curve with a known order, if it has all those points. */
  static Optional<Basis> over(
      Curve curve, BigInteger order, Map<BigInteger, Integer> n, Optional<Embedding> extension) {
    Random random = new Random(0);
    Pt first = curve.infinity();
    Pt second = first;
    for (Map.Entry<BigInteger, Integer> power : n.entrySet()) {
      Sylow part = Sylow.of(curve, order, power.getKey(), random);
      if (part.secondPower() < power.getValue()) {
        return Optional.empty();
      }
      first = first.add(part.first().multiply(part.l().pow(part.firstPower() - power.getValue())));
      second =
          second.add(part.second().multiply(part.l().pow(part.secondPower() - power.getValue())));
    }
    List<BigInteger> primes = Logarithms.flat(n);
    Elt pairing = first.weilPairing(second, Logarithms.product(primes));
    Errors.check(
        Logarithms.in(curve.field()).order(pairing, primes).equals(primes),
        "the pairing of a basis is primitive");
    return Optional.of(new Basis(first, second, primes, pairing, extension));
  }

  @Override
  public List<BigInteger> coordinates(Point point) {
    BigInteger n = Logarithms.product(primes);
    Pt own = first.curve().own(point);
    return Stream.of(own.weilPairing(second, n), first.weilPairing(own, n))
        .map(value -> Logarithms.in(value.field()).of(weilPairing, value, primes).orElseThrow())
        .toList();
  }

  @Override
  public String toString() {
    return "basis " + first + ", " + second + " of order " + Logarithms.product(primes);
  }
}

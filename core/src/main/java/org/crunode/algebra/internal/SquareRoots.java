package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.internal.Lazy;
import org.crunode.internal.ring.Fraction;

/** Square roots in one field. */
final class SquareRoots {
  private final Domain field;
  private final Lazy<Sylow> sylow;

  /** With q - 1 = 2^twos (2 half + 1), a generator of the subgroup of order 2^twos. */
  private record Sylow(int twos, BigInteger half, Elt generator) {}

  /** For a quadratic field, with w + shift a square root of the non-square delta. */
  private record Completion(Elt half, Elt shift, Elt delta, Elt inverseDelta) {}

  private final Lazy<Completion> completion;

  SquareRoots(Domain field) {
    this.field = field;
    sylow = new Lazy<>(() -> findSylow(field));
    completion = new Lazy<>(() -> complete(field.definingPolynomial()));
  }

  private static Sylow findSylow(Domain field) {
    BigInteger units = field.order().subtract(BigInteger.ONE);
    int twos = units.getLowestSetBit();
    Elt generator = field.asField().twistParameter().pow(units.shiftRight(twos));
    return new Sylow(twos, units.shiftRight(twos + 1), generator);
  }

  private static Completion complete(Poly modulus) {
    Elt half = modulus.field().one().divide(2);
    Elt shift = modulus.coefficient(1).multiply(half);
    Elt delta = shift.square().subtract(modulus.coefficient(0));
    return new Completion(half, shift, delta, delta.inverse());
  }

  Optional<Elt> of(Elt a) {
    if (a.isZero()) {
      return Optional.of(a);
    }
    if (field.hasCharacteristic(2)) {
      return Optional.of(a.frobeniusRoot());
    }
    if (field.degree() == 2) {
      return quadratic(a);
    }
    if (field.isFinite()) {
      return tonelliShanks(a);
    }
    if (field.degree() > 2) {
      return NumberFields.roots(Poly.of(a.negate(), field.zero(), field.one())).stream()
          .findFirst();
    }
    Fraction value = a.coordinates()[0];
    Elt root = field.of(Fraction.of(value.numerator().abs().sqrt(), value.denominator().sqrt()));
    return root.square().equals(a) ? Optional.of(root) : Optional.empty();
  }

  /**
   * Solves z^2 + z = c in a binary field. With d of trace one, z is the sum over i of c^(2^i) times
   * the sum of d^(2^k) over k above i. For an odd degree d is one, and z is the half-trace.
   */
  Optional<Elt> artinSchreier(Elt c) {
    if (!c.trace().isZero()) {
      return Optional.empty();
    }
    Elt d = field.asField().twistParameter();
    Elt z = field.zero();
    Elt sum = d;
    for (int i = 1; i < field.degree(); i++) {
      sum = sum.square();
      z = z.square().add(sum.isZero() ? sum : sum.isOne() ? c : sum.multiply(c));
      sum = sum.add(d);
    }
    return Optional.of(z);
  }

  private Optional<Elt> tonelliShanks(Elt a) {
    if (field.degree() > 2 && a.legendre() < 0) {
      return Optional.empty();
    }
    Sylow group = sylow.get();
    Elt power = a.pow(group.half);
    Elt root = a.multiply(power);
    Elt error = root.multiply(power);
    Elt generator = group.generator;
    int bound = group.twos;
    while (!error.isOne()) {
      int order = 0;
      for (Elt t = error; !t.isOne(); t = t.square()) {
        order++;
      }
      if (order == bound) {
        return Optional.empty();
      }
      for (int i = order + 1; i < bound; i++) {
        generator = generator.square();
      }
      root = root.multiply(generator);
      generator = generator.square();
      error = error.multiply(generator);
      bound = order;
    }
    return Optional.of(root);
  }

  /** Solves (u + v s)^2 = x + y s with s^2 = delta: 2 u^2 is x plus a root of the norm. */
  private Optional<Elt> quadratic(Elt a) {
    Completion c = completion.get();
    Elt y = a.part(1);
    Elt x = a.part(0).subtract(y.multiply(c.shift));
    if (y.isZero()) {
      return x.squareRoot()
          .map(u -> Elt.ofParts(field, u))
          .or(() -> x.multiply(c.inverseDelta).squareRoot().map(v -> join(y, v)));
    }
    return x.square()
        .subtract(y.square().multiply(c.delta))
        .squareRoot()
        .flatMap(
            n ->
                x.add(n)
                    .multiply(c.half)
                    .squareRoot()
                    .or(() -> x.subtract(n).multiply(c.half).squareRoot()))
        .map(u -> join(u, y.divide(u.add(u))));
  }

  private Elt join(Elt u, Elt v) {
    return Elt.ofParts(field, u.add(v.multiply(completion.get().shift)), v);
  }
}

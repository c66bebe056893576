package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.internal.Lazy;
import org.crunode.internal.ring.Fraction;

/** Square roots in one field. */
final class SquareRoots {
  private final Domain field;
  private final Lazy<Sylow> sylow;

  /**
   * With q - 1 = 2^twos (2 half + 1), the twist parameter to the power half, and to the power 2
   * half + 1, which generates the subgroup of order 2^twos.
   */
  private record Sylow(int twos, BigInteger half, Elt power, Elt generator) {}

  /**
   * For a quadratic field, w + shift is a root of delta, which over a finite field is ratio^2 times
   * the twist parameter of the prime field.
   */
  private record Completion(Elt half, Elt shift, Elt delta, Elt inverseRatio) {}

  /**
   * The inverse of a root of an element, or if that is no square, of its product with the twist
   * parameter.
   */
  private record InverseRoot(Elt value, boolean twisted) {}

  private final Lazy<Completion> completion;
  private final Lazy<Elt> half;

  SquareRoots(Domain field) {
    this.field = field;
    sylow = new Lazy<>(() -> findSylow(field));
    half = new Lazy<>(() -> field.primeRing().one().divide(2));
    completion = new Lazy<>(() -> complete(field.definingPolynomial()));
  }

  private static Sylow findSylow(Domain field) {
    BigInteger units = field.order().subtract(BigInteger.ONE);
    int twos = units.getLowestSetBit();
    Elt twist = field.asField().twistParameter();
    Elt power = twist.pow(units.shiftRight(twos + 1));
    return new Sylow(twos, units.shiftRight(twos + 1), power, power.square().multiply(twist));
  }

  private static Completion complete(Poly modulus) {
    Elt half = modulus.field().one().divide(2);
    Elt shift = modulus.coefficient(1).multiply(half);
    Elt delta = shift.square().subtract(modulus.coefficient(0));
    Elt ratio =
        half.field().isFinite()
            ? delta.divide(half.field().asField().twistParameter()).squareRoot().orElseThrow()
            : half.field().one();
    return new Completion(half, shift, delta, ratio.inverse());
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
    return inverseRoot(a, false).map(root -> root.value.multiply(a));
  }

  /** The algorithm of Tonelli and Shanks. It may go on with the twist of a non-square. */
  private Optional<InverseRoot> inverseRoot(Elt a, boolean mayTwist) {
    Sylow group = sylow.get();
    Elt root = a.pow(group.half);
    Elt error = root.square().multiply(a);
    boolean twisted = false;
    Elt generator = group.generator;
    int bound = group.twos;
    while (!error.isOne()) {
      int order = 0;
      for (Elt t = error; !t.isOne(); t = t.square()) {
        order++;
      }
      if (order == bound) {
        if (!mayTwist) {
          return Optional.empty();
        }
        twisted = true;
        root = root.multiply(group.power);
        error = error.multiply(generator);
        continue;
      }
      for (int i = order + 1; i < bound; i++) {
        generator = generator.square();
      }
      root = root.multiply(generator);
      generator = generator.square();
      error = error.multiply(generator);
      bound = order;
    }
    return Optional.of(new InverseRoot(root, twisted));
  }

  /** Solves (u + v s)^2 = x + y s with s^2 = delta: 2 u^2 is x plus a root of the norm. */
  private Optional<Elt> quadratic(Elt a) {
    Completion c = completion.get();
    Elt y = a.part(1);
    Elt x = a.part(0).subtract(y.multiply(c.shift));
    if (y.isZero()) {
      return x.squareRoot()
          .map(u -> Elt.ofParts(field, u))
          .or(() -> x.divide(c.delta).squareRoot().map(v -> join(y, v)));
    }
    Optional<Elt> norm = x.square().subtract(y.square().multiply(c.delta)).squareRoot();
    if (field.isFinite()) {
      return norm.map(n -> withoutDivision(x.add(n).multiply(c.half), y.multiply(c.half)));
    }
    return norm.flatMap(
            n ->
                x.add(n)
                    .multiply(c.half)
                    .squareRoot()
                    .or(() -> x.subtract(n).multiply(c.half).squareRoot()))
        .map(u -> join(u, y.divide(u.add(u))));
  }

  /** One of u^2 and delta v^2 is t, and u v is given. One inverse root serves either way. */
  private Elt withoutDivision(Elt t, Elt uv) {
    Completion c = completion.get();
    InverseRoot root = t.field().asField().squareRoots().inverseRoot(t, true).orElseThrow();
    if (!root.twisted) {
      return join(t.multiply(root.value), uv.multiply(root.value));
    }
    Elt scaled = root.value.multiply(c.inverseRatio);
    return join(uv.multiply(scaled).multiply(c.delta), t.multiply(scaled));
  }

  /** Halves an element, in odd characteristic. */
  Elt half(Elt a) {
    return a.scale(half.get());
  }

  private Elt join(Elt u, Elt v) {
    return Elt.ofParts(field, u.add(v.multiply(completion.get().shift)), v);
  }
}

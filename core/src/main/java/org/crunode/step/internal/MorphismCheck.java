package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;

/**
 * Tells whether Velu's maps satisfy the codomain's equation, which they do just when the polynomial
 * is a subgroup's. In a large field, random points serve.
 */
final class MorphismCheck {
  /**
   * A wrong polynomial passes with probability below 2 to the minus this: a user's, or a computed
   * one.
   */
  static final int INPUT_BITS = 128;

  static final int OWN_BITS = 64;

  /** The identity has degree below this times the order, so no more points can pass by chance. */
  private static final int DEGREE_FACTOR = 8;

  /** Points are used if each is a check of so many bits. */
  private static final int LEAST_BITS = 8;

  /** In characteristic 0, from this order on the identity is tested at a random integer. */
  private static final int LEAST_ORDER = 31;

  private MorphismCheck() {}

  static boolean holds(Velu phi, int bits) {
    // In characteristic p, a curve can also map onto a singular cubic with the right differential.
    if (phi.codomain().discriminant().isZero()) {
      return false;
    }
    Domain field = phi.domain().field();
    Random random = ThreadLocalRandom.current();
    double degreeBits = Costs.log2((double) DEGREE_FACTOR * phi.order());
    if (!field.isFinite()) {
      Elt at = field.element(new BigInteger(bits + (int) degreeBits + 1, random));
      return holdsFor(phi, phi.order() < LEAST_ORDER ? f -> f : f -> Poly.of(f.evaluate(at)));
    }
    double each = field.bits() - degreeBits;
    if (each < LEAST_BITS) {
      return holdsFor(phi, f -> f);
    }
    return Stream.generate(() -> field.random(random))
        .limit((long) Math.ceil(bits / each))
        .allMatch(
            at -> phi.hasValues() ? holdsAt(phi, at) : holdsFor(phi, f -> Poly.of(f.evaluate(at))));
  }

  private static boolean holdsAt(Velu phi, Elt x) {
    return phi.at(x)
        .map(
            value ->
                phi.domain()
                    .twoTorsion()
                    .evaluate(x)
                    .multiply(value.derivative().square())
                    .equals(phi.codomain().twoTorsion().evaluate(value.x())))
        .orElse(true);
  }

  private static boolean holdsFor(Velu phi, UnaryOperator<Poly> view) {
    Curve domain = phi.domain();
    Curve codomain = phi.codomain();
    Maps m = phi.expanded();
    Poly top = view.apply(m.xNumerator());
    Poly bottom = view.apply(m.xDenominator());
    Poly factor = view.apply(m.yFactor());
    Poly offset = view.apply(m.yOffset());
    Poly line =
        top.multiply(domain.a1)
            .multiply(view.apply(phi.kernel()))
            .add(view.apply(m.yDenominator()).multiply(domain.a3));
    Poly left =
        factor.square().multiply(view.apply(domain.cubic())).add(offset.multiply(offset.add(line)));
    Poly square = bottom.square();
    Poly right =
        top.square()
            .multiply(top.add(bottom.multiply(codomain.a2)))
            .add(square.multiply(top.multiply(codomain.a4).add(bottom.multiply(codomain.a6))));
    return left.equals(right.multiply(view.apply(phi.evenPart())))
        && factor.multiply(view.apply(domain.line())).equals(offset.multiply(2).add(line));
  }
}

package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Integers;
import org.crunode.step.internal.Neighbours;

/**
 * The orders that a curve's endomorphisms may hold, as far as cheap work tells: the square factors
 * of the discriminant that trial division finds, and a cofactor that is a square itself.
 */
final class Orders {
  private static final int TRIAL_BOUND = 1 << 16;

  /** The level in the volcano of a prime up to this is found by walking. */
  private static final int VOLCANO_BOUND = 100;

  /** A discriminant of so many bits, or a square factor of so few, is taken as it is. */
  private static final int SMALL_BITS = 12;

  private final Curve curve;
  private final Trace trace;
  private final SortedMap<Integer, Integer> small = new TreeMap<>();
  private BigInteger medium = BigInteger.ONE;
  private BigInteger large = BigInteger.ONE;

  /** An order, and whether the curve is known to have it. */
  record Candidate(Order order, boolean proved) {}

  Orders(Curve curve, Trace trace) {
    this.curve = curve;
    this.trace = trace;
    BigInteger rest = trace.discriminant().negate();
    if (trace.isSupersingular() || rest.bitLength() <= SMALL_BITS) {
      return;
    }
    for (int r :
        Integers.primesBelow(Math.min(TRIAL_BOUND, 1 << Math.min(30, rest.bitLength() / 3 + 1)))) {
      if (Integers.mod(rest, r) == 0) {
        BigInteger prime = BigInteger.valueOf(r);
        int power = Integers.valuation(rest, prime);
        rest = rest.divide(prime.pow(power));
        int depth = trace.depth(r);
        if (r > VOLCANO_BOUND) {
          medium = medium.multiply(prime.pow(depth));
        } else if (depth > 0) {
          small.put(r, depth);
        }
      }
    }
    large = Integers.isSquare(rest) ? rest.sqrt() : BigInteger.ONE;
  }

  private BigInteger smallPart(IntUnaryOperator exponent) {
    return small.keySet().stream()
        .map(r -> BigInteger.valueOf(r).pow(exponent.applyAsInt(r)))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns the bits of the least discriminant that the curve may have. */
  int leastBits() {
    return new Order(trace, smallPart(trace::depth).multiply(medium).multiply(large))
        .discriminant()
        .bitLength();
  }

  /** Returns the candidates, largest order first. The last is proved. */
  List<Candidate> candidates() {
    if (Models.weight(curve.j()) > 1 && !trace.isSupersingular()) {
      int size = Models.weight(curve.j()) == 3 ? 3 : 4;
      return List.of(
          new Candidate(
              new Order(trace, trace.discriminant().divide(BigInteger.valueOf(-size)).sqrt()),
              true));
    }
    boolean walks = 2 * smallPart(trace::depth).bitLength() > SMALL_BITS;
    BigInteger known =
        smallPart(
            r -> walks ? Neighbours.of(curve.field(), r).height(curve.j(), trace.depth(r)) : 0);
    return Stream.of(medium.multiply(large), large, BigInteger.ONE)
        .distinct()
        .map(
            guess ->
                new Candidate(
                    new Order(trace, known.multiply(guess)), guess.equals(BigInteger.ONE)))
        .toList();
  }
}

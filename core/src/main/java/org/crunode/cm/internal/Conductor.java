package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Factorization;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Velu;

/**
 * The ring of endomorphisms of a curve over its finite field, as an order in a quadratic field.
 *
 * @param primes the known primes of the conductor of Frobenius
 */
public record Conductor(
    Trace trace,
    BigInteger fundamental,
    BigInteger conductor,
    BigInteger ofFrobenius,
    SortedSet<BigInteger> primes) {
  /** Up to this prime, the level in a volcano is always found by walking. */
  private static final int VOLCANO_BOUND = 200;

  /** The search for a relation may take so many seconds. */
  private static final double PATIENCE = 600;

  /** Takes a curve whose Frobenius is no integer. */
  public static Conductor of(Curve curve, Trace trace, List<BigInteger> known) {
    Domain field = curve.field();
    BigInteger size = trace.discriminant().negate();
    List<BigInteger> offered =
        Stream.concat(known.stream(), Stream.of(field.characteristic())).toList();
    Factorization factors = Factorization.of(size, offered, 0);
    // A square needs no factoring, unless the curve turns out to be below the top.
    factors =
        Integers.isSquare(factors.cofactor())
            ? factors
            : Factorization.of(size, offered, Factorization.THOROUGH);
    if (!Integers.isSquare(factors.cofactor())) {
      factors.require("the discriminant of Frobenius");
    }
    SortedMap<BigInteger, Integer> depths = new TreeMap<>();
    factors
        .primes()
        .forEach(
            (r, power) -> depths.put(r, r.equals(BigInteger.TWO) ? trace.depth(2) : power / 2));
    depths.values().removeIf(depth -> depth == 0);
    BigInteger whole = Factorization.product(depths).multiply(factors.cofactor().sqrt());
    BigInteger fundamental = trace.discriminant().divide(whole.pow(2));
    BigInteger conductor;
    if (trace.isSupersingular()) {
      // Such a ring is maximal at p, and at 2 unless a point of order 2 is missing.
      conductor =
          !field.hasCharacteristic(2)
                  && !whole.testBit(0)
                  && Roots.of(curve.twoTorsion()).size() < 3
              ? BigInteger.TWO
              : BigInteger.ONE;
    } else {
      conductor =
          Models.weight(curve.j()) > 1 && field.inverts(3)
              ? BigInteger.ONE
              : ordinary(curve, trace, whole, depths, known);
    }
    return new Conductor(trace, fundamental, conductor, whole, new TreeSet<>(depths.keySet()));
  }

  /** The conductor is a multiple of a lower bound and divides an upper one, until they meet. */
  private static BigInteger ordinary(
      Curve curve,
      Trace trace,
      BigInteger whole,
      Map<BigInteger, Integer> depths,
      List<BigInteger> known) {
    BigInteger lower = BigInteger.ONE;
    BigInteger upper = whole;
    for (Map.Entry<BigInteger, Integer> depth : depths.entrySet()) {
      BigInteger r = depth.getKey();
      if (r.compareTo(BigInteger.valueOf(VOLCANO_BOUND)) <= 0) {
        int height = Neighbours.of(curve.field(), r.intValue()).height(curve.j(), depth.getValue());
        lower = lower.multiply(r.pow(depth.getValue() - height));
        upper = upper.divide(r.pow(height));
      }
    }
    BigInteger rest = upper.divide(lower);
    if (rest.equals(BigInteger.ONE)
        || (isInReach(trace, whole, lower) && divides(curve, trace, whole, lower, rest))) {
      return lower;
    }
    for (BigInteger r :
        Factorization.of(rest, known, Factorization.THOROUGH)
            .require("the conductor of Frobenius")
            .keySet()) {
      int depth = Integers.valuation(rest, r);
      if (!isInReach(trace, whole, upper.divide(r))) {
        Limits.require(
            "a prime of the conductor, with the class group out of reach,",
            r.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue(),
            Limits.LEVEL);
        upper =
            upper.divide(
                r.pow(Neighbours.of(curve.field(), r.intValue()).height(curve.j(), depth)));
        continue;
      }
      for (int i = 0; i < depth && divides(curve, trace, whole, upper.divide(r), r); i++) {
        upper = upper.divide(r);
      }
    }
    return upper;
  }

  private static boolean isInReach(Trace trace, BigInteger whole, BigInteger conductor) {
    return new Order(trace, whole.divide(conductor)).discriminant().bitLength()
        <= Relations.REACH_BITS;
  }

  /**
   * Tells whether the conductor divides m, given that it divides m times the rest (Bisson and
   * Sutherland, arXiv 0902.4670). A principal ideal of the order of conductor m leads back to the
   * curve just when its generator is an endomorphism, and one is chosen that lies in no smaller
   * order in question.
   */
  private static boolean divides(
      Curve curve, Trace trace, BigInteger whole, BigInteger m, BigInteger rest) {
    Order order = new Order(trace, whole.divide(m));
    // Only j = 0 and 1728 have the two orders with more units.
    if (order.discriminant().abs().compareTo(BigInteger.valueOf(4)) <= 0) {
      return false;
    }
    SortedMap<Integer, Integer> relation =
        new Relations(order, curve.field(), 0)
            .find(
                Form.one(order.discriminant()),
                exponents ->
                    order.generator(order.ideal(exponents)).y().gcd(rest).equals(BigInteger.ONE),
                PATIENCE)
            .orElseThrow(() -> Errors.tooLarge("no relation in the class group is in reach"));
    List<Velu> steps = order.walk(curve, relation);
    return steps.get(steps.size() - 1).codomain().j().equals(curve.j());
  }

  /**
   * Tells, without factoring, whether cheap square factors bring the discriminant to so many bits.
   */
  public static boolean mayBeBelow(Curve curve, Trace trace, int bits) {
    return trace.isSupersingular()
        ? curve.field().characteristic().bitLength() <= bits
        : new Orders(curve, trace).leastBits() <= bits;
  }

  /**
   * Returns the ascending steps from a curve with this ring to one whose conductor is a divisor.
   */
  public List<Velu> climb(Curve start, BigInteger goal) {
    List<Velu> steps = new ArrayList<>();
    Curve curve = start;
    BigInteger left = conductor;
    for (BigInteger prime :
        Logarithms.flat(
            Factorization.of(conductor.divide(goal), primes, Factorization.THOROUGH)
                .require("the conductor"))) {
      int r = prime.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
      Limits.require("a prime at which the two rings differ", r, Limits.LEVEL);
      left = left.divide(prime);
      int height = trace.depth(r) - Integers.valuation(left, prime);
      Neighbours neighbours = Neighbours.of(start.field(), r);
      List<Velu> all = neighbours.steps(curve, trace, null);
      steps.add(
          all.stream()
              .filter(
                  step ->
                      all.size() == 1
                          || Models.weight(step.codomain().j()) > 1
                          || neighbours.height(step.codomain().j(), height) == height)
              .findFirst()
              .orElseThrow(() -> Errors.internal("a curve below the crater has a way up")));
      curve = steps.get(steps.size() - 1).codomain();
    }
    return steps;
  }
}

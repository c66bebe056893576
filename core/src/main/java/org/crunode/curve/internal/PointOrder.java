package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Reduction;
import org.crunode.internal.BabyGiant;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/** The order of a point, where it is smooth enough for an isogeny to be built from it. */
public final class PointOrder {
  private static final int BABIES = 1024;

  private PointOrder() {}

  /** Returns the prime factors of the order, with repeats, in rising order. */
  public static List<Integer> factors(Pt point) {
    if (point.isInfinity()) {
      return List.of();
    }
    return point.curve().field().isFinite() ? smooth(point) : torsion(point);
  }

  /** Torsion keeps its order modulo a good prime; two primes agree on it, then it is verified. */
  private static List<Integer> torsion(Pt point) {
    int order = 0;
    int prime = 1 << 30;
    for (int round = 0; round < 2; round++) {
      Reduction reduction = Models.reductionAfter(prime, point.curve(), point.x(), point.y());
      FieldMap map = reduction.residueMaps().get(0);
      int local =
          smallOrder(
              point.curve().map(map::apply).affine(map.apply(point.x()), map.apply(point.y())));
      order = round == 0 || local == order ? local : 0;
      prime = reduction.prime();
    }
    if (order == 0 || !point.multiply(order).isInfinity()) {
      throw Errors.invalid("the point has infinite order, so it generates no kernel");
    }
    return Integers.factors(order).stream().map(Long::intValue).toList();
  }

  /** Returns the order if it is at most about a million, and otherwise zero. */
  private static int smallOrder(Pt point) {
    PointArray babies = PointArray.progression(point.negate(), point.negate(), BABIES);
    for (int i = 0; i < BABIES; i++) {
      if (babies.get(i).isInfinity()) {
        return i + 1;
      }
    }
    PointArray giants =
        PointArray.progression(point.curve().infinity(), point.multiply(BABIES), BABIES + 1);
    return BabyGiant.meet(
            IntStream.range(0, BABIES).mapToObj(babies::get),
            IntStream.rangeClosed(0, BABIES).mapToObj(giants::get))
        .map(meeting -> (int) meeting.giant() * BABIES + meeting.baby() + 1)
        .orElse(0);
  }

  /** Clears ever more primes from the order, until what is left is small enough to search for. */
  private static List<Integer> smooth(Pt point) {
    int bits = point.curve().field().order().bitLength() + 1;
    Map<Integer, Integer> multiple = new TreeMap<>();
    Pt rest = point;
    int prime = 2;
    for (int bound : new int[] {2, 8, 64, 1 << 10, 1 << 13, 1 << 16}) {
      for (; prime <= bound && !rest.isInfinity(); prime = Integers.nextPrime(prime)) {
        // Small primes may fill the whole order; larger ones are tried twice, then once.
        int exponent =
            prime < 1 << 10
                ? bits / (Integers.ceilLog2(prime + 1L) - 1) + 1
                : prime < 1 << 13 ? 2 : 1;
        multiple.put(prime, exponent);
        rest = rest.multiply(BigInteger.valueOf(prime).pow(exponent));
      }
      int order = smallOrder(rest);
      if (order > 0) {
        Integers.factors(order).forEach(p -> multiple.merge(p.intValue(), 1, Integer::sum));
        Map<BigInteger, Integer> primes = new HashMap<>();
        multiple.forEach((p, power) -> primes.put(BigInteger.valueOf(p), power));
        return Logarithms.on(point.curve()).order(point, Logarithms.flat(primes)).stream()
            .map(BigInteger::intValue)
            .toList();
      }
    }
    throw Errors.tooLarge(
        "the order of the point is not smooth enough: beyond its prime factors up to 65536, more"
            + " than the limit of "
            + BABIES * BABIES
            + " is left");
  }
}

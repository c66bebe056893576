package org.crunode.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Factorization;
import org.crunode.count.internal.Group;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;

/**
 * The group of points of a curve over a finite field. It is counted when made; the rest is worked
 * out when asked for, with seconds of effort at most in factoring. Results are the same on every
 * run.
 */
public sealed interface PointGroup permits Group {
  /**
   * Counts the points, as {@link PointCounting#count} does.
   *
   * @param knownPrimes primes that may help in factoring the order
   * @throws CrunodeException if the field is infinite or too large, or one of those is not prime
   */
  static PointGroup of(EllipticCurve curve, BigInteger... knownPrimes) {
    return new Group((Curve) curve, Factorization.checked(List.of(knownPrimes)));
  }

  /** Returns the count. */
  PointCount count();

  /**
   * Returns the orders of the cyclic factors: largest first, each a multiple of the next, and none
   * equal to one. It needs the greatest common divisor of the order and q - 1 factored, and is
   * empty otherwise.
   */
  Optional<List<BigInteger>> invariants();

  /** Returns independent points with those orders, if the whole order can be factored. */
  Optional<List<Point>> generators();

  /**
   * Returns the order of a point, unless that needs a factor that is out of reach.
   *
   * @throws CrunodeException if the point is on another curve
   */
  Optional<BigInteger> orderOf(Point point);

  /**
   * Primes with their exponents.
   *
   * @param cofactor one, or a composite number that resisted
   */
  record Factors(SortedMap<BigInteger, Integer> primes, BigInteger cofactor) {
    @Override
    public String toString() {
      Stream<String> powers =
          primes.entrySet().stream()
              .map(power -> power.getKey() + (power.getValue() > 1 ? "^" + power.getValue() : ""));
      String text =
          Stream.concat(
                  powers,
                  cofactor.equals(BigInteger.ONE)
                      ? Stream.of()
                      : Stream.of(cofactor + " (composite)"))
              .collect(Collectors.joining(" * "));
      return text.isEmpty() ? "1" : text;
    }
  }

  /** Returns what is known of the factors of the order. */
  Factors factors();

  /** Returns what is known of the factors of the quadratic twist's order. */
  Factors twistFactors();

  /**
   * Returns the order of q modulo the largest prime r of the group's order, if there is such a
   * prime other than the characteristic, and the degree is at most 1,000 or r - 1 can be factored.
   */
  Optional<BigInteger> embeddingDegree();

  /**
   * Returns a basis of the points of order dividing n.
   *
   * @param extend whether it may lie over an extension, which is then the least
   * @throws CrunodeException unless n is positive and prime to q, and the field has those points or
   *     can be extended to them
   */
  TorsionBasis torsionBasis(BigInteger n, boolean extend);

  /**
   * Returns the least k with k times the base equal to the target. It costs the square root of the
   * largest prime in the order of the base.
   *
   * @throws CrunodeException if that order is out of reach, or has a prime above 2^38
   */
  Optional<BigInteger> logarithm(Point base, Point target);
}

package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;

/** Random points of a curve and of its twist, against which a trace is tested. */
final class Witnesses {
  /** A wrong trace passes with probability about 2 to the minus this, at worst. */
  private static final int CHECK_BITS = 60;

  private static final int MOST_PAIRS = 48;

  private final Curve curve;
  private final Lazy<Curve> twist;
  private final Random random;
  private final BigInteger q;
  private final List<Pt> points = new ArrayList<>();

  /** The first two points times q + 1. */
  private final Map<Integer, Pt> middles = new HashMap<>();

  Witnesses(Curve curve, int seed) {
    this.curve = curve;
    twist = new Lazy<>(() -> Models.quadraticTwist(curve));
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    q = curve.field().order();
  }

  /** Returns a point of the curve for an even index, and of the twist for an odd one. */
  Pt point(int index) {
    while (points.size() <= index) {
      points.add((points.size() % 2 == 0 ? curve : twist.get()).randomPoint(random));
    }
    return points.get(index);
  }

  /** Returns what accepting a trace takes. */
  static double seconds(Domain field) {
    return 2 * pairs((int) field.bits() + 1) * Costs.pointMultiple(field, field.bits());
  }

  private static int pairs(int bits) {
    return Math.min(MOST_PAIRS, Integers.ceilDiv(CHECK_BITS * 4, bits));
  }

  /** Strikes out traces and their negatives on random points, and returns the one that is left. */
  static Optional<BigInteger> select(Curve curve, List<BigInteger> upToSign) {
    Set<BigInteger> left = new TreeSet<>(upToSign);
    upToSign.forEach(t -> left.add(t.negate()));
    for (int seed = 0; seed == 0 || left.size() > 1; seed++) {
      Errors.check(seed < MOST_PAIRS, "one twist has the order of the curve");
      Witnesses witnesses = new Witnesses(curve, seed);
      left.removeIf(t -> !witnesses.accept(t));
    }
    return left.stream().findFirst();
  }

  /** A wrong trace passes a pair of points with probability about q^(-1/4) at worst. */
  boolean accept(BigInteger trace) {
    return accept(trace, 2 * pairs(q.bitLength()));
  }

  /** Tests on so many points. */
  boolean accept(BigInteger trace, int count) {
    if (trace.multiply(trace).compareTo(q.shiftLeft(2)) > 0) {
      return false;
    }
    return IntStream.range(0, count).allMatch(i -> kills(i, i % 2 == 0 ? trace : trace.negate()));
  }

  /** Few wrong traces pass the first pair, so only that repays a product which traces share. */
  private boolean kills(int index, BigInteger trace) {
    BigInteger middle = q.add(BigInteger.ONE);
    Pt point = point(index);
    return index < 2
        ? point.multiply(trace).equals(middles.computeIfAbsent(index, i -> point.multiply(middle)))
        : point.multiply(middle.subtract(trace)).isInfinity();
  }
}

package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Hensel;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;

/**
 * With complex multiplication by a known field, Frobenius generates the n-th power of a prime above
 * p. That leaves a few traces, which points tell apart. Small fields are tried in turn.
 */
final class SmallDiscriminant implements TraceRoute.Shortcut {
  /**
   * A discriminant in which p splits takes so many seconds for each bit, for its Euclidean steps.
   */
  private static final double EUCLID_SECONDS = 2e-7;

  /** Its square root takes so many products for each bit of p. */
  private static final double ROOT_PRODUCTS = 1.5;

  @Override
  public Optional<BigInteger> trace(Curve curve, double allowed, double gamble) {
    Domain field = curve.field();
    double multiple = Costs.pointMultiple(field, field.bits());
    if (!field.inverts(3) || Witnesses.seconds(field) > allowed) {
      return Optional.empty();
    }
    int weight = Models.weight(curve.j());
    if (weight > 1) {
      return Witnesses.select(curve, traces(field, weight == 3 ? -3 : -4));
    }
    Lazy<Pt> point = new Lazy<>(() -> curve.randomPoint(new Random(0)));
    Lazy<Pt> middle = new Lazy<>(() -> point.get().multiply(field.order().add(BigInteger.ONE)));
    double each =
        EUCLID_SECONDS * field.bits()
            + ROOT_PRODUCTS * field.primeRing().bits() * Costs.multiply(field.primeRing());
    double spent = 2 * multiple;
    for (int size = 3; spent < gamble; size++) {
      Work.checkInterrupt();
      if (!isFundamental(size)
          || Integers.jacobi(BigInteger.valueOf(-size), field.characteristic()) != 1) {
        continue;
      }
      spent += each;
      for (BigInteger t : traces(field, -size)) {
        spent += multiple / 2;
        Pt image = point.get().multiply(t);
        Optional<BigInteger> found =
            image.equals(middle.get()) || image.negate().equals(middle.get())
                ? Witnesses.select(curve, List.of(t))
                : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isFundamental(int size) {
    List<Long> factors = Integers.factors(size % 4 == 0 ? size / 4 : size);
    return (size % 4 == 3 || size % 16 == 4 || size % 16 == 8)
        && factors.stream().distinct().count() == factors.size();
  }

  /** Returns, up to sign, the traces of the elements of norm q that p does not divide. */
  private static List<BigInteger> traces(Domain field, int discriminant) {
    Domain base = field.primeRing();
    Optional<Elt> root = base.element(discriminant).squareRoot();
    if (root.isEmpty()) {
      return List.of();
    }
    if (field.degree() > 1) {
      GaloisRing ring = GaloisRing.of(base, field.degree());
      root =
          Optional.of(
              Hensel.root(
                  Poly.of(ring.element(-discriminant), ring.zero(), ring.one()), root.get()));
    }
    BigInteger b = root.get().numerators().get(0);
    BigInteger d = BigInteger.valueOf(discriminant);
    return QuadraticInteger.generator(
            d, field.order(), b.testBit(0) == d.testBit(0) ? b : b.subtract(field.order()))
        .map(pi -> withUnits(pi, discriminant))
        .orElse(List.of());
  }

  private static List<BigInteger> withUnits(QuadraticInteger pi, int discriminant) {
    BigInteger triple = pi.y().multiply(BigInteger.valueOf(3));
    return switch (discriminant) {
      case -3 ->
          List.of(pi.x(), pi.x().add(triple).shiftRight(1), pi.x().subtract(triple).shiftRight(1));
      case -4 -> List.of(pi.x(), pi.y().shiftLeft(1));
      default -> List.of(pi.x());
    };
  }
}

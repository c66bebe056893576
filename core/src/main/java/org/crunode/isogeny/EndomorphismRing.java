package org.crunode.isogeny;

import java.math.BigInteger;
import java.util.List;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Factorization;
import org.crunode.cm.internal.Conductor;
import org.crunode.count.internal.Counter;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;

/**
 * The endomorphisms of a curve over its finite field, an order in an imaginary quadratic field.
 *
 * @param fundamentalDiscriminant the discriminant of that field
 * @param conductor the index of the ring in the maximal order
 * @param frobeniusConductor the index of the order that Frobenius generates
 */
public record EndomorphismRing(
    BigInteger fundamentalDiscriminant, BigInteger conductor, BigInteger frobeniusConductor) {
  /**
   * Finds the ring of an ordinary curve, or that over GF(p) of a supersingular one. It takes a
   * count, seconds at most of factoring, and a short walk for each prime of the conductor of
   * Frobenius.
   *
   * @param knownPrimes primes that may help in factoring the discriminant of Frobenius
   * @throws CrunodeException if the field is infinite, the curve is supersingular over a larger
   *     field, or a factor is out of reach
   */
  public static EndomorphismRing of(EllipticCurve curve, BigInteger... knownPrimes) {
    List<BigInteger> known = Factorization.checked(List.of(knownPrimes));
    Trace trace = Counter.trace((Curve) curve);
    if (trace.isSupersingular() && curve.field().degree() > 1) {
      throw Errors.unsupported(
          "the endomorphism ring of a supersingular curve is found over GF(p) only");
    }
    Conductor found = Work.call(() -> Conductor.of((Curve) curve, trace, known));
    return new EndomorphismRing(found.fundamental(), found.conductor(), found.ofFrobenius());
  }

  /** Returns the discriminant of the ring. */
  public BigInteger discriminant() {
    return fundamentalDiscriminant.multiply(conductor.pow(2));
  }

  @Override
  public String toString() {
    return "order of conductor "
        + conductor
        + " in the field of discriminant "
        + fundamentalDiscriminant;
  }
}

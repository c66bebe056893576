package org.crunode.algebra.internal;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/** Lifting from p to a power of p, by doubling the precision. */
public final class Hensel {
  private Hensel() {}

  /** Returns rising precisions that end at the given one, each at most twice the last, from one. */
  public static int[] precisions(int digits) {
    int steps = Integers.ceilLog2(digits);
    return IntStream.range(0, steps)
        .map(i -> Integers.ceilDiv(digits, 1 << (steps - 1 - i)))
        .toArray();
  }

  /**
   * Lifts a monic factor h of a polynomial F whose roots on h are simple modulo p, by Newton's
   * method on all of them at once.
   *
   * @param slopeInverse the inverse of F' modulo h and p
   * @param rings the ring of coefficients at each precision
   * @param multiple given a lift of h, returns F modulo its square, which fixes F and F' modulo it
   */
  public static Poly factor(
      Poly h,
      Poly slopeInverse,
      int digits,
      IntFunction<Domain> rings,
      UnaryOperator<Poly> multiple) {
    Poly factor = h;
    Poly inverse = slopeInverse;
    for (int precision : precisions(digits)) {
      Work.checkInterrupt();
      Domain ring = rings.apply(precision);
      factor = ring.convert(factor);
      inverse = ring.convert(inverse);
      Quotient modulo = new Quotient(factor);
      Poly f = multiple.apply(factor);
      Poly product = modulo.multiply(inverse, modulo.reduce(f.derivative()));
      inverse = inverse.multiply(2).subtract(modulo.multiply(inverse, product));
      factor =
          factor.add(
              modulo.multiply(modulo.multiply(modulo.reduce(f), inverse), factor.derivative()));
    }
    return rings.apply(digits).convert(factor);
  }

  /** Lifts a simple root modulo p of a polynomial over a Galois ring. */
  public static Elt root(Poly f, Elt residue) {
    GaloisRing top = (GaloisRing) f.field();
    Poly derivative = f.derivative();
    Elt root = residue;
    Elt inverse = residue.field().convert(derivative).evaluate(residue).inverse();
    for (int precision : precisions(top.precision())) {
      GaloisRing ring = top.at(precision);
      root = ring.convert(root);
      inverse = ring.convert(inverse);
      inverse =
          inverse.multiply(
              ring.convert(derivative).evaluate(root).multiply(inverse).negate().add(2));
      root = root.subtract(ring.convert(f).evaluate(root).multiply(inverse));
    }
    return top.convert(root);
  }

  /** An additive map at each precision, with a way to undo it modulo p. */
  public interface Operator {
    /** Applies the map at the precision of the value's ring. */
    Poly apply(Poly value);

    /** Returns the preimage of a value of precision one. */
    Poly undo(Poly value);
  }

  /**
   * Solves a linear equation by halving the precision, as Harley does. The operator is applied once
   * for each digit, mostly at a low precision.
   */
  public static Poly solve(Operator operator, Poly value) {
    GaloisRing ring = (GaloisRing) value.field();
    if (ring.precision() == 1) {
      return operator.undo(value);
    }
    Work.checkInterrupt();
    int half = (ring.precision() + 1) / 2;
    Poly low = ring.convert(solve(operator, ring.at(half).convert(value)));
    Poly rest =
        ring.at(ring.precision() - half).overPower(value.subtract(operator.apply(low)), half);
    return low.add(ring.timesPower(solve(operator, rest), half));
  }
}

package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.crunode.internal.Integers;

/** The trace t of Frobenius over a field with q elements, which isogenous curves share. */
public record Trace(BigInteger t, BigInteger q) {
  public BigInteger discriminant() {
    return t.pow(2).subtract(q.shiftLeft(2));
  }

  public BigInteger order() {
    return q.add(BigInteger.ONE).subtract(t);
  }

  public Trace twist() {
    return new Trace(t.negate(), q);
  }

  public boolean isSupersingular() {
    return !t.gcd(q).equals(BigInteger.ONE);
  }

  /** Returns the trace over the extension of a degree. */
  public Trace over(int degree) {
    BigInteger previous = BigInteger.TWO;
    BigInteger current = t;
    for (int i = 1; i < degree; i++) {
      BigInteger next = t.multiply(current).subtract(q.multiply(previous));
      previous = current;
      current = next;
    }
    return new Trace(current, q.pow(degree));
  }

  /**
   * Returns the distinct roots of x^2 - t x + q modulo a prime, other than zero, in rising order.
   */
  public List<Integer> eigenvalues(int l) {
    long trace = Integers.mod(t, l);
    long norm = Integers.mod(q, l);
    return IntStream.range(1, l).filter(x -> (x * (x - trace) + norm) % l == 0).boxed().toList();
  }

  /** Returns the number of rational subgroups of a prime order, where the trace alone fixes it. */
  public OptionalInt subgroups(int l) {
    BigInteger discriminant = discriminant();
    if (Integers.mod(q, l) == 0) {
      return OptionalInt.of(isSupersingular() ? 0 : 1);
    }
    if (discriminant.signum() == 0) {
      return OptionalInt.of(l + 1);
    }
    return dividesConductor(l)
        ? OptionalInt.empty()
        : OptionalInt.of(1 + Integers.kronecker(discriminant, l));
  }

  /** Tells whether a prime divides the conductor of the order that Frobenius generates. */
  public boolean dividesConductor(int l) {
    BigInteger[] parts = discriminant().divideAndRemainder(BigInteger.valueOf((long) l * l));
    return parts[1].signum() == 0 && Integers.mod(parts[0], 4) < 2;
  }

  /**
   * Returns how often a prime divides that conductor: the depth of its volcanoes. Frobenius is no
   * integer.
   */
  public int depth(int l) {
    BigInteger discriminant = discriminant();
    int depth = Integers.valuation(discriminant, BigInteger.valueOf(l)) / 2;
    return l == 2 && Integers.mod(discriminant.shiftRight(2 * depth), 4) > 1 ? depth - 1 : depth;
  }
}

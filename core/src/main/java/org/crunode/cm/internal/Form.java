package org.crunode.cm.internal;

import java.math.BigInteger;
import org.crunode.internal.Integers;

/**
 * The quadratic form a x^2 + b x y + c y^2, which stands for the ideal (a, (sqrt(D) - b) / 2). So
 * sqrt(D) is b modulo each prime ideal that divides it.
 */
public record Form(BigInteger a, BigInteger b, BigInteger c) {
  /** Returns the form of the whole order. */
  public static Form one(BigInteger discriminant) {
    BigInteger b = discriminant.testBit(0) ? BigInteger.ONE : BigInteger.ZERO;
    return new Form(BigInteger.ONE, b, b.subtract(discriminant).shiftRight(2));
  }

  public BigInteger discriminant() {
    return b.pow(2).subtract(a.multiply(c).shiftLeft(2));
  }

  /** Substitutes x + k y for x. */
  private Form shifted(BigInteger k) {
    BigInteger middle = b.add(a.multiply(k));
    return new Form(a, middle.add(a.multiply(k)), middle.multiply(k).add(c));
  }

  /**
   * Multiplies by the ideal above an odd prime r modulo which sqrt(D) is the given root. Where that
   * meets its conjugate, the integer r is taken out.
   */
  public Form times(int r, int root) {
    BigInteger prime = BigInteger.valueOf(r);
    long lead = Integers.mod(a, r);
    int middle = Integers.mod(b, r);
    if (lead == 0 && (middle + root) % r == 0) {
      return new Form(a.divide(prime), b, c.multiply(prime));
    }
    long k =
        lead == 0
            ? (long) -Integers.mod(c, r) * Integers.inverse(middle, r)
            : (long) (root - middle) * Integers.inverse((int) (2 * lead % r), r);
    Form moved = shifted(BigInteger.valueOf(k % r));
    return new Form(a.multiply(prime), moved.b, moved.c.divide(prime));
  }

  /** Returns the reduced form of the same class. */
  public Form reduced() {
    Form form = this;
    while (true) {
      BigInteger twice = form.a.shiftLeft(1);
      form = form.shifted(Integers.centered(form.b, twice).subtract(form.b).divide(twice));
      int order = form.a.compareTo(form.c);
      if (order < 0 || (order == 0 && form.b.signum() >= 0)) {
        return form;
      }
      form = new Form(form.c, form.b.negate(), form.a);
    }
  }

  /**
   * Returns a form of the same class that starts with the value at coprime x and y, for y from 0
   * on.
   */
  Form startingAt(int x, int y) {
    if (y == 0) {
      return this;
    }
    long v = Integers.inverse(Math.floorMod(x, y), y);
    long u = (x * v - 1) / y;
    return new Form(
        value(x, y), value(x + u, y + v).subtract(value(x, y)).subtract(value(u, v)), value(u, v));
  }

  private BigInteger value(long x, long y) {
    return a.multiply(BigInteger.valueOf(x * x))
        .add(b.multiply(BigInteger.valueOf(x * y)))
        .add(c.multiply(BigInteger.valueOf(y * y)));
  }
}

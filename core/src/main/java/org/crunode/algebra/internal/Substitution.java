package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Exponents;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** Substitution of linear and rational functions into polynomials. */
public final class Substitution {
  private Substitution() {}

  /** Returns f(x + c). */
  public static Poly translate(Poly f, Elt c) {
    return c.isZero() ? f : homogeneous(f, Poly.of(c, c.field().one()), Poly.one(c.field()));
  }

  /** Returns the first n coefficients of f(x + c), in time n deg(f). */
  public static Poly taylor(Poly f, Elt c, int n) {
    Ring ring = f.field().ring();
    Vec terms = f.copy(Math.max(n, f.length()));
    for (int done = 0; done < Math.min(n, f.length()); done++) {
      Work.checkInterrupt();
      for (int i = f.degree(); i > done; i--) {
        ring.addScaled(terms, i - 1, terms, i, 1, c.vec(), 0);
      }
    }
    return new Poly(f.field(), terms, n);
  }

  /** Returns f(top / bottom) times bottom^deg(f). */
  public static Poly homogeneous(Poly f, Poly top, Poly bottom) {
    return homogeneous(f, top, bottom, Math.max(0, f.degree()));
  }

  /** Returns f(top / bottom) times bottom^degree, by halving, for a degree at least that of f. */
  public static Poly homogeneous(Poly f, Poly top, Poly bottom, int degree) {
    return part(f, 0, degree + 1, new Powers(top), new Powers(bottom));
  }

  private static Poly part(Poly f, int from, int count, Powers top, Powers bottom) {
    if (count == 1) {
      return Poly.of(f.coefficient(from));
    }
    int low = count / 2;
    Poly lower = part(f, from, low, top, bottom).multiply(bottom.get(count - low));
    return lower.add(part(f, from + low, count - low, top, bottom).multiply(top.get(low)));
  }

  /** Returns the f whose {@link #homogeneous} substitution is given; top and bottom are coprime. */
  public static Poly undo(Poly value, Poly top, Poly bottom, int degree) {
    return undo(value, degree + 1, new Powers(top), new Powers(bottom));
  }

  private static Poly undo(Poly value, int count, Powers top, Powers bottom) {
    if (count == 1) {
      return value;
    }
    int low = count / 2;
    Poly modulus = top.get(low);
    Poly weight = bottom.get(count - low);
    Poly lower = value.multiply(Euclid.inverse(weight, modulus).orElseThrow()).remainder(modulus);
    Poly upper = value.subtract(lower.multiply(weight)).quotient(modulus);
    return undo(lower, low, top, bottom).add(undo(upper, count - low, top, bottom).shift(low));
  }

  /** Returns a power that is not negative. */
  public static Poly power(Poly base, int exponent) {
    return Exponents.power(
        base, BigInteger.valueOf(exponent), Poly.one(base.field()), Poly::multiply);
  }

  private static final class Powers {
    private final Map<Integer, Poly> known = new HashMap<>();

    Powers(Poly base) {
      known.put(0, Poly.one(base.field()));
      known.put(1, base);
    }

    Poly get(int exponent) {
      Poly power = known.get(exponent);
      if (power == null) {
        power = get(exponent / 2).multiply(get(exponent - exponent / 2));
        known.put(exponent, power);
      }
      return power;
    }
  }
}

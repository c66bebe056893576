package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crunode.internal.Errors;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Barrett;
import org.crunode.internal.ring.Cyclic;
import org.crunode.internal.ring.Exponents;
import org.crunode.internal.ring.Matrix;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * The ring of polynomials modulo a monic f, by Barrett's division with f and its inverse series
 * transformed once. Operands are reduced polynomials. Instances are thread-safe.
 */
public final class Quotient {
  private final Poly modulus;
  private final Domain field;
  private final int n;
  private final Lazy<Barrett> division;

  public Quotient(Poly modulus) {
    this.modulus = modulus;
    field = modulus.field();
    n = modulus.degree();
    division =
        new Lazy<>(() -> new Barrett(modulus.field().ring(), modulus.vec(), modulus.degree()));
  }

  public Poly modulus() {
    return modulus;
  }

  public Poly reduce(Poly a) {
    if (a.length() <= n) {
      return a;
    }
    if (a.length() == n + 1 || n == 0) {
      return a.remainder(modulus);
    }
    // A long polynomial is reduced from its top, n coefficients at a time.
    Vec rest = a.length() > 2 * n ? a.copy(a.length()) : a.vec();
    int length = a.length();
    for (; length > 2 * n; length -= n) {
      field
          .ring()
          .copy(rest, length - 2 * n, division.get().remainder(rest, length - 2 * n, 2 * n), 0, n);
    }
    return new Poly(field, division.get().remainder(rest, 0, length), n);
  }

  public Poly multiply(Poly a, Poly b) {
    return reduce(a.multiply(b));
  }

  public Poly square(Poly a) {
    return reduce(a.square());
  }

  /** Returns the map that multiplies by a fixed factor, which it transforms once. */
  public UnaryOperator<Poly> multiplier(Poly factor) {
    if (factor.length() < field.ring().transformThreshold()) {
      return a -> multiply(a, factor);
    }
    Cyclic wide = division.get().products();
    Cyclic.Spectrum spectrum = wide.transform(factor.vec(), 0, factor.length());
    return a -> {
      int length = a.length() + factor.length() - 1;
      Vec product = field.ring().allocate(length);
      wide.transform(a.vec(), 0, a.length()).multiply(spectrum).recover(0, length, product, 0);
      return reduce(new Poly(field, product, length));
    };
  }

  /** Returns a power that is not negative. */
  public Poly power(Poly base, BigInteger exponent) {
    boolean x = base.equals(Poly.x(field));
    if (x && Graeffe.pays(modulus, exponent)) {
      return Graeffe.powerOfX(modulus, exponent);
    }
    Poly one = reduce(Poly.one(field));
    if (!x) {
      return Exponents.power(reduce(base), exponent, one, this::multiply);
    }
    Poly result = one;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Work.checkInterrupt();
      result = reduce(result.square().shift(exponent.testBit(bit) ? 1 : 0));
    }
    return result;
  }

  /** Returns the inverses of units, with one inversion. */
  public List<Poly> inverses(List<Poly> units) {
    List<Poly> values = new ArrayList<>(List.of(units.get(0)));
    for (int i = 1; i < units.size(); i++) {
      values.add(multiply(values.get(i - 1), units.get(i)));
    }
    Poly inverse =
        Euclid.inverse(values.get(units.size() - 1), modulus)
            .orElseThrow(() -> Errors.internal("only units are inverted"));
    for (int i = units.size() - 1; i > 0; i--) {
      values.set(i, multiply(inverse, values.get(i - 1)));
      inverse = multiply(inverse, units.get(i));
    }
    values.set(0, inverse);
    return values;
  }

  /**
   * Returns the map from g to g(inner), by the baby steps and giant steps of Brent and Kung,
   * balanced for the expected number of uses.
   */
  public UnaryOperator<Poly> composer(Poly inner, int uses) {
    int babies = (int) Math.max(1, Math.min(n, Math.round(Math.sqrt((double) n * uses))));
    Ring ring = field.ring();
    Vec table = ring.allocate(babies * n);
    UnaryOperator<Poly> step = multiplier(inner);
    Poly power = Poly.one(field);
    for (int i = 0; i < babies; i++) {
      Work.checkInterrupt();
      ring.copy(table, i * n, power.vec(), 0, power.length());
      power = i == 0 ? inner : step.apply(power);
    }
    Matrix matrix = ring.matrix(table, babies, n);
    UnaryOperator<Poly> giant = multiplier(power);
    return g -> {
      Poly result = Poly.zero(field);
      for (int at = g.degree() / babies * babies; at >= 0; at -= babies) {
        Poly block =
            new Poly(field, matrix.combine(g.vec(), at, Math.min(babies, g.length() - at)), n);
        result = result.isZero() ? block : giant.apply(result).add(block);
      }
      return result;
    };
  }

  /**
   * Returns the top coefficients of g^0 to g^(n-1), so that a dot product with them gives the top
   * coefficient of any polynomial composed with g. This is Shoup's power projection: the top
   * coefficients of u, u x, u x^2 and so on are the expansion of u / f at infinity.
   */
  public Poly projectPowers(Poly g) {
    int babies = (int) Math.sqrt(n) + 1;
    List<Poly> powers = new ArrayList<>(List.of(Poly.one(field), g));
    UnaryOperator<Poly> step = multiplier(g);
    while (powers.size() <= babies) {
      powers.add(step.apply(powers.get(powers.size() - 1)));
    }
    UnaryOperator<Poly> giant = multiplier(powers.get(babies));
    Poly inverse = Series.inverse(modulus.head(n), n);
    Vec tops = field.ring().allocate(n);
    Poly outer = powers.get(0);
    for (int at = 0; at < n; at += babies) {
      outer = at == 0 ? outer : giant.apply(outer);
      Poly functional = outer.reverse(n).multiplyLow(inverse, n);
      for (int i = 0; i < Math.min(babies, n - at); i++) {
        functional.dot(powers.get(i)).store(tops, at + i);
      }
    }
    return new Poly(field, tops, n);
  }

  /** Returns x^q, over a field with q elements. */
  public Poly frobenius() {
    return new Conjugation(this).frobenius();
  }
}

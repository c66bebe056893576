package org.crunode.modular.internal;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Errors;

/**
 * Phi(X, Y) from the modular polynomial of the cube root of j. That is the sum over the grades r of
 * X^(r/3) Y^(b/3) f_r(X, Y), and Phi is the product of its three conjugates.
 */
final class Norm {
  private Norm() {}

  /** A polynomial in Y whose coefficients depend on X. */
  interface Value<T> {
    T plus(T other);

    T times(T other);
  }

  /** Returns the sum of X^r Y^b f_r^3, less 3 X Y f_0 f_1 f_2. */
  static <T extends Value<T>> T of(
      List<T> f, Hecke hecke, UnaryOperator<T> timesX, ToMonomial<T> monomial) {
    List<T> squares =
        IntStream.range(0, 3)
            .mapToObj(
                r ->
                    monomial.times(
                        f.get(r).times(f.get(r)), 1, (hecke.degree() - r * hecke.level() % 3) % 3))
            .toList();
    T mixed = timesX.apply(monomial.times(f.get(1).times(f.get(2)), -3, 1));
    return timesX
        .apply(timesX.apply(squares.get(2).times(f.get(2))).plus(squares.get(1).times(f.get(1))))
        .plus(squares.get(0).plus(mixed).times(f.get(0)));
  }

  /** Multiplies by c Y^k. */
  interface ToMonomial<T> {
    T times(T value, int c, int k);
  }

  /** Returns the norm at X = j + e. Each row is compared with the norm of the values at one Y. */
  static Expansion checked(List<Expansion> parts, Hecke hecke, Elt j) {
    Elt y = j.field().random(new Random(hecke.level()));
    Expansion whole =
        of(
            parts,
            hecke,
            f -> f.timesLinear(j),
            (f, c, k) -> f.map(row -> row.shift(k).multiply(c)));
    List<Expansion> values =
        parts.stream().map(f -> f.map(row -> Poly.of(row.evaluate(y)))).toList();
    Expansion value =
        of(
            values,
            hecke,
            f -> f.timesLinear(j),
            (f, c, k) -> f.map(row -> row.multiply(y.pow(k).multiply(c))));
    return new Expansion(
        u -> {
          Errors.check(
              whole.get(u).evaluate(y).equals(value.get(u).coefficient(0)),
              "a value of Phi is the norm of the values");
          return whole.get(u);
        });
  }
}

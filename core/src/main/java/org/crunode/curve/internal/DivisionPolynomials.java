package org.crunode.curve.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.internal.Work;

/**
 * Division polynomials, whole or modulo a polynomial, in any characteristic. One index costs a
 * logarithmic number of products, and each further one about five. Not thread-safe.
 */
public final class DivisionPolynomials {
  /** So many coefficients are held for each unit of the square of the index. */
  private static final double TERMS_HELD = 12;

  private final UnaryOperator<Poly> reduce;
  private final Poly twoTorsion;
  private final Poly twoTorsionSquared;
  private final Map<Integer, Poly> values = new HashMap<>();
  private final Map<Integer, Poly> squares = new HashMap<>();
  private final Map<Integer, Poly> neighbours = new HashMap<>();

  public DivisionPolynomials(Curve e, UnaryOperator<Poly> reduce) {
    this.reduce = reduce;
    Domain k = e.field();
    Elt b2 = e.b2();
    Elt b4 = e.b4();
    Elt b6 = e.b6();
    Elt b8 = e.b8();
    twoTorsion = reduce.apply(e.twoTorsion());
    twoTorsionSquared = reduce.apply(twoTorsion.square());
    values.put(0, Poly.zero(k));
    values.put(1, Poly.one(k));
    values.put(2, Poly.one(k));
    values.put(3, reduce.apply(Poly.of(b8, b6.multiply(3), b4.multiply(3), b2, k.element(3))));
    Elt constant = b4.multiply(b8).subtract(b6.square());
    Elt linear = b2.multiply(b8).subtract(b4.multiply(b6));
    values.put(
        4,
        reduce.apply(
            Poly.of(
                constant,
                linear,
                b8.multiply(10),
                b6.multiply(10),
                b4.multiply(5),
                b2,
                k.element(2))));
  }

  /** Returns the heap that a whole division polynomial takes, with those that lead to it. */
  public static double bytes(Domain field, int n) {
    return TERMS_HELD * n * n * field.ring().bytes();
  }

  /** Returns the polynomial whose roots are the x-coordinates of the points of prime order l. */
  public Poly torsion(int l) {
    return l == 2 ? twoTorsion : get(l);
  }

  /** Returns psi_n for odd n, and psi_n / psi_2 for even n. */
  public Poly get(int n) {
    return remember(values, n, () -> recurse(n));
  }

  private Poly recurse(int n) {
    Work.checkInterrupt();
    int m = n / 2;
    if (n % 2 == 0) {
      return around(m + 1).multiply(square(m - 1)).subtract(around(m - 1).multiply(square(m + 1)));
    }
    Poly left = around(m + 1).multiply(square(m));
    Poly right = around(m).multiply(square(m + 1));
    return m % 2 == 0
        ? reduce.apply(left).multiply(twoTorsionSquared).subtract(right)
        : left.subtract(reduce.apply(right).multiply(twoTorsionSquared));
  }

  private Poly remember(Map<Integer, Poly> known, int n, Supplier<Poly> source) {
    Poly value = known.get(n);
    if (value == null) {
      value = reduce.apply(source.get());
      known.put(n, value);
    }
    return value;
  }

  private Poly square(int n) {
    return remember(squares, n, () -> get(n).square());
  }

  private Poly around(int n) {
    return remember(neighbours, n, () -> get(n - 1).multiply(get(n + 1)));
  }

  /** Returns psi_n^2, the denominator of the x-coordinate of n times a point. */
  public Poly denominator(int n) {
    return n % 2 == 0 ? reduce.apply(square(n).multiply(twoTorsion)) : square(n);
  }

  /** Returns psi_(n-1) psi_(n+1); the x-coordinate of n times a point is x - this / psi_n^2. */
  public Poly offset(int n) {
    return n % 2 == 0 ? around(n) : reduce.apply(around(n).multiply(twoTorsion));
  }

  /** Returns the x-coordinates of 1 to count times a point, whose order must be above count. */
  public List<Poly> multiples(Quotient ring, int count) {
    List<Poly> inverses =
        ring.inverses(IntStream.rangeClosed(1, count).mapToObj(this::denominator).toList());
    Poly x = ring.reduce(Poly.x(twoTorsion.field()));
    return IntStream.range(0, count)
        .mapToObj(i -> x.subtract(ring.multiply(offset(i + 1), inverses.get(i))))
        .toList();
  }
}

package org.crunode.algebra.internal;

import java.util.ArrayList;
import java.util.List;
import org.crunode.internal.Work;

/** Evaluates polynomials at fixed points, by Bernstein's scaled remainder tree. */
public final class Multipoint {
  private final int count;

  /** The product of the 1 - a x over the points a. */
  private final Poly product;

  private final List<Multipoint> halves;

  /** Takes one point or more. */
  public Multipoint(List<Elt> points) {
    int n = points.size();
    Work.checkInterrupt();
    halves =
        n == 1
            ? List.of()
            : List.of(
                new Multipoint(points.subList(0, n / 2)), new Multipoint(points.subList(n / 2, n)));
    product =
        n == 1
            ? Poly.of(points.get(0).field().one(), points.get(0).negate())
            : halves.get(0).product.multiply(halves.get(1).product);
    count = n;
  }

  /** Returns, for each point, the values of all the polynomials as the coefficients of one. */
  public List<Poly> values(List<Poly> polynomials) {
    int length = Math.max(count, polynomials.stream().mapToInt(Poly::length).max().orElseThrow());
    Poly inverse = Series.inverse(product, length);
    List<Poly> values = new ArrayList<>(count);
    // These are the first terms of the fractional part of f over the product, at infinity.
    descend(
        polynomials.stream()
            .map(f -> f.reverse(length).window(inverse, length - count, count))
            .toList(),
        values);
    return values;
  }

  private void descend(List<Poly> fractions, List<Poly> values) {
    if (halves.isEmpty()) {
      values.add(Poly.of(product.field(), fractions.size(), i -> fractions.get(i).coefficient(0)));
      return;
    }
    Work.checkInterrupt();
    for (int side = 0; side < 2; side++) {
      Multipoint own = halves.get(side);
      Multipoint other = halves.get(1 - side);
      own.descend(
          fractions.stream().map(f -> f.window(other.product, other.count, own.count)).toList(),
          values);
    }
  }
}

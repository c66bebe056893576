package org.crunode.step.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Multipoint;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.curve.internal.Abscissa;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * The kernel polynomial h of a point of odd prime order, known by its first terms at any place, up
 * to a constant. This is the square-root Velu of Bernstein, De Feo, Leroux and Smith (arXiv
 * 2003.10118): the odd multiples are the sums and differences of two short lists I and J, and a few
 * more, K. Over I and J, h is a resultant. Below the cut-over, K is all.
 */
final class KernelValues {
  /** From this order on, the resultant is the faster. */
  static final long CUT_OVER = 2500;

  /** The trees hold so many coefficients for each point of I and each level. */
  private static final double TERMS = 5;

  private final Curve curve;
  private final List<Elt> small;
  private final List<Elt> rest;
  private final Optional<Multipoint> large;

  KernelValues(Abscissa generator, long l, long cutOver) {
    curve = generator.curve();
    int b = l < cutOver ? 0 : (int) (Math.sqrt((double) l - 1) / 2);
    int count = b == 0 ? 0 : (int) ((l - 1) / (4L * b));
    Memory.reserve(
        "degree " + l,
        TERMS * count * Integers.ceilLog2(count) * (curve.field().ring().bytes() + Long.BYTES));
    small = generator.multiples(1, 2, b);
    // The odd multiples above those of I and J are the negatives of the first even ones.
    rest =
        b == 0
            ? generator.multiples(1, 1, (int) (l / 2))
            : generator.multiples(2, 2, (int) (l / 2 - 2L * b * count));
    large =
        b == 0
            ? Optional.empty()
            : Optional.of(new Multipoint(generator.multiples(2L * b, 4L * b, count)));
  }

  /** Returns n terms of h(x + e). */
  Poly at(Elt x, int n) {
    Domain field = curve.field();
    Ring ring = field.ring();
    Vec terms = Poly.one(field).copy(n + 1);
    for (Elt root : rest) {
      ring.subtract(terms, n, x.vec(), 0, root.vec(), 0, 1);
      for (int i = n - 1; i > 0; i--) {
        ring.multiply(terms, i, terms, i, terms, n);
        ring.add(terms, i, terms, i, terms, i - 1, 1);
      }
      ring.multiply(terms, 0, terms, 0, terms, n);
    }
    Elt twice = x.add(x);
    Elt square = x.square();
    return timesResultant(
        new Poly(field, terms, n),
        n,
        f ->
            List.of(
                f.get(0).multiply(square).add(f.get(1).multiply(x)).add(f.get(2)),
                f.get(0).multiply(twice).add(f.get(1)),
                f.get(0)));
  }

  /**
   * Returns the sums of the powers 0 to 3 of the roots of h, from the first terms of its reverse.
   */
  Poly powerSums(long degree) {
    Domain field = curve.field();
    Poly roots = Poly.of(field, rest.size(), rest::get);
    Poly squares = roots.pointwise(roots);
    Elt first = rest.stream().reduce(field.zero(), Elt::add);
    Poly head = timesResultant(Poly.one(field), 4, f -> f);
    return Poly.of(field.element(degree), first, roots.dot(roots), roots.dot(squares))
        .subtract(Series.divide(head.theta(), head, 4));
  }

  /**
   * The expansion takes the three coefficients of {@link #biquadratic}, and gives its terms in e.
   */
  private Poly timesResultant(Poly start, int n, UnaryOperator<List<Poly>> expansion) {
    if (large.isEmpty()) {
      return start;
    }
    Poly zero = Poly.zero(curve.field());
    Jets product =
        Jets.product(
            0,
            small.size(),
            i ->
                new Jets(
                    Stream.concat(
                            expansion.apply(biquadratic(small.get(i))).stream(), Stream.of(zero))
                        .limit(n)
                        .toList()));
    return large.get().values(product.terms()).stream()
        .reduce(start, (f, g) -> f.multiplyLow(g, n));
  }

  /**
   * For points with x-coordinates z and x, returns the quadratic that vanishes at the x of their
   * sum and difference. Its coefficients, highest first, are polynomials in z.
   */
  private List<Poly> biquadratic(Elt x) {
    Elt square = x.square();
    Elt linear = curve.b4().multiply(x).add(curve.b6());
    return List.of(
        Poly.of(square, x.add(x).negate(), curve.field().one()),
        Poly.of(linear, square.add(square).add(curve.b2().multiply(x)).add(curve.b4()), x.add(x))
            .negate(),
        Poly.of(curve.b6().multiply(x).add(curve.b8()).negate(), linear.negate(), square));
  }
}

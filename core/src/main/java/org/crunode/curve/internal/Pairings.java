package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Substitution;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;

/** The Weil and Tate pairings, by Miller's algorithm. */
public final class Pairings {
  /** A line meets the curve at most three times, so this many terms show its first at a point. */
  private static final int TERMS = 4;

  private final Pt at;
  private final Lazy<List<Poly>> branch = new Lazy<>(this::branch);
  private Elt top;
  private Elt bottom;

  private Pairings(Pt at) {
    this.at = at;
    top = at.curve().field().one();
    bottom = top;
  }

  /** Returns (-1)^n f_P(Q) / f_Q(P), where f_P is monic at infinity with divisor n (P) - n (O). */
  public static Elt weil(Pt p, Pt q, BigInteger n) {
    if (p.isInfinity() || q.isInfinity() || p.equals(q)) {
      return p.curve().field().one();
    }
    Elt value = new Pairings(q).function(p, n).divide(new Pairings(p).function(q, n));
    return n.testBit(0) ? value.negate() : value;
  }

  /** Returns f_P(Q) to the power (q - 1) / n. */
  public static Elt tate(Pt p, Pt q, BigInteger n) {
    Domain field = p.curve().field();
    return p.isInfinity() || q.isInfinity()
        ? field.one()
        : new Pairings(q).function(p, n).pow(field.order().divide(n));
  }

  /**
   * Returns the first coefficient of f_P at the point. At P itself that is right up to n-th powers.
   */
  private Elt function(Pt p, BigInteger n) {
    Pt sum = p;
    for (int bit = n.bitLength() - 2; bit >= 0; bit--) {
      Work.checkInterrupt();
      top = top.square();
      bottom = bottom.square();
      sum = add(sum, sum);
      sum = n.testBit(bit) ? add(sum, p) : sum;
    }
    return top.divide(bottom);
  }

  /**
   * Returns the sum, and multiplies by the line through the points over the vertical through the
   * sum.
   */
  private Pt add(Pt a, Pt b) {
    if (a.isInfinity() || b.isInfinity()) {
      return a.add(b);
    }
    Optional<Elt> slope = a.slope(b);
    Pt sum = slope.map(m -> a.add(b, m)).orElse(a.curve().infinity());
    Pt vertical = sum.isInfinity() ? a : sum;
    Elt gap = at.x().subtract(vertical.x());
    gap = gap.isZero() ? first(branch.get().get(0)) : gap;
    if (slope.isEmpty()) {
      top = top.multiply(gap);
      return sum;
    }
    Elt line = at.y().subtract(a.y()).subtract(slope.get().multiply(at.x().subtract(a.x())));
    top =
        top.multiply(
            line.isZero()
                ? first(branch.get().get(1).subtract(branch.get().get(0).multiply(slope.get())))
                : line);
    bottom = bottom.multiply(gap);
    return sum;
  }

  private static Elt first(Poly series) {
    return IntStream.range(0, TERMS)
        .mapToObj(series::coefficient)
        .filter(c -> !c.isZero())
        .findFirst()
        .orElseThrow();
  }

  /** Returns how x and y depart from the point, as series in one of the two. */
  private List<Poly> branch() {
    Curve e = at.curve();
    Elt inY = at.y().multiply(2).add(e.line().evaluate(at.x()));
    Elt inX = e.a1.multiply(at.y()).subtract(e.cubic().derivative().evaluate(at.x()));
    int solved = inY.isZero() ? 0 : 1;
    Poly[] parts = {Poly.x(e.field()), Poly.x(e.field())};
    parts[solved] = Poly.zero(e.field());
    for (int i = 1; i < TERMS; i++) {
      Poly x = parts[0].add(at.x());
      Poly y = parts[1].add(at.y());
      Poly excess =
          y.multiply(y.add(x.multiply(e.a1)).add(e.a3))
              .subtract(Substitution.homogeneous(e.cubic(), x, Poly.one(e.field())));
      parts[solved] =
          parts[solved].subtract(
              excess.truncate(TERMS).multiply((solved == 1 ? inY : inX).inverse()));
    }
    return List.of(parts);
  }
}

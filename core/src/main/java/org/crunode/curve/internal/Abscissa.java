package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;

/**
 * A point up to sign whose x is in the field, and whose y may lie in the quadratic extension. It is
 * kept as a point of the twist that has it, on which x is a constant times as large.
 */
public record Abscissa(Curve curve, Pt point, Elt inverseScale) {
  public static Abscissa of(Pt point) {
    return new Abscissa(point.curve(), point, point.curve().field().one());
  }

  public static Abscissa of(Curve e, Elt x) {
    Domain field = e.field();
    Elt line = e.line().evaluate(x);
    if (e.twoTorsion().evaluate(x).isZero()) {
      return of((Pt) e.pointsAt(x).get(0));
    }
    if (field.hasCharacteristic(2)) {
      Curve twist = Models.twist(e, e.cubic().evaluate(x).divide(line.square()));
      return new Abscissa(e, twist.affine(x, field.zero()), field.one());
    }
    Elt d =
        e.a1.isZero() && e.a3.isZero()
            ? e.cubic().evaluate(x)
            : e.twoTorsion().evaluate(x).divide(4);
    return new Abscissa(e, Models.twist(e, d).affine(x.multiply(d), d.square()), d.inverse());
  }

  public boolean isInfinity() {
    return point.isInfinity();
  }

  public Elt x() {
    return point.x().multiply(inverseScale);
  }

  public Abscissa multiply(BigInteger factor) {
    return new Abscissa(curve, point.multiply(factor), inverseScale);
  }

  /**
   * Returns the x of so many multiples, from the first on and a step apart. None is at infinity.
   */
  public List<Elt> multiples(long first, long step, int count) {
    if (count == 0) {
      return List.of();
    }
    PointArray points = PointArray.progression(point.multiply(first), point.multiply(step), count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                inverseScale.isOne() ? points.get(i).x() : points.get(i).x().multiply(inverseScale))
        .toList();
  }
}

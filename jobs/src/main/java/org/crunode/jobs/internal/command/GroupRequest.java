package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.crunode.count.PointGroup;
import org.crunode.count.TorsionBasis;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;

/** The command {@code group}. */
record GroupRequest(
    EllipticCurve curve,
    List<BigInteger> factors,
    Optional<Point> point,
    Optional<BigInteger> torsion,
    boolean extend)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(Option.CURVE, Option.J, Option.POINT, Option.TORSION, Option.EXTEND, Option.FACTORS);

  static GroupRequest read(Arguments given) {
    EllipticCurve curve = given.curve();
    given.requireWith(Option.EXTEND, Option.TORSION);
    return new GroupRequest(
        curve,
        List.of(given.factors()),
        given.optional(Option.POINT, option -> given.notation().point(option.key, curve)),
        given.optional(Option.TORSION, given::bigInteger),
        given.has(Option.EXTEND));
  }

  @Override
  public Result run() {
    PointGroup group = PointGroup.of(curve, factors.toArray(BigInteger[]::new));
    Optional<TorsionBasis> basis = torsion.map(n -> group.torsionBasis(n, extend));
    return new GroupResult(
        this, group, group.invariants(), group.generators(), point.flatMap(group::orderOf), basis);
  }
}

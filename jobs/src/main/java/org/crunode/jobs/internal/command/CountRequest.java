package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import org.crunode.count.PointCount;
import org.crunode.count.PointCounting;
import org.crunode.count.Screening;
import org.crunode.curve.EllipticCurve;

/** The command {@code count}. */
record CountRequest(
    EllipticCurve curve, boolean onlySupersingularity, Optional<Integer> maxCofactor, boolean twist)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(Option.CURVE, Option.J, Option.MAX_COFACTOR, Option.TWIST, Option.SUPERSINGULARITY);

  static CountRequest read(Arguments given) {
    EllipticCurve curve = given.curve();
    if (given.has(Option.SUPERSINGULARITY)) {
      given.oneOf(Option.SUPERSINGULARITY, Option.MAX_COFACTOR);
    }
    given.requireWith(Option.TWIST, Option.MAX_COFACTOR);
    return new CountRequest(
        curve,
        given.has(Option.SUPERSINGULARITY),
        given.optional(Option.MAX_COFACTOR, given::integer),
        given.has(Option.TWIST));
  }

  @Override
  public Result run() {
    if (onlySupersingularity) {
      return new CountResult(
          this,
          Optional.empty(),
          Optional.of(PointCounting.isSupersingular(curve)),
          Optional.empty());
    }
    Optional<Screening> screening =
        maxCofactor.map(
            bound ->
                twist
                    ? PointCounting.screenWithTwist(curve, bound)
                    : PointCounting.screen(curve, bound));
    Optional<PointCount> count =
        screening.isPresent() ? screening.get().count() : Optional.of(PointCounting.count(curve));
    return new CountResult(this, count, count.map(PointCount::isSupersingular), screening);
  }
}

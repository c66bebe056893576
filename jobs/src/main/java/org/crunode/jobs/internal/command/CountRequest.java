package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import org.crunode.count.PointCount;
import org.crunode.count.PointCounting;
import org.crunode.count.Screening;
import org.crunode.count.internal.Counter;
import org.crunode.count.internal.Helpers;
import org.crunode.count.internal.Ledger;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.internal.io.Checkpoint;
import org.crunode.jobs.internal.io.Failure;

/** The command {@code count}. */
record CountRequest(
    EllipticCurve curve,
    boolean onlySupersingularity,
    Optional<Integer> maxCofactor,
    boolean twist,
    Optional<String> checkpoint,
    Optional<Helpers> helpers)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(
          Option.CURVE,
          Option.J,
          Option.MAX_COFACTOR,
          Option.TWIST,
          Option.SUPERSINGULARITY,
          Option.CHECKPOINT);

  static CountRequest read(Arguments given) {
    EllipticCurve curve = given.curve();
    if (given.has(Option.SUPERSINGULARITY)) {
      given.oneOf(Option.SUPERSINGULARITY, Option.MAX_COFACTOR);
    }
    given.requireWith(Option.TWIST, Option.MAX_COFACTOR);
    given.requireApart(Option.CHECKPOINT, Option.MAX_COFACTOR);
    given.requireApart(Option.CHECKPOINT, Option.SUPERSINGULARITY);
    Optional<String> checkpoint = given.optional(Option.CHECKPOINT, given::text);
    if (checkpoint.isPresent() && checkpoint.equals(given.optional(Option.OUTPUT, given::text))) {
      throw Failure.invalid("--checkpoint and --output name the same file");
    }
    return new CountRequest(
        curve,
        given.has(Option.SUPERSINGULARITY),
        given.optional(Option.MAX_COFACTOR, given::integer),
        given.has(Option.TWIST),
        checkpoint,
        given.helpers);
  }

  /** A field that is not finite gets its refusal from the count, and no file. */
  private Ledger ledger() {
    return checkpoint.isPresent() && curve.field().isFinite()
        ? Checkpoint.open(checkpoint.get(), curve)
        : Ledger.NONE;
  }

  /** The library's own call has no checkpoints and no other machines. */
  private PointCount count() {
    return checkpoint.isEmpty() && helpers.isEmpty()
        ? PointCounting.count(curve)
        : Counter.count(curve, ledger(), helpers);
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
        screening.isPresent() ? screening.get().count() : Optional.of(count());
    return new CountResult(this, count, count.map(PointCount::isSupersingular), screening);
  }
}

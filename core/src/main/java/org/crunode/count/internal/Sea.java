package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;
import org.crunode.modular.internal.FaberSeries;
import org.crunode.modular.internal.Hecke;
import org.crunode.step.internal.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * One count by Schoof, Elkies and Atkin: examines the levels of a {@link Schedule}, and matches.
 */
final class Sea {
  /** Most curves of a screening fail by this level, so the long series waits until then. */
  private static final int SCREENING_LEVEL = 31;

  /** Past the expected level, a series reaches further by this part of the level. */
  private static final int OVERSHOOT = 4;

  private final Curve curve;
  private final Domain field;
  private final Sieve sieve;
  private final Ledger ledger;
  private final int expectedLevel;
  private final ReentrantLock seriesLock = new ReentrantLock();
  private FaberSeries.@Nullable OfJ series;

  Sea(Curve curve, Sieve sieve, Ledger ledger) {
    this.ledger = ledger;
    field = curve.field();
    this.curve = field.inverts(3) ? curve.shortModel() : curve;
    this.sieve = sieve;
    expectedLevel = SeaRoute.expectedLevel(field);
  }

  /** Returns the trace, or nothing if the sieve rules the curve out. */
  Optional<BigInteger> trace() {
    Schedule schedule = new Schedule(field, sieve);
    if (!schedule.isDecided()) {
      Work.quietly(
          () -> {
            if (!sieve.isActive() && field.inverts(5) && ledger.saved(2).isEmpty()) {
              seriesFor(3).prepared();
            }
            Work.forEach(Math.min(Work.threads(), expectedLevel), worker -> work(schedule));
            return schedule;
          });
    }
    return sieve.rulesOut()
        ? Optional.empty()
        : Optional.of(new Match(curve, schedule.space()).trace());
  }

  /** Returns the trace, from levels that others examine. */
  BigInteger trace(Helpers helpers) {
    Schedule schedule = new Schedule(field, sieve);
    if (!schedule.isDecided()) {
      helpers.serve(curve, new Groups(schedule, ledger, expectedLevel / 2));
    }
    return new Match(curve, schedule.space()).trace();
  }

  private void work(Schedule schedule) {
    for (int l = schedule.take(); l > 0; l = schedule.take()) {
      Work.checkInterrupt();
      Optional<Finding> saved = ledger.saved(l);
      Schedule.Outcome outcome = saved.isPresent() ? saved.get().outcome() : attempt(l);
      if (saved.isEmpty() && outcome.failure() == null) {
        ledger.save(Finding.of(l, outcome.congruence()));
      }
      schedule.give(l, outcome);
    }
  }

  private Schedule.Outcome attempt(int l) {
    try {
      return new Schedule.Outcome(examine(l), null);
    } catch (CrunodeException e) {
      if (e.code() != CrunodeException.Code.TOO_LARGE) {
        throw e;
      }
      return new Schedule.Outcome(Optional.empty(), e);
    } catch (OutOfMemoryError e) {
      return new Schedule.Outcome(
          Optional.empty(), Errors.tooLarge("level " + l + " of this count does not fit the heap"));
    }
  }

  Optional<Congruence> examine(int l) {
    if (l == 2) {
      return Optional.of(Level.parity(curve));
    }

    boolean own = !field.inverts(l + 2L) || (sieve.isActive() && l <= SCREENING_LEVEL);
    return new Level(
            curve,
            l,
            own ? Neighbours.of(field, l).rows(curve.j(), 2) : seriesFor(l).rows(l),
            sieve)
        .examine();
  }

  /** One series serves all levels that need no lift. */
  private FaberSeries.OfJ seriesFor(int l) {
    try {
      seriesLock.lockInterruptibly();
    } catch (InterruptedException e) {
      throw Work.interrupted();
    }
    try {
      if (series == null || series.maxLevel() < l) {
        int level = l > expectedLevel ? l + l / OVERSHOOT : expectedLevel;
        while (!field.inverts(level + 2L)) {
          level--;
        }
        series = new FaberSeries.OfJ(curve.j(), Hecke.upTo(level));
      }
      return series;
    } finally {
      seriesLock.unlock();
    }
  }
}

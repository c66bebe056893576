package org.crunode.modular.internal;

import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.internal.Cost;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;

/**
 * Chooses the modular function and the ring in which the engine runs, and tells what that costs.
 */
final class Plan {
  /** The cube root repays its norm from this level on, plus so much for each further row. */
  private static final int CUBE_ROOT_LEVEL = 20;

  private static final int CUBE_ROOT_LEVEL_A_ROW = 10;

  /**
   * Row 0 takes as long as so many products of the long series, and each further row so many more.
   */
  private static final double FIRST_ROW_PRODUCTS = 3;

  private static final double ROW_PRODUCTS = 1.2;

  /** The short series and the sieves take so many products of coefficients for each long term. */
  private static final double TERM_PRODUCTS = 12;

  /** Making the rings and the tables of one run takes so many seconds. */
  private static final double START_SECONDS = 1e-4;

  /** A lift has enough digits that its spare term is a check of so many bits. */
  private static final int CHECK_BITS = 16;

  private final Elt j;
  private final Domain target;
  private final Hecke hecke;
  private final int last;
  private final int grades;

  Plan(Elt j, Hecke hecke, int last) {
    this(j, hecke, last, hecke.level() > CUBE_ROOT_LEVEL + CUBE_ROOT_LEVEL_A_ROW * last);
  }

  private Plan(Elt j, Hecke hecke, int last, boolean cubeRoot) {
    this.j = j;
    this.hecke = hecke;
    this.last = last;
    target = j.field();
    grades = cubeRoot && hecke.level() % 3 != 0 ? 3 : 1;
  }

  /** Plans all rows at zero over a prime ring, which are the whole polynomial. */
  static Plan whole(Domain base, Hecke hecke) {
    boolean cubeRoot = hecke.level() > 4 && hecke.level() % 3 != 0;
    return new Plan(base.zero(), hecke, hecke.degree() / (cubeRoot ? 3 : 1), cubeRoot);
  }

  int grades() {
    return grades;
  }

  private boolean isLifted() {
    return !target.inverts(hecke.length(grades));
  }

  private GaloisRing trustedLift() {
    GaloisRing ring = target instanceof GaloisRing lift ? lift : GaloisRing.of(target, 1);
    return ring.at(
        Math.max(ring.precision(), (int) Math.ceil(CHECK_BITS / ring.residueField().bits())));
  }

  /**
   * Whatever Newton's identities round to is the exact solution for an S that is congruent to the
   * true one. So P is off by the exponential of a sum of d_n t^n / n, which loses log_p n digits;
   * one more lets the exponential converge for p = 2.
   */
  private GaloisRing lift(GaloisRing trusted) {
    return trusted.at(
        trusted.precision() + Integers.floorLog(hecke.length(grades), trusted.prime()) + 1);
  }

  HeckeRows start() {
    GaloisRing trusted = isLifted() ? trustedLift() : null;
    Elt point = trusted == null ? j : lift(trusted).convert(j);
    FaberSeries series =
        grades == 1 ? new FaberSeries.OfJ(point, hecke) : new CubeRootSeries(point, hecke, last);
    return new HeckeRows(series, hecke, trusted == null ? target : trusted, target);
  }

  Cost costBySeries() {
    Domain ring = isLifted() ? lift(trustedLift()) : target;
    double n = hecke.precision(grades);
    double series =
        grades == 3
            ? CubeRootSeries.series(j, last)
            : last == 0 ? FaberSeries.OfJ.FIRST_SERIES : FaberSeries.OfJ.ALL_SERIES;
    return new Cost(
        START_SECONDS
            + (FIRST_ROW_PRODUCTS + ROW_PRODUCTS * last) * Costs.product(ring, n)
            + TERM_PRODUCTS * n * ring.ring().multiplySeconds(),
        FaberSeries.bytes(ring, n, series));
  }

  Cost costByWhole() {
    double size = hecke.degree() + 1;
    double instance =
        size * Costs.multiply(target)
            + size * size * target.degree() * target.scalars().multiplySeconds();
    return whole(target.primeRing(), hecke).costBySeries().then(Cost.of((last + 1) * instance));
  }

  /** Over an extension of high degree, the whole polynomial over the prime ring is the cheaper. */
  boolean prefersWhole() {
    return target.degree() > 2
        && hecke.level() <= Limits.INTEGER_LEVEL
        && costByWhole().feasibleSeconds() < costBySeries().feasibleSeconds();
  }
}

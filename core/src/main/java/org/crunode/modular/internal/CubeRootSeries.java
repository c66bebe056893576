package org.crunode.modular.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Products;

/**
 * The Faber polynomials of the cube root of j, whose series are a third as long as those of j. With
 * A as in {@link EtaProducts}, their generating series is (E14 + x t E10 A + x^2 t^2 E6 A^2) R.
 * Only sections of these products are taken, for a level prime to 3. Not thread-safe.
 */
final class CubeRootSeries extends FaberSeries {
  /** The series that are held: for row 0, for any row, and for the short way to row 1. */
  static final double FIRST_SERIES = 7.5;

  static final double ALL_SERIES = 8.5;
  static final double DERIVATIVE_SERIES = 10.5;

  private final boolean byDerivative;
  private final Lazy<UnaryOperator<Poly>> timesRatio;
  private final boolean reused;
  private final Map<List<Object>, Sections> own = new HashMap<>();
  private final Map<List<Integer>, Poly> firstRow = new HashMap<>();

  /** R G^exponent. */
  private Poly power;

  private int exponent;

  /** Prepares for a caller who wants the powers of e up to {@code last}. */
  CubeRootSeries(Elt j, Hecke hecke, int last) {
    super(j, hecke, 3, series(j, last));
    byDerivative = hasDerivative(j, last);
    reused = last > 1 || forms.reused;
    // Side by side, each fills the steps of the other that have one thread; but that takes room.
    Poly reciprocal =
        Products.fits(field.ring(), 3L * precision)
            ? Work.ahead(this::reciprocal, any -> true, forms.numerators::get)
            : reciprocal();
    power = reciprocal;
    timesRatio = new Lazy<>(() -> Series.multiplier(ratio(reciprocal), precision, last));
    Work.progress("Hecke operator", 0, 1);
    forms.numerators.get();
    if (!byDerivative) {
      forms.shrink();
    }
  }

  private static boolean hasDerivative(Elt j, int last) {
    return last == 1 && !j.isZero() && j.field().inverts(3) && !(j.field() instanceof GaloisRing);
  }

  static double series(Elt j, int last) {
    return hasDerivative(j, last) ? DERIVATIVE_SERIES : last == 0 ? FIRST_SERIES : ALL_SERIES;
  }

  @Override
  Poly section(int u, int step, int count) {
    if (u == 0) {
      return firstRow.computeIfAbsent(List.of(step, count), key -> interleave(false, step, count));
    }
    if (u == 1 && byDerivative) {
      return derivative(step, count);
    }
    for (; exponent < u; exponent++) {
      Work.progress("derivatives", exponent, u);
      requireMemory(ALL_SERIES);
      power = timesRatio.get().apply(power);
    }
    return interleave(false, step, count);
  }

  /** Returns the wanted terms of the power times a series, which is given by its three grades. */
  private Poly interleave(boolean ofDerivative, int step, int count) {
    Function<List<Object>, Sections> make =
        key ->
            sections(
                (ofDerivative ? forms.derivativeNumerators : forms.numerators).get(), step, count);

    List<Object> name = List.of(ofDerivative, step, count);
    List<Poly> parts =
        (forms.reused
                ? forms.sections.get(name, () -> make.apply(name))
                : own.computeIfAbsent(name, make))
            .times(power);
    return Poly.of(field, count, n -> parts.get(n % 3 * step % 3).coefficient(n / 3));
  }

  private Sections sections(List<Poly> byGrade, int step, int count) {
    int length = Integers.ceilDiv(count, 3);
    int reach = (int) Math.min(precision, (long) step * length);
    List<Sections.Factor> factors =
        IntStream.range(0, 3)
            .mapToObj(
                r -> new Sections.Factor(byGrade.get(r).truncate(reach), r * step % 3 * step / 3))
            .toList();
    return new Sections(factors, step, length, reused);
  }

  /**
   * Returns the coefficient of e without a further long product, where 3 j1 is a unit. The
   * derivative in x of term m is m times term m of 1 / (g - x) = (x^2 Delta + t E8 A + x t^2 E4
   * A^2) R.
   */
  private Poly derivative(int step, int count) {
    forms.derivativeNumerators.get();
    forms.shrink();
    Poly section = interleave(true, step, count);
    Poly values = section(0, step, count);
    Elt third = field.one().divide(3);
    Elt scale = third.divide(j);
    return Poly.of(
        field,
        count,
        n -> {
          int grade = n % 3 * step % 3;
          return section
              .coefficient(n)
              .multiply((long) n * step)
              .subtract(values.coefficient(n).multiply(grade))
              .multiply(grade == 0 ? third : scale);
        });
  }
}

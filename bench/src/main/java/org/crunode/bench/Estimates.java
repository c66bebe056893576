package org.crunode.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.internal.Integers;
import org.crunode.modular.internal.FaberSeries;
import org.crunode.modular.internal.Hecke;

/**
 * Works out what record counts would take. It times products at each size, and scales them by what
 * one real count takes in products of its own size.
 */
final class Estimates {
  private static final String MEASURED = "2^768 - 825";
  private static final List<String> PRIMES =
      List.of("2^1024 - 105", "2^2048 - 1557", "2^4096 - 2549", "2^8192 - 2439");

  /** The last level is about this many times the bits. */
  private static final double LEVEL_A_BIT = 0.72;

  /** A long product is timed at this length, and grows from there as n log n. */
  private static final int SAMPLE = 1 << 15;

  /** The three shared rows hold this many times the heap of the first. */
  private static final double ROWS_HEAP = 1.6;

  private Estimates() {}

  /**
   * A field, with the times of a product of the series' length and of a power at the last level.
   */
  private record Size(Domain field, int level, double product, double power) {
    static Size of(String prime) {
      Domain field = (Domain) Field.finite(Inputs.integer(prime));
      int level = (int) (LEVEL_A_BIT * field.bits());
      double length = (double) level * level;
      return new Size(
          field,
          level,
          timeProduct(field, SAMPLE) * length * Math.log(length) / (SAMPLE * Math.log(SAMPLE)),
          timeProduct(field, level) * field.bits());
    }

    /** Returns how many times the last level all levels take together. */
    double levels() {
      return Arrays.stream(Integers.primesBelow(level)).sum() / (double) level;
    }
  }

  private static double timeProduct(Field field, int length) {
    Polynomial a = Inputs.polynomial(field, length, 1);
    Polynomial b = Inputs.polynomial(field, length, 2);
    return Timing.best(1, 2, 2, () -> a.multiply(b));
  }

  static void counts() {
    Size known = Size.of(MEASURED);
    EllipticCurve curve = EllipticCurve.of(known.field.element(-3), known.field.element(5));
    double whole = Timing.once(1, () -> PointCounting.count(curve));
    double series =
        Timing.once(
            1, () -> new FaberSeries.OfJ((Elt) curve.j(), Hecke.upTo(known.level)).prepared());
    SideBySide.row("The series of a count at 768 bits", series, "the whole count", whole);
    System.out.println(
        "\n| Bits | Heap of an executor | Series | Last level | 1 core | 10 | 100 | 1,000 |\n|---|---|---|---|---|---|---|---|");
    for (String prime : PRIMES) {
      Size size = Size.of(prime);
      double shared = series * size.product / known.product;
      double last = (whole - series) / known.levels() * size.power / known.power;
      System.out.printf(
          Locale.ROOT,
          "| %,d | %s GiB | %s | %s | %s |%n",
          size.field.characteristic().bitLength(),
          rounded(ROWS_HEAP * FaberSeries.OfJ.cost(size.field, size.level).bytes() / (1 << 30)),
          time(shared),
          time(last),
          IntStream.of(1, 10, 100, 1000)
              .mapToObj(cores -> time(shared + last * Math.max(1, size.levels() / cores)))
              .collect(Collectors.joining(" | ")));
    }
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).toPlainString();
  }

  private static String time(double seconds) {
    return seconds < 100
        ? rounded(seconds) + " s"
        : seconds < 6000
            ? rounded(seconds / 60) + " min"
            : seconds < 200_000
                ? rounded(seconds / 3600) + " h"
                : rounded(seconds / 86_400) + " days";
  }
}

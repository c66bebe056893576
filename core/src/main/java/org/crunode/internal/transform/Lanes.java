package org.crunode.internal.transform;

/**
 * Arithmetic modulo primes p below 2^50, on integers held in doubles, as loops that the JIT turns
 * into SIMD code.
 *
 * <p>C2 vectorises a loop only if every array has the same index and the body is small: one output
 * of six terms is vectorised by JDK 17 and 25 alike, two are not. So operands are separate rows,
 * and each loop does one small thing.
 *
 * <p>Bounds are in units of p, and LanesTest runs each on every prime.
 *
 * <ol>
 *   <li>{@link #reduce} rounds a / p, with one error of 2^-53 in the inverse of p, so for |a| below
 *       2^51 p it leaves at most 0.5 + 2^-53 |a| / p. In {@link #times}, a is the rounded product,
 *       and the exact error of that rounding is added. For |ab| below 2 that error is at most 2^47.
 *       With p = t 2^50 and t between 0.7 and 1, the result is then at most 0.5 + t |ab| / 8 + 1 /
 *       (8 t), which is below 0.88.
 *   <li>Twiddles are at most 0.51, so they may multiply up to 3.9. A forward butterfly leaves at
 *       most 0.51 + 0.88 = 1.39. A lazy one adds 0.88 to the bound, so two may follow: they leave
 *       3.15.
 *   <li>The product of two values of 1.39 is below 2, and leaves 0.88. A lazy backward butterfly
 *       doubles that, and a full one takes it back to 0.88, since it multiplies at most 3.52.
 * </ol>
 */
final class Lanes {
  /** Adding and subtracting this rounds a value below 2^51 to the nearest integer. */
  static final double MAGIC = 0x1.8p52;

  /** A residue splits into two signed halves at this power of two. */
  static final double HALF = 0x1p25;

  /** The number of inputs that {@link #combine} takes at once. */
  static final int BATCH = 6;

  private static final double RAISE = 0x1p52;

  private Lanes() {}

  /** Allocates a row whose size in bytes is a multiple of 64, so neighbours align alike. */
  static double[] row(int length) {
    return new double[((length + 9) & ~7) - 2];
  }

  static double reduce(double a, double p, double inverse) {
    return Fma.of(MAGIC - Fma.of(a, inverse, MAGIC), p, a);
  }

  static double times(double a, double b, double p, double inverse) {
    // The sign goes with b, so that it leaves a loop in which b is constant.
    double negated = a * -b;
    return Fma.of(a, b, negated) - reduce(negated, p, inverse);
  }

  /** Converts an integer below 2^51 by its bits, which is faster than a cast. */
  static double exactDouble(long a) {
    return Double.longBitsToDouble(a + Double.doubleToRawLongBits(MAGIC)) - MAGIC;
  }

  /** Returns 2^52 + a, for a from 0 to below 2^52. */
  static double raised(long a) {
    return Double.longBitsToDouble(a | Double.doubleToRawLongBits(RAISE));
  }

  static long exactLong(double a) {
    return Double.doubleToRawLongBits(a + MAGIC) - Double.doubleToRawLongBits(MAGIC);
  }

  /** Adds without a commutative node, whose operands C2 may order differently in each lane. */
  private static double plus(double a, double b) {
    return Fma.of(b, 1, a);
  }

  static void forward(double[] a, double[] b, double w, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double x = reduce(a[i], p, inverse);
      double y = times(b[i], w, p, inverse);
      a[i] = plus(x, y);
      b[i] = x - y;
    }
  }

  static void forward(double[] a, double[] b, double[] w, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      double x = reduce(a[i], p[i], inverse[i]);
      double y = times(b[i], w[i], p[i], inverse[i]);
      a[i] = plus(x, y);
      b[i] = x - y;
    }
  }

  static void forwardLazily(double[] a, double[] b, double w, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double y = times(b[i], w, p, inverse);
      a[i] = plus(x, y);
      b[i] = x - y;
    }
  }

  static void forwardLazily(
      double[] a, double[] b, double[] w, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double y = times(b[i], w[i], p[i], inverse[i]);
      a[i] = plus(x, y);
      b[i] = x - y;
    }
  }

  static void backward(double[] a, double[] b, double w, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double sum = reduce(plus(a[i], b[i]), p, inverse);
      double difference = times(a[i] - b[i], w, p, inverse);
      a[i] = sum;
      b[i] = difference;
    }
  }

  static void backward(double[] a, double[] b, double[] w, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      double sum = reduce(plus(a[i], b[i]), p[i], inverse[i]);
      double difference = times(a[i] - b[i], w[i], p[i], inverse[i]);
      a[i] = sum;
      b[i] = difference;
    }
  }

  static void backwardLazily(double[] a, double[] b, double w, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double sum = plus(a[i], b[i]);
      double difference = times(a[i] - b[i], w, p, inverse);
      a[i] = sum;
      b[i] = difference;
    }
  }

  static void backwardLazily(
      double[] a, double[] b, double[] w, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      double sum = plus(a[i], b[i]);
      double difference = times(a[i] - b[i], w[i], p[i], inverse[i]);
      a[i] = sum;
      b[i] = difference;
    }
  }

  /** Multiplies a by the power, and then the power by the ratio. */
  static void twist(double[] a, double[] power, double[] ratio, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double twisted = times(a[i], power[i], p, inverse);
      double next = times(ratio[i], power[i], p, inverse);
      a[i] = twisted;
      power[i] = next;
    }
  }

  /** The transform of length three, for a cube root of unity w. It triples the bound. */
  static void triple(
      double[] a, double[] b, double[] c, double[] w, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      a[i] = plus(plus(x, y), z);
      b[i] = x - z;
      c[i] = x - y;
    }
    for (int i = 0; i < n; i++) {
      double y = b[i];
      double z = c[i];
      double t = times(y - z, w[i], p[i], inverse[i]);
      b[i] = plus(y, t);
      c[i] = z - t;
    }
  }

  static void multiply(double[] a, double[] b, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = times(a[i], b[i], p[i], inverse[i]);
    }
  }

  /** Adds sign * a * b to the sum. */
  static void addProduct(
      double[] sum, double[] a, double[] b, double sign, double[] p, double[] inverse, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] = reduce(Fma.of(times(a[i], b[i], p[i], inverse[i]), sign, sum[i]), p[i], inverse[i]);
    }
  }

  /** Adds an exact linear combination of the six rows from {@code at} on to the sum. */
  static void combine(double[][] x, int at, double[] c, double[] sum, int n) {
    double[] x0 = x[at];
    double[] x1 = x[at + 1];
    double[] x2 = x[at + 2];
    double[] x3 = x[at + 3];
    double[] x4 = x[at + 4];
    double[] x5 = x[at + 5];
    double c0 = c[at];
    double c1 = c[at + 1];
    double c2 = c[at + 2];
    double c3 = c[at + 3];
    double c4 = c[at + 4];
    double c5 = c[at + 5];
    for (int i = 0; i < n; i++) {
      double s = Fma.of(x2[i], c2, Fma.of(x1[i], c1, Fma.of(x0[i], c0, sum[i])));
      sum[i] = Fma.of(x5[i], c5, Fma.of(x4[i], c4, Fma.of(x3[i], c3, s)));
    }
  }

  /** Splits {@link #raised} integers into a signed digit, for a power of two, and the rest. */
  static void halve(double[] low, double[] high, double base, int n) {
    double inverse = 1 / base;
    for (int i = 0; i < n; i++) {
      double y = low[i] - RAISE;
      double top = Fma.of(y, inverse, MAGIC) - MAGIC;
      low[i] = Fma.of(top, -base, y);
      high[i] = top;
    }
  }

  /** Sets low to a residue of low + 2^25 high, at most 1.02 p. */
  static void join(double[] low, double[] high, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      low[i] = reduce(low[i], p, inverse) - reduce(high[i] * -HALF, p, inverse);
    }
  }

  /** Splits y = scale * low into halves, and adds y / p to the turns. */
  static void split(
      double[] low, double[] high, double[] turns, double scale, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double y = times(low[i], scale, p, inverse);
      double top = Fma.of(y, 1 / HALF, MAGIC) - MAGIC;
      double sum = Fma.of(y, inverse, turns[i]);
      low[i] = Fma.of(top, -HALF, y);
      high[i] = top;
      turns[i] = sum;
    }
  }

  /** Sets y to scale * y, and adds that over p to the turns. */
  static void scale(double[] y, double[] turns, double scale, double p, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      double value = times(y[i], scale, p, inverse);
      double sum = Fma.of(value, inverse, turns[i]);
      y[i] = value;
      turns[i] = sum;
    }
  }

  /**
   * Adds c * a to the sum, modulo any m below 2^49 or a transform prime, for c at most m / 2 and a
   * below 2^50.
   */
  static void addMultiple(double[] sum, double[] a, double c, double m, double inverse, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] = reduce(plus(sum[i], times(a[i], c, m, inverse)), m, inverse);
    }
  }

  /** Sets each entry of the result to the integer nearest to a + offset. */
  static void round(double[] result, double[] a, double offset, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = (a[i] + offset + MAGIC) - MAGIC;
    }
  }
}

package org.crunode.internal;

/** The stated limits of docs/limits.md. */
public final class Limits {
  public static final int FIELD_BITS = 16_384;
  public static final int EXTENSION_DEGREE = 4_096;
  public static final int NUMBER_FIELD_DEGREE = 64;
  public static final int LEVEL = 30_000;
  public static final int INTEGER_LEVEL = 300;
  public static final int DEGREE = 2_000_000;
  public static final int ISOGENIES = 100_000;
  public static final int NESTING = 200;
  public static final int VALUE_BITS = 1 << 20;
  public static final int TEXT_LENGTH = 1 << 26;
  public static final int CONWAY_BITS = 41;
  public static final int COUNT_BITS = 5_120;
  public static final int COFACTOR = 1 << 24;
  public static final int KERNEL_HEIGHT = 1 << 16;
  public static final int TOKENS = 1 << 23;
  public static final long POLYNOMIAL_BITS = 1L << 26;
  public static final int EDGES = 1 << 28;
  public static final int SERIES = 1 << 30;
  public static final int LOGARITHM_BITS = 38;
  public static final int POINT_DEGREE_BITS = 40;
  public static final int SMOOTH_DEGREE_BITS = 4_096;
  public static final int DEGREES = 100_000;
  public static final int SEARCH_SECONDS = 86_400;

  private Limits() {}

  /** Refuses a value above its limit. */
  public static void require(String what, long value, long limit) {
    if (value > limit) {
      // Callers pass the largest int for whatever does not fit one.
      String size = value == Integer.MAX_VALUE ? "2^31 - 1 or more" : String.valueOf(value);
      throw Errors.tooLarge(what + " is " + size + ", above the limit of " + limit);
    }
  }
}

package org.crunode.internal.ring;

/**
 * What the arithmetic takes, in seconds on the machine of docs/performance.md, as {@code bench/run
 * jmh} measures it. Only choices between methods depend on these.
 */
public final class Timings {
  /** One product of words, in a loop. */
  static final double WORD_PRODUCT = 2e-9;

  /** A product of several limbs takes this, and the next for each pair of limbs. */
  static final double LIMB_OVERHEAD = 12e-9;

  static final double LIMB_PAIR = 1.6e-9;

  /** A product in GF(2^n) takes this, and the next for each pair of words. */
  static final double BINARY_OVERHEAD = 25e-9;

  static final double BINARY_WORD_PAIR = 6e-9;

  static final double FRACTION_PRODUCT = 1e-6;

  /** A product by transforms takes this for each coefficient, prime and level of butterflies. */
  static final double TRANSFORM_STEP = 1.5e-9;

  /** Its conversions take as long as so many levels. */
  static final double CONVERSION_LEVELS = 7;

  /** A product by transforms takes at least this. */
  static final double TRANSFORM_OVERHEAD = 2e-6;

  /** A term of a dot product takes this share of a product, as it needs no reduction. */
  static final double DOT_SHARE = 0.5;

  private Timings() {}

  /** Returns the time for a product of two polynomials of this length. */
  public static double product(Ring ring, double length) {
    double schoolbook = (length * length * DOT_SHARE + length) * ring.multiplySeconds();
    if (length < ring.transformThreshold()) {
      return schoolbook;
    }
    double levels = CONVERSION_LEVELS + Math.log(length * ring.degree()) / Math.log(2);
    return TRANSFORM_OVERHEAD
        + TRANSFORM_STEP * length * levels * ring.spectrumBytes() / Double.BYTES;
  }

  /** Returns the time for a product in the field with 2^degree elements. */
  public static double binaryProduct(int degree) {
    double words = Math.ceil(degree / (double) Long.SIZE);
    return BINARY_OVERHEAD + BINARY_WORD_PAIR * words * (words + 1);
  }
}

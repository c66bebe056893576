package org.crunode.internal.transform;

/** The fused multiply-add, with a stand-in for processors where {@link Math#fma} is emulated. */
final class Fma {
  private static final boolean HARDWARE = isInHardware();

  private Fma() {}

  static double of(double a, double b, double c) {
    return HARDWARE ? Math.fma(a, b, c) : dekker(a, b, c);
  }

  /**
   * Adds Dekker's exact product to c. This is exact where the result is representable and the first
   * sum cancels or is exact, and close where c only serves to round: the uses in {@link Lanes}.
   */
  static double dekker(double a, double b, double c) {
    double product = a * b;
    double aHigh = upper(a);
    double bHigh = upper(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return (product + c) + (aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow);
  }

  private static double upper(double a) {
    double spread = a * (0x1p27 + 1);
    return spread - (spread - a);
  }

  /**
   * The property crunode.fma decides, if it is set. Otherwise a quick timing that finds the
   * instruction fast is believed, since the emulation cannot win it. One that does not may be
   * chance, so the JVM is asked, which takes longer.
   */
  private static boolean isInHardware() {
    String chosen = System.getProperty("crunode.fma");
    if (chosen != null) {
      return Boolean.parseBoolean(chosen);
    }
    try {
      return isFast()
          || Boolean.parseBoolean(
              java.lang.management.ManagementFactory.getPlatformMXBean(
                      com.sun.management.HotSpotDiagnosticMXBean.class)
                  .getVMOption("UseFMA")
                  .getValue());
    } catch (RuntimeException | LinkageError notHotSpot) {
      return false;
    }
  }

  /**
   * Times the two against each other: even interpreted, the instruction beats the stand-in, while
   * the JDK's emulation by BigDecimal is many times slower. Either answer gives the same results.
   */
  private static boolean isFast() {
    long fused = Long.MAX_VALUE;
    long plain = Long.MAX_VALUE;
    double x = Math.PI;
    for (int round = 0; round < 5; round++) {
      long start = System.nanoTime();
      for (int i = 0; i < 16; i++) {
        x = Math.fma(x, 1 / Math.E, Math.PI);
      }
      long middle = System.nanoTime();
      for (int i = 0; i < 16; i++) {
        x = dekker(x, 1 / Math.E, Math.PI);
      }
      fused = Math.min(fused, middle - start);
      plain = Math.min(plain, System.nanoTime() - middle);
    }
    return x > 0 && fused <= 2 * plain;
  }
}

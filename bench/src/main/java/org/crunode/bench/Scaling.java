package org.crunode.bench;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crunode.curve.EllipticCurve;

/** The rows that compare Crunode with itself as its input or its threads grow. */
final class Scaling {
  /** A batch has its jobs so many times over. */
  private static final int PASSES = 3;

  private Scaling() {}

  static void bmss() {
    double first = Timing.warm(1, Workloads.of("bmss 28 15"));
    SideBySide.row(
        "BMSS at l = 1009, 255 bits",
        first,
        "l = 10,009",
        Timing.warm(1, Workloads.of("bmss 100 3")));
    SideBySide.row(
        "BMSS at l = 1009, 255 bits",
        first,
        "l = 100,069",
        Timing.warm(1, Workloads.of("bmss 310 63")));
  }

  private static void growth(String title, String low, String name, String high) {
    try (Checkout own = new Checkout(Path.of("."), "8g")) {
      double seconds = Timing.best(6, () -> own.run(low)).seconds();
      SideBySide.row(title, seconds, name + ", 8 GiB", own.run(high).seconds());
    }
  }

  static void degrees() {
    growth(
        "Both 503-isogenies of a curve, 256 bits",
        "random " + Inputs.P256 + " 503 1",
        "l = 5003",
        "random " + Inputs.P256 + " 5003 1");
  }

  static void huge() {
    growth(
        "secp256k1, l = 10,009",
        "isogenies secp256k1 10009",
        "l = 1,000,003",
        "isogenies secp256k1 1000003");
  }

  /**
   * Returns the seconds from the start to the end of the first pass, and those of the last pass.
   */
  private static double[] passes(List<String> jobs, int threads) {
    List<Double> times =
        Timing.lines(
            String.join("\n", Collections.nCopies(PASSES, String.join("\n", jobs))),
            "./crunode",
            "batch",
            "-",
            "--threads",
            "" + threads);
    int n = jobs.size();
    return new double[] {
      times.get(n - 1), times.get(PASSES * n - 1) - times.get((PASSES - 1) * n - 1)
    };
  }

  private static void batch(String title, Stream<String> jobs) {
    List<String> lines = jobs.toList();
    double[][] best = {{Double.MAX_VALUE, Double.MAX_VALUE}, {Double.MAX_VALUE, Double.MAX_VALUE}};
    for (int turn = 0; turn < 4; turn++) {
      double[] own = best[turn % 2];
      double[] seconds = passes(lines, 1 + turn % 2);
      Arrays.setAll(own, i -> Math.min(own[i], seconds[i]));
    }
    SideBySide.row(
        title + ", from a cold start, two threads", best[1][0], "one thread", best[0][0]);
    SideBySide.row(
        "The same jobs later in that batch, two threads", best[1][1], "one thread", best[0][1]);
  }

  static void batches() {
    BigInteger p = Inputs.integer("2^128 - 159");
    BiFunction<String, EllipticCurve, String> job =
        (start, curve) -> "{" + start + ", \"field\": \"" + p + "\", \"curve\": \"" + curve + "\"}";
    batch(
        "A batch of 200 counts at 128 bits",
        Inputs.curves(p, 200).stream().map(curve -> job.apply("\"job\": \"count\"", curve)));
    batch(
        "A batch of 5,000 isogeny jobs, l = 11 at 128 bits",
        Inputs.curves(p, 5000).stream()
            .map(curve -> job.apply("\"job\": \"isogenies\", \"degree\": 11", curve)));
  }
}

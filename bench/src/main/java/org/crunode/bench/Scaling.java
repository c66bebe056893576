package org.crunode.bench;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crunode.curve.EllipticCurve;

/** The rows that compare Crunode with itself as its input or its threads grow. */
final class Scaling {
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

  private static void batch(String title, Stream<String> jobs) {
    String input = jobs.collect(Collectors.joining("\n"));
    IntFunction<DoubleSupplier> on =
        threads ->
            () ->
                Timing.process("", input, "./crunode", "batch", "-", "--threads", "" + threads)
                    .seconds();
    double[] seconds = Timing.inTurn(3, on.apply(2), on.apply(1));
    SideBySide.row(title + ", whole process, two threads", seconds[0], "one thread", seconds[1]);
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

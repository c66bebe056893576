package org.crunode.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The rows that time this checkout and another in turn, and compare their answers. */
final class Against {
  /** A row takes up to so many turns, and no further turn after so many seconds. */
  private static final int TURNS = 11;

  private static final double SECONDS = 4;

  /**
   * Where the times are within this factor, noise could decide. They get so many turns, and four
   * times the seconds.
   */
  private static final double CLOSE = 1.3;

  private static final int CLOSE_TURNS = 3;

  private static final String P256 = Inputs.P256.toString();

  private final Path other;

  Against(Path other) {
    this.other = other;
  }

  private void inTurn(String title, Supplier<Timing.Run> ours, Supplier<Timing.Run> theirs) {
    List<Double> own = new ArrayList<>();
    List<Double> others = new ArrayList<>();
    Set<String> answers = new HashSet<>();
    for (int turn = 0; turn < TURNS; turn++) {
      boolean close =
          turn > 0 && Math.abs(Math.log(median(own) / median(others))) < Math.log(CLOSE);
      for (boolean mine : List.of(true, false)) {
        List<Double> times = mine ? own : others;
        double spent =
            times.stream().mapToDouble(seconds -> Math.max(Workloads.MOMENT, seconds)).sum();
        if (spent < SECONDS || (close && (turn < CLOSE_TURNS || spent < 4 * SECONDS))) {
          Timing.Run run = (mine ? ours : theirs).get();
          times.add(run.seconds());
          answers.add(run.output());
        }
      }
    }
    SideBySide.agree(answers.size(), 1);
    SideBySide.row(title, median(own), "the other checkout", median(others));
  }

  /** The lower one, since a first turn is cold. */
  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get((times.size() - 1) / 2);
  }

  private void warm(String title, String work) {
    try (Checkout ours = new Checkout(Path.of("."), "16g");
        Checkout theirs = new Checkout(other, "16g")) {
      inTurn(title, () -> ours.run(work), () -> theirs.run(work));
    }
  }

  private void process(String title, String arguments) {
    Function<Path, Timing.Run> run =
        root ->
            Timing.process(
                "",
                "",
                (root.resolve("crunode") + " " + arguments + " --format json").split(" ", -1));
    inTurn(title + ", whole process", () -> run.apply(Path.of(".")), () -> run.apply(other));
  }

  /** The work of the rows that the first release had. */
  void held() {
    warm("Product of length 1,024, 256 bits", "product " + P256 + " 1024");
    warm("Product of length 1,000,000, 256 bits", "product " + P256 + " 1000000");
    warm("Φ_211(j, Y)", "modpoly 211 0");
    warm("Φ_401(j, Y)", "modpoly 401 0");
    warm("Φ_1009(j, Y) with its derivative", "modpoly 1009 1");
    warm("The whole Φ_101 over Z", "whole 101");
    warm("All 102 isogenies of degree 101, supersingular", "isogenies supersingular 101");
    warm("Both 503-isogenies of a curve, 256 bits", "random " + P256 + " 503 1");
    warm("Counting 10 at 256 bits", "count " + P256 + " 10");
    warm("Counting 3 at 384 bits", "count " + Inputs.P384 + " 3");
    warm("Counting 1 at 521 bits", "count " + Inputs.P521 + " 1");
    warm("BMSS, l = 1009", "bmss 28 15");
    warm("BMSS, l = 10,009", "bmss 100 3");
    warm("BMSS, l = 100,069", "bmss 310 63");
    warm("Supersingular 2-isogeny graph, p = 999,983", "graph 999983");
    warm("Supersingular 2-isogeny graph, p = 9,999,991", "graph 9999991");
    for (String j : List.of("w", "0")) {
      warm("l = 97 over GF(5²), j = " + j, "small 5 w^2+4*w+2 " + j);
      warm("l = 97 over GF(2⁸), j = " + j, "small 2 w^8+w^4+w^3+w^2+1 " + j);
    }
  }

  /** Its rows for whole processes. */
  void cold() {
    process(
        "The paper's example",
        "isogenies --field GF(137^2) --modulus w^2+131*w+3 --curve [19,65] --degree 5 --to-j 22");
    process("Counting P-256", "count --curve P-256");
    for (String curve : List.of("P-256", "secp256k1", "BLS12-381")) {
      process("l = 1009 on " + curve, "isogenies --degree 1009 --curve " + curve);
    }
  }

  void general() {
    for (int l : new int[] {101, 409, 1009}) {
      warm("P-256, l = " + l, "isogenies P-256 " + l);
    }
    warm("Product of length 1,024 modulo 2³¹ − 1", "product 2^31-1 1024");
    warm("Product of length 1,000,000 modulo 2³¹ − 1", "product 2^31-1 1000000");
    warm("sect233r1, l = 7", "isogenies sect233r1 7");
  }

  void byTrace() {
    warm("secp256k1, l = 1009", "isogenies secp256k1 1009");
    warm("Both 11681-isogenies of a curve over GF(2³¹ − 1)", "random 2^31-1 11681 1");
    warm("Both 5003-isogenies of ten curves at 128 bits", "random 2^128-159 5003 10");
  }

  void large() {
    warm("Both 5003-isogenies of a curve, 256 bits", "random " + P256 + " 5003 1");
  }
}

package org.crunode.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crunode.Execution;

/** Times work in this process, in other processes, and in PARI/GP. */
final class Timing {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Timing() {}

  /** The output of a process, and how long it ran. */
  record Run(String output, double seconds) {}

  static double once(int threads, Supplier<?> work) {
    long start = System.nanoTime();
    Objects.requireNonNull(Execution.defaults().withThreads(threads).call(work));
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the best time of at least four runs, repeated for at least five seconds. */
  static double warm(int threads, Supplier<?> work) {
    return best(threads, 4, 5, work);
  }

  /** Returns the best time of at least so many runs, repeated for at least so long. */
  static double best(int threads, int runs, double least, Supplier<?> work) {
    double best = Double.MAX_VALUE;
    double total = 0;
    for (int run = 0; run < runs || total < least; run++) {
      double seconds = once(threads, work);
      best = Math.min(best, seconds);
      total += seconds;
    }
    return best;
  }

  /**
   * Returns the median of each timing, after a round to warm up. They take turns, so that a drift
   * in the machine's speed hits all alike.
   */
  static double[] inTurn(int rounds, DoubleSupplier... timings) {
    double[][] seconds = new double[timings.length][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int i = 0; i < timings.length; i++) {
        seconds[i][Math.max(0, round)] = timings[i].getAsDouble();
      }
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    return Arrays.stream(seconds).mapToDouble(sorted -> sorted[rounds / 2]).toArray();
  }

  static Run process(String javaOptions, String input, String... command) {
    return process(javaOptions, input, () -> {}, command);
  }

  /** Returns the second at which each line of a process's output came. */
  static List<Double> lines(String input, String... command) {
    List<Double> times = new ArrayList<>();
    long start = System.nanoTime();
    process("", input, () -> times.add((System.nanoTime() - start) / 1e9), command);
    return times;
  }

  private static Run process(
      String javaOptions, String input, Runnable eachLine, String... command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("JAVA_OPTS", javaOptions);
      long start = System.nanoTime();
      Process process = builder.start();
      // A long input is fed beside the reading, since a pipe holds little.
      Thread feeder = new Thread(() -> feed(process, input));
      feeder.start();
      StringBuilder output = new StringBuilder();
      process
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .forEach(
              line -> {
                eachLine.run();
                output.append(line).append('\n');
              });
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command[0] + " failed: " + output);
      }
      return new Run(output.toString().strip(), (System.nanoTime() - start) / 1e9);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static void feed(Process process, String input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the best of several runs of the launcher. */
  static Run crunode(int runs, String javaOptions, String arguments) {
    return best(runs, () -> process(javaOptions, "", ("./crunode " + arguments).split(" ", -1)));
  }

  static Run best(int runs, Supplier<Run> run) {
    return Stream.generate(run)
        .limit(runs)
        .min(Comparator.comparingDouble(Run::seconds))
        .orElseThrow();
  }

  /** Runs a whole gp process on one thread. */
  static Run gp(String script) {
    String program = Objects.requireNonNullElse(System.getenv("GP"), "gp");
    return process(
        "", script + "\n", program, "-q", "-f", "-D", "nbthreads=1", "-D", "parisize=6G");
  }

  /** Returns the best time of an expression inside gp, and its value after the last line given. */
  static Run pari(String setup, String work, int runs, String result) {
    String loop =
        "best = oo; for(run = 1, "
            + runs
            + ", start = getwalltime(); r = "
            + work
            + "; best = min(best, getwalltime() - start))";
    List<String> lines =
        gp(setup + "\n" + loop + "\nprint(" + result + ")\nprint(best)").output().lines().toList();
    if (lines.size() != 2) {
      throw new IllegalStateException("gp printed " + lines);
    }
    return new Run(lines.get(0), Long.parseLong(lines.get(1)) / 1e3);
  }
}

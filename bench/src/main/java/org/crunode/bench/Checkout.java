package org.crunode.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A built checkout, with a JVM of its own that runs {@link Workloads} on that checkout's library.
 */
final class Checkout implements AutoCloseable {
  private final Process process;
  private final BufferedReader out;
  private final PrintStream in;

  Checkout(Path root, String heap) {
    String classes =
        String.join(
            File.pathSeparator,
            root.resolve("core/target/classes").toString(),
            root.resolve("cli/target/lib") + File.separator + "*",
            "bench/target/classes");
    try {
      process =
          new ProcessBuilder(
                  Timing.JAVA,
                  "@cli/src/dist/bin/jvm.options",
                  "-Xms3g",
                  "-Xmx" + heap,
                  "-XX:+AlwaysPreTouch",
                  "-XX:+UseTransparentHugePages",
                  "-XX:+IgnoreUnrecognizedVMOptions",
                  "-XX:+UseSerialGC",
                  "-Xmn32m",
                  "-XX:MaxTenuringThreshold=0",
                  "-cp",
                  classes,
                  Workloads.class.getName())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out =
        new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
    in = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
  }

  Timing.Run run(String work) {
    in.println(work);
    try {
      String[] reply = Objects.requireNonNull(out.readLine(), "the work failed").split(" ", -1);
      return new Timing.Run(reply[1], Double.parseDouble(reply[0]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}

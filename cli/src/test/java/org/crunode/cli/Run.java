package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crunode.jobs.internal.io.Json;

/** The outcome of a command, run in this process or in another. */
record Run(int status, String out, String err) {
  static Run of(String... arguments) {
    return withInput(new byte[0], arguments);
  }

  /** Runs a command whose arguments hold no spaces. */
  static Run line(String line) {
    return of(line.split(" ", -1));
  }

  static Run batch(String jobs) {
    return withInput(jobs.getBytes(StandardCharsets.UTF_8), "batch", "-");
  }

  static Run withInput(byte[] input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new PrintStream(err, true, StandardCharsets.UTF_8), false);
    int status = new Main(new ByteArrayInputStream(input), out, terminal).run(arguments);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns the folder that the built archive was unpacked into. */
  static Path home() {
    return Path.of(
        Objects.requireNonNull(System.getProperty("crunode.home"), "run this with mvn verify"));
  }

  /** Runs a shell script in a folder where ./crunode is the launcher of the unpacked archive. */
  static Run shell(Path folder, String script) throws IOException, InterruptedException {
    Path launcher = folder.resolve("crunode");
    if (!Files.exists(launcher)) {
      Files.createSymbolicLink(launcher, home().resolve("bin/crunode"));
    }
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CLASSPATH", home().resolve("lib") + "/*");
    builder.environment().put("CRUNODE_CACHE", home().resolveSibling("cache").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    Run run = new Run(process.waitFor(), Files.readString(out), Files.readString(err));
    Files.delete(out);
    Files.delete(err);
    return run;
  }

  static void assumeInstalled(String program) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    if (!found) {
      System.err.println("Skipping a test: " + program + " is not on PATH.");
    }
    assumeTrue(found, program + " is not on PATH");
  }

  List<Map<String, Object>> answers() {
    return out.lines().map(line -> Json.parse(line, new LinkedHashMap<>())).toList();
  }

  Map<String, Object> json() {
    assertThat(status).as(err).isZero();
    return answers().get(0);
  }
}

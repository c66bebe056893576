package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only the unpacked archive and its launcher can show. */
class ArchiveIT {
  private static final String COUNT = "./crunode count --field 101 --curve 2,3";
  private static final String JOB = "{\"id\":%d,\"job\":\"count\",\"field\":101,\"curve\":\"%s\"}";

  @TempDir Path folder;

  @Test
  void everyJarHasItsNoticeAndLicence() throws IOException {
    String notices = Files.readString(Run.home().resolve("THIRD-PARTY.txt"));
    try (Stream<Path> jars = Files.list(Run.home().resolve("lib"))) {
      assertThat(
              jars.map(jar -> jar.getFileName().toString())
                  .filter(name -> !name.startsWith("crunode")))
          .isNotEmpty()
          .allSatisfy(
              name -> assertThat(notices).containsPattern(Pattern.quote(name) + ".*\n +licenses/"));
    }
    assertThat(Pattern.compile("licenses/.*").matcher(notices).results().map(MatchResult::group))
        .allSatisfy(name -> assertThat(Run.home().resolve(name)).isNotEmptyFile());
  }

  @Test
  void aMissingClassCostsOneJob() throws Exception {
    Files.write(
        folder.resolve("jobs"), List.of(JOB.formatted(1, "P-256"), JOB.formatted(2, "2,3")));
    Run run =
        Run.shell(
            folder,
            "cp -R '"
                + Run.home()
                + "' copy && rm copy/lib/bcprov* && \"$JAVA\" -jar copy/crunode-cli.jar batch jobs");
    assertThat(run.out().lines().findFirst().orElseThrow())
        .contains("\"internal\"", "NoClassDefFoundError");
    assertThat(run.answers().get(1)).containsEntry("order", "96");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aJobLargerThanTheHeapCostsThatJob() throws Exception {
    Files.write(
        folder.resolve("jobs"),
        List.of(JOB.formatted(1, "1+".repeat(10_000_000)), JOB.formatted(2, "2,3")));
    Run run = Run.shell(folder, "JAVA_OPTS=-Xmx40m ./crunode batch jobs");
    assertThat(run.out()).startsWith("{\"id\":1,\"error\":{\"code\":\"too-large\"");
    assertThat(run.answers().get(1)).containsEntry("order", "96");
  }

  @Test
  void jobsThatEachFillTheHeapTakeTurns() throws Exception {
    String job = "{\"job\":\"modpoly\",\"curve\":\"P-256\",\"degree\":401,\"derivatives\":1}";
    Files.write(folder.resolve("jobs"), List.of(job, job, job));
    Run run = Run.shell(folder, "JAVA_OPTS=-Xmx80m ./crunode batch jobs --threads 3");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines().distinct()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdout >> log", "/dev/fd/3 3>> log", "/dev/stderr 2>> log"})
  void anOpenDescriptorIsAddedTo(String target) throws Exception {
    assertThat(
            Run.shell(folder, "echo old > log && " + COUNT + " --output " + target + " && cat log")
                .out())
        .startsWith("old\nfield")
        .contains("order          96");
  }

  @Test
  void aDanglingLinkIsWrittenThrough() throws Exception {
    assertThat(Run.shell(folder, "ln -s target link && " + COUNT + " --output link").status())
        .isZero();
    assertThat(folder.resolve("link")).isSymbolicLink();
    assertThat(folder.resolve("target")).content().contains("96");
  }

  @Test
  void aFolderIsNoOutput() throws Exception {
    assertThat(Run.shell(folder, COUNT + " --output new/").err()).contains("names a folder");
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @Test
  void theNameOfTheOutputImpliesItsFormat() throws Exception {
    Run run =
        Run.shell(folder, "./crunode graph --field 11 --supersingular --degree 2 --output g.html");
    assertThat(run.err()).contains("the format is html");
    assertThat(folder.resolve("g.html")).content().containsIgnoringCase("<!doctype html>");
    assertThat(Run.shell(folder, COUNT + " --output c.html").err()).contains("the output is text");
  }

  @Test
  void typesetInputAndFileNamesWorkInTheCLocale() throws Exception {
    Files.writeString(
        folder.resolve("script"),
        "export LC_ALL=C; echo 101 > körper; ./crunode count --field @körper --curve 'y² = x³ + 2x + 3' --output größe; cat größe; rm körper größe");
    assertThat(Run.shell(folder, "sh script").out()).contains("order          96");
  }

  /** The second java has no class archive of its own, and a heap too large for short pointers. */
  @Test
  void theJvmSaysNothingOfItsClassArchive() throws Exception {
    String script =
        "mkdir bin && printf '#!/bin/sh\\nexec \"$JAVA\" $MORE \"$@\"\\n' > bin/java && chmod +x bin/java"
            + " && export JAVA_HOME=$PWD && "
            + COUNT
            + " && MORE=-XX:MaxRAM=64g "
            + COUNT;
    Run run = Run.shell(folder, script);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).hasSize(14);
  }
}

package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crunode.count.internal.Counter;
import org.crunode.count.internal.Finding;
import org.crunode.count.internal.Helpers;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.Curves;
import org.crunode.jobs.internal.io.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
  /** A whole count of secp160r1, as version 1 wrote it. Never change this file. */
  private static final Path SAMPLE = Path.of("src/test/resources/checkpoint-1.json");

  private static final BigInteger ORDER =
      new BigInteger("100000000000000000001f4c8f927aed3ca752257", 16);

  @TempDir Path folder;

  private static Run count(String curve, Path file) {
    return Run.of(
        "count",
        "--curve",
        curve,
        "--threads",
        "1",
        "--format",
        "json",
        "--checkpoint",
        file.toString());
  }

  /** Counts with helpers that note their levels, and fail after so many. */
  private static BigInteger shared(Path file, List<Integer> examined, int most) {
    Helpers helpers =
        (curve, plan) -> {
          Function<Integer, Finding> examiner = Helpers.examiner(curve);
          while (!plan.isDecided()) {
            for (int level : plan.next()) {
              if (examined.size() == most) {
                throw new IllegalStateException("lost");
              }
              examined.add(level);
              plan.give(examiner.apply(level));
            }
          }
        };
    EllipticCurve curve = Curves.of("secp160r1");
    return Counter.count(curve, Checkpoint.open(file.toString(), curve), Optional.of(helpers))
        .order();
  }

  @Test
  void theSampleOfVersionOneNeedsNoFurtherLevel() throws Exception {
    Path file = Files.copy(SAMPLE, folder.resolve("levels.json"));
    assertThat(shared(file, new ArrayList<>(), 0)).isEqualTo(ORDER);
    assertThat(count("secp160r1", file).json()).containsEntry("order", ORDER.toString());
    assertThat(file).hasSameBinaryContentAs(SAMPLE);
  }

  @Test
  void aBrokenCountResumesAndRepeatsNoLevel() {
    Path file = folder.resolve("levels.json");
    List<Integer> examined = new ArrayList<>();
    assertThatThrownBy(() -> shared(file, examined, 6)).hasMessage("lost");
    assertThat(shared(file, examined, 100)).isEqualTo(ORDER);
    assertThat(examined).hasSizeGreaterThan(6).doesNotHaveDuplicates();
  }

  @Test
  void oneMachineSavesWhatAClusterReads() {
    Path file = folder.resolve("levels.json");
    assertThat(count("secp160r1", file).json()).containsEntry("order", ORDER.toString());
    assertThat(shared(file, new ArrayList<>(), 0)).isEqualTo(ORDER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "secp160r2; ^; ''; another curve",
        "secp160r1; \\[5,; [7,; damaged",
        "secp160r1; .{9}$; ''; damaged",
        "secp160r1; version.:1; version\":2; has version 2",
        "secp160r1; .+; my notes; not a checkpoint"
      })
  void anyOtherFileIsRefusedAndKept(String curve, String from, String to, String cause)
      throws Exception {
    String text = Files.readString(SAMPLE).strip().replaceFirst(from, to);
    Path file = Files.writeString(folder.resolve("levels.json"), text);
    Run run = count(curve, file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(file).hasContent(text);
  }

  @Test
  void theModulusBelongsToTheCurve() {
    String line =
        "count --field 1000003^2 --curve [w,1] --checkpoint "
            + folder.resolve("levels.json")
            + " --modulus ";
    assertThat(Run.line(line + "w^2+1").status()).isZero();
    assertThat(Run.line(line + "w^2+4").err()).contains("another curve or field");
  }
}

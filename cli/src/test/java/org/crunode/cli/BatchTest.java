package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final String FIRST =
      "{\"id\":1,\"job\":\"count\",\"field\":\"101\",\"curve\":\"[2,3]\"}";
  private static final String SECOND = FIRST.replace("1,", "2,").replace("101", "103");

  static Stream<String> spellings() {
    return Stream.of(
        "\ufeff" + FIRST + "\r\n\r\n" + SECOND + "\r\n",
        "# a comment\r" + FIRST + "\r" + SECOND,
        "```json\n" + FIRST + "\n" + SECOND + "\n```\n",
        "[" + FIRST + "," + SECOND + "]",
        "[\n  "
            + FIRST.replace(",\"", ",\n    \"").replace("}", "\n  }")
            + ",\n  "
            + SECOND
            + "\n]",
        "{\"ID\":1,\"Job\":\"COUNT\",\"--field\":101.0,\"curve\":[2,\"3\"],\"modulus\":null,\"hex\":false}\n"
            + SECOND);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void filesAreReadAsPeopleSaveThem(String jobs) {
    Run expected = Run.batch(FIRST + "\n" + SECOND);
    assertThat(expected.answers().get(0)).containsEntry("order", "96");
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      assertThat(Run.withInput(jobs.getBytes(charset), "batch", "-")).isEqualTo(expected);
    }
  }

  @Test
  void aLineBrokenAnywhereCostsThatLineOnly() {
    for (int length = 1; length < FIRST.length(); length++) {
      Run run =
          Run.batch(
              FIRST + "\n" + FIRST.substring(0, length) + "\n" + SECOND + "\nrubbish\n" + FIRST);
      assertThat(run.answers().stream().map(answer -> answer.containsKey("error")))
          .containsExactly(false, true, false, true, false);
      assertThat(run.out()).contains("line 2: ", "line 4: ");
      assertThat(run.status()).isEqualTo(2);
    }
  }

  @Test
  void anEmptyBatchSaysSo() {
    Run run = Run.batch("\n");
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("holds no jobs");
  }

  @Test
  void aValueThatJsonLacksIsNamed() {
    assertThat(Run.batch("{\"job\":NaN}").out())
        .contains("'NaN'")
        .doesNotContain("JsonReadFeature");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"max_cofacter\":1",
        "\"Field\":\"103\"",
        "\"field\":\"103\"",
        "\"hex\":\"perhaps\"",
        "\"max-cofactor\":1e3"
      })
  void aDoubtfulKeyIsRefusedWithItsId(String member) {
    assertThat(Run.batch(FIRST.replace("}", "," + member + "}")).out())
        .startsWith("{\"id\":1,\"error\":{\"code\":\"invalid-input\"");
  }

  @Test
  void resultsComeInInputOrderOnAnyThreads() {
    StringBuilder jobs = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      jobs.append(
              FIRST
                  .replace(":1,", ":" + i + ",")
                  .replace("101", i % 50 == 0 ? "2^89-1" : String.valueOf(i)))
          .append('\n');
    }
    byte[] input = jobs.toString().getBytes(StandardCharsets.UTF_8);
    Run serial = Run.withInput(input, "batch", "-", "--threads", "1");
    assertThat(serial.answers().stream().map(answer -> answer.get("id").toString()))
        .isEqualTo(IntStream.range(0, 300).mapToObj(String::valueOf).toList());
    assertThat(Run.withInput(input, "batch", "-", "--threads", "4")).isEqualTo(serial);
  }

  @Test
  void aJobReadsWhatEarlierJobsWroteAndNotWhatLaterOnesWill(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("field"), "101");
    String slow = FIRST.replace("101", "2^127-1");
    String reader = FIRST.replace("101", "@" + file);
    String writer = slow.replace("}", ",\"output\":\"" + file + "\"}");
    String quick = FIRST.replace("}", ",\"output\":\"" + file + "\"}");
    byte[] jobs =
        String.join("\n", slow, reader, writer, reader, quick).getBytes(StandardCharsets.UTF_8);
    List<Map<String, Object>> answers =
        Run.withInput(jobs, "batch", "-", "--threads", "4").answers();
    assertThat(answers.get(1)).containsEntry("order", "96");
    assertThat(answers.get(3)).containsKey("error");
    assertThat(file).content().contains("\"order\":\"96\"");
  }

  @Test
  @Timeout(60)
  void eachResultIsFlushedBeforeTheNextJobArrives() throws Exception {
    java.io.PipedOutputStream jobs = new java.io.PipedOutputStream();
    java.io.PipedInputStream results = new java.io.PipedInputStream();
    Main main =
        new Main(
            new java.io.PipedInputStream(jobs),
            new java.io.PipedOutputStream(results),
            new Terminal(System.err, false));
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(() -> main.run("batch", "-", "--threads", "3"));
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(results, StandardCharsets.UTF_8));
    for (int i = 0; i < 2; i++) {
      jobs.write((FIRST + "\n").getBytes(StandardCharsets.UTF_8));
      jobs.flush();
      assertThat(lines.readLine()).contains("\"order\":\"96\"");
    }
    jobs.close();
    assertThat(status.get()).isZero();
  }
}

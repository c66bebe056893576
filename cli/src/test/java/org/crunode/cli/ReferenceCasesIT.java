package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.jobs.internal.io.Json;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs jobs whose answers were computed with SageMath, PARI/GP and isogeny_weber. */
class ReferenceCasesIT {
  @TempDir Path folder;

  static Stream<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyCaseHolds(Path file) throws Exception {
    List<String> jobs = new ArrayList<>();
    List<Map<?, ?>> expected = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      Map<String, Object> job = Json.parse(line, new LinkedHashMap<>());
      expected.add((Map<?, ?>) job.remove("expect"));
      job.keySet().removeAll(Set.of("source", "note"));
      jobs.add(Json.text(job));
    }
    Files.write(folder.resolve("jobs"), jobs);
    List<Map<String, Object>> answers = Run.shell(folder, "./crunode batch jobs").answers();
    assertThat(answers).hasSameSizeAs(jobs);
    org.junit.jupiter.api.Assertions.assertAll(
        IntStream.range(0, jobs.size())
            .mapToObj(i -> () -> check(expected.get(i), answers.get(i))));
  }

  private static void check(Map<?, ?> expected, Map<String, Object> answer) {
    String id = answer.get("id").toString();
    if (expected.containsKey("error")) {
      assertThat(Json.text(answer)).as(id).contains("\"code\":\"invalid-input\"");
    } else {
      assertThat(answer.get("error")).as(id).isNull();
      expected.forEach((key, value) -> compare(id, key.toString(), value, answer));
    }
  }

  private static void compare(String id, String key, Object expected, Map<String, Object> answer) {
    Object actual = answer.get(key);
    if (key.equals("edges")) {
      List<?> vertices = (List<?>) answer.get("vertices");
      BiFunction<Object, String, Object> end =
          (edge, name) ->
              ((Map<?, ?>) vertices.get(Integer.parseInt(((Map<?, ?>) edge).get(name).toString())))
                  .get("j");
      actual =
          ((List<?>) actual)
              .stream()
                  .map(edge -> List.of(end.apply(edge, "from"), end.apply(edge, "to")))
                  .toList();
    }
    if (key.equals("edges") || key.equals("isogenies")) {
      assertThat(view(actual, expected))
          .asInstanceOf(org.assertj.core.api.InstanceOfAssertFactories.LIST)
          .as(id)
          .containsExactlyInAnyOrderElementsOf((List<?>) view(expected, expected));
    } else {
      assertThat(view(actual, expected)).as(id).isEqualTo(view(expected, expected));
    }
  }

  /** Keeps what the shape speaks of, and reduces each polynomial to the set of its terms. */
  private static Object view(Object value, Object shape) {
    if (shape instanceof Map<?, ?> keys) {
      return keys.keySet().stream()
          .map(key -> view(((Map<?, ?>) value).get(key), keys.get(key)))
          .toList();
    }
    if (shape instanceof List<?> items) {
      return items.isEmpty()
          ? value
          : ((List<?>) value).stream().map(item -> view(item, items.get(0))).toList();
    }
    String text = value.toString().replace(" ", "");
    return text.contains("(")
        ? text
        : Arrays.stream(text.split("(?=[-+])", -1))
            .map(term -> term.replace("+", ""))
            .sorted()
            .toList();
  }

  /** The orders are those of the standards, as Bouncy Castle has them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "P-521",
        "brainpoolP160r1",
        "brainpoolP192r1",
        "brainpoolP224r1",
        "brainpoolP256r1",
        "brainpoolP320r1",
        "brainpoolP384r1",
        "brainpoolP512r1"
      })
  void namedCurvesHaveTheirPublishedOrders(String name) throws Exception {
    var parameters = org.bouncycastle.asn1.x9.ECNamedCurveTable.getByName(name);
    assertThat(Run.shell(folder, "./crunode count --format json --curve " + name).json())
        .containsEntry("order", parameters.getN().multiply(parameters.getH()).toString());
  }
}

package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.Field;
import org.crunode.jobs.Curves;
import org.crunode.jobs.internal.io.Json;
import org.crunode.text.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs jobs whose answers were computed with SageMath, PARI/GP and isogeny_weber. */
class ReferenceCasesIT {
  private static final Set<String> UNORDERED =
      Set.of("edges", "isogenies", "points", "vertices", "degree-matrix");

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
    if (key.equals("degree-matrix")) {
      List<?> rows = (List<?>) actual;
      IntFunction<Object> j = v -> ((Map<?, ?>) ((List<?>) answer.get("vertices")).get(v)).get("j");
      actual =
          IntStream.range(0, rows.size())
              .boxed()
              .flatMap(
                  a ->
                      IntStream.range(0, rows.size())
                          .mapToObj(
                              b -> List.of(j.apply(a), j.apply(b), ((List<?>) rows.get(a)).get(b))))
              .toList();
    }
    Field field = fieldOf(answer);
    if (UNORDERED.contains(key)) {
      assertThat(view(actual, expected, field))
          .asInstanceOf(org.assertj.core.api.InstanceOfAssertFactories.LIST)
          .as(id)
          .containsExactlyInAnyOrderElementsOf((List<?>) view(expected, expected, field));
    } else {
      assertThat(view(actual, expected, field)).as(id).isEqualTo(view(expected, expected, field));
    }
  }

  private static Field fieldOf(Map<String, Object> answer) {
    Map<String, String> texts = new HashMap<>();
    Stream.of("field", "modulus")
        .filter(answer::containsKey)
        .forEach(key -> texts.put(key, answer.get(key).toString()));
    return Notation.of(texts).field().orElseThrow();
  }

  /**
   * Keeps what the shape speaks of, and brings each polynomial into a form that can be compared.
   */
  private static Object view(Object value, Object shape, Field field) {
    if (shape instanceof Map<?, ?> keys) {
      return keys.keySet().stream()
          .map(key -> view(((Map<?, ?>) value).get(key), keys.get(key), field))
          .toList();
    }
    if (shape instanceof List<?> items) {
      return items.isEmpty()
          ? value
          : ((List<?>) value).stream().map(item -> view(item, items.get(0), field)).toList();
    }
    String text = value.toString().replace(" ", "");
    if (shape.toString().matches(".*\\(.*y.*")) {
      // No power of x is as high as this one, so the substitution loses nothing.
      return field.polynomial(text.replace("y", "(x^100)"));
    }
    return text.contains("w")
        ? field.polynomial(text.replace('y', 'x'))
        : Arrays.stream(text.split("(?=[-+])", -1))
            .map(term -> term.replace("+", ""))
            .sorted()
            .toList();
  }

  /** The orders are those of the standards, as Bouncy Castle has them. */
  @ParameterizedTest
  @ValueSource(strings = {"P-384", "brainpoolP160r1", "brainpoolP256r1"})
  void namedCurvesHaveTheirPublishedOrders(String name) throws Exception {
    var parameters = org.bouncycastle.asn1.x9.ECNamedCurveTable.getByName(name);
    assertThat(Run.shell(folder, "./crunode count --format json --curve " + name).json())
        .containsEntry("order", parameters.getN().multiply(parameters.getH()).toString());
  }

  @Test
  void everyNamedBinaryCurveHasItsPublishedOrder() throws Exception {
    Map<String, BigInteger> orders = new TreeMap<>();
    for (String name : Curves.names()) {
      var parameters = org.bouncycastle.asn1.x9.ECNamedCurveTable.getByName(name);
      if (parameters != null && parameters.getCurve().getField().getDimension() > 1) {
        orders.put(name, parameters.getN().multiply(parameters.getH()));
      }
    }
    Files.write(
        folder.resolve("jobs"),
        orders.keySet().stream()
            .map(name -> Json.text(Map.of("job", "count", "curve", name)))
            .toList());
    assertThat(
            Run.shell(folder, "./crunode batch jobs").answers().stream()
                .map(answer -> answer.get("order")))
        .hasSizeGreaterThan(30)
        .containsExactlyElementsOf(orders.values().stream().map(BigInteger::toString).toList());
  }
}

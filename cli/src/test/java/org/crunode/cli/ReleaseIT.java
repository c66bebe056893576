package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.jobs.internal.io.Json;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds each release to the answers that it gave. A later version may add keys, and may word its
 * notes and messages otherwise. The files are never edited.
 */
class ReleaseIT {
  private static final Set<String> PROSE = Set.of("notes", "message");

  @TempDir Path folder;

  static Stream<Map<String, Object>> recorded() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/releases"))) {
      for (Path file : files.sorted().toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines.stream().map(line -> Json.parse(line, new LinkedHashMap<>()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("recorded")
  void aCommandStillGivesEveryKey(Map<String, Object> row) throws Exception {
    String command = row.get("command").toString();
    Run run = Run.shell(folder, command);
    assertThat(run.status())
        .as("%s: %s", command, run.err())
        .hasToString(row.get("status").toString());
    assertKept(command, row.get("answers"), run.answers());
  }

  private static void assertKept(String path, Object old, Object now) {
    assertThat(now).as(path).isNotNull();
    if (old instanceof Map<?, ?> keys && now instanceof Map<?, ?> current) {
      keys.forEach(
          (key, value) -> {
            if (PROSE.contains(key)) {
              assertThat(current.get(key)).as(path + " " + key).hasSameClassAs(value);
            } else {
              assertKept(path + " " + key, value, current.get(key));
            }
          });
    } else if (old instanceof List<?> items && now instanceof List<?> current) {
      assertThat(current).as(path).hasSameSizeAs(items);
      IntStream.range(0, items.size())
          .forEach(i -> assertKept(path + " " + i, items.get(i), current.get(i)));
    } else {
      assertThat(now).as(path).isEqualTo(old);
    }
  }
}

package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the docs, and compares what they print. */
class DocumentationIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(console|java)\n(.*?)```");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      List<Path> pages = new ArrayList<>();
      for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && BLOCK.matcher(Files.readString(page)).find()) {
          pages.add(page);
        }
      }
      return pages.stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatThePageSays(Path page) throws Exception {
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      if (block.group(1).equals("java")) {
        java(block.group(2));
      } else if (!block.group(2).contains("openssl")
          || Run.shell(folder, "command -v openssl").status() == 0) {
        console(block.group(2));
      }
    }
  }

  /** A line after "$ " is a command, with those that continue it. In output, "..." skips text. */
  private void console(String block) throws Exception {
    for (String step : block.substring(2).split("(?m)^\\$ ", -1)) {
      String[] parts = step.split("(?<![\\\\|])\n", 2);
      Run run = Run.shell(folder, parts[0]);
      assertThat(run.status()).as(run.err()).isZero();
      String pattern =
          Arrays.stream(parts[1].strip().split("\\s*\\.\\.\\.\\s*", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      assertThat(run.out().strip()).as(parts[0]).matches("(?s)" + pattern);
    }
  }

  /** Each line that an example prints stands in a comment that starts with "// >". */
  private void java(String block) throws Exception {
    String imports =
        Stream.of(
                "",
                "algebra.",
                "count.",
                "curve.",
                "graph.",
                "isogeny.",
                "jobs.",
                "modular.",
                "text.")
            .map(name -> "import org.crunode." + name + "*;")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("Example.java"),
        imports
            + "import java.math.*; import java.util.*; class Example { public static void main(String[] arguments) {\n"
            + block
            + "}}");
    Run run = Run.shell(folder, "\"$JAVA\" Example.java");
    assertThat(run.out().lines().toList())
        .as(run.err())
        .isNotEmpty()
        .isEqualTo(
            block
                .lines()
                .filter(line -> line.startsWith("// > "))
                .map(line -> line.substring(5))
                .toList());
  }
}

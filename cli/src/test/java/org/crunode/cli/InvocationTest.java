package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Option;
import org.junit.jupiter.api.Test;

class InvocationTest {
  private static final List<String> WORDS =
      List.of(
          "5",
          "",
          " ",
          "-3",
          "-",
          "--",
          "@file",
          "true",
          "\"a b\"",
          "${sys:user.home}",
          "a=b",
          "count",
          "--help",
          "--degree=3",
          "--deg");

  /** Wherever the short way gives an answer, the parser gives the same. */
  @Test
  void plainArgumentsAreReadAsTheParserReadsThem() throws IOException {
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      Command command = Command.values()[random.nextInt(Command.values().length)];
      List<String> words = new ArrayList<>(List.of(command.key));
      for (int count = random.nextInt(4); count > 0; count--) {
        Option option =
            List.copyOf(command.options()).get(random.nextInt(command.options().size()));
        words.add(option.toString());
        if (option.isFlag() == (random.nextInt(10) == 0)) {
          words.add(WORDS.get(random.nextInt(WORDS.size())));
        }
      }
      String[] arguments = words.toArray(String[]::new);
      Optional<Invocation> plain = Invocation.plain(arguments);
      if (plain.isPresent()) {
        assertThat(Parser.read(Writer.nullWriter(), arguments)).as("%s", words).isEqualTo(plain);
        read++;
      }
    }
    assertThat(read).isBetween(1000, 2500);
  }
}

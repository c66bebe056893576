package org.crunode.cli;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Option;

/** A command with the values of its options, and for a batch its file. */
record Invocation(Command command, Map<Option, String> values, String file) {
  /**
   * Reads arguments that leave no doubt: a command, then whole names of its options, each once and
   * with its value apart. All else is for the parser, whose classes take a third of a short run to
   * load.
   */
  static Optional<Invocation> plain(String... arguments) {
    Command command = null;
    for (Command known : Command.values()) {
      command = arguments.length > 0 && known.key.equals(arguments[0]) ? known : command;
    }
    if (command == null || command == Command.BATCH) {
      return Optional.empty();
    }
    Map<String, Option> unused = new HashMap<>();
    for (Option option : command.options()) {
      unused.put(option.toString(), option);
    }
    Map<Option, String> values = new EnumMap<>(Option.class);
    for (int i = 1; i < arguments.length; i++) {
      Option option = unused.remove(arguments[i]);
      if (option == null
          || (!option.isFlag() && (++i == arguments.length || arguments[i].startsWith("-")))) {
        return Optional.empty();
      }
      values.put(option, option.isFlag() ? "true" : arguments[i]);
    }
    return Optional.of(new Invocation(command, values, "-"));
  }
}

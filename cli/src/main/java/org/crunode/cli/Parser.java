package org.crunode.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Option;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Words;
import org.crunode.jobs.internal.print.Format;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Reads any arguments, and answers those that ask for help, the version or completion. */
final class Parser {
  private Parser() {}

  /** Returns the command to run, or nothing if the answer has been written. */
  static Optional<Invocation> read(Writer out, String... arguments) throws IOException {
    CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
    ParseResult top;
    try {
      top = parser.parseArgs(arguments);
    } catch (CommandLine.ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      throw Failure.invalid(complaint(e) + "; see " + name + " --help");
    }
    ParseResult result = top.hasSubcommand() ? top.subcommand() : top;
    if (top.isVersionHelpRequested()) {
      out.write("crunode " + Main.class.getPackage().getImplementationVersion() + "\n");
    } else if (result.isUsageHelpRequested() || top.isUsageHelpRequested()) {
      out.write(result.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (!top.hasSubcommand()) {
      throw Failure.invalid("a command is missing; see crunode --help");
    } else if (result.commandSpec().name().equals("completion")) {
      out.write(AutoComplete.bash("crunode", parser));
    } else {
      return Optional.of(invocation(result));
    }
    return Optional.empty();
  }

  private static Invocation invocation(ParseResult result) {
    Command command =
        Command.valueOf(result.commandSpec().name().toUpperCase(Locale.ROOT).replace('-', '_'));
    Map<Option, String> values = new EnumMap<>(Option.class);
    for (Option option : command.options()) {
      OptionSpec matched = result.matchedOption(option.toString());
      if (matched != null && !Boolean.FALSE.equals(matched.getValue())) {
        values.put(option, matched.getValue().toString());
      }
    }
    return new Invocation(command, values, result.matchedPositionalValue(0, "-"));
  }

  private static String complaint(CommandLine.ParameterException e) {
    if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return String.valueOf(e.getMessage());
    }
    String word = unmatched.getUnmatched().get(0);
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    if (word.startsWith("-")) {
      List<String> options = spec.options().stream().map(OptionSpec::longestName).toList();
      return spec.name()
          + " has no option "
          + Failure.quote(word)
          + Words.suggestion(word, options);
    }
    return spec.parent() == null
        ? "unknown command "
            + Failure.quote(word)
            + Words.suggestion(word, List.copyOf(spec.subcommands().keySet()))
        : Failure.quote(word) + " belongs to no option; a value with spaces needs quotes";
  }

  /** Builds the parser; for a quick start, with the wanted command alone if that is known. */
  private static CommandLine parser(String wanted) {
    System.setProperty("picocli.converters.excludes", ".*");
    CommandSpec root =
        spec("crunode", "Finds every isogeny of a given degree from an elliptic curve.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    List<Command> commands = new ArrayList<>(List.of(Command.values()));
    commands.removeIf(command -> !command.key.equals(wanted));
    if (commands.isEmpty()) {
      commands = List.of(Command.values());
      root.usageMessage().footer("", "Example:", "  " + Command.ISOGENIES.example());
    }
    for (Command command : commands) {
      root.addSubcommand(command.key, spec(command));
    }
    if (commands.size() > 1) {
      CommandSpec completion = spec("completion", "Print a completion script for bash and zsh.");
      completion.usageMessage().footer("", "Example:", "  eval \"$(crunode completion)\"");
      root.addSubcommand("completion", completion);
    }
    return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(120);
  }

  private static CommandSpec spec(String name, String summary) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true);
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  private static CommandSpec spec(Command command) {
    CommandSpec spec = spec(command.key, command.summary);
    spec.usageMessage()
        .footer(
            "",
            "A value may be @FILE, to read it from that file.",
            "",
            "Example:",
            "  " + command.example());
    for (Option option : command.options()) {
      OptionSpec.Builder builder = OptionSpec.builder(option.toString()).description(option.help);
      if (option == Option.FORMAT) {
        builder.completionCandidates(
            () -> Arrays.stream(Format.values()).map(Format::toString).iterator());
      }
      spec.addOption(
          (option.isFlag()
                  ? builder.type(boolean.class)
                  : builder.type(String.class).paramLabel(option.label))
              .build());
    }
    if (command == Command.BATCH) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .arity("1")
              .required(true)
              .type(String.class)
              .paramLabel("FILE")
              .description("The jobs.")
              .build());
    }
    return spec;
  }
}

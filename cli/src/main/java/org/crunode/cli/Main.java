package org.crunode.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.crunode.CrunodeException;
import org.crunode.Execution;
import org.crunode.jobs.internal.batch.Batch;
import org.crunode.jobs.internal.batch.Conversation;
import org.crunode.jobs.internal.command.Answer;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.command.Option;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.InputFiles;
import org.crunode.jobs.internal.io.OutputFiles;
import org.crunode.jobs.internal.io.Words;
import org.crunode.jobs.internal.print.Format;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The entry point: reads the arguments, runs a command, and sets the exit status. */
public final class Main {
  /** What a shell reports for a program that a closed pipe ended. */
  private static final int CLOSED_PIPE = 141;

  private final InputStream in;
  private final Writer out;
  private final Terminal terminal;
  private int status;

  Main(InputStream in, OutputStream out, Terminal terminal) {
    this.in = in;
    this.out = OutputFiles.writer(out);
    this.terminal = terminal;
  }

  /** Runs the command line. */
  public static void main(String[] arguments) {
    Terminal terminal = new Terminal(System.err, Boolean.getBoolean("crunode.terminal"));
    System.exit(
        new Main(System.in, new FileOutputStream(FileDescriptor.out), terminal).run(arguments));
  }

  int run(String... arguments) {
    try {
      dispatch(arguments);
      out.flush();
      return status;
    } catch (IOException | UncheckedIOException e) {
      Exception cause = e.getCause() instanceof IOException inner ? inner : e;
      boolean closed = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      return closed ? CLOSED_PIPE : fail(Failure.file("write", "the output", cause));
    } catch (CommandLine.ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      return fail(Failure.invalid(complaint(e) + "; see " + name + " --help"));
    } catch (RuntimeException | Error e) {
      return fail(e);
    }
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

  private int fail(Throwable thrown) {
    CrunodeException failure = Failure.of(thrown);
    terminal.say(Failure.code(failure), failure.getMessage());
    terminal.trace(thrown);
    return Failure.status(failure);
  }

  private void dispatch(String... arguments) throws IOException {
    for (String argument : arguments) {
      if (argument.indexOf('\ufffd') >= 0) {
        throw Failure.invalid(
            "the argument "
                + Failure.quote(argument)
                + " is not text in the locale's encoding; use UTF-8, as with LC_ALL=C.UTF-8");
      }
    }
    CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
    ParseResult top = parser.parseArgs(arguments);
    ParseResult result = top.hasSubcommand() ? top.subcommand() : top;
    String name = result.commandSpec().name();
    if (top.isVersionHelpRequested()) {
      out.write("crunode " + Main.class.getPackage().getImplementationVersion() + "\n");
    } else if (result.isUsageHelpRequested() || top.isUsageHelpRequested()) {
      out.write(result.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (!top.hasSubcommand()) {
      throw Failure.invalid("a command is missing; see crunode --help");
    } else if (name.equals("completion")) {
      out.write(AutoComplete.bash("crunode", parser));
    } else {
      execute(Command.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')), result);
    }
  }

  private void execute(Command command, ParseResult result) {
    Map<Option, String> values = new EnumMap<>(Option.class);
    for (Option option : command.options()) {
      OptionSpec matched = result.matchedOption(option.toString());
      if (matched != null && !Boolean.FALSE.equals(matched.getValue())) {
        values.put(option, matched.getValue().toString());
      }
    }
    terminal.showTraces(values.containsKey(Option.STACK_TRACE));
    Job job = new Job(new Arguments(command, values), Format.TEXT);
    Consumer<Writer> work =
        command == Command.BATCH
            ? writer -> batch(job.arguments(), result.matchedPositionalValue(0, "-"), writer)
            : writer ->
                job.within(Execution.defaults())
                    .withProgress(terminal)
                    .call(() -> print(job, writer));
    job.deliver(out, work);
  }

  private Answer print(Job job, Writer writer) {
    Answer answer = job.run();
    terminal.clear();
    answer.write(job.format(), writer);
    answer.notes().forEach(terminal::note);
    terminal.clear();
    return answer;
  }

  private void batch(Arguments defaults, String name, Writer writer) {
    try (InputStream jobs = name.equals("-") ? in : InputFiles.open(name)) {
      if (defaults.has(Option.INTERACTIVE)) {
        new Conversation(defaults, writer).run(jobs);
      } else {
        status = new Batch(defaults, writer, terminal).run(name, jobs);
      }
    } catch (IOException e) {
      throw Failure.file("read", name, e);
    }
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

package org.crunode.jobs.internal.command;

import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crunode.Execution;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.OutputFiles;
import org.crunode.jobs.internal.print.Format;
import org.crunode.jobs.internal.print.Style;

/** One command with its options and its format: what the command line and a batch both run. */
public final class Job {
  private final Arguments arguments;
  private final Format format;

  /**
   * Takes the format that holds unless an option, or the name of the output file, gives another.
   */
  public Job(Arguments arguments, Format usual) {
    this.arguments = arguments;
    format = arguments.has(Option.FORMAT) ? named(arguments.text(Option.FORMAT)) : implied(usual);
  }

  private Format named(String name) {
    List<Format> allowed = arguments.command.formats();
    return allowed.stream()
        .filter(known -> known.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.invalid(
                    "unknown format " + Failure.quote(name) + "; choose from " + allowed));
  }

  /**
   * Text is for people, and gives way to the file's ending. Programs rely on JSON, which does not.
   */
  private Format implied(Format usual) {
    Format suggested = output().flatMap(Format::ofFile).orElse(usual);
    if (suggested == usual || arguments.command == Command.BATCH) {
      return usual;
    }
    boolean taken = usual == Format.TEXT && arguments.command.formats().contains(suggested);
    arguments.note(
        taken
            ? "the format is "
                + suggested
                + ", by the name of the output file; --format chooses another"
            : "the output is "
                + usual
                + ", though its name suggests "
                + suggested
                + "; --format chooses");
    return taken ? suggested : usual;
  }

  public Arguments arguments() {
    return arguments;
  }

  public Format format() {
    return format;
  }

  /** Returns the file that the result is to go to. */
  public Optional<String> output() {
    return arguments.optional(Option.OUTPUT, arguments::text);
  }

  /**
   * Lets some work write to the job's file, or to the standard output if it has none or names "-".
   */
  public void deliver(Writer standard, Consumer<Writer> work) {
    output()
        .filter(file -> !file.equals("-"))
        .ifPresentOrElse(file -> OutputFiles.write(file, work), () -> work.accept(standard));
  }

  /** Returns the settings, with this job's own bound on threads if it has one. */
  public Execution within(Execution execution) {
    return arguments.has(Option.THREADS)
        ? execution.withThreads(arguments.integer(Option.THREADS))
        : execution;
  }

  /** Reads the request and runs it. Printing the answer may take further work. */
  public Answer run() {
    Request request = arguments.command.read(arguments);
    Style style =
        new Style(
            arguments.has(Option.HEX),
            arguments.has(Option.FULL),
            arguments.has(Option.MAPS),
            arguments.has(Option.CHAIN)
                || (arguments.command == Command.PATH && !arguments.has(Option.PARTS)),
            arguments.has(Option.PARTS));
    Result result = request.run();
    List<String> notes = arguments.notes();
    notes.addAll(result.notes(style));
    return new Answer(result, style, List.copyOf(notes));
  }
}

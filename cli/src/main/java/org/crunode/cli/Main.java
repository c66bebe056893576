package org.crunode.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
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
import org.crunode.jobs.internal.print.Format;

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

    } catch (RuntimeException | Error e) {
      return fail(e);
    }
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
    Optional<Invocation> plain = Invocation.plain(arguments);
    (plain.isPresent() ? plain : Parser.read(out, arguments)).ifPresent(this::execute);
  }

  private void execute(Invocation given) {
    terminal.showTraces(given.values().containsKey(Option.STACK_TRACE));
    Job job = new Job(new Arguments(given.command(), given.values()), Format.TEXT);
    Consumer<Writer> work =
        given.command() == Command.BATCH
            ? writer -> batch(job.arguments(), given.file(), writer)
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
}

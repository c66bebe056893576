package org.crunode.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.crunode.CrunodeException;
import org.crunode.Execution;
import org.crunode.jobs.internal.command.Answer;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.command.Option;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.OutputFiles;
import org.crunode.jobs.internal.print.Format;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands for {@code spark-submit}. It is public for Spark's sake only. */
public final class Main {
  private static final List<Option> BATCH =
      List.of(Option.FIELD, Option.MODULUS, Option.FORMAT, Option.HEX, Option.FULL);
  private static final List<Option> COUNT =
      List.of(
          Option.FIELD,
          Option.MODULUS,
          Option.CURVE,
          Option.J,
          Option.CHECKPOINT,
          Option.FORMAT,
          Option.HEX,
          Option.OUTPUT);

  private Main() {}

  /** Runs a command, and exits with the status that {@code crunode} would. */
  public static void main(String[] arguments) {
    int status;
    try {
      status = run(parser().parseArgs(arguments));
    } catch (CommandLine.ParameterException e) {
      status = report(Failure.invalid(e.getMessage() + "; see --help"));
    } catch (Exception | OutOfMemoryError e) {
      status = report(Failure.of(e));
    }
    // A cluster manager takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int report(CrunodeException failure) {
    System.err.println("crunode: " + Failure.code(failure) + ": " + failure.getMessage());
    return Failure.status(failure);
  }

  private static CommandLine parser() {
    CommandSpec batch =
        command(
            BATCH,
            "Answer the jobs of a file, folder or pattern IN, into a new folder OUT.",
            "batch jobs.jsonl answers");
    List.of("IN", "OUT")
        .forEach(
            label ->
                batch.addPositional(
                    PositionalParamSpec.builder()
                        .index(label.equals("IN") ? "0" : "1")
                        .paramLabel(label)
                        .required(true)
                        .build()));
    batch.addOption(
        OptionSpec.builder("--parquet").description("Write Parquet, not JSON lines.").build());
    return new CommandLine(
            command(List.of(), "Crunode on Apache Spark.", "count --help")
                .name("spark-submit crunode-spark.jar"))
        .addSubcommand("batch", batch)
        .addSubcommand(
            "count",
            command(
                COUNT,
                "Count the points of one curve.",
                "count --curve P-521 --checkpoint levels.json"))
        .setExpandAtFiles(false);
  }

  private static CommandSpec command(List<Option> options, String summary, String example) {
    CommandSpec spec =
        CommandSpec.create()
            .addOption(
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
    spec.usageMessage()
        .description(summary)
        .footer("Example: spark-submit crunode-spark.jar " + example);
    for (Option option : options) {
      OptionSpec.Builder builder = OptionSpec.builder(option.toString()).description(option.help);
      spec.addOption(
          (option.isFlag() ? builder : builder.type(String.class).paramLabel(option.label))
              .build());
    }
    return spec;
  }

  private static int run(ParseResult parsed) throws IOException {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    ParseResult given = parsed.subcommand();
    if (given == null) {
      throw Failure.invalid("give the command batch or count; see --help");
    }
    boolean batch = given.commandSpec().name().equals("batch");
    Map<Option, String> texts = new EnumMap<>(Option.class);
    (batch ? BATCH : COUNT)
        .stream()
            .filter(option -> given.hasMatchedOption(option.toString()))
            .forEach(
                option ->
                    texts.put(
                        option, given.matchedOption(option.toString()).stringValues().get(0)));
    try (JavaSparkContext context = new JavaSparkContext(settings())) {
      if (batch) {
        return Sweep.run(
            context,
            given.matchedPositionalValue(0, ""),
            given.matchedPositionalValue(1, ""),
            given.hasMatchedOption("--parquet"),
            texts);
      }
      count(
          new Job(
              new Arguments(Command.COUNT, texts, Optional.of(new Executors(context))),
              Format.TEXT));
      return 0;
    }
  }

  private static void count(Job job) throws IOException {
    Writer standard = OutputFiles.writer(System.out);
    job.deliver(
        standard,
        out -> {
          Answer answer =
              Execution.defaults()
                  .withProgress(
                      (stage, done, total) ->
                          System.err.println("crunode: " + stage + ": " + done + " of " + total))
                  .call(job::run);
          answer.notes().forEach(note -> System.err.println("crunode: note: " + note));
          answer.write(job.format(), out);
        });
    standard.flush();
  }

  /**
   * Executors get the launcher's hints to the compiler, and a heap that is not faulted in again and
   * again, unless the user has set that key.
   */
  private static SparkConf settings() throws IOException {
    try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("jvm.options"))) {
      String hints =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.matches("-XX:(Compile|Inline|Tier).*"))
              .collect(
                  Collectors.joining(
                      " ", "", " -XX:+UseTransparentHugePages -XX:MaxHeapFreeRatio=100"));
      return new SparkConf()
          .setIfMissing("spark.executor.defaultJavaOptions", hints)
          .setIfMissing("spark.locality.wait", "0");
    }
  }
}

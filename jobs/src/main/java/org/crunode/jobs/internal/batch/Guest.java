package org.crunode.jobs.internal.batch;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.crunode.CrunodeException;
import org.crunode.Execution;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.command.Option;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Json;

/**
 * Answers single jobs on a machine that is not the user's: with no files, and a bound on threads.
 */
public final class Guest {
  /** The line that a batch would write, the job's id as text, and an exit status. */
  public record Reply(String line, String id, int status) implements Serializable {}

  private final JobReader reader;
  private final int threads;

  public Guest(Arguments defaults, int threads) {
    reader = new JobReader(defaults);
    this.threads = threads;
  }

  /** Answers a text that must hold exactly one job. */
  public Reply answer(String text) throws IOException {
    JobFramer framer = new JobFramer(new StringReader(text));
    Optional<JobFramer.Frame> frame = framer.next();
    return frame.isPresent() && framer.next().isEmpty()
        ? answer(frame.get(), "")
        : failed(Json.Literal.NULL, "", Failure.invalid("the text must hold exactly one job"));
  }

  /** An error's message starts with the place. */
  public Reply answer(JobFramer.Frame frame, String place) {
    Map<String, Object> keys = new LinkedHashMap<>();
    try {
      Job job = reader.read(frame, keys);
      Arguments given = job.arguments();
      if (given.readsFiles() || given.has(Option.OUTPUT) || given.has(Option.CHECKPOINT)) {
        throw Failure.invalid(
            "a job on a cluster cannot read or write files; give its values inline");
      }
      int bound =
          given.has(Option.THREADS) ? Math.min(threads, given.integer(Option.THREADS)) : threads;
      Object id = Replies.id(keys);
      return new Reply(
          Execution.defaults()
              .withThreads(bound)
              .call(() -> Replies.inline(id, job.format(), job.run()))
              .toString(),
          text(id),
          0);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error thrown) {
      return failed(Replies.id(keys), place, Failure.of(thrown));
    }
  }

  private static Reply failed(Object id, String place, CrunodeException failure) {
    return new Reply(
        Replies.error(id, place, forCluster(failure)).toString(),
        text(id),
        Failure.status(failure));
  }

  /** Names the setting that a cluster has for the heap. */
  public static CrunodeException forCluster(CrunodeException failure) {
    return new CrunodeException(
        failure.code(),
        String.valueOf(failure.getMessage())
            .replaceFirst(
                "; raise it.* JAVA_OPTS=.*", "; raise --executor-memory, or spark.task.cpus"));
  }

  private static String text(Object id) {
    return id instanceof String plain ? plain : Json.text(id);
  }
}

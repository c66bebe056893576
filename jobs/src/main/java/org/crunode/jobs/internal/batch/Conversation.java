package org.crunode.jobs.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.crunode.Execution;
import org.crunode.ProgressListener;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Json;
import org.crunode.jobs.internal.io.OutputFiles;

/**
 * A batch for a program that waits on the other end. Each answer goes out when it is ready,
 * progress goes out too, a job can be cancelled by its id, and the end of the input cancels all.
 */
public final class Conversation {
  /** A job reports its progress at most once in so many nanoseconds. */
  private static final long REPORT_NANOS = 200_000_000;

  /** So many jobs for each thread may be under way; the others wait in order. */
  private static final int JOBS_A_THREAD = 4;

  private final JobReader reader;
  private final Writer out;
  private final Execution execution;
  private final ExecutorService pool;
  private final Map<String, Future<?>> open = new ConcurrentHashMap<>();

  public Conversation(Arguments defaults, Writer out) {
    Crew crew = Crew.of(defaults);
    this.out = out;
    reader = new JobReader(defaults);
    execution = crew.execution();
    pool =
        Executors.newFixedThreadPool(
            JOBS_A_THREAD * Math.min(crew.threads(), Crew.PROCESSORS), Crew::worker);
  }

  public void run(InputStream in) throws IOException {
    try {
      JobFramer framer = new JobFramer(new InputStreamReader(in, StandardCharsets.UTF_8));
      for (Optional<JobFramer.Frame> frame = framer.next();
          frame.isPresent();
          frame = framer.next()) {
        take(frame.get());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void take(JobFramer.Frame frame) {
    Map<String, Object> keys = new LinkedHashMap<>();
    try {
      Job job = reader.read(frame, keys);
      Object id = Replies.id(keys);
      FutureTask<Boolean> task = new FutureTask<>(() -> answer(id, job), true);
      open.put(Json.text(id), task);
      pool.execute(task);
    } catch (RuntimeException | Error e) {
      if (!keys.keySet().equals(Set.of("cancel"))) {
        say(Replies.error(Replies.id(keys), "", Failure.of(e)));
        return;
      }
      Optional.ofNullable(keys.get("cancel"))
          .map(Json::text)
          .map(open::remove)
          .ifPresent(task -> task.cancel(true));
    }
  }

  /** A cancelled job has no answer. */
  private void answer(Object id, Job job) {
    CharSequence line;
    try {
      job.output().ifPresent(OutputFiles::check);
      line =
          job.within(execution)
              .withProgress(new Reporter(id))
              .call(
                  () ->
                      job.output().isPresent()
                          ? Replies.written(id, job, job.run())
                          : Replies.inline(id, job.format(), job.run()));
    } catch (RuntimeException | Error e) {
      line = Replies.error(id, "", Failure.of(e));
    }
    if (open.remove(Json.text(id)) != null) {
      say(line);
    }
  }

  private synchronized void say(CharSequence line) {
    try {
      out.append(line).append('\n').flush();
    } catch (IOException e) {
      // Nobody listens any more.
      pool.shutdownNow();
    }
  }

  private final class Reporter implements ProgressListener {
    private final Object id;
    private final AtomicLong last = new AtomicLong(System.nanoTime());

    Reporter(Object id) {
      this.id = id;
    }

    @Override
    public void progress(String stage, long done, long total) {
      long before = last.get();
      if (System.nanoTime() - before > REPORT_NANOS
          && last.compareAndSet(before, System.nanoTime())) {
        say(Replies.line(id, Map.of("progress", List.of(stage, done, total)), List.of()));
      }
    }

    @Override
    public void expect(String work, Duration estimate) {
      say(Replies.line(id, Map.of("expect", List.of(work, estimate.toSeconds())), List.of()));
    }
  }
}

package org.crunode.jobs.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.crunode.CrunodeException;
import org.crunode.Execution;
import org.crunode.ProgressListener;
import org.crunode.jobs.internal.command.Answer;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.InputFiles;
import org.crunode.jobs.internal.io.OutputFiles;

/**
 * Runs a stream of jobs side by side, with the effect of running them one after another. Whatever a
 * job throws costs that job only.
 */
public final class Batch {
  /** More workers than this for each processor only cost memory. */
  private static final int WORKERS_A_PROCESSOR = 4;

  /** Hears of a batch, from any thread. Progress is that of the job whose result is next. */
  public interface Observer extends ProgressListener {
    /** Is called before a result is written. */
    void clear();

    /** Hears what a job threw. */
    void trace(Throwable thrown);

    /** Hears a remark on the whole batch. */
    void note(String note);

    /** Returns a listener that passes progress on only while a condition holds. */
    default ProgressListener when(BooleanSupplier condition) {
      ProgressListener outer = this;
      return new ProgressListener() {
        @Override
        public void progress(String stage, long done, long total) {
          if (condition.getAsBoolean()) {
            outer.progress(stage, done, total);
          }
        }

        @Override
        public void expect(String work, Duration estimate) {
          outer.expect(work, estimate);
        }
      };
    }
  }

  /** A job that has been read, or has failed in that. It may start once so many are answered. */
  private record Ticket(long number, int line, Object id, Supplier<Job> job, long after) {}

  private final JobReader reader;
  private final Observer observer;
  private final Turns turns;
  private final int workers;
  private final Execution execution;

  /** A job that ran out of memory beside others gets one more try, alone. */
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  private final Lock input = new ReentrantLock();
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();
  private long issued;
  private long afterLastWriter;
  private boolean exhausted;

  public Batch(Arguments defaults, Writer out, Observer observer) {
    Crew crew = Crew.of(defaults);
    execution = crew.execution();
    workers = Math.min(crew.threads(), WORKERS_A_PROCESSOR * Crew.PROCESSORS);
    reader = new JobReader(defaults);
    this.observer = observer;
    turns = new Turns(out, observer::clear);
  }

  /** Returns zero, or the exit status of the first job that failed. */
  public int run(String name, InputStream in) {
    List<Thread> threads = new ArrayList<>();
    try {
      JobFramer framer = new JobFramer(InputFiles.decode(in));
      AtomicInteger running = new AtomicInteger(workers);
      for (int i = 0; i < workers; i++) {
        threads.add(Crew.worker(() -> work(name, framer, running)));
        threads.get(i).start();
      }
      end.get();
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (IOException e) {
      throw Failure.file("read", name, e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : Failure.of(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      threads.forEach(Thread::interrupt);
    }
    if (issued == 0) {
      observer.note("the batch holds no jobs");
    }
    return turns.status();
  }

  private void work(String name, JobFramer framer, AtomicInteger running) {
    try {
      for (Optional<Ticket> next = take(name, framer);
          next.isPresent();
          next = take(name, framer)) {
        turns.finish(next.get().number, answer(next.get()));
      }
      if (running.decrementAndGet() == 0) {
        end.complete(true);
      }
    } catch (IOException e) {
      end.completeExceptionally(new UncheckedIOException(e));
    } catch (InterruptedException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
  }

  private Optional<Ticket> take(String name, JobFramer framer) throws InterruptedException {
    input.lockInterruptibly();
    try {
      turns.admit(issued);
      Optional<JobFramer.Frame> frame = exhausted ? Optional.empty() : framer.next();
      exhausted = frame.isEmpty();
      return frame.map(this::read);
    } catch (IOException e) {
      turns.await(issued);
      throw Failure.file("read", name, e);
    } finally {
      input.unlock();
    }
  }

  /** A job that reads files waits for every earlier one that writes any. */
  private Ticket read(JobFramer.Frame frame) {
    long number = issued++;
    Map<String, Object> keys = new LinkedHashMap<>();
    try {
      Job job = reader.read(frame, keys);
      long after = job.arguments().readsFiles() ? afterLastWriter : 0;
      afterLastWriter = job.output().isPresent() ? issued : afterLastWriter;
      return new Ticket(number, frame.line(), Replies.id(keys), () -> job, after);
    } catch (RuntimeException | Error e) {
      Supplier<Job> failing =
          () -> {
            throw e;
          };
      return new Ticket(number, frame.line(), Replies.id(keys), failing, 0);
    }
  }

  private Turns.Outcome answer(Ticket ticket) throws InterruptedException {
    try {
      turns.await(ticket.after);
      return new Turns.Outcome(line(ticket), 0);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error thrown) {
      observer.trace(thrown);
      CrunodeException failure = Failure.of(thrown);
      return new Turns.Outcome(
          Replies.error(ticket.id, "line " + ticket.line + ": ", failure), Failure.status(failure));
    }
  }

  /** A file is written in its job's turn, when no earlier job can still be reading it. */
  private CharSequence line(Ticket ticket) throws InterruptedException {
    Job job = ticket.job.get();
    if (job.output().isEmpty()) {
      return call(ticket, job, () -> Replies.inline(ticket.id, job.format(), job.run()));
    }
    OutputFiles.check(job.output().get());
    Answer answer = call(ticket, job, job::run);
    turns.await(ticket.number);
    return call(ticket, job, () -> Replies.written(ticket.id, job, answer));
  }

  private <T> T call(Ticket ticket, Job job, Supplier<T> work) throws InterruptedException {
    Execution own =
        job.within(execution).withProgress(observer.when(() -> turns.isNext(ticket.number)));
    try {
      return holding(heap.readLock(), () -> own.call(work));
    } catch (OutOfMemoryError e) {
      if (workers == 1) {
        throw e;
      }
      return holding(heap.writeLock(), () -> own.call(work));
    }
  }

  private static <T> T holding(Lock lock, Supplier<T> work) throws InterruptedException {
    lock.lockInterruptibly();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}

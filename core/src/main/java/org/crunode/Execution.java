package org.crunode;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a computation may use, and who hears of its progress. Results never depend on
 * either.
 *
 * <p>A computation whose thread is interrupted stops with a {@link CancellationException} and
 * leaves the interrupt flag set. No thread outlives the library call that started it. Calls that
 * run at the same time share the heap: one that needs much of it waits for the others.
 */
public final class Execution {
  private final int threads;
  private final ProgressListener listener;

  private final @Nullable Semaphore shared;

  private Execution(int threads, ProgressListener listener, @Nullable Semaphore shared) {
    this.shared = shared;
    this.threads = threads;
    this.listener = listener;
  }

  /** Returns what holds outside {@link #call}: a thread for each processor, and no listener. */
  public static Execution defaults() {
    return new Execution(Work.DEFAULT.threads(), Work.DEFAULT.listener(), null);
  }

  /**
   * Returns these settings with a bound on the threads, the calling one included.
   *
   * @throws CrunodeException if the bound is not positive
   */
  public Execution withThreads(int bound) {
    if (bound < 1) {
      throw Errors.invalid("the number of threads must be at least 1, not " + bound);
    }
    return new Execution(bound, listener, shared);
  }

  /** Returns these settings with a listener. */
  public Execution withProgress(ProgressListener progress) {
    return new Execution(threads, progress, shared);
  }

  /**
   * Returns these settings with one bound on the threads for all calls together, those under
   * settings derived from the result included. A call waits for a thread, and gains the idle ones.
   * Such calls must not be nested.
   */
  public Execution sharingThreads() {
    return new Execution(threads, listener, new Semaphore(threads, true));
  }

  /** Runs the computation on the calling thread under these settings. */
  public <T> T call(Supplier<T> computation) {
    Work.Context context = new Work.Context(threads, listener, shared, null);
    if (shared == null) {
      return Work.under(context, computation);
    }
    try {
      shared.acquire();
    } catch (InterruptedException e) {
      throw Work.interrupted();
    }
    try {
      return Work.under(context, computation);
    } finally {
      shared.release();
    }
  }

  @Override
  public String toString() {
    return "execution on at most " + threads + (threads == 1 ? " thread" : " threads");
  }
}

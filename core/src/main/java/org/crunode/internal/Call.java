package org.crunode.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What one library call holds: helper threads, the permits to run them, and reserved memory. */
public final class Call implements AutoCloseable {
  private final AtomicInteger idle;
  private final @Nullable Semaphore shared;
  private final List<Thread> threads = new ArrayList<>(0);
  private @Nullable ExecutorService pool;

  /** Guarded by the lock of {@link Memory}. */
  double reserved;

  Call(int threads, @Nullable Semaphore shared) {
    idle = new AtomicInteger(threads - 1);
    this.shared = shared;
  }

  /** Takes the permit for one more thread, unless there is none or another call waits for it. */
  boolean tryHire() {
    if (idle.getAndUpdate(count -> Math.max(0, count - 1)) == 0) {
      return false;
    }
    if (shared == null || (!shared.hasQueuedThreads() && shared.tryAcquire())) {
      return true;
    }
    idle.incrementAndGet();
    return false;
  }

  void release() {
    idle.incrementAndGet();
    if (shared != null) {
      shared.release();
    }
  }

  synchronized void start(Runnable task) {
    if (pool == null) {
      pool =
          Executors.newCachedThreadPool(
              worker -> {
                Thread thread = new Thread(worker, "crunode");
                thread.setDaemon(true);
                threads.add(thread);
                return thread;
              });
    }
    pool.execute(task);
  }

  /** Ends the threads, which are idle since every loop waits for its helpers. */
  @Override
  public void close() {
    Memory.release(this);
    if (pool == null) {
      return;
    }
    pool.shutdown();
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

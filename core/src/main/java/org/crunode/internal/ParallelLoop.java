package org.crunode.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a loop, whose caller takes on helpers whenever threads are idle, and waits for all of
 * them before it returns or throws.
 *
 * <p>All loops of a call share one permit for each idle thread. Whoever runs out of indices gives a
 * permit back, except the last, whose place the waiting caller takes. So a thread that ends a short
 * branch joins the inner loops of a long one, and the bound always holds.
 */
final class ParallelLoop {
  private final int count;
  private final IntConsumer body;
  private final Work.Context context;
  private final Call call;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger running = new AtomicInteger(1);
  private final List<Thread> helpers = new ArrayList<>(0);
  private @Nullable Throwable failure;

  ParallelLoop(int count, IntConsumer body, Work.Context context) {
    this.count = count;
    this.body = body;
    this.context = context;
    call = Objects.requireNonNull(context.call());
  }

  ParallelLoop run() {
    try {
      Work.under(context, () -> take(true));
    } catch (RuntimeException | Error e) {
      cancel();
      leave();
      await();
      throw e;
    }
    leave();
    Throwable thrown = await();
    Work.checkInterrupt();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    return this;
  }

  private ParallelLoop take(boolean caller) {
    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
      Work.checkInterrupt();
      if (caller) {
        recruit(count - 1 - i);
      }
      body.accept(i);
    }
    return this;
  }

  private void recruit(int wanted) {
    while (running.get() <= wanted && next.get() < count && call.tryHire()) {
      running.incrementAndGet();
      try {
        call.start(this::help);
      } catch (RuntimeException | Error e) {
        leave();
        throw e;
      }
    }
  }

  private void help() {
    try {
      synchronized (this) {
        helpers.add(Thread.currentThread());
      }
      Work.under(context, () -> take(false));
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        failure = failure == null ? e : failure;
        cancel();
      }
    } finally {
      synchronized (this) {
        helpers.remove(Thread.currentThread());
        Thread.interrupted();
        leave();
      }
    }
  }

  private synchronized void leave() {
    if (running.decrementAndGet() > 0) {
      call.release();
    } else {
      notifyAll();
    }
  }

  private synchronized void cancel() {
    next.set(count);
    for (int i = 0; i < helpers.size(); i++) {
      helpers.get(i).interrupt();
    }
  }

  /** Waits for the helpers, and passes an interrupt on to them. Returns their first failure. */
  private synchronized @Nullable Throwable await() {
    boolean interrupted = false;
    while (running.get() > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return failure;
  }
}

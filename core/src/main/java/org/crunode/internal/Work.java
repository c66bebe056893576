package org.crunode.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.crunode.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * The execution context of the current thread: it runs loops on the threads that the caller allows,
 * reports progress, and notices interrupts.
 */
public final class Work {
  /**
   * What {@link org.crunode.Execution} sets, and the library call that is under way.
   *
   * @param shared the threads that several calls share, if they do
   */
  public record Context(
      int threads, ProgressListener listener, @Nullable Semaphore shared, @Nullable Call call) {
    Context reportingTo(ProgressListener other) {
      return new Context(threads, other, shared, call);
    }
  }

  static final ProgressListener SILENT = (stage, done, total) -> {};
  public static final Context DEFAULT =
      new Context(Runtime.getRuntime().availableProcessors(), SILENT, null, null);

  /** More threads than this for each processor only cost memory. */
  private static final int THREADS_A_PROCESSOR = 4;

  private static final double LONG_SECONDS = 60;

  private static final ThreadLocal<Context> CURRENT = ThreadLocal.withInitial(() -> DEFAULT);

  private Work() {}

  public static <T> T under(Context context, Supplier<T> computation) {
    Context outer = CURRENT.get();
    CURRENT.set(context);
    try {
      return computation.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /**
   * Runs a library call. When the outermost one returns, its threads have ended and the memory that
   * it reserved is free.
   */
  public static <T> T call(Supplier<T> computation) {
    Context context = CURRENT.get();
    if (context.call != null) {
      return computation.get();
    }
    try (Call call = new Call(threads(), context.shared)) {
      return under(
          new Context(context.threads, context.listener, context.shared, call), computation);
    }
  }

  /**
   * Runs the lazy part of a result, by default on no more threads than the result was made with.
   */
  public static <T> T later(int threads, Supplier<T> computation) {
    boolean unset = CURRENT.get().equals(DEFAULT);
    return unset
        ? under(new Context(threads, SILENT, null, null), () -> call(computation))
        : call(computation);
  }

  static @Nullable Call currentCall() {
    return CURRENT.get().call;
  }

  /** Runs a part of a larger computation, whose own progress would only be noise. */
  public static <T> T quietly(Supplier<T> computation) {
    return under(CURRENT.get().reportingTo(SILENT), computation);
  }

  public static int threads() {
    return Math.min(CURRENT.get().threads, THREADS_A_PROCESSOR * DEFAULT.threads);
  }

  public static ProgressListener listener() {
    return CURRENT.get().listener;
  }

  public static void progress(String stage, long done, long total) {
    checkInterrupt();
    listener().progress(stage, done, total);
  }

  /** Refuses work that cannot fit the heap, and tells the listener if it will be long. */
  public static void announce(String work, Cost cost) {
    if (Memory.exceeds(cost.bytes())) {
      Memory.reserve(work, cost.bytes());
    }
    if (cost.seconds() > LONG_SECONDS) {
      listener().expect(work, Duration.ofSeconds((long) cost.seconds()));
    }
  }

  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Restores the flag that a wait has cleared, and returns what to throw. */
  public static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  /** Returns the values at 0 to count - 1, computed in parallel. */
  public static <T> List<T> map(int count, IntFunction<T> function) {
    Map<Integer, T> values = new ConcurrentHashMap<>();
    forEach(count, i -> values.put(i, function.apply(i)));
    List<T> ordered = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      ordered.add(Objects.requireNonNull(values.get(i)));
    }
    return ordered;
  }

  /** Runs the body for 0 to count - 1, on as many of the allowed threads as are idle. */
  public static void forEach(int count, IntConsumer body) {
    if (count < 2 || threads() == 1) {
      for (int i = 0; i < count; i++) {
        checkInterrupt();
        body.accept(i);
      }
      return;
    }
    call(() -> new ParallelLoop(count, body, CURRENT.get().reportingTo(SILENT)).run());
  }

  /** Runs a loop whose bodies are silent, and reports how many of them have ended. */
  public static void forEach(String stage, int count, IntConsumer body) {
    ProgressListener listener = listener();
    AtomicInteger done = new AtomicInteger();
    quietly(
        () -> {
          forEach(
              count,
              i -> {
                body.accept(i);
                listener.progress(stage, done.incrementAndGet(), count);
              });
          return done;
        });
  }

  /**
   * Returns the first value, and runs the sequel if that value calls for it. Idle threads start on
   * the sequel at once, and are interrupted if it is not needed; it must be safe to abandon.
   */
  public static <T> T ahead(Supplier<T> first, Predicate<T> needed, Runnable sequel) {
    ProgressListener listener = listener();
    Lazy<T> value = new Lazy<>(() -> under(CURRENT.get().reportingTo(listener), first));
    CancellationException abandon = new CancellationException("not needed");
    try {
      forEach(
          2,
          i -> {
            if (i == 1) {
              sequel.run();
            } else if (!needed.test(value.get())) {
              throw abandon;
            }
          });
    } catch (CancellationException e) {
      if (!e.equals(abandon)) {
        throw e;
      }
    }
    return value.get();
  }

  /** Runs a cheap body for each index of a range, in parallel if the range is long. */
  public static void forRange(int from, int to, IntConsumer body) {
    int chunk = 1 << 12;
    forEach(
        Integers.ceilDiv(to - from, chunk),
        part -> {
          for (int i = from + part * chunk; i < Math.min(to, from + (part + 1) * chunk); i++) {
            body.accept(i);
          }
        });
  }
}

package org.crunode.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.crunode.jobs.internal.batch.Batch;
import org.jspecify.annotations.Nullable;

/** Standard error: notes, errors, and on a terminal a progress bar for work that takes a while. */
final class Terminal implements Batch.Observer {
  private static final long PATIENCE_NANOS = 700_000_000;
  private static final int WIDTH = 78;

  private static final int LONGEST_IN_MINUTES = 120;

  private final Set<String> announced = new HashSet<>();
  private final PrintStream err;
  private final boolean interactive;
  private boolean traces;
  private long quietSince = System.nanoTime();
  private @Nullable ProgressBar bar;
  private volatile boolean drawing;

  Terminal(PrintStream err, boolean interactive) {
    this.err = err;
    this.interactive = interactive;
  }

  void showTraces(boolean wanted) {
    traces = wanted;
  }

  @Override
  public synchronized void progress(String stage, long done, long total) {
    if (!interactive || System.nanoTime() - quietSince < PATIENCE_NANOS) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(stage)) {
      erase();
      drawing = true;
      bar =
          new ProgressBarBuilder()
              .setTaskName(stage)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  @Override
  public synchronized void expect(String work, Duration estimate) {
    if (interactive && announced.add(work)) {
      long minutes = estimate.toMinutes();
      say(
          "note",
          work
              + " is expected to take about "
              + (minutes < LONGEST_IN_MINUTES
                  ? minutes + (minutes == 1 ? " minute" : " minutes")
                  : estimate.toHours() + " hours")
              + " on one thread");
    }
  }

  private void draw(String line) {
    if (drawing) {
      err.print("\r" + line);
    }
  }

  private void erase() {
    if (bar != null) {
      drawing = false;
      bar.close();
      bar = null;
      err.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }

  /** Removes the bar, before other output. */
  @Override
  public synchronized void clear() {
    erase();
    quietSince = System.nanoTime();
  }

  void say(String kind, @Nullable String message) {
    clear();
    err.println("crunode: " + kind + ": " + message);
  }

  @Override
  public void note(String note) {
    say("note", note);
  }

  @Override
  public void trace(Throwable thrown) {
    if (traces) {
      thrown.printStackTrace(err);
    }
  }
}

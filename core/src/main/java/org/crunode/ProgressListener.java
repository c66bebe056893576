package org.crunode;

import java.time.Duration;

/** Hears how a long computation goes. It may be called from several threads. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports that {@code done} of {@code total} units of the named stage are finished. */
  void progress(String stage, long done, long total);

  /** Hears, before it starts, of work that is expected to take over a minute on one thread. */
  default void expect(String work, Duration estimate) {}
}

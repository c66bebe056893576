package org.crunode.jobs.internal.batch;

import org.crunode.Execution;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Option;

/** The threads of a stream of jobs: their bound, and the settings under which jobs share them. */
record Crew(int threads, Execution execution) {
  static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  static Crew of(Arguments defaults) {
    int threads = defaults.has(Option.THREADS) ? defaults.integer(Option.THREADS) : PROCESSORS;
    return new Crew(threads, Execution.defaults().withThreads(threads).sharingThreads());
  }

  /** Returns a thread that does not keep the process alive. */
  static Thread worker(Runnable task) {
    Thread thread = new Thread(task, "crunode-job");
    thread.setDaemon(true);
    return thread;
  }
}

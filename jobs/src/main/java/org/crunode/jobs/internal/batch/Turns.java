package org.crunode.jobs.internal.batch;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;

/** Puts results back into the order of their jobs, and bounds how many may wait for their turn. */
final class Turns {
  private static final int MAX_WAITING = 4096;
  private static final long MAX_WAITING_CHARACTERS = Runtime.getRuntime().maxMemory() / 32;

  /** The line that answers a job, and its exit status. */
  record Outcome(CharSequence line, int status) {}

  private final Writer out;
  private final Runnable beforeWriting;
  private final Map<Long, Outcome> waiting = new HashMap<>();
  private long characters;
  private volatile long written;
  private int status;

  Turns(Writer out, Runnable beforeWriting) {
    this.out = out;
    this.beforeWriting = beforeWriting;
  }

  /** Waits until the job with this number may start. */
  synchronized void admit(long number) throws InterruptedException {
    while (number - written > MAX_WAITING || characters > MAX_WAITING_CHARACTERS) {
      wait();
    }
  }

  /** Waits until all jobs before this number are answered. */
  synchronized void await(long number) throws InterruptedException {
    while (written < number) {
      wait();
    }
  }

  boolean isNext(long number) {
    return written == number;
  }

  /** Takes a result, and writes and flushes all whose turn has come. */
  synchronized void finish(long number, Outcome outcome) throws IOException {
    waiting.put(number, outcome);
    characters += outcome.line.length();
    if (number != written) {
      return;
    }
    beforeWriting.run();
    long next = written;
    for (Outcome ready = waiting.remove(next); ready != null; ready = waiting.remove(++next)) {
      out.append(ready.line).append('\n');
      characters -= ready.line.length();
      status = status == 0 ? ready.status : status;
    }
    out.flush();
    written = next;
    notifyAll();
  }

  /** Returns zero, or the exit status of the first job that failed. */
  synchronized int status() {
    return status;
  }
}

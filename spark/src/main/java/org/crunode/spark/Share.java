package org.crunode.spark;

import java.util.Map;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.crunode.internal.Memory;
import org.crunode.jobs.internal.batch.Guest;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Option;

/** A task's share of its executor. */
final class Share {
  /** Spark keeps the rest of the heap, for its shuffles and itself. */
  private static final double USABLE = 0.75;

  private Share() {}

  static int cores() {
    TaskContext task = TaskContext.get();
    return task == null ? 1 : task.cpus();
  }

  /** Confines each call to the heap that one of so many tasks may take. */
  static void confine(int tasks) {
    Memory.confine((long) (USABLE * Runtime.getRuntime().maxMemory() / Math.max(1, tasks)));
  }

  static Guest guest(Map<Option, String> defaults) {
    confine(
        SparkEnv.get()
                .conf()
                .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors())
            / cores());
    return new Guest(new Arguments(Command.BATCH, defaults), cores());
  }
}

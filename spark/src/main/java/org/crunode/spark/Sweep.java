package org.crunode.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.crunode.jobs.internal.batch.Guest;
import org.crunode.jobs.internal.batch.JobFramer;
import org.crunode.jobs.internal.command.Option;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.InputFiles;
import scala.Tuple2;

/** A batch on a cluster: jobs are numbered, dealt out, answered, and put back into their order. */
final class Sweep {
  /** So many tasks for each core even out unequal jobs, and none has more jobs than the second. */
  private static final int TASKS_A_CORE = 12;

  private static final int JOBS_A_TASK = 2_000;
  private static final int ANSWERS_A_FILE = 250_000;
  private static final String COLUMNS = "number long, id string, status int, answer string";

  private record Placed(JobFramer.Frame frame, String place) implements Serializable {}

  private interface Rule extends LongToIntFunction, Serializable {}

  private static final class ByNumber extends Partitioner {
    private static final long serialVersionUID = 1;
    private final int count;
    private final Rule rule;

    ByNumber(int count, Rule rule) {
      this.count = count;
      this.rule = rule;
    }

    @Override
    public int numPartitions() {
      return count;
    }

    @Override
    public int getPartition(Object number) {
      return rule.applyAsInt((Long) number);
    }
  }

  private Sweep() {}

  /** Returns zero, or the exit status of the first job that failed. */
  static int run(
      JavaSparkContext context,
      String in,
      String out,
      boolean parquet,
      Map<Option, String> defaults)
      throws IOException {
    SerializableConfiguration hadoop = new SerializableConfiguration(context.hadoopConfiguration());
    if (new Path(out).getFileSystem(hadoop.value()).exists(new Path(out))) {
      throw Failure.invalid("cannot write " + out + ": it exists");
    }
    List<String> files = files(in, hadoop.value());
    boolean several = files.size() > 1;
    JavaPairRDD<Long, Placed> jobs =
        context
            .parallelize(files, files.size())
            .flatMap(file -> frames(file, several, hadoop.value()))
            .zipWithIndex()
            .mapToPair(Tuple2::swap)
            .persist(StorageLevel.DISK_ONLY());
    long total = jobs.count();
    int tasks =
        (int)
            Math.max(
                1,
                Math.min(
                    total,
                    Math.max(
                        (long) TASKS_A_CORE * context.defaultParallelism(), total / JOBS_A_TASK)));
    // Each round of the deal starts at a random task, so that no pattern in the input lines up.
    Rule deal = n -> (int) ((n + new SplittableRandom(n / tasks).nextInt(tasks)) % tasks);
    JavaPairRDD<Long, Guest.Reply> replies =
        jobs.partitionBy(new ByNumber(tasks, deal))
            .mapValues(job -> Share.guest(defaults).answer(job.frame, job.place))
            .repartitionAndSortWithinPartitions(
                new ByNumber((int) (total / ANSWERS_A_FILE + 1), n -> (int) (n / ANSWERS_A_FILE)));
    if (parquet) {
      SparkSession.builder()
          .getOrCreate()
          .createDataFrame(
              replies.map(
                  r -> RowFactory.create(r._1(), r._2().id(), r._2().status(), r._2().line())),
              StructType.fromDDL(COLUMNS))
          .write()
          .parquet(out);
    } else {
      // Lines need no SQL session, which takes seconds to start.
      replies.values().map(Guest.Reply::line).saveAsTextFile(out);
    }
    // This reads the last shuffle again, and runs no job twice.
    return replies.values().map(Guest.Reply::status).filter(status -> status != 0).take(1).stream()
        .findFirst()
        .orElse(0);
  }

  /** Returns the files that a name, a folder or a pattern stands for, less Hadoop's hidden ones. */
  private static List<String> files(String pattern, Configuration hadoop) throws IOException {
    FileSystem system = new Path(pattern).getFileSystem(hadoop);
    FileStatus[] matches = system.globStatus(new Path(pattern));
    List<String> files = new ArrayList<>();
    for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
      for (FileStatus file :
          match.isFile()
              ? new FileStatus[] {match}
              : system.listStatus(match.getPath(), path -> !path.getName().matches("[._].*"))) {
        if (!file.isFile()) {
          throw Failure.invalid(
              "cannot read " + file.getPath() + ": it is a folder in a folder; use a pattern");
        }
        files.add(file.getPath().toString());
      }
    }
    if (files.isEmpty()) {
      throw Failure.invalid("cannot read " + pattern + ": no such file");
    }
    return files.stream().sorted().toList();
  }

  private static Iterator<Placed> frames(String file, boolean named, Configuration hadoop)
      throws IOException {
    Path path = new Path(file);
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(path);
    InputStream raw = path.getFileSystem(hadoop).open(path);
    InputStream in = codec == null ? raw : codec.createInputStream(raw);
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) task -> IOUtils.closeStream(in));
    JobFramer framer = new JobFramer(InputFiles.decode(in));
    String prefix = (named ? path.getName() + ", " : "") + "line ";
    return Stream.iterate(next(framer), Optional::isPresent, last -> next(framer))
        .map(Optional::orElseThrow)
        .map(frame -> new Placed(frame, prefix + frame.line() + ": "))
        .iterator();
  }

  private static Optional<JobFramer.Frame> next(JobFramer framer) {
    try {
      return framer.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

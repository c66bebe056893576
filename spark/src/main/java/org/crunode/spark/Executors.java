package org.crunode.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.crunode.CrunodeException;
import org.crunode.Execution;
import org.crunode.count.internal.Finding;
import org.crunode.count.internal.Helpers;
import org.crunode.curve.EllipticCurve;
import org.crunode.internal.Work;
import org.crunode.jobs.internal.batch.Guest;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The executors as helpers of a count. Each group of levels is a task, and every core is kept busy.
 */
final class Executors implements Helpers {
  private static final long POLL_MILLIS = 10;

  /** On an executor: the curve that it works on, with its series. */
  private static final Map<Map<String, String>, Function<Integer, Finding>> EXAMINERS =
      new LinkedHashMap<>();

  /** A refusal comes back as a value, since Spark would try a failed task again. */
  private record Report(List<Finding> findings, @Nullable CrunodeException refusal)
      implements Serializable {}

  private final JavaSparkContext context;

  Executors(JavaSparkContext context) {
    this.context = context;
  }

  @Override
  public void serve(EllipticCurve curve, Helpers.Plan plan) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("field", curve.field().characteristic() + "^" + curve.field().degree());
    curve.field().modulus().ifPresent(modulus -> texts.put("modulus", modulus.toString()));
    texts.put("curve", curve.coefficients().toString());
    context.setInterruptOnCancel(true);
    List<JavaFutureAction<List<Report>>> running = new ArrayList<>();
    try {
      while (!plan.isDecided()) {
        // One group more than there are cores waits, so that none is idle between two.
        List<Integer> group =
            running.size() <= context.defaultParallelism() ? plan.next() : List.of();
        if (group.isEmpty()) {
          Thread.sleep(POLL_MILLIS);
        } else {
          running.add(
              context
                  .parallelize(List.of(group), 1)
                  .map(levels -> examine(texts, levels))
                  .collectAsync());
        }
        collect(running, plan);
      }
    } catch (InterruptedException e) {
      throw Work.interrupted();
    } catch (ExecutionException e) {
      throw new CrunodeException(
          CrunodeException.Code.INTERNAL, "the cluster failed: " + e.getMessage());
    } finally {
      running.forEach(task -> task.cancel(true));
    }
  }

  /** A refusal counts only when all smaller levels are in, and are not enough. */
  private static void collect(List<JavaFutureAction<List<Report>>> running, Helpers.Plan plan)
      throws InterruptedException, ExecutionException {
    for (Iterator<JavaFutureAction<List<Report>>> tasks = running.iterator(); tasks.hasNext(); ) {
      JavaFutureAction<List<Report>> task = tasks.next();
      if (task.isDone()) {
        Report report = task.get().get(0);
        if (report.refusal == null || task.equals(running.get(0))) {
          tasks.remove();
          report.findings.forEach(plan::give);
          if (report.refusal != null && !plan.isDecided()) {
            throw report.refusal;
          }
        }
      }
    }
  }

  private static Report examine(Map<String, String> texts, List<Integer> levels) {
    Share.confine(1);
    List<Finding> findings = new ArrayList<>();
    try {
      Execution execution = Execution.defaults().withThreads(Share.cores());
      levels.forEach(level -> findings.add(execution.call(() -> examiner(texts).apply(level))));
      return new Report(findings, null);
    } catch (CrunodeException | OutOfMemoryError e) {
      return new Report(findings, Guest.forCluster(Failure.of(e)));
    }
  }

  private static synchronized Function<Integer, Finding> examiner(Map<String, String> texts) {
    EXAMINERS.keySet().retainAll(List.of(texts));
    return EXAMINERS.computeIfAbsent(
        texts, same -> Helpers.examiner(Notation.of(texts).curve("curve")));
  }
}

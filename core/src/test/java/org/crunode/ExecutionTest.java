package org.crunode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crunode.algebra.Field;
import org.crunode.count.PointCounting;
import org.crunode.count.Screening;
import org.crunode.curve.internal.Curve;
import org.crunode.isogeny.Isogenies;
import org.crunode.modular.ModularPolynomial;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutionTest {
  private static final Curve CURVE = Samples.curve(Samples.field("2^127-1"), "[2,3]");

  @Test
  void resultsDoNotDependOnThreads() {
    Supplier<List<Object>> work =
        () ->
            List.of(
                ModularPolynomial.of(211).derivativesAt(CURVE.j(), 3),
                PointCounting.count(CURVE),
                PointCounting.screen(CURVE, 1),
                Isogenies.from(CURVE).ofDegree(2 * 67).list());
    assertThat(Execution.defaults().withThreads(5).call(work))
        .isEqualTo(Execution.defaults().withThreads(1).call(work));
  }

  /** A level that ends after the last one needed must not turn a count into an early stop. */
  @Test
  void screeningsDoNotDependOnThreads() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Curve curve = Samples.curve(Samples.field("2^70-35"), random);
      Supplier<Screening> work = () -> PointCounting.screen(curve, 4);
      assertThat(Execution.defaults().withThreads(6).call(work))
          .isEqualTo(Execution.defaults().withThreads(1).call(work));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptStopsTheWork(int threads) {
    Thread caller = Thread.currentThread();
    Execution execution =
        Execution.defaults()
            .withThreads(threads)
            .withProgress((stage, done, total) -> caller.interrupt());
    assertThatThrownBy(() -> execution.call(() -> PointCounting.count(CURVE)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aCountReportsBitsKnownOfBitsNeeded() {
    List<Long> missing = Collections.synchronizedList(new ArrayList<>());
    Execution.defaults()
        .withProgress((stage, done, total) -> missing.add(total - done))
        .call(() -> PointCounting.count(CURVE));
    assertThat(missing.get(0)).isGreaterThan(20);
    assertThat(missing.get(missing.size() - 1)).isZero();
  }

  private static long liveHelpers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("crunode"))
        .count();
  }

  static Stream<Named<Runnable>> longCalls() {
    Curve binary =
        Samples.curve(Samples.field("GF(2^1279, modulus=w^1279+w^216+1)"), "[1,0,0,0,w]");
    return Stream.of(
        Named.of(
            "primality",
            () ->
                Field.finite(
                    BigInteger.ONE
                        .shiftLeft(11213)
                        .subtract(BigInteger.ONE)
                        .multiply(BigInteger.ONE.shiftLeft(4423).subtract(BigInteger.ONE)))),
        Named.of("series", () -> ModularPolynomial.of(2003).derivativesAt(CURVE.j(), 5)),
        Named.of("whole", () -> ModularPolynomial.of(211).over(Field.rationals())),
        Named.of("canonical lift", () -> PointCounting.count(binary)),
        Named.of("relation", () -> Isogenies.from(CURVE).ofDegree(100_003).list()));
  }

  @ParameterizedTest
  @MethodSource("longCalls")
  void longCallsEndOnAnInterruptAndLeaveNoThread(Runnable work) throws InterruptedException {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread caller =
        new Thread(
            () ->
                Execution.defaults()
                    .withThreads(3)
                    .call(
                        () -> {
                          work.run();
                          return 0;
                        }));
    caller.setUncaughtExceptionHandler((thread, e) -> thrown.set(e));
    caller.start();
    Thread.sleep(20);
    caller.interrupt();
    caller.join();
    assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    assertThat(liveHelpers()).isZero();
  }

  @Test
  void longWorkIsAnnouncedBeforeItStarts() {
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void progress(String stage, long done, long total) {}

          @Override
          public void expect(String work, Duration estimate) {
            throw new CancellationException(
                work + " takes " + (estimate.toMinutes() > 0 ? "minutes" : "seconds"));
          }
        };
    Curve large = Samples.curve(Samples.field("2^607-1"), "[2,3]");
    assertThatThrownBy(
            () ->
                Execution.defaults()
                    .withProgress(listener)
                    .call(() -> ModularPolynomial.of(293).singularPoints(large.field())))
        .hasMessage("degree 293 takes minutes");
  }
}

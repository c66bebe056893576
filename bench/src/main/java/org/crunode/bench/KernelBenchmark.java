package org.crunode.bench;

import java.util.concurrent.TimeUnit;
import org.crunode.Execution;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Series;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The arithmetic kernels over the field of P-256, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
  private static final Execution SERIAL = Execution.defaults().withThreads(1);

  /** The length of the operands. */
  @Param({"128", "1024", "65536"})
  public int length;

  private Poly a = operand(2, 1);
  private Poly b = a;
  private Quotient ring = new Quotient(a.monic());

  private static Poly operand(int length, int seed) {
    return (Poly) Inputs.polynomial(length, seed);
  }

  /** Makes the operands. */
  @Setup
  public void prepare() {
    a = operand(length, 1);
    b = operand(length, 2);
    ring = new Quotient(operand(length + 1, 3).monic());
  }

  /** Products of single coefficients. */
  @Benchmark
  public Object pointwise() {
    return a.pointwise(b);
  }

  /** One coefficient by a scalar loop. Beside it, a product that has lost its SIMD stands out. */
  @Benchmark
  public Object scalarRow() {
    return a.dot(b);
  }

  /** A full product. */
  @Benchmark
  public Object product() {
    return SERIAL.call(() -> a.multiply(b));
  }

  /** A series inversion. */
  @Benchmark
  public Object inverse() {
    return SERIAL.call(() -> Series.inverse(a, length));
  }

  /** A square modulo a prepared polynomial. */
  @Benchmark
  public Object modularSquare() {
    return SERIAL.call(() -> ring.square(a));
  }

  /** A half-gcd. */
  @Benchmark
  public Object halfGcd() {
    return SERIAL.call(() -> Euclid.minimalPolynomial(a, length / 2));
  }
}

package org.crunode.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs the bounds that {@link Lanes} states on the primes, with operands at those bounds. */
class LanesTest {
  private static void assertResidue(double value, BigInteger expected, Prime prime, double bound) {
    assertThat(Math.abs(value)).isLessThanOrEqualTo(bound * prime.modulus);
    assertThat(
            BigInteger.valueOf((long) value)
                .subtract(expected)
                .mod(BigInteger.valueOf(prime.value)))
        .isZero();
  }

  private static double near(double bound, Prime prime, Random random) {
    return Math.floor(bound * prime.modulus - random.nextInt(1 << 30))
        * (random.nextBoolean() ? 1 : -1);
  }

  private static BigInteger exact(double value) {
    return BigInteger.valueOf((long) value);
  }

  private interface Butterfly {
    void run(double[] a, double[] b, double w, double p, double inverse, int n);
  }

  private static void assertButterfly(
      Butterfly butterfly, boolean forward, double in, double out, Prime prime, Random random) {
    double[] a = {near(in, prime, random)};
    double[] b = {near(in, prime, random)};
    double w = near(0.51, prime, random);
    BigInteger x = exact(a[0]);
    BigInteger y = forward ? exact(b[0]).multiply(exact(w)) : exact(b[0]);
    butterfly.run(a, b, w, prime.modulus, prime.inverse, 1);
    assertResidue(a[0], x.add(y), prime, out);
    assertResidue(b[0], forward ? x.subtract(y) : x.subtract(y).multiply(exact(w)), prime, out);
  }

  @Test
  void butterfliesAndProductsStayWithinTheirBounds() {
    Random random = new Random(1);
    for (Prime prime : Prime.first(700)) {
      for (int i = 0; i < 20; i++) {
        assertButterfly(Lanes::forward, true, 3.15, 1.39, prime, random);
        assertButterfly(Lanes::forwardLazily, true, 1.39, 2.27, prime, random);
        assertButterfly(Lanes::forwardLazily, true, 2.27, 3.15, prime, random);
        assertButterfly(Lanes::backwardLazily, false, 0.88, 1.76, prime, random);
        assertButterfly(Lanes::backward, false, 1.76, 0.88, prime, random);
        double x = near(1.39, prime, random);
        double y = near(1.39, prime, random);
        assertResidue(
            Lanes.times(x, y, prime.modulus, prime.inverse),
            exact(x).multiply(exact(y)),
            prime,
            0.88);
      }
    }
  }

  /** The levels that may be lazy differ with the length, and with the rows that are zero. */
  @Test
  void everyLengthKeepsTheBoundsOfAWholeTransform() {
    Random random = new Random(2);
    Prime prime = Prime.first(1)[0];
    for (int size = 16; size <= 1 << 20; size = Transform.sizeFor(size + 1)) {
      Transform transform = Transform.of(size, 1);
      for (int length : new int[] {size, size / 2 + 1, size / 5}) {
        double[] values = random.doubles(length).map(any -> near(1.02, prime, random)).toArray();
        double[][] data = transform.acquire();
        transform.move(data, 0, 0, values, length, true);
        transform.forward(data, length);
        transform.eachRow(
            (row, p, inverse, width) -> {
              assertThat(largest(data[row], width)).isLessThan(1.39 * prime.modulus);
              Arrays.setAll(data[row], i -> Math.floor(0.88 * prime.modulus - i * row));
            });
        transform.backward(data);
        double[] back = new double[size];
        transform.move(data, 0, 0, back, size, false);
        assertThat(largest(back, size)).isLessThan((size % 3 == 0 ? 3 : 1) * 0.88 * prime.modulus);
        transform.release(data);
      }
    }
  }

  private static double largest(double[] values, int count) {
    return Arrays.stream(values, 0, count).map(Math::abs).max().orElseThrow();
  }

  @Test
  void theLauncherNamesTheLoops() throws IOException {
    String start = "-XX:CompileCommand=dontinline," + Lanes.class.getName() + "::";
    assertThat(
            Arrays.stream(Lanes.class.getDeclaredMethods())
                .filter(method -> method.getReturnType() == void.class)
                .map(method -> start + method.getName())
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("../cli/src/dist/bin/jvm.options")).stream()
                .filter(line -> line.contains("dontinline"))
                .toList());
  }
}

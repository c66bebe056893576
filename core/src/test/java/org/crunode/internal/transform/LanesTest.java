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

  @Test
  void butterfliesAndProductsStayWithinTheirBounds() {
    Random random = new Random(1);
    for (Prime prime : Prime.first(700)) {
      for (int i = 0; i < 20; i++) {
        double x = near(3.1, prime, random);
        double y = near(3.1, prime, random);
        double w = near(0.51, prime, random);
        double[] a = {x};
        double[] b = {y};
        Lanes.forward(a, b, w, prime.modulus, prime.inverse, 1);
        assertResidue(a[0], exact(x).add(exact(y).multiply(exact(w))), prime, 1.01 + 3.1 / 7.8);
        assertResidue(
            b[0], exact(x).subtract(exact(y).multiply(exact(w))), prime, 1.01 + 3.1 / 7.8);
        x = near(1.2, prime, random);
        y = near(1.2, prime, random);
        assertResidue(
            Lanes.times(x, y, prime.modulus, prime.inverse),
            exact(x).multiply(exact(y)),
            prime,
            0.86);
        x = near(0.86, prime, random);
        y = near(0.86, prime, random);
        a[0] = x;
        b[0] = y;
        Lanes.backward(a, b, w, prime.modulus, prime.inverse, 1);
        assertResidue(a[0], exact(x).add(exact(y)), prime, 0.86);
        assertResidue(b[0], exact(x).subtract(exact(y)).multiply(exact(w)), prime, 0.86);
      }
    }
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

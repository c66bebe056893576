package org.crunode.internal.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.internal.transform.Transform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the residue arithmetic against BigInteger, at the edges of every representation. */
class RingTest {
  static Stream<BigInteger> moduli() {
    Stream<BigInteger> near =
        IntStream.of(
                2, 3, 13, 24, 25, 26, 30, 31, 32, 49, 52, 60, 61, 62, 64, 111, 112, 116, 174, 256,
                285, 384, 521, 807, 900, 2000, 4100)
            .mapToObj(BigInteger.ONE::shiftLeft)
            .flatMap(power -> Stream.of(power.subtract(BigInteger.ONE), power.add(BigInteger.ONE)));
    // The largest and the least transform prime, and a composite number of their form.
    Stream<BigInteger> own =
        Stream.of(1125844072267777L, 788163006038017L, 1125898833100801L).map(BigInteger::valueOf);
    return Stream.concat(
        IntStream.of(1, 10, 60, 61, 64, 116, 117, 300, 1100).mapToObj(BigInteger.ONE::shiftLeft),
        Stream.concat(near, own));
  }

  private static BigInteger[] values(BigInteger m, int n, Random random) {
    BigInteger[] values = new BigInteger[n];
    Arrays.setAll(
        values,
        i ->
            (random.nextInt(4) == 0
                    ? BigInteger.valueOf(random.nextInt(5) - 2)
                    : new BigInteger(m.bitLength() + 8, random))
                .mod(m));
    return values;
  }

  private static Vec store(ScalarRing ring, BigInteger[] values) {
    Vec vec = ring.allocate(values.length);
    IntStream.range(0, values.length).forEach(i -> ring.set(vec, i, Fraction.of(values[i])));
    return vec;
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void scalarsAgreeWithBigInteger(BigInteger m) {
    ScalarRing ring = ScalarRing.of(m);
    BigInteger[] x = values(m, 100, new Random(1));
    Vec a = store(ring, x);
    Vec r = ring.allocate(5);
    for (int i = 1; i < x.length; i++) {
      ring.add(r, 0, a, i, a, i - 1, 1);
      ring.subtract(r, 1, a, i, a, i - 1, 1);
      ring.multiply(r, 2, a, i, a, i - 1);
      ring.dot(r, 3, a, 0, 1, a, i, -1, i + 1);
      ring.setLong(r, 4, Long.MIN_VALUE + i - 1);
      BigInteger[] expected = {
        x[i].add(x[i - 1]),
        x[i].subtract(x[i - 1]),
        x[i].multiply(x[i - 1]),
        coefficient(x, x, i),
        BigInteger.valueOf(Long.MIN_VALUE + i - 1)
      };
      assertThat(ring.equal(r, 0, store(ring, expected), 0, 5)).isTrue();
      assertThat(ring.get(r, 2).numerator()).isEqualTo(expected[2].mod(m));
      if (x[i].gcd(m).equals(BigInteger.ONE)) {
        ring.invert(r, 0, a, i);
        assertThat(ring.get(r, 0).numerator()).isEqualTo(x[i].modInverse(m));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {700, 1060, 1070, 2300, 4253})
  void shortDotsAgreeWithBigIntegerAfterAnyNumberOfFolds(int bits) {
    Random random = new Random(bits);
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    for (BigInteger m :
        List.of(
            power.subtract(BigInteger.ONE),
            power.add(BigInteger.ONE),
            new BigInteger(bits, random).setBit(0))) {
      ScalarRing ring = ScalarRing.of(m).forShortDots();
      BigInteger[] x = values(m, 40, random);
      Vec a = store(ring, x);
      Vec r = ring.allocate(2);
      for (int i = 0; i < x.length; i++) {
        ring.dot(r, 0, a, 0, 1, a, i, -1, i + 1);
        assertThat(ring.get(r, 0).numerator()).isEqualTo(coefficient(x, x, i).mod(m));
        BigInteger negative = x[i].pow(3).negate();
        ring.set(r, 1, Fraction.of(negative));
        assertThat(ring.get(r, 1).numerator()).isEqualTo(negative.mod(m));
      }
    }
  }

  /** Every shape of transform, by the value of a product at a random point. */
  @ParameterizedTest
  @ValueSource(ints = {31, 70})
  void longProductsHaveTheRightValue(int bits) {
    Random random = new Random(3);
    ScalarRing ring = ScalarRing.of(BigInteger.probablePrime(bits, random));
    for (int size = 64; size <= 1 << 20; size = Transform.sizeFor(size + 1)) {
      int an = 1 + size / 8 + random.nextInt(size / 2);
      int bn = size - an;
      Vec a = ring.allocate(size);
      IntStream.range(0, size).forEach(i -> ring.setLong(a, i, random.nextLong()));
      Vec powers = ring.allocate(size);
      ring.setLong(powers, 0, 1);
      IntStream.range(1, size).forEach(i -> ring.multiply(powers, i, powers, i - 1, a, 0));
      Vec product = Products.window(ring, a, 0, an, a, an, bn, 0, size);
      Vec r = ring.allocate(3);
      ring.dot(r, 0, a, 0, 1, powers, 0, 1, an);
      ring.dot(r, 1, a, an, 1, powers, 0, 1, bn);
      ring.dot(r, 2, product, 0, 1, powers, 0, 1, size);
      ring.multiply(r, 0, r, 0, r, 1);
      assertThat(ring.get(r, 2)).as("size %d", size).isEqualTo(ring.get(r, 0));
    }
  }

  private static BigInteger coefficient(BigInteger[] a, BigInteger[] b, int k) {
    return IntStream.rangeClosed(Math.max(0, k - b.length + 1), Math.min(k, a.length - 1))
        .mapToObj(i -> a[i].multiply(b[k - i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void windowsOfProductsAgreeWithBigInteger(BigInteger m) {
    ScalarRing ring = ScalarRing.of(m);
    Random random = new Random(2);
    for (int n : new int[] {1, 7, 8, 15, 16, 17, 31, 32, 63, 64, 65, 97, 300}) {
      BigInteger[] a = values(m, n, random);
      BigInteger[] b = values(m, n + random.nextInt(n), random);
      int from = random.nextBoolean() ? 0 : random.nextInt(2 * n);
      BigInteger[] expected = new BigInteger[n + random.nextInt(2 * n)];
      Arrays.setAll(expected, i -> coefficient(a, b, from + i));
      Vec product =
          Products.window(
              ring, store(ring, a), 0, n, store(ring, b), 0, b.length, from, expected.length);
      assertThat(ring.equal(product, 0, store(ring, expected), 0, expected.length))
          .as("length %d", n)
          .isTrue();
    }
  }

  /** The stored words, not only the values, are as large as they can be. */
  @ParameterizedTest
  @CsvSource({
    "17,16384",
    "20,256",
    "43,1024",
    "61,65536",
    "244,512",
    "256,49152",
    "267,8192",
    "521,6144"
  })
  void theLargestCoefficientsDoNotOverflow(int bits, int n) {
    BigInteger m = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    ResidueRing ring = (ResidueRing) ScalarRing.of(m);
    Vec a = ring.allocate(n);
    BigInteger largest = m.subtract(BigInteger.ONE);
    Arrays.setAll(
        ResidueRing.data(a),
        i ->
            largest.shiftRight(i % ring.limbs * ring.radix).longValue() & ((1L << ring.radix) - 1));
    BigInteger square = ring.get(a, 0).numerator().pow(2);
    BigInteger[] expected = new BigInteger[2 * n - 1];
    Arrays.setAll(
        expected, i -> square.multiply(BigInteger.valueOf(Math.min(i + 1, 2 * n - 1 - i))));
    Vec product = Products.window(ring, a, 0, n, a, 0, n, 0, 2 * n - 1);
    assertThat(ring.equal(product, 0, store(ring, expected), 0, 2 * n - 1)).isTrue();
  }
}

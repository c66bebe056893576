package org.crunode.bench;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Isogenies;
import org.crunode.text.Notation;

/** The inputs of the benchmarks, all seeded. */
final class Inputs {
  static final BigInteger P256 = integer("2^256 - 2^224 + 2^192 + 2^96 - 1");
  static final BigInteger P384 = integer("2^384 - 2^128 - 2^96 + 2^32 - 1");
  static final BigInteger P521 = integer("2^521 - 1");
  static final BigInteger P251 = integer("5*2^248 - 1");
  static final BigInteger B256 =
      integer("0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b");

  private Inputs() {}

  static BigInteger integer(String text) {
    return Notation.integers("input", text).get(0);
  }

  static EllipticCurve p256() {
    Field k = Field.finite(P256);
    return EllipticCurve.of(k.element(-3), k.element(B256));
  }

  static Element random(Field k, Random random) {
    return k.element(new BigInteger(k.characteristic().bitLength() + 16, random));
  }

  /** Returns one of the few curves that the benchmarks name. */
  static EllipticCurve named(String name) {
    return switch (name) {
      case "P-256" -> p256();
      case "supersingular" -> supersingular();
      case "secp256k1" -> curve("2^256 - 2^32 - 977", "[0, 7]");
      case "sect233r1" -> {
        BigInteger b =
            new BigInteger("66647ede6c332c7f8c0923bb58213b333b20e9ce4281fe115f7d8f90ad", 16);
        String terms =
            IntStream.range(0, 233)
                .filter(b::testBit)
                .mapToObj(i -> "w^" + i)
                .collect(Collectors.joining("+"));
        yield curve("GF(2^233, modulus=w^233+w^74+1)", "[1, 1, 0, 0, " + terms + "]");
      }
      case "FourQ" ->
          curve(
              "GF((2^127-1)^2, modulus=w^2+1)",
              "-x^2 + y^2 = 1 + (125317048443780598345676279555970305165*w + 4205857648805777768770)*x^2*y^2");
      default -> throw new IllegalArgumentException("no such curve: " + name);
    };
  }

  private static EllipticCurve curve(String field, String curve) {
    return Notation.of(Map.of("field", field, "curve", curve)).curve("curve");
  }

  /** Returns a seeded ordinary curve. */
  static EllipticCurve ordinary(Field k) {
    Random random = new Random(1);
    Element j =
        Stream.generate(() -> k.random(random))
            .filter(value -> !PointCounting.isSupersingular(EllipticCurve.withJ(value)))
            .findFirst()
            .orElseThrow();
    return EllipticCurve.withJ(j);
  }

  /** Returns the first seeded curves that have two isogenies of each of these prime degrees. */
  static List<EllipticCurve> withIsogenies(BigInteger p, int count, int... degrees) {
    return curves(p, 40 * count).stream()
        .filter(
            curve -> {
              BigInteger discriminant =
                  PointCounting.count(curve).trace().pow(2).subtract(p.shiftLeft(2));
              return Arrays.stream(degrees)
                  .mapToObj(BigInteger::valueOf)
                  .allMatch(l -> discriminant.modPow(l.shiftRight(1), l).equals(BigInteger.ONE));
            })
        .limit(count)
        .toList();
  }

  static Polynomial polynomial(int length, long seed) {
    return polynomial(Field.finite(P256), length, seed);
  }

  static Polynomial polynomial(Field k, int length, long seed) {
    Random random = new Random(seed);
    return k.polynomial(Stream.generate(() -> random(k, random)).limit(length).toList());
  }

  static List<EllipticCurve> curves(BigInteger p, int count) {
    Field k = Field.finite(p);
    Random random = new Random(p.bitLength());
    return Stream.generate(() -> EllipticCurve.of(random(k, random), random(k, random)))
        .limit(count)
        .toList();
  }

  /** Returns a supersingular curve whose invariant is outside the prime field. */
  static EllipticCurve supersingular() {
    Field k = Field.finite(P251, "i^2 + 1");
    EllipticCurve curve = EllipticCurve.of(k.element(1), k.element(0));
    for (int step = 0; step < 12; step++) {
      curve = Isogenies.from(curve).ofDegree(3).list().get(3 - step % 2).codomain();
    }
    if (curve.j().numerators().get(1).signum() == 0) {
      throw new IllegalStateException("the walk ended in the prime field");
    }
    return curve;
  }
}

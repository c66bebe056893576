package org.crunode.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Integers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointCountingTest {
  private static long byEnumeration(Curve curve) {
    Domain k = curve.field();
    return 1
        + IntStream.range(0, k.order().intValue())
            .mapToLong(x -> curve.pointsAt(k.numbered(x)).size())
            .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2^8", "2^9", "3^6", "5^4", "7^3", "17^2", "19^2", "257", "263", "1009"})
  void smallFieldsAgreeWithEnumeration(String name) {
    Domain k = Samples.field(name);
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      Curve curve = i < 6 ? Models.withJ(k.element(i)) : Samples.curve(k, random);
      PointCount count = PointCounting.count(curve);
      assertThat(count.order()).as("%s", curve).isEqualTo(byEnumeration(curve));
      assertThat(PointCounting.isSupersingular(curve)).isEqualTo(count.isSupersingular());
    }
  }

  /**
   * The fields lie on both sides of enumeration, of the first level, and of the canonical lift. The
   * orders are PARI's.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GF(2^7, modulus=w^7+w^6+w^4+w+1); [1,0,0,0,w]; 108",
        "GF(2^8, modulus=w^8+w^6+w^5+w^4+w^3+w+1); [1,0,0,0,w]; 248",
        "GF(2^30, modulus=w^30+w^29+w^27+w^26+w^24+w^23+w^22+w^19+w^18+w^17+w^16+w^15+w^13+w^12+w^5+w^4+w^2+w+1); [1,0,0,0,w]; 1073763388",
        "GF(2^34, modulus=w^34+w^33+w^32+w^30+w^29+w^28+w^27+w^23+w^20+w^19+w^18+w^15+w^12+w^11+w^10+w^8+w^7+w^6+w^5+w^3+w^2+w+1); [1,0,0,0,w]; 17179951300",
        "GF(2^36, modulus=w^36+w^35+w^34+w^33+w^32+w^31+w^30+w^29+w^28+w^27+w^26+w^25+w^24+w^23+w^22+w^21+w^20+w^19+w^18+w^17+w^16+w^15+w^14+w^13+w^12+w^11+w^10+w^9+w^8+w^7+w^6+w^5+w^4+w^3+w^2+w+1); [1,0,0,0,w]; 68719341524",
        "GF(2^40, modulus=w^40+w^38+w^37+w^36+w^35+w^33+w^30+w^29+w^27+w^26+w^24+w^23+w^22+w^19+w^15+w^14+w^12+w^11+w^6+w^5+1); [1,0,0,0,w]; 1099513110232",
        "GF(3^5, modulus=w^5+w^4+2*w^3+1); [1,0,0,0,w]; 228",
        "GF(3^6, modulus=w^6+w^5+w^4+w^3+w^2+w+1); [1,0,0,0,w]; 723",
        "GF(3^22, modulus=w^22+w^21+w^20+2*w^18+2*w^17+w^15+w^14+w^13+w^12+2*w^11+2*w^8+2*w^7+2*w^5+w^4+w^3+2*w^2+w+1); [1,0,0,0,w]; 31381337829",
        "GF(3^26, modulus=w^26+w^24+2*w^23+w^22+w^20+2*w^19+2*w^18+2*w^15+w^14+w^13+2*w^12+w^8+2*w^7+w^4+w^3+w^2+2*w+1); [1,0,0,0,w]; 2541867908895",
        "GF(5^16, modulus=w^16+w^15+w^14+w^13+w^12+w^11+w^10+w^9+w^8+w^7+w^6+w^5+w^4+w^3+w^2+w+1); [1,0,0,0,w]; 152587734515",
        "GF(5^20, modulus=w^20+w^16+w^15+w^12+2*w^11+w^10+w^8+3*w^7+3*w^6+4*w^5+w^4+4*w^3+w^2+w+2); [1,0,0,0,w]; 95367417579080",
        "GF(7^14, modulus=w^14+5*w^8+5*w^7+w^2+2*w+3); [1,0,0,0,w]; 678221485328",
        "GF(7^18, modulus=w^18+4*w^17+6*w^16+3*w^15+3*w^14+4*w^13+2*w^12+2*w^11+2*w^10+6*w^8+3*w^7+w^6+4*w^5+w^3+w^2+6*w+2); [1,0,0,0,w]; 1628413601736567",
        "GF(11^14, modulus=w^14+9*w^13+7*w^12+4*w^11+10*w^10+8*w^9+5*w^8+6*w^6+10*w^5+7*w^4+w^3+3*w^2+3*w+5); [1,0,0,0,w]; 379749830510214",
        "GF(13^14, modulus=w^14+9*w^13+4*w^12+10*w^11+w^10+10*w^9+3*w^8+6*w^7+10*w^6+11*w^5+4*w^4+4*w^3+5*w^2+4*w+2); [1,0,0,0,w]; 3937376297611582",
        "251; [2,3]; 232",
        "257; [2,3]; 240",
        "4294967311; [2,3]; 4294927052",
        "68719476767; [2,3]; 68719503506",
        "1099511627791; [2,3]; 1099512014728",
        "281474976710677; [2,3]; 281474984363086",
        "18446744073709551629; [2,3]; 18446744072406944528"
      })
  void eachCutOverHasTheRightOrderOnBothSides(String field, String curve, BigInteger order) {
    assertThat(PointCounting.count(Samples.curve(Samples.field(field), curve)).order())
        .isEqualTo(order);
  }

  /** Frobenius is a + b sqrt(-7), with b so smooth that many levels have singular points. */
  @ParameterizedTest
  @CsvSource({"-3375, 7", "16581375, 7", "8000, 2", "287496, 1", "54000, 3", "-12288000, 3"})
  void curvesWithComplexMultiplicationHaveTheirTrace(long j, int d) {
    BigInteger b =
        BigInteger.valueOf(16L * 27 * 25 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41);
    BigInteger rest = b.pow(2).multiply(BigInteger.valueOf(d));
    BigInteger a =
        Stream.iterate(b.add(BigInteger.ONE), n -> n.add(BigInteger.TWO))
            .filter(n -> Integers.isPrime(n.pow(2).add(rest)))
            .findFirst()
            .orElseThrow();
    EllipticCurve curve = EllipticCurve.withJ(Field.finite(a.pow(2).add(rest)).element(j));
    assertThat(PointCounting.count(curve).trace().abs()).isEqualTo(a.shiftLeft(1));
  }

  @Test
  void aCurveOverASubfieldFollowsTheRecurrence() {
    Domain k = Samples.field("2^163");
    assertThat(PointCounting.count(Samples.curve(k, "[1,1,0,0,1]")).order())
        .isEqualTo(new BigInteger("04000000000000000000020108a2e0cc0d99f8a5ef", 16).shiftLeft(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 30})
  void screeningAgreesWithTheFullCount(int bound) {
    Random random = new Random(bound);
    int early = 0;
    for (int i = 0; i < 60; i++) {
      Curve curve = Samples.curve(Samples.field(i % 3 == 0 ? "23" : "2^80-65"), random);
      BigInteger order = PointCounting.count(curve).order();
      Screening screening = PointCounting.screen(curve, bound);
      assertThat(screening.cofactor())
          .isEqualTo(
              IntStream.rangeClosed(1, bound)
                  .filter(
                      h ->
                          Integers.mod(order, h) == 0
                              && order.divide(BigInteger.valueOf(h)).isProbablePrime(50))
                  .findFirst());
      assertThat(order.mod(screening.knownDivisor())).isZero();
      early += screening.count().isEmpty() ? 1 : 0;
    }
    assertThat(early).isPositive();
  }

  @Test
  void supersingularInvariantsNumberAsTheMassFormulaSays() {
    Domain k = Samples.field("71^2");
    assertThat(
            IntStream.range(0, 71 * 71)
                .filter(i -> PointCounting.isSupersingular(EllipticCurve.withJ(k.numbered(i)))))
        .hasSize(7);
  }
}

package org.crunode.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.crunode.count.PointCounting;
import org.crunode.text.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvesTest {
  private static final String R381 =
      "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
  private static final String R377 =
      "0x12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001";
  private static final String R254 =
      "21888242871839275222246405745257275088548364400416034343698204186575808495617";
  private static final String L25519 = "2^252 + 27742317777372353535851937790883648493";
  private static final String L448 =
      "2^446 - 0x8335dc163bb124b65129c96fde933d8d723a70aadc873d6d54a7bb0d";

  private static BigInteger integer(String text) {
    return Notation.integers("integer", text).get(0);
  }

  /** The published prime subgroup, and the cofactor where one is given. */
  @ParameterizedTest
  @CsvSource({
    "Curve25519, " + L25519 + ", 8",
    "Ed25519, " + L25519 + ", 8",
    "X448, " + L448 + ", 4",
    "ed448, " + L448 + ", 4",
    "FourQ, 0x29cbc14e5e0a72f05397829cbc14e5dfbd004dfe0f79992fb2540ec7768ce7, 392",
    "Pallas, 0x40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001, 1",
    "Vesta, 0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001, 1",
    "Jubjub, 0x0e7db4ea6533afa906673b0101343b00a6682093ccc81082d0970e5ed6f72cb7, 8",
    "Bandersnatch, 0x1cfb69d4ca675f520cce760202687600ff8f87007419047174fd06b52876e7e1, 4",
    "BN254, " + R254 + ", 1",
    "BN254-G2, " + R254 + ",",
    "Fp254BNb, 0x2523648240000001ba344d8000000007ff9f800000000010a10000000000000d, 1",
    "bls12-381, " + R381 + ", 0x396c8c005555e1568c00aaab0000aaab",
    "BLS12-381 G2, " + R381 + ",",
    "BLS12_377, " + R377 + ", 0x170b5d44300000000000000000000000",
    "BLS12-377-G2, " + R377 + ",",
    "SM2, 0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123, 1",
    "nist p-192, 0xffffffffffffffffffffffff99def836146bc9b1b4d22831, 1",
    "SIKEp434, (2^216*3^137)^2, 1",
    "CSIDH-512, 0x65b48e8f740f89bffc8ab0d15e3e4c4ab42d083aedc88c425afbfcc69322c9cda7aac6c567f35507516730cc1f0b4f25c2721bf457aca8351b81b90533c6c87c, 1"
  })
  void aNamedCurveHasItsPublishedOrder(String name, String subgroup, String cofactor) {
    BigInteger[] parts =
        PointCounting.count(Curves.of(name)).order().divideAndRemainder(integer(subgroup));
    assertThat(parts[1]).isZero();
    assertThat(parts[0]).isEqualTo(cofactor == null ? parts[0] : integer(cofactor));
  }

  @Test
  void everyListedNameIsACurve() {
    assertThat(Curves.names())
        .contains("P-256", "FourQ", "SM2", "sect163k1")
        .allSatisfy(name -> assertThat(Curves.of(name).discriminant().isZero()).isFalse());
  }
}

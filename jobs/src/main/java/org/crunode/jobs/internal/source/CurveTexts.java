package org.crunode.jobs.internal.source;

import java.math.BigInteger;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes curves in the notation that the library reads. */
final class CurveTexts {
  private CurveTexts() {}

  static String weierstrass(Object field, String coefficients) {
    return "EllipticCurve(GF(" + field + "), [" + coefficients + "])";
  }

  /** Writes y^2 + xy = x^3 + a x^2 + b, with the bits of each integer as a polynomial in w. */
  static String binary(BigInteger modulus, BigInteger a, BigInteger b) {
    String field = "2^" + (modulus.bitLength() - 1) + ", modulus=" + bits(modulus);
    return weierstrass(field, "1, " + bits(a) + ", 0, 0, " + bits(b));
  }

  private static String bits(BigInteger value) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    IntStream.range(0, value.bitLength()).filter(value::testBit).forEach(i -> sum.add("w^" + i));
    return sum.toString();
  }
}

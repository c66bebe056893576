package org.crunode.step.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.curve.internal.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BmssTest {
  /**
   * The kernel of multiplication by m is that of the division polynomial. The degrees lie on both
   * sides of the cut-over from the recurrence to Newton's method.
   */
  @ParameterizedTest
  @CsvSource({
    "2^255-19, 3",
    "2^255-19, 7",
    "2^255-19, 9",
    "2^255-19, 15",
    "2^255-19, 17",
    "100003^2, 5",
    "100003^2, 23",
    "Q, 5"
  })
  void bothAlgorithmsFindTheDivisionPolynomial(String name, int m) {
    Domain k = name.equals("Q") ? (Domain) Field.rationals() : Samples.field(name);
    Curve from = Samples.curve(k, "[2,3]");
    Curve to = Models.twist(from, k.element(m * m));
    Poly expected = new DivisionPolynomials(from, f -> f).torsion(m).monic();
    assertThat(Bmss.withSigma(from, to, m * m, k.zero())).isEqualTo(expected);
    assertThat(Bmss.withoutSigma(from, to, m * m)).isEqualTo(expected);
  }
}

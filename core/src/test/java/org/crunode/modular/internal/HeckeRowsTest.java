package org.crunode.modular.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.Poly;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeckeRowsTest {
  @ParameterizedTest
  @ValueSource(strings = {"47", "47^3", "691", "691^2", "101^9", "2^61-1", "2^127-1", "2^255-19"})
  void bothModularFunctionsGiveTheSameRows(String name) {
    Domain k = Samples.field(name);
    for (Elt j : List.of(k.zero(), k.element(1728), k.random(new Random(1)))) {
      for (int l : new int[] {5, 7, 10, 11, 13, 16, 25, 37, 41}) {
        Hecke hecke = Hecke.of(l);
        Rows expected = new HeckeRows(new FaberSeries.OfJ(j, hecke), hecke, k, k);
        Rows rows =
            new HeckeRows(new CubeRootSeries(j, hecke, l == 7 || l == 11 ? 0 : 1), hecke, k, k);
        for (int u = 0; u <= (l < 12 ? l + 1 : 3); u++) {
          assertThat(rows.row(u)).as("row %d of level %d", u, l).isEqualTo(expected.row(u));
        }
      }
    }
  }

  /** Both sides of the cut-over to the integers, and of the one from two primes to three. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 255, 256, 3000, 3500, 9000})
  void etaProductsMeetTheIdentitiesOfTheirWeights(int n) {
    Domain k = Samples.field("2^255-19");
    EtaProducts eta = EtaProducts.of(k, n);
    Poly first = eta.timesEisenstein(1, Eisenstein.E10);
    Poly second = eta.timesEisenstein(2, Eisenstein.E6);
    Poly delta = eta.delta();
    Poly e6 = Eisenstein.E6.over(k, n + 1);
    assertThat(delta.multiply(1728))
        .isEqualTo(Forms.e4Cubed(k, n + 1).subtract(e6.multiplyLow(e6, n + 1)));
    Poly eighth = EtaProducts.eighthPower(k, n);
    assertThat(first).isEqualTo(eighth.multiplyLow(Eisenstein.E4.over(k, n), n).multiplyLow(e6, n));
    assertThat(second.multiplyLow(eighth, n)).isEqualTo(delta.shift(-1).multiplyLow(e6, n));
  }

  /** The largest values use up the transform primes, and need further ones. */
  @ParameterizedTest
  @ValueSource(ints = {1, 59, 60, 61, 120, 5000, 180_000})
  void integersComeBackFromTheirResidues(int bits) {
    BigInteger top = BigInteger.ONE.shiftLeft(bits);
    BigInteger any = new BigInteger(bits, new Random(bits));
    BigInteger[] values = {
      top.negate(), top.subtract(BigInteger.ONE), any, any.negate(), BigInteger.ZERO
    };
    assertThat(
            Remainders.of(
                values.length,
                bits,
                BigInteger.valueOf(3).multiply(Remainders.primes().next()),
                Remainders.residuesOf(values)))
        .containsExactly(values);
  }

  @Test
  void onePrimeTooFewIsNoticed() {
    BigInteger value = BigInteger.valueOf(-3).pow(301);
    Function<Domain, Poly> modulo = ring -> Poly.of(ring.element(value));
    assertThat(Remainders.of(1, value.bitLength(), BigInteger.ONE, modulo)).containsExactly(value);
    Samples.assertRefused(
        CrunodeException.Code.INTERNAL,
        "spare prime",
        () -> Remainders.of(1, value.bitLength() - Remainders.SPARE_BITS, BigInteger.ONE, modulo));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 9, 10, 13, 20, 29})
  void theHeightBoundHolds(int level) {
    int height =
        new Bivariate(FieldDomain.RATIONALS, level)
            .coefficients().stream()
                .flatMap(row -> row.coefficients().stream())
                .mapToInt(c -> ((Elt) c).height())
                .max()
                .orElseThrow();
    assertThat((long) height).isBetween(Hecke.of(level).height() / 3, Hecke.of(level).height());
  }

  /** The polynomials are those of PARI's polclass. */
  @Test
  void classPolynomialsAreTheKnownOnes() {
    assertThat(ClassPolynomial.of(-3, FieldDomain.RATIONALS)).hasToString("x");
    assertThat(ClassPolynomial.of(-163, FieldDomain.RATIONALS))
        .hasToString("x + 262537412640768000");
    assertThat(ClassPolynomial.of(-23, FieldDomain.RATIONALS))
        .hasToString("x^3 + 3491750*x^2 - 5151296875*x + 12771880859375");
  }
}

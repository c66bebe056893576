package org.crunode.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.Samples;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.EllipticCurve;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.isogeny.Isogenies;
import org.crunode.modular.internal.Bivariate;
import org.crunode.modular.internal.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModularPolynomialTest {
  @Test
  void levelTwoIsTheClassicalOne() {
    assertThat(ModularPolynomial.of(2).over(Field.rationals()).toString())
        .isEqualTo(
            "[x^3 - 162000*x^2 + 8748000000*x - 157464000000000, 1488*x^2 + 40773375*x + 8748000000,"
                + " -x^2 + 1488*x - 162000, 1]");
  }

  /** 691 divides the numerator of a Bernoulli number, and so takes another route to E4^3. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^5",
        "3^2",
        "5",
        "13",
        "17^2",
        "19",
        "691",
        "691^2",
        "2^127-1",
        "NumberField(3*x^2-x+7)"
      })
  void everyDerivativeAgreesWithTheIntegerPolynomial(String name) {
    Domain k = Samples.field(name);
    Elt j = k.generator().add(3).divide(7);
    for (int l : new int[] {2, 3, 11, 13, 17}) {
      List<Poly> rows =
          ModularPolynomial.of(l).over(Field.rationals()).stream()
              .map(f -> k.convert((Poly) f))
              .toList();
      for (Polynomial derivative : ModularPolynomial.of(l).derivativesAt(j, l + 2)) {
        List<Poly> current = rows;
        assertThat(derivative)
            .isEqualTo(
                IntStream.range(0, rows.size())
                    .mapToObj(u -> current.get(u).multiply(j.pow(u)))
                    .reduce(Poly.zero(k), Poly::add));
        rows = IntStream.range(1, rows.size()).mapToObj(u -> current.get(u).multiply(u)).toList();
      }
    }
  }

  @Test
  void kroneckersCongruenceHolds() {
    Domain k = Samples.field("101^3");
    Elt j = k.generator();
    Poly expected = Poly.linear(j.frobenius()).multiply(Poly.one(k).shift(101).add(j.negate()));
    assertThat(ModularPolynomial.of(101).at(j)).isEqualTo(expected);
  }

  @Test
  void aLargeLevelIsSymmetric() {
    Domain k = Samples.field("2^61-1");
    ModularPolynomial phi = ModularPolynomial.of(509);
    assertThat(phi.at(k.element(5)).evaluate(k.element(77)))
        .isEqualTo(phi.at(k.element(77)).evaluate(k.element(5)));
  }

  /** The cyclic isogenies come from walks in prime steps, which know nothing of Hecke operators. */
  @ParameterizedTest
  @CsvSource({"23^2, 4", "23^2, 6", "23^2, 18", "23^2, 25", "5^2, 12", "2^2, 15", "131^2, 28"})
  void aCompositeLevelHasTheCodomainsOfTheCyclicIsogenies(String name, int level) {
    Domain k = Samples.field(name);
    EllipticCurve curve = IsogenyGraphs.supersingular(k, 3).withinRadius(0).build().curve(0);
    List<Poly> factors =
        Isogenies.from(curve).ofDegree(level).list().stream()
            .map(phi -> Poly.linear((Elt) phi.codomain().j()))
            .toList();
    assertThat(ModularPolynomial.of(level).at(curve.j())).isEqualTo(Poly.product(factors));
  }

  @Test
  void levelOneIsTheDiagonal() {
    assertThat(ModularPolynomial.of(1).over(Field.rationals())).hasToString("[-x, 1]");
  }

  /** In the field of 2^13 - 1 elements, level 7 takes class polynomials, and not every j. */
  @ParameterizedTest
  @CsvSource({"8191, 7", "53^2, 5", "2^6, 5", "3^4, 7"})
  void singularPointsAreWhereBothDerivativesVanish(String name, int l) {
    Domain k = Samples.field(name);
    Bivariate phi = new Bivariate(k, l);
    List<List<Element>> expected = new ArrayList<>();
    for (int i = 0; i < k.order().intValue(); i++) {
      Elt j = k.numbered(i);
      Rows rows = phi.at(j);
      rows.row(0)
          .gcd(rows.row(0).derivative())
          .gcd(rows.row(1))
          .roots()
          .keySet()
          .forEach(other -> expected.add(List.of(j, other)));
    }
    assertThat(
            ModularPolynomial.of(l).singularPoints(k).stream()
                .map(point -> List.of(point.j1(), point.j2())))
        .isNotEmpty()
        .containsExactlyElementsOf(expected);
  }
}

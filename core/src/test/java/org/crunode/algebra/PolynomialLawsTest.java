package org.crunode.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crunode.Samples;
import org.crunode.algebra.internal.Conway;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Factors;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Series;
import org.crunode.algebra.internal.SplittingField;
import org.crunode.algebra.internal.Substitution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One suite of laws, over every kind of finite field and on both sides of each cut-over. */
class PolynomialLawsTest {
  private static final int[] LENGTHS = {1, 2, 5, 9, 17, 33, 70, 130, 300};

  private final Random random = new Random(7);

  static Stream<Domain> fields() {
    return Stream.of(
            "2",
            "2^8",
            "2^41",
            "GF(2^64, modulus=w^64+w^4+w^3+w+1)",
            "GF(2^130, modulus=0x7ffffffffffffffffffffffffffffffff)",
            "GF(2^233, modulus=w^233+w^74+1)",
            "GF(3^71, modulus=w^71+w^20+2)",
            "2^31-1",
            "3^5",
            "5^2",
            "1009",
            "1009^3",
            // The largest and the least transform prime.
            "1125844072267777",
            "1125844072267777^2",
            "788163006038017^3",
            "2^61-1",
            "(2^61-1)^2",
            "(2^64+13)^2",
            "(2^89-1)^5",
            "2^255-19",
            "2^224-2^96+1")
        .map(Samples::field);
  }

  private Poly monic(Domain k, int degree) {
    return Samples.polynomial(k, degree, random).add(Poly.one(k).shift(degree));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void productsAreSumsOfProductsOfCoefficients(Domain k) {
    for (int n : LENGTHS) {
      Poly a = Samples.polynomial(k, n, random);
      Poly b = Samples.polynomial(k, n / 2 + 1, random);
      Poly expected = Poly.zero(k);
      for (int i = 0; i < b.length(); i++) {
        expected = expected.add(a.multiply(b.coefficient(i)).shift(i));
      }
      assertThat(a.multiply(b)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6144, 6145, 8192, 8193, 20_000, 32_768, 49_152, 65_536, 98_304, 140_000})
  void longProductsAndInversesHold(int n) {
    assertLongProduct(Samples.field("2^89-1"), n);
    assertLongProduct(Samples.field("788163006038017"), n);
  }

  private void assertLongProduct(Domain k, int n) {
    Poly a = monic(k, n - 1).head(n);
    Poly b = Samples.polynomial(k, n, random);
    Elt at = k.random(random);
    assertThat(a.multiply(b).evaluate(at)).isEqualTo(a.evaluate(at).multiply(b.evaluate(at)));
    assertThat(Series.inverse(a, n).multiplyLow(a, n)).isEqualTo(Poly.one(k));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void divisionAndGcdUndoProducts(Domain k) {
    for (int n : LENGTHS) {
      Poly f = monic(k, n);
      Poly q = monic(k, n - 1);
      Poly r = Samples.polynomial(k, n, random);
      Poly a = f.multiply(q).add(r);
      assertThat(a.quotient(f)).isEqualTo(q);
      assertThat(new Quotient(f).reduce(a)).isEqualTo(r);
      Poly coprime = q.multiply(Poly.x(k)).add(k.one());
      assertThat(Euclid.gcd(f.multiply(q), f.multiply(coprime))).isEqualTo(f);
      assertThat(Euclid.inverse(q, coprime)).contains(Poly.x(k).negate().remainder(coprime));
      assertThat(
              Euclid.minimalPolynomial(
                  Series.inverse(f.head(n + 1), 2 * n).shift(n - 1).truncate(2 * n), n))
          .isEqualTo(f);
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void compositionAgreesWithSubstitution(Domain k) {
    for (int n : new int[] {2, 9, 40}) {
      Quotient ring = new Quotient(monic(k, n));
      Poly g = Samples.polynomial(k, n, random);
      Poly h = Samples.polynomial(k, n, random);
      Poly expected = ring.reduce(Substitution.homogeneous(g, h, Poly.one(k)));
      assertThat(ring.composer(h, 2).apply(g)).isEqualTo(expected);
      assertThat(ring.projectPowers(h).dot(g)).isEqualTo(expected.coefficient(n - 1));
      // A base other than x takes plain squares, which x^q never does.
      assertThat(ring.frobenius())
          .isEqualTo(ring.power(Poly.x(k).add(k.one()), k.order()).subtract(Poly.one(k)));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void powersOfXAgreeWithThoseOfAnyBase(Domain k) {
    for (int n : new int[] {5, 8, 15, 16, 17, 31, 32, 47, 48, 95, 96, 127}) {
      Poly f = n % 3 == 0 ? monic(k, n - 2).shift(2) : monic(k, n);
      Quotient ring = new Quotient(f);
      Poly square = Poly.x(k).square();
      BigInteger half = new BigInteger(8 + random.nextInt(24), random);
      Poly even = ring.power(square, half);
      assertThat(ring.power(Poly.x(k), half.shiftLeft(1))).isEqualTo(even);
      assertThat(ring.power(Poly.x(k), half.shiftLeft(1).setBit(0)))
          .isEqualTo(ring.reduce(even.shift(1)));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void rootsComeWithTheirMultiplicities(Domain k) {
    Map<Element, Integer> expected = new HashMap<>();
    Poly f =
        Stream.generate(() -> monic(k, 2)).filter(Factors::isIrreducible).findFirst().orElseThrow();
    Poly rootless = f;
    for (int i = 1; i <= 6; i++) {
      Elt root = k.random(random);
      expected.merge(root, i, Integer::sum);
      f = f.multiply(Substitution.power(Poly.linear(root), i));
      assertThat(root.square().squareRoot().orElseThrow()).isIn(root, root.negate());
    }
    assertThat(f.roots()).isEqualTo(expected);
    assertThat(Euclid.radical(f).quotient(rootless).degree()).isEqualTo(expected.size());
  }

  @Test
  void exponentialAndLogarithmAreInverse() {
    Domain k = Samples.field("2^255-19");
    for (int n : LENGTHS) {
      Poly f = Samples.polynomial(k, n - 1, random).shift(1);
      assertThat(Series.log(Series.exp(f, n), n)).isEqualTo(f);
      assertThat(Series.exp(f.add(f), n)).isEqualTo(Series.exp(f, n).square().truncate(n));
    }
  }

  @Property(seed = "2", tries = 60)
  void factorsAgreeWithRings(@ForAll long seed) {
    Random source = new Random(seed);
    int p = List.of(2, 3, 101).get(source.nextInt(3));
    long[] c = source.longs(20, 0, p).toArray();
    c[19] = 1;
    Domain k = Samples.field("" + p);
    List<Poly> expected =
        UnivariateFactorization.Factor(UnivariatePolynomialZp64.create(p, c.clone()))
            .factors
            .stream()
            .map(f -> Poly.of(k, f.degree() + 1, i -> k.element(f.get(i))))
            .toList();
    assertThat(Factors.of(Poly.of(k, c.length, i -> k.element(c[i]))))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  /** The values are from Frank Luebeck's tables, as SageMath prints them. */
  @ParameterizedTest
  @CsvSource({
    "2^8, w^8+w^4+w^3+w^2+1",
    "2^12, w^12+w^7+w^6+w^5+w^3+w+1",
    "2^16, w^16+w^5+w^3+w^2+1",
    "2^32, w^32+w^15+w^9+w^7+w^4+w^3+1",
    "3^6, w^6+2*w^4+w^2+2*w+2",
    "29^2, w^2+24*w+2",
    "103^2, w^2+102*w+5",
    "137^2, w^2+131*w+3",
    "11^12, w^12+w^8+w^7+4*w^6+2*w^5+5*w^4+5*w^3+6*w^2+5*w+2"
  })
  void conwayPolynomialsAreThePublishedOnes(String size, String modulus) {
    Domain k = Samples.field(size);
    assertThat(Conway.polynomial(k.primeRing(), k.degree()).toString("w").replace(" ", ""))
        .isEqualTo(modulus);
  }

  @Test
  void aSplittingFieldOverANumberFieldHasAllRoots() {
    Domain k = (Domain) Field.numberField("2*w^2 - 5");
    Poly f = k.polynomial("x^3 - w - 1");
    FieldMap map = SplittingField.of(f);
    assertThat(map.target().degree()).isEqualTo(12);
    assertThat(map.apply(k.generator()).square()).isEqualTo(map.target().element("5/2"));
    assertThat(map.apply(f).roots()).hasSize(3);
  }
}

package org.crunode.isogeny;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crunode.Samples;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.step.internal.Isomorphism;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsogeniesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "137; [19,65]; 5; 22; 2; 2",
        "137^3; [19,65]; 5; 22; 2; 6",
        "13; [1,4]; 5; 5; 6; 2",
        "2; [0,0,1,0,0]; 3; 0; 4; 2",
        "QQ; [-35,98]; 11; -3375; 2; 2",
        "QQ; [0,1]; 7; 0; 2; 2",
        "NumberField(x^2-5); [1,0]; 5; 1728; 2; 4"
      })
  void extendingFindsEveryIsogenyToAnInvariant(
      String field, String curve, int l, int j, int count, int degree) {
    Domain k = Samples.field(field);
    Isogenies query = Isogenies.from(Samples.curve(k, curve)).ofDegree(l).to(k.element(j));
    assertThat(query.search().multiplicity(k.element(j))).hasValue(count);
    IsogenySearch search = query.extend().search();
    Embedding embedding = search.extension().orElseThrow();
    assertThat(embedding.target().degree()).isEqualTo(degree);
    assertThat(search.isogenies())
        .hasSize(count)
        .allMatch(phi -> phi.codomain().j().equals(embedding.apply(k.element(j))));
  }

  /** The endomorphisms are defined over the field of complex multiplication. */
  @ParameterizedTest
  @CsvSource({
    "1728, 13, w^2 + 1",
    "0, 7, w^2 + 3",
    "8000, 11, w^2 + 2",
    "-262537412640768000, 41, w^2 + 163"
  })
  void aQuadraticExtensionHasItsUsualModulus(long j, int l, String modulus) {
    Element invariant = Field.rationals().element(j);
    IsogenySearch search =
        Isogenies.from(EllipticCurve.withJ(invariant)).ofDegree(l).to(invariant).extend().search();
    assertThat(search.extension().orElseThrow().target()).isEqualTo(Field.numberField(modulus));
    assertThat(search.isogenies()).hasSize(2);
  }

  @Property(seed = "6", tries = 300)
  void aTargetCurveSelectsAmongAllIsogenies(@ForAll long seed) {
    Random random = new Random(seed);
    Domain k = Samples.field(List.of("2^4", "3^2", "13^2", "47", "59^2").get(random.nextInt(5)));
    Curve curve = Samples.curve(k, random);
    Isogenies query = Isogenies.from(curve).ofDegree(1 + random.nextInt(12));
    List<Isogeny> all = query.list();
    Curve target = all.isEmpty() ? curve : (Curve) all.get(0).codomain();
    assertThat(query.to(target).normalized().list())
        .isEqualTo(all.stream().filter(phi -> phi.codomain().equals(target)).toList());
    Curve moved =
        new Isomorphism(target, k.generator(), k.random(random), k.random(random), k.one())
            .codomain();
    List<Isogeny> onto = query.to(moved).list();
    assertThat(onto).allMatch(phi -> phi.codomain().equals(moved));
    assertThat(onto.stream().map(Isogeny::kernelPolynomial).toList())
        .isEqualTo(
            all.stream()
                .filter(phi -> !Isogenies.isomorphisms(phi.codomain(), target).isEmpty())
                .map(Isogeny::kernelPolynomial)
                .toList());
  }

  @Test
  void multiplicationByTwoIsNotCyclic() {
    Domain k = Samples.field("1009");
    assertThat(
            Isogenies.from(Samples.curve(k, "[2,3]"))
                .ofDegree(4)
                .to(Samples.curve(k, "[2*2^4,3*2^6]"))
                .normalized()
                .list())
        .isEmpty();
  }

  /** The curve 14a4 of Cremona's tables is a corner of the class with degrees 2, 3 and 3. */
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 1", "4, 0", "6, 1", "9, 1", "18, 1", "27, 0"})
  void compositeDegreesOverTheRationalsFollowTheClass(int degree, int count) {
    assertThat(
            Isogenies.from(Samples.curve(Field.rationals(), "[1,0,1,-1,0]"))
                .ofDegree(degree)
                .list())
        .hasSize(count);
  }

  @Test
  void aModulusNeedNotBeIntegral() {
    Field k = Field.numberField("9*w^2 + 7/4");
    assertThat(Isogenies.from(Samples.curve(k, "[-35/5^4,98/5^6]")).ofDegree(11).list()).hasSize(2);
  }

  @Test
  void theStepsAreThoseOfThePaper() {
    Field k = Field.finite(137, "w^2 + 131*w + 3");
    Fibre fibre =
        Isogenies.from(Samples.curve(k, "[19,65]"))
            .ofDegree(5)
            .to(k.element(22))
            .search()
            .fibres()
            .get(0);
    assertThat(
            List.of(
                fibre.jPrime(), fibre.partials(), fibre.polynomial().toString("t"), fibre.roots()))
        .hasToString("[61, {XX=79, XY=6, YY=5}, 125*t^2 + 98*t + 94, [3*w + 75, 134*w + 93]]");
  }
}

package org.crunode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.Field;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.graph.IsogenyGraph;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.internal.Integers;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenySearch;
import org.crunode.modular.ModularPolynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small things of the public API. */
class BasicsTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 67", "3, 5", "101, 2", "1000003, 3"})
  void elementsObeyTheirLaws(long p, int degree) {
    Field k = Field.finite(p, degree);
    Element a =
        Stream.iterate(0, i -> i + 1)
            .map(i -> k.random(new Random(31L * i * i)))
            .filter(x -> !x.isZero())
            .findFirst()
            .orElseThrow();
    List<Element> conjugates = Stream.iterate(a, Element::frobenius).limit(degree).toList();
    assertThat(a.multiply(a.inverse())).isEqualTo(k.one());
    assertThat(a.frobenius()).isEqualTo(a.pow(k.characteristic()));
    assertThat(conjugates.stream().reduce(k.one(), Element::multiply))
        .hasToString(a.norm().toString());
    assertThat(a.multiply(a).isSquare()).isTrue();
    assertThat(a.multiply(a).sqrt().orElseThrow()).isIn(a, a.negate());
  }

  @Test
  void curvesPointsAndMapsMoveToALargerField() {
    Field k = Field.finite(101);
    EllipticCurve curve = Samples.curve(k, "[1,2,3,4,5]");
    Embedding up = k.extension(3);
    Point point = curve.randomPoint(new Random(1));
    Isogeny phi =
        IntStream.of(3, 5, 7, 11)
            .mapToObj(l -> Isogenies.from(curve).ofDegree(l).list())
            .flatMap(List::stream)
            .findFirst()
            .orElseThrow();
    assertThat(List.of(curve.a1(), curve.a2(), curve.a3(), curve.a4(), curve.a6()))
        .isEqualTo(curve.coefficients());
    assertThat(phi.over(up).apply(point.over(up))).isEqualTo(phi.apply(point).over(up));
    assertThat(phi.andThen(phi.dual()).scaling()).isEqualTo(k.element(phi.degree()));
    assertThat(
            curve
                .divisionPolynomial(2 * phi.degree().intValue())
                .remainder(phi.kernelPolynomial())
                .degree())
        .isNegative();
    assertThat(Isogenies.isomorphisms(curve, curve.shortModel())).hasSize(2);
    assertThat(PointCounting.count(curve.quadraticTwist()).order())
        .isEqualTo(PointCounting.count(curve).twistOrder());
    assertThat(Isogenies.isomorphisms(curve.quadraticTwist(), curve.twist(k.element(2))))
        .hasSize(2);
  }

  @Test
  void everyValuePrintsWhatItIs() {
    EllipticCurve curve = Samples.curve(Field.finite(137), "[19,65]");
    IsogenySearch search = Isogenies.from(curve).ofDegree(5).search();
    IsogenyGraph graph = IsogenyGraphs.component(curve, 2).build();
    assertThat(graph.indexOf(curve)).hasValue(0);
    assertThat(graph.edgesFrom(0))
        .hasSize(Isogenies.from(curve).ofDegree(2).list().size())
        .allMatch(edge -> graph.source(edge) == 0);
    assertThat(
            List.of(
                Isogenies.from(curve),
                search,
                search.fibres(),
                graph,
                IsogenyGraphs.component(curve, 2),
                ModularPolynomial.of(5),
                PointCounting.count(curve),
                PointCounting.screen(curve, 1),
                Isogenies.from(curve).list().get(0).maps(),
                curve.field().extension(2),
                Execution.defaults()))
        .noneMatch(value -> value.toString().matches(".*(@\\p{XDigit}+|[a-z]\\[\\w+=).*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "101; [2,3]; 5",
        "QQ; [0,2]; 2",
        "QQ; [1,0]; 3",
        "2^3; [1,0,0,0,w]; 7",
        "7; [0,1]; 5"
      })
  void extendingWithoutATargetFindsEverySubgroupOverTheLeastField(
      String field, String equation, int l) {
    Curve curve = Samples.curve(Samples.field(field), equation);
    IsogenySearch search = Isogenies.from(curve).ofDegree(l).extend().search();
    assertThat(search.isogenies()).hasSize(l + 1);
    int degree = search.isogenies().get(0).domain().field().degree() / curve.field().degree();
    if (curve.field().isFinite()) {
      assertThat(Arrays.stream(Integers.primeDivisors(degree)))
          .allMatch(
              r ->
                  Isogenies.from(curve.over(curve.field().extension(degree / r)))
                          .ofDegree(l)
                          .list()
                          .size()
                      <= 2);
    }
  }
}

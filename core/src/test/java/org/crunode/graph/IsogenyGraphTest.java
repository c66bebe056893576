package org.crunode.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crunode.CrunodeException;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.count.PointCount;
import org.crunode.count.PointCounting;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Integers;
import org.crunode.isogeny.Isogenies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsogenyGraphTest {
  private static int automorphisms(IsogenyGraph graph, int vertex) {
    return Isogenies.isomorphisms(graph.curve(vertex), graph.curve(vertex)).size();
  }

  private static List<String> arcs(IsogenyGraph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(e -> graph.j(graph.source(e)) + ">" + graph.j(graph.target(e)))
        .toList();
  }

  /** For 15073, no discriminant of class number one gives a first vertex. */
  @ParameterizedTest
  @CsvSource({
    "2, 3",
    "2, 5",
    "3, 2",
    "3, 7",
    "5, 3",
    "11, 2",
    "11, 13",
    "13, 5",
    "37, 11",
    "83, 2",
    "179, 5",
    "431, 3",
    "15073, 2"
  })
  void supersingularGraphsObeyTheMassFormulaAndPairTheirDuals(int p, int l) {
    IsogenyGraphs request = IsogenyGraphs.supersingular(Field.finite(p), l);
    IsogenyGraph graph = request.build();
    assertThat(IntStream.range(0, graph.vertexCount()).map(v -> 24 / automorphisms(graph, v)).sum())
        .isEqualTo(p - 1);
    assertThat(arcs(request.withoutKernels().build())).isEqualTo(arcs(graph));
    for (int e = 0; e < graph.edgeCount(); e++) {
      int dual = graph.dual(e).orElseThrow();
      assertThat(graph.source(e)).isEqualTo(e / (l + 1));
      assertThat(graph.kernel(dual)).isEqualTo(graph.isogeny(e).dual().kernelPolynomial());
      assertThat(graph.multiplicity(e) * automorphisms(graph, graph.target(e)))
          .isEqualTo(graph.multiplicity(dual) * automorphisms(graph, graph.source(e)));
      if (automorphisms(graph, graph.source(e)) == 2) {
        assertThat(graph.dual(dual)).hasValue(e);
      }
    }
    assertThat(PointCounting.count(graph.curve(graph.vertexCount() - 1)).order())
        .isEqualTo((p + 1L) * (p + 1));
  }

  @Property(seed = "8", tries = 250)
  void aVolcanoHasTheShapeOfItsDiscriminant(@ForAll long seed) {
    Random random = new Random(seed);
    int l = List.of(2, 3, 5).get(random.nextInt(3));
    Curve curve = Samples.curve(Samples.field("1801"), random);
    PointCount count = PointCounting.count(curve);
    IsogenyGraph graph = IsogenyGraphs.component(curve, l).build();
    assertThat(graph.depth().isEmpty()).isEqualTo(count.isSupersingular());
    long discriminant = count.trace().pow(2).longValue() - 4 * 1801;
    int depth = 0;
    while (discriminant % (l * l) == 0 && Math.floorMod(discriminant / (l * l), 4) < 2) {
      discriminant /= l * l;
      depth++;
    }
    int symbol =
        l > 2
            ? Integers.jacobi(discriminant, l)
            : discriminant % 2 == 0 ? 0 : Math.floorMod(discriminant, 8) == 1 ? 1 : -1;
    for (int v = 0; v < graph.vertexCount() && !count.isSupersingular(); v++) {
      int vertex = v;
      int level = graph.level(v).orElseThrow();
      List<Integer> steps =
          IntStream.range(0, graph.edgeCount())
              .filter(e -> graph.source(e) == vertex)
              .mapToObj(e -> graph.level(graph.target(e)).orElseThrow() - level)
              .toList();
      assertThat(graph.depth()).hasValue(depth);
      assertThat(Collections.frequency(steps, 0)).isEqualTo(level == 0 ? 1 + symbol : 0);
      assertThat(Collections.frequency(steps, -1)).isEqualTo(level == 0 ? 0 : 1);
      assertThat(Collections.frequency(steps, 1))
          .isEqualTo(level == depth ? 0 : level == 0 ? l - symbol : l);
    }
  }

  /** The classes 30a, 15a, 27a and 32a of Cremona's tables; the last two have twists in them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"[1,0,1,1,2]; 8; 20", "[1,1,1,-10,-10]; 8; 14", "[0,0,1,0,-7]; 4; 6", "[4,0]; 4; 6"})
  void rationalClassesHaveTheirKnownSize(String curve, int vertices, int edges) {
    IsogenyGraph graph =
        IsogenyGraphs.component(Samples.curve(Field.rationals(), curve), 2, 3, 5).build();
    assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(vertices, edges);
    assertThat(IntStream.range(0, edges))
        .allMatch(e -> graph.dual(graph.dual(e).orElseThrow()).orElseThrow() == e);
  }

  @Test
  void aRadiusMakesCryptographicSizesPossible() {
    IsogenyGraphs request = IsogenyGraphs.supersingular(Samples.field("5*2^248-1"), 3);
    Samples.assertRefused(CrunodeException.Code.TOO_LARGE, "smaller radius", request::build);
    IsogenyGraph graph = request.withinRadius(3).build();
    assertThat(graph.vertexCount()).isEqualTo(1 + 2 + 6 + 18);
    assertThat(graph.isComplete()).isFalse();
  }
}

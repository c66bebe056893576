package org.crunode.jobs.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crunode.graph.IsogenyGraph;
import org.crunode.jobs.internal.print.Style;

/**
 * The figures of a graph.
 *
 * @param multiples for each multiplicity above one, how many ordered pairs of vertices have it
 */
record GraphSummary(
    IsogenyGraph graph,
    int loops,
    Map<Integer, Integer> multiples,
    OptionalInt diameter,
    long crater) {
  static GraphSummary of(IsogenyGraph graph) {
    int loops = 0;
    Map<Integer, Integer> multiples = new TreeMap<>();
    for (int e = 0; e < graph.edgeCount(); e++) {
      loops += graph.source(e) == graph.target(e) ? 1 : 0;
      int multiplicity = graph.multiplicity(e);
      if (multiplicity > 1) {
        multiples.merge(multiplicity, 1, Integer::sum);
      }
    }
    multiples.replaceAll((multiplicity, edges) -> edges / multiplicity);
    long crater =
        graph.depth().isEmpty()
            ? 0
            : IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.level(v).orElse(1) == 0)
                .count();
    return new GraphSummary(graph, loops, multiples, graph.diameter(), crater);
  }

  List<String> lines(Style style) {
    List<String> lines = new ArrayList<>();
    lines.add("over " + style.of(graph.field()));
    lines.add(
        "vertices: " + graph.vertexCount() + (graph.isComplete() ? "" : " (a neighbourhood)"));
    lines.add("edges: " + graph.edgeCount());
    lines.add("loops: " + loops);
    StringJoiner counts = new StringJoiner(", ").setEmptyValue("none");
    multiples.forEach(
        (multiplicity, pairs) -> counts.add(pairs + " of multiplicity " + multiplicity));
    lines.add("multiple edges: " + counts);
    diameter.ifPresent(value -> lines.add("diameter: " + value));
    graph.depth().ifPresent(depth -> lines.add("depth: " + depth + ", crater: " + crater));
    return lines;
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("vertices", graph.vertexCount());
    json.put("edges", graph.edgeCount());
    json.put("loops", loops);
    json.put("multiple-edges", multiples);
    json.put("complete", graph.isComplete());
    diameter.ifPresent(value -> json.put("diameter", value));
    graph.depth().ifPresent(depth -> json.put("depth", depth));
    graph.depth().ifPresent(depth -> json.put("crater", crater));
    return json;
  }
}

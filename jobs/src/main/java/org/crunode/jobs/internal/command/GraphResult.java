package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.graph.IsogenyGraph;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.picture.Drawing;
import org.crunode.jobs.internal.picture.Pictures;
import org.crunode.jobs.internal.print.Format;
import org.crunode.jobs.internal.print.GraphFormats;
import org.crunode.jobs.internal.print.IsogenyView;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** A graph. Its vertices and edges are printed one at a time, since there may be millions. */
record GraphResult(GraphRequest request, IsogenyGraph graph, GraphSummary summary)
    implements Result {
  private static final int LISTED_VERTICES = 200;
  private static final int WIDEST_CELL = 60;

  private boolean isClass() {
    return request.degrees().isEmpty() && graph.isComplete();
  }

  private List<List<BigInteger>> degreeMatrix() {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::leastDegrees).toList();
  }

  private String title() {
    if (request.degrees().isEmpty()) {
      return isClass() ? "Isogeny class" : "Part of an isogeny class";
    }
    return (request.curve().isEmpty() ? "Supersingular " : "")
        + request.degrees().stream().map(String::valueOf).collect(Collectors.joining(", "))
        + "-isogeny "
        + (graph.depth().isPresent() ? "volcano" : "graph");
  }

  @Override
  public List<String> notes(Style style) {
    return request.field().equals(graph.field())
        ? List.of()
        : List.of("the graph is over " + style.of(graph.field()));
  }

  private static Iterable<Map<String, Object>> lazily(
      int count, IntFunction<Map<String, Object>> item) {
    return () -> IntStream.range(0, count).mapToObj(item).iterator();
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(graph.field());
    json.put("summary", summary.json());
    json.put("vertices", lazily(graph.vertexCount(), v -> vertex(v, style)));
    json.put("edges", lazily(graph.edgeCount(), e -> edge(e, style)));
    if (isClass()) {
      json.put(
          "degree-matrix",
          degreeMatrix().stream()
              .map(row -> row.stream().map(IsogenyView::number).toList())
              .toList());
    }
    return json;
  }

  private Map<String, Object> vertex(int v, Style style) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("j", style.of(graph.j(v)));
    json.put("curve", style.of(graph.curve(v)));
    graph.level(v).ifPresent(level -> json.put("level", level));
    return json;
  }

  private Map<String, Object> edge(int e, Style style) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("from", graph.source(e));
    json.put("to", graph.target(e));
    json.put("degree", graph.degree(e));
    json.put("multiplicity", graph.multiplicity(e));
    if (graph.hasKernels()) {
      json.put("kernel", style.of(graph.kernel(e), "x"));
      graph.dual(e).ifPresent(dual -> json.put("dual", dual));
    }
    return json;
  }

  @Override
  public void text(Style style, Lines out) {
    out.add(title());
    summary.lines(style).forEach(out::add);
    out.add("");
    if (graph.vertexCount() > LISTED_VERTICES && !style.full()) {
      out.add("--full, or another --format, lists the vertices and edges");
      return;
    }
    out.table(table("vertex", graph.vertexCount(), v -> vertex(v, style), style));
    if (graph.edgeCount() > 0) {
      out.add("");
      out.table(table("edge", graph.edgeCount(), e -> edge(e, style), style));
    }
    if (isClass()) {
      out.add("");
      out.add("least degrees");
      out.table(
          degreeMatrix().stream()
              .map(row -> row.stream().map(BigInteger::toString).toList())
              .toList());
    }
  }

  private static List<List<String>> table(
      String name, int count, IntFunction<Map<String, Object>> item, Style style) {
    List<Map<String, Object>> items = IntStream.range(0, count).mapToObj(item).toList();
    List<String> keys = items.stream().flatMap(json -> json.keySet().stream()).distinct().toList();
    List<List<String>> rows =
        new ArrayList<>(List.of(Stream.concat(Stream.of(name), keys.stream()).toList()));
    for (Map<String, Object> json : items) {
      Stream<String> cells = keys.stream().map(key -> cell(json.getOrDefault(key, "-"), style));
      rows.add(Stream.concat(Stream.of(String.valueOf(rows.size() - 1)), cells).toList());
    }
    return rows;
  }

  private static String cell(Object value, Style style) {
    if (style.full() || value.toString().length() < WIDEST_CELL) {
      return value.toString();
    }
    return value instanceof List<?> parts
        ? parts.stream().map(part -> style.cell(part.toString())).toList().toString()
        : style.cell(value.toString());
  }

  @Override
  public void script(Script out, Style style) {
    out.field(graph.field());
    IntStream.range(0, graph.vertexCount()).forEach(v -> out.curve("E" + v, graph.curve(v)));
    out.list("curves", IntStream.range(0, graph.vertexCount()).mapToObj(v -> "E" + v).toList());
    out.list(
        "edges",
        IntStream.range(0, graph.edgeCount())
            .mapToObj(e -> "[" + graph.source(e) + ", " + graph.target(e) + "]")
            .toList());
    if (isClass()) {
      out.list(
          "Edegrees",
          degreeMatrix().stream()
              .map(row -> out.tuple(row.stream().map(BigInteger::toString).toArray(String[]::new)))
              .toList());
    }
    if (graph.hasKernels()) {
      IntStream.range(0, graph.edgeCount()).forEach(e -> out.isogeny("phi" + e, graph.isogeny(e)));
      out.list(
          "isogenies", IntStream.range(0, graph.edgeCount()).mapToObj(e -> "phi" + e).toList());
    }
  }

  @Override
  public Drawing drawing(Style style) {
    Pictures.requireSize(graph.vertexCount());
    boolean kernels = graph.hasKernels();
    return new Drawing(
        title(),
        summary.lines(style),
        IntStream.range(0, graph.vertexCount())
            .mapToObj(
                v ->
                    Result.node(
                        graph.curve(v),
                        graph.level(v).orElse(0),
                        v == 0 && request.curve().isPresent(),
                        style))
            .toList(),
        IntStream.range(0, graph.edgeCount())
            .mapToObj(
                e ->
                    new Drawing.Arc(
                        graph.source(e),
                        graph.target(e),
                        graph.degree(e),
                        kernels ? Optional.of(style.of(graph.kernel(e), "x")) : Optional.empty(),
                        kernels ? graph.dual(e) : OptionalInt.empty()))
            .toList(),
        graph.depth(),
        false);
  }

  @Override
  public void write(Format format, Style style, Lines out) {
    GraphFormats formats =
        new GraphFormats(
            graph,
            title() + " over " + style.of(graph.field()),
            v -> vertex(v, style),
            e -> edge(e, style),
            out);
    switch (format) {
      case DOT -> formats.dot();
      case GRAPHML -> formats.graphMl();
      case MATRIX -> formats.matrixMarket();

      default -> Result.super.write(format, style, out);
    }
  }
}

package org.crunode.jobs.internal.print;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crunode.graph.IsogenyGraph;
import org.crunode.jobs.internal.io.Lines;

/** Writes a graph for other tools, an item at a time, with all text escaped. */
public record GraphFormats(
    IsogenyGraph graph,
    String name,
    IntFunction<Map<String, Object>> vertex,
    IntFunction<Map<String, Object>> edge,
    Lines out) {

  /** Graphviz reads no quoted string above 16,384 bytes, but joins several with a plus. */
  private static final int DOT_PIECE = 2000;

  private static String dotString(Object value) {
    String text = value.toString();
    StringJoiner pieces = new StringJoiner("\" + \"", "\"", "\"");
    for (int at = 0; at < text.length(); ) {
      int end =
          at + DOT_PIECE < text.length()
              ? text.offsetByCodePoints(at + DOT_PIECE - 1, 1)
              : text.length();
      pieces.add(text.substring(at, end).replace("\\", "\\\\").replace("\"", "\\\""));
      at = end;
    }
    return pieces.toString();
  }

  private static String dotAttributes(Map<String, Object> json) {
    return json.entrySet().stream()
        .map(e -> e.getKey() + "=" + dotString(e.getValue()))
        .collect(Collectors.joining(", ", " [", "];"));
  }

  private Map<String, Object> edgeData(int e) {
    Map<String, Object> json = edge.apply(e);
    json.keySet().removeAll(Set.of("from", "to"));
    return json;
  }

  public void dot() {
    out.add("digraph " + dotString(name) + " {");
    for (int v = 0; v < graph.vertexCount(); v++) {
      Map<String, Object> json = vertex.apply(v);
      String j = String.valueOf(json.get("j"));
      json.put(
          "label",
          j.length() > DOT_PIECE ? new Style(false, false, false, false, false).cell(j) : j);
      out.add("  " + v + dotAttributes(json));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      Map<String, Object> json = edgeData(e);
      if (graph.multiplicity(e) > 1) {
        json.put("color", "red");
      }
      out.add("  " + graph.source(e) + " -> " + graph.target(e) + dotAttributes(json));
    }
    out.add("}");
  }

  private static String xml(Object value) {
    return value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String xmlData(Map<String, Object> json) {
    return json.entrySet().stream()
        .map(e -> "<data key=\"" + e.getKey() + "\">" + xml(e.getValue()) + "</data>")
        .collect(Collectors.joining());
  }

  public void graphMl() {
    out.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.add("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    for (String key : List.of("j", "curve", "level", "degree", "multiplicity", "kernel", "dual")) {
      String owner = Set.of("j", "curve", "level").contains(key) ? "node" : "edge";
      String type = Set.of("j", "curve", "kernel").contains(key) ? "string" : "int";
      out.add(
          "<key id=\""
              + key
              + "\" for=\""
              + owner
              + "\" attr.name=\""
              + key
              + "\" attr.type=\""
              + type
              + "\"/>");
    }
    out.add("<graph edgedefault=\"directed\"><desc>" + xml(name) + "</desc>");
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.add("<node id=\"v" + v + "\">" + xmlData(vertex.apply(v)) + "</node>");
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      String ends = "source=\"v" + graph.source(e) + "\" target=\"v" + graph.target(e) + "\"";
      out.add("<edge id=\"e" + e + "\" " + ends + ">" + xmlData(edgeData(e)) + "</edge>");
    }
    out.add("</graph></graphml>");
  }

  /** Writes the adjacency matrix in Matrix Market's coordinate format, which counts from one. */
  public void matrixMarket() {
    long n = graph.vertexCount();
    long[] cells =
        IntStream.range(0, graph.edgeCount())
            .mapToLong(e -> graph.source(e) * n + graph.target(e))
            .sorted()
            .toArray();
    int[] starts =
        IntStream.rangeClosed(0, cells.length)
            .filter(i -> i == 0 || i == cells.length || cells[i] != cells[i - 1])
            .toArray();
    out.add("%%MatrixMarket matrix coordinate integer general");
    out.add("% " + name);
    out.add(n + " " + n + " " + (starts.length - 1));
    for (int i = 1; i < starts.length; i++) {
      long cell = cells[starts[i - 1]];
      out.add((cell / n + 1) + " " + (cell % n + 1) + " " + (starts[i] - starts[i - 1]));
    }
  }
}

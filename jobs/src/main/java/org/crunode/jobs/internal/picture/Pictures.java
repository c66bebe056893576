package org.crunode.jobs.internal.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Json;

/** Writes a drawing as an SVG file, or as one page that needs no network. */
public final class Pictures {
  private static final int VERTICES = 5000;

  /** A page with more vertices than the first opens on as many as the second, around vertex 0. */
  private static final int SHOWN_WHOLE = 150;

  private static final int OPENING = 22;

  private Pictures() {}

  public static void requireSize(int vertices) {
    if (vertices > VERTICES) {
      throw Failure.tooLarge(
          "a picture is limited to " + VERTICES + " vertices; use --radius, or --format graphml");
    }
  }

  public static String svg(Drawing drawing) {
    return new Svg(Scene.of(drawing, drawing.nodes().size())).write();
  }

  /** Vertices are in breadth-first order, so the first few are a neighbourhood. */
  public static String page(Drawing drawing) {
    int count = drawing.nodes().size();
    Scene scene = Scene.of(drawing, count > SHOWN_WHOLE && !drawing.chain() ? OPENING : count);
    Svg svg = new Svg(scene);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", drawing.title());
    data.put("summary", drawing.summary());
    data.put(
        "vertices",
        drawing.nodes().stream()
            .map(node -> vertex(drawing, node, scene.spots.size() < count ? svg.body(node) : ""))
            .toList());
    data.put(
        "arcs",
        drawing.arcs().stream()
            .map(arc -> List.of(arc.from(), arc.to(), arc.degree(), arc.kernel().orElse("")))
            .toList());
    data.put(
        "lines",
        scene.lines.stream()
            .map(line -> List.of(line.arcs(), svg.pen(line.degree(), line.multiple())))
            .toList());
    String[] page = resource("page.html").split("/\\*(PICTURE|DATA|SCRIPT)\\*/", -1);
    return page[0]
        + svg.write()
        + page[1]
        + Json.text(data).replace("<", "\\u003c")
        + page[2]
        + resource("view.js")
        + resource("growth.js")
        + resource("panel.js")
        + page[3];
  }

  private static Map<String, Object> vertex(Drawing drawing, Drawing.Node node, String body) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("j", node.j());
    json.put("label", node.label());
    json.put("model", node.model());
    drawing.depth().ifPresent(depth -> json.put("level", node.level()));
    json.put("half", (long) Scene.half(node));
    json.put("body", body);
    return json;
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(
            Pictures.class.getResourceAsStream(name), "a part of the page is missing")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

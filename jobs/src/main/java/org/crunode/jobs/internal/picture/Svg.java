package org.crunode.jobs.internal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A scene as SVG. It uses no style sheet and no references, so that it can stand inside any page.
 */
final class Svg {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("none", "9 4", "2 4", "12 4 2 4");
  private static final String SINGLE = "#7b8899";
  private static final String MULTIPLE = "#d9411e";
  private static final String INK = "#1d2733";
  private static final double MARGIN = 24;
  private static final double ROW = 30;
  private static final double LEGEND_WIDTH = 250;
  private static final double HEAD = 11;

  private final Scene scene;
  private final Drawing drawing;
  private final List<Long> degrees;

  Svg(Scene scene) {
    this.scene = scene;
    drawing = scene.drawing;
    degrees = scene.lines.stream().map(Drawing.Line::degree).distinct().sorted().toList();
  }

  /** Escapes text, and replaces what XML cannot hold. */
  static String text(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}\\ufffe\\uffff]", " ");
  }

  /** Returns the colour, dashes and width of a line. */
  List<String> pen(long degree, boolean multiple) {
    int index = Math.max(0, degrees.indexOf(degree));
    String colour =
        degrees.size() > 1 ? COLOURS.get(index % COLOURS.size()) : multiple ? MULTIPLE : SINGLE;
    return List.of(colour, DASHES.get(index % DASHES.size()), multiple ? "2.8" : "1.6");
  }

  private static String stroke(Stroke curve, List<String> pen, boolean arrow) {
    String path =
        "<path d=\"M"
            + curve.a()
            + "C"
            + curve.b()
            + " "
            + curve.c()
            + " "
            + curve.d()
            + "\" fill=\"none\" stroke=\""
            + pen.get(0)
            + "\" stroke-dasharray=\""
            + pen.get(1)
            + "\" stroke-width=\""
            + pen.get(2)
            + "\"/>";
    Spot along = curve.d().minus(curve.at(0.93)).unit().times(HEAD);
    Spot base = curve.d().minus(along);
    Spot side = along.normal().times(0.45);
    return path
        + (arrow
            ? "<polygon points=\""
                + curve.d()
                + " "
                + base.plus(side)
                + " "
                + base.minus(side)
                + "\" fill=\""
                + pen.get(0)
                + "\"/>"
            : "");
  }

  private static String capsule(double half, double radius, String paint) {
    return "<rect x=\""
        + Spot.number(-half - radius)
        + "\" y=\""
        + Spot.number(-radius)
        + "\" width=\""
        + Spot.number(2 * (half + radius))
        + "\" height=\""
        + Spot.number(2 * radius)
        + "\" rx=\""
        + Spot.number(radius)
        + "\" "
        + paint
        + "/>";
  }

  /** The fill tells the level, and outlines tell the rest, so that neither hides the other. */
  String body(Drawing.Node node) {
    double half = Scene.half(node);
    boolean crater = drawing.depth().isPresent() && node.level() == 0;
    int shade =
        drawing.depth().isEmpty() || crater
            ? 236
            : 160 + 85 * (node.level() - 1) / Math.max(1, drawing.depth().getAsInt() - 1);
    String fill = crater ? "#173f73" : "rgb(" + (shade - 14) + "," + (shade + 255) / 2 + ",255)";
    String outline =
        node.special()
            ? "stroke=\"#e69f00\" stroke-width=\"3.5\""
            : "stroke=\"#2667a8\" stroke-width=\"1.2\"";
    return capsule(half, Scene.RADIUS, "fill=\"" + fill + "\" " + outline)
        + (node.own()
            ? capsule(
                half,
                Scene.RADIUS + 4.5,
                "fill=\"none\" stroke=\"" + INK + "\" stroke-width=\"1.6\"")
            : "")
        + "<text y=\"4.5\" text-anchor=\"middle\" fill=\""
        + (crater ? "#fff" : INK)
        + "\">"
        + text(node.label())
        + "</text>";
  }

  private String sample(int level, boolean special, boolean own) {
    return "<g transform=\"translate(22,0) scale(0.7)\">"
        + body(new Drawing.Node("", "", level, special, own))
        + "</g>";
  }

  private String sample(long degree, boolean multiple, boolean arrow) {
    return stroke(Stroke.bent(new Spot(0, 0), new Spot(44, 0), 0), pen(degree, multiple), arrow);
  }

  /** Returns the marks of the legend, by their words. */
  private Map<String, String> legend() {
    Map<String, String> marks = new LinkedHashMap<>();
    for (Drawing.Line line : scene.lines) {
      marks.putIfAbsent(
          line.isArrow() ? "one isogeny" : "an isogeny and its dual",
          sample(degrees.get(0), false, line.isArrow()));
    }
    if (scene.lines.stream().anyMatch(Drawing.Line::multiple)) {
      marks.put("one of a multiple edge", sample(degrees.get(0), true, false));
    }
    degrees.stream()
        .filter(l -> degrees.size() > 1)
        .forEach(l -> marks.put("degree " + l, sample(l, false, false)));
    int plain = Math.max(1, drawing.depth().orElse(0));
    if (drawing.nodes().stream().anyMatch(Drawing.Node::special)) {
      marks.put("j = 0 or 1728", sample(plain, true, false));
    }
    if (drawing.nodes().stream().anyMatch(Drawing.Node::own)) {
      marks.put("the given curve", sample(plain, false, true));
    }
    for (int level = 0; level <= drawing.depth().orElse(-1); level++) {
      marks.put(level == 0 ? "crater" : "level " + level, sample(level, false, false));
    }
    return marks;
  }

  String write() {
    List<Spot> extent = new ArrayList<>();
    StringBuilder picture = new StringBuilder("<g id=\"lines\">\n");
    scene.strokes.forEach(
        (index, curve) -> {
          Drawing.Line line = scene.lines.get(index);
          picture.append(
              "<g data-line=\""
                  + index
                  + "\" data-ends=\""
                  + line.from()
                  + " "
                  + line.to()
                  + "\">"
                  + stroke(curve, pen(line.degree(), line.multiple()), line.isArrow())
                  + "</g>\n");
          IntStream.rangeClosed(0, 8).forEach(i -> extent.add(curve.at(i / 8.0)));
        });
    picture.append("</g><g id=\"vertices\">\n");
    for (int v = 0; v < scene.spots.size(); v++) {
      Drawing.Node node = drawing.nodes().get(v);
      Spot corner = new Spot(Scene.half(node) + Scene.RADIUS, Scene.RADIUS);
      extent.addAll(List.of(scene.spots.get(v).plus(corner), scene.spots.get(v).minus(corner)));
      picture.append(
          "<g data-vertex=\""
              + v
              + "\" transform=\"translate("
              + scene.spots.get(v)
              + ")\"><title>"
              + text(node.j())
              + "</title>"
              + body(node)
              + "</g>\n");
    }
    DoubleSummaryStatistics x = extent.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics y = extent.stream().mapToDouble(Spot::y).summaryStatistics();
    picture.append(
        "</g><g id=\"legend\" transform=\"translate("
            + new Spot(x.getMax() + MARGIN, y.getMin())
            + ")\">\n");
    return frame(picture, x, y);
  }

  /** Adds the legend, and the root element around all. */
  private String frame(
      StringBuilder picture, DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
    int row = 0;
    for (Map.Entry<String, String> mark : legend().entrySet()) {
      picture.append(
          "<g transform=\"translate("
              + new Spot(0, ROW * (row++ + 0.5))
              + ")\">"
              + mark.getValue()
              + "<text x=\"54\" y=\"4.5\" fill=\""
              + INK
              + "\">"
              + mark.getKey()
              + "</text></g>\n");
    }
    String width = Spot.number(x.getMax() - x.getMin() + 2 * MARGIN + LEGEND_WIDTH);
    String height = Spot.number(Math.max(y.getMax() - y.getMin(), ROW * row) + 2 * MARGIN);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\""
        + Spot.number(x.getMin() - MARGIN)
        + " "
        + Spot.number(y.getMin() - MARGIN)
        + " "
        + width
        + " "
        + height
        + "\" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"13\" style=\"background:#fff\">\n<title>"
        + text(drawing.title())
        + "</title>\n"
        + picture
        + "</g></svg>\n";
  }
}

package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crunode.jobs.internal.picture.Drawing;
import org.crunode.jobs.internal.picture.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads the SVG as a viewer would, and measures it. */
class PictureTest {
  private static final double STEP = 2;

  /** Lines closer than this look like one, and they lie along each other if that lasts so long. */
  private static final double NEAR = 2;

  private static final double ALONG = 40;

  private record Edge(List<String> ends, List<Point2D> points) {}

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<Element> groups(Document svg, String attribute) {
    NodeList all = svg.getElementsByTagName("g");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(g -> g.hasAttribute(attribute))
        .toList();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split("[^-\\d.]+", -1))
        .filter(piece -> !piece.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static Edge edge(Element group) {
    double[] c = numbers(((Element) group.getFirstChild()).getAttribute("d"));
    List<Point2D> points = new ArrayList<>(List.of(new Point2D.Double(c[0], c[1])));
    for (int i = 0; i <= 2000; i++) {
      double t = i / 2000.0;
      double s = 1 - t;
      Point2D at =
          new Point2D.Double(
              s * s * (s * c[0] + 3 * t * c[2]) + t * t * (3 * s * c[4] + t * c[6]),
              s * s * (s * c[1] + 3 * t * c[3]) + t * t * (3 * s * c[5] + t * c[7]));
      if (at.distance(points.get(points.size() - 1)) >= STEP) {
        points.add(at);
      }
    }
    return new Edge(List.of(group.getAttribute("data-ends").split(" ", -1)), points);
  }

  private static List<String> faults(Document svg) {
    List<Edge> edges = groups(svg, "data-line").stream().map(PictureTest::edge).toList();
    List<String> faults = new ArrayList<>();
    for (Element vertex : groups(svg, "data-vertex")) {
      double[] at = numbers(vertex.getAttribute("transform"));
      Element shape = (Element) vertex.getElementsByTagName("rect").item(0);
      double radius = Double.parseDouble(shape.getAttribute("rx"));
      double half = Double.parseDouble(shape.getAttribute("width")) / 2 - radius;
      Line2D axis = new Line2D.Double(at[0] - half, at[1], at[0] + half, at[1]);
      String name = vertex.getAttribute("data-vertex");
      edges.stream()
          .filter(
              e ->
                  !e.ends.contains(name)
                      && e.points.stream().anyMatch(p -> axis.ptSegDist(p) < radius + 1))
          .forEach(e -> faults.add(e.ends + " passes through " + name));
    }
    Map<Point, Set<Integer>> cells = new HashMap<>();
    for (int e = 0; e < edges.size(); e++) {
      Map<Integer, Integer> shared = new HashMap<>();
      for (Point2D p : edges.get(e).points) {
        cells.getOrDefault(cell(p, 0, 0), Set.of()).stream()
            .filter(other -> near(edges.get(other), p))
            .forEach(other -> shared.merge(other, 1, Integer::sum));
      }
      for (Map.Entry<Integer, Integer> other : shared.entrySet()) {
        if (other.getValue() * STEP > Math.min(ALONG, edges.get(e).points.size() * STEP / 2)) {
          faults.add(edges.get(e).ends + " lies along " + edges.get(other.getKey()).ends);
        }
      }
      for (Point2D p : edges.get(e).points) {
        for (int k = 0; k < 9; k++) {
          cells.computeIfAbsent(cell(p, k % 3 - 1, k / 3 - 1), c -> new HashSet<>()).add(e);
        }
      }
    }
    return faults;
  }

  private static Point cell(Point2D p, int right, int down) {
    return new Point(
        (int) Math.floor(p.getX() / NEAR) + right, (int) Math.floor(p.getY() / NEAR) + down);
  }

  private static boolean near(Edge edge, Point2D p) {
    return edge.points.stream().anyMatch(q -> q.distanceSq(p) < NEAR * NEAR);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void noSupersingularGraphHidesAnEdge(int degree) throws Exception {
    for (int p = 2; p < 1000; p++) {
      if (p != degree && BigInteger.valueOf(p).isProbablePrime(30)) {
        Document svg =
            parse(
                Run.line("graph --supersingular --format svg --field " + p + " --degree " + degree)
                    .out());
        assertThat(faults(svg)).as("p = %d", p).isEmpty();
        // An arrow is one isogeny, and a plain line two.
        assertThat(
                groups(svg, "data-line").stream()
                    .mapToInt(line -> 2 - line.getElementsByTagName("polygon").getLength())
                    .sum())
            .isEqualTo((degree + 1) * groups(svg, "data-vertex").size());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph --field 419 --curve [1,0] --degree 3,5,7",
        "graph --field 1033 --j 171 --degree 2",
        "graph --field QQ --curve [1,0,1,4,-6]",
        "path --field 431^2 --j 0 --to-j 4"
      })
  void otherPicturesAreClearAndTheSameOnEveryRun(String line) throws Exception {
    String svg = Run.line(line + " --format svg").out();
    assertThat(faults(parse(svg))).isEmpty();
    assertThat(Run.line(line + " --format html").out()).contains(svg);
  }

  @Test
  void theMeasureSeesBothFaults() throws Exception {
    String line = "<g data-line='' data-ends='0 1'><path d='M0,0C50,0 100,0 150,0'/></g>";
    String vertex = "<g data-vertex='2' transform='translate(70,5)'><rect rx='13' width='30'/></g>";
    assertThat(faults(parse("<svg>" + line + line + vertex + "</svg>")))
        .contains("[0, 1] passes through 2", "[0, 1] lies along [0, 1]");
  }

  @Test
  void markupStaysText() throws Exception {
    String name = "</script>\"<b>&";
    Drawing drawing =
        new Drawing(
            name,
            List.of(name),
            List.of(new Drawing.Node(name, name, 0, false, true)),
            List.of(new Drawing.Arc(0, 0, 2, Optional.of(name), OptionalInt.empty())),
            OptionalInt.empty(),
            false);
    Document svg = parse(Pictures.svg(drawing));
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getElementsByTagName("title").item(1).getTextContent()).isEqualTo(name);
    assertThat(Pictures.page(drawing)).doesNotContain("<b>").containsOnlyOnce("</script>");
  }
}

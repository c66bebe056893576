package org.crunode.jobs.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A drawing's first vertices in their places, with each line bent clear of the vertices and other
 * lines.
 */
final class Scene {
  /** A vertex is a capsule of this radius around its label, whose characters are this wide. */
  static final double RADIUS = 13;

  static final double CHARACTER = 8;

  /**
   * Above so many vertices no picture shows single lines, and only parallel ones are kept apart.
   */
  private static final int ROUTED = 400;

  /** A line keeps this far from other vertices, and from a line that it does not just cross. */
  private static final double CLEARANCE = 7;

  private static final double SPACING = 3;

  /** Lines that are near for more samples than this lie along each other. */
  private static final int CROSSING = 14;

  private static final double NEAR = 6;

  /** Lines that touch for more samples than this look like one. */
  private static final int HIDDEN = 11;

  private static final double BEND = 11;
  private static final int CANDIDATES = 32;
  private static final double LOOP = 78;
  private static final double HIT = 1000;

  /** Where no bend clears the vertices, the layout is spread by this, so many times at most. */
  private static final double GROWTH = 1.15;

  private static final int TRIES = 8;

  final Drawing drawing;
  final List<Spot> spots;
  final Map<Integer, Stroke> strokes = new TreeMap<>();
  final List<Drawing.Line> lines;
  private final double[] halves;
  private final Map<Long, List<Mark>> cells = new HashMap<>();
  private double worst;

  /** A sample of a line. It is listed in its own cell and the eight around that. */
  private record Mark(int line, Spot at) {}

  private Scene(Drawing drawing, List<Drawing.Line> lines, List<Spot> spots) {
    this.drawing = drawing;
    this.lines = lines;
    this.spots = spots;
    halves = drawing.nodes().stream().limit(spots.size()).mapToDouble(Scene::half).toArray();
    Map<List<Integer>, List<Integer>> bundles = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Drawing.Line line = lines.get(i);
      if (Math.max(line.from(), line.to()) < spots.size()) {
        bundles
            .computeIfAbsent(
                List.of(Math.min(line.from(), line.to()), Math.max(line.from(), line.to())),
                same -> new ArrayList<>())
            .add(i);
      }
    }
    // Short lines have the least freedom, and loops the most.
    bundles.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                bundle -> span(bundle.getKey().get(0), bundle.getKey().get(1))))
        .forEach(
            bundle ->
                IntStream.range(0, bundle.getValue().size())
                    .forEach(k -> route(bundle.getValue().get(k), k, bundle.getValue().size())));
  }

  static Scene of(Drawing drawing, int count) {
    double width =
        2
            * (RADIUS
                + drawing.nodes().stream()
                    .limit(count)
                    .mapToDouble(Scene::half)
                    .max()
                    .orElseThrow());
    List<Drawing.Line> lines = drawing.lines();
    Scene scene = new Scene(drawing, lines, new Layout(drawing, count, width).place());
    for (int tried = 1;
        tried < TRIES && scene.worst >= HIT && drawing.arcs().size() < ROUTED;
        tried++) {
      scene =
          new Scene(drawing, lines, scene.spots.stream().map(spot -> spot.times(GROWTH)).toList());
    }
    return scene;
  }

  /** Returns half the length of a capsule's straight part. */
  static double half(Drawing.Node node) {
    return Math.max(0, node.label().length() * CHARACTER / 2 - RADIUS / 2);
  }

  private double span(int v, int w) {
    return v == w ? Double.MAX_VALUE : spots.get(v).minus(spots.get(w)).length();
  }

  /** Returns how far outside a vertex a point is. */
  private double distance(Spot point, int vertex) {
    Spot gap = point.minus(spots.get(vertex));
    return new Spot(Math.max(0, Math.abs(gap.x()) - halves[vertex]), gap.y()).length() - RADIUS;
  }

  private void route(int index, int place, int bundle) {
    Drawing.Line line = lines.get(index);
    Stroke best = candidate(line, 0, place, bundle);
    double least = spots.size() > ROUTED ? 0 : cost(line, best);
    for (int k = 1; k < CANDIDATES && least > 0; k++) {
      Stroke stroke = candidate(line, k, place, bundle);
      double cost = cost(line, stroke);
      best = cost < least ? stroke : best;
      least = Math.min(cost, least);
    }
    worst = Math.max(worst, least);
    strokes.put(index, best);
    if (spots.size() <= ROUTED) {
      for (Spot point : best.samples(SPACING)) {
        Mark mark = new Mark(index, point);
        for (int i = 0; i < 9; i++) {
          cells
              .computeIfAbsent(cell(point, i / 3 - 1, i % 3 - 1), same -> new ArrayList<>())
              .add(mark);
        }
      }
    }
  }

  /** Returns the k-th try, cut off at its ends' outlines. The first tries of a bundle fan out. */
  private Stroke candidate(Drawing.Line line, int k, int place, int bundle) {
    Spot from = spots.get(line.from());
    int offset = k % 2 == 0 ? -(k / 2) : (k + 1) / 2;
    Stroke whole;
    if (line.from() == line.to()) {
      double angle =
          StrictMath.atan2(from.x(), -from.y())
              + 2 * Math.PI * (offset / (double) CANDIDATES + place / (bundle + 1.0));
      whole =
          Stroke.loop(
              from, angle, LOOP + 1.5 * halves[line.from()] * Math.abs(StrictMath.sin(angle)));
    } else {
      whole =
          Stroke.bent(
              from,
              spots.get(line.to()),
              BEND * (offset + 2 * place + 1 - bundle) * Integer.signum(line.to() - line.from()));
    }
    return whole.part(exit(whole, line.from(), 0), exit(whole, line.to(), 1));
  }

  private double exit(Stroke stroke, int vertex, double end) {
    double inside = end;
    double outside = 0.5;
    for (int i = 0; i < 16; i++) {
      double middle = (inside + outside) / 2;
      boolean in = distance(stroke.at(middle), vertex) < 1;
      inside = in ? middle : inside;
      outside = in ? outside : middle;
    }
    return outside;
  }

  private static long cell(Spot point, int dx, int dy) {
    return ((long) Math.floor(point.x() / NEAR) + dx) * 1_000_003
        + (long) Math.floor(point.y() / NEAR)
        + dy;
  }

  private double cost(Drawing.Line line, Stroke stroke) {
    List<Spot> samples = stroke.samples(SPACING);
    double cost = 0;
    for (int v = 0; v < spots.size(); v++) {
      double nearest = v == line.from() || v == line.to() ? CLEARANCE : nearest(samples, v);
      cost += nearest < CLEARANCE ? HIT + CLEARANCE - nearest : 0;
    }
    // A short line or a loop is hidden sooner.
    int allowed = Math.min(CROSSING, samples.size() / (line.from() == line.to() ? 12 : 2));
    int hidden = Math.min(HIDDEN, samples.size() / 3);
    return cost + excess(samples, NEAR, allowed) + HIT * excess(samples, SPACING, hidden);
  }

  /** Returns by how many samples the stays within a distance of other lines exceed a length. */
  private int excess(List<Spot> samples, double distance, int length) {
    int[] stays = new int[lines.size()];
    int excess = 0;
    for (Spot point : samples) {
      int last = -1;
      // The marks of one line are listed together.
      for (Mark mark : cells.getOrDefault(cell(point, 0, 0), List.of())) {
        if (mark.line != last && mark.at.minus(point).length() < distance) {
          last = mark.line;
          excess += ++stays[last] > length ? 1 : 0;
        }
      }
    }
    return excess;
  }

  /** Skips the samples that cannot be nearer than the clearance. */
  private double nearest(List<Spot> samples, int vertex) {
    double nearest = CLEARANCE;
    for (int i = 0; i < samples.size(); ) {
      double distance = distance(samples.get(i), vertex);
      nearest = Math.min(nearest, distance);
      i += (int) Math.max(1, (distance - CLEARANCE) / (2 * SPACING));
    }
    return nearest;
  }
}

package org.crunode.jobs.internal.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Places the first so many vertices of a drawing. The result is the same on every machine. */
final class Layout {
  /** Vertices are at least this far apart, beyond their labels. */
  private static final double GAP = 66;

  /** A vertex has about this much more room than it needs. */
  private static final double SPREAD = 0.62;

  private static final int ROUNDS = 30;

  /** All rounds together move at most so many pairs. */
  private static final double PAIRS = 6e7;

  private static final int SEPARATING_ROUNDS = 60;

  private final Drawing drawing;
  private final List<List<Integer>> next;
  private final int count;
  private final double width;
  private final Spot[] spots;

  /** Takes the width of the widest vertex. */
  Layout(Drawing drawing, int count, double width) {
    this.drawing = drawing;
    this.count = count;
    this.width = width;
    next =
        drawing.neighbours().stream()
            .limit(count)
            .map(ends -> ends.stream().filter(v -> v < count).toList())
            .toList();
    spots = new Spot[count];
  }

  List<Spot> place() {
    if (drawing.chain()) {
      snake();
    } else if (drawing.depth().isPresent() && count == drawing.nodes().size()) {
      volcano(drawing.depth().getAsInt());
    } else {
      stress();
      normalize();
      separate();
    }
    return List.of(spots);
  }

  private void snake() {
    int columns = (int) Math.max(4, Math.ceil(Math.sqrt(count)));
    Arrays.setAll(
        spots,
        v ->
            new Spot(
                (v / columns % 2 == 0 ? v % columns : columns - 1 - v % columns) * (width + GAP),
                Math.floorDiv(v, columns) * 1.5 * GAP));
  }

  private List<Integer> at(int vertex, int level) {
    return next.get(vertex).stream().filter(v -> drawing.nodes().get(v).level() == level).toList();
  }

  /**
   * The crater is the inner ring, and each level a ring further out, with children behind parents.
   */
  private void volcano(int depth) {
    Set<Integer> crater = new LinkedHashSet<>();
    Optional<Integer> vertex =
        IntStream.range(0, count)
            .filter(v -> drawing.nodes().get(v).level() == 0)
            .boxed()
            .findFirst();
    while (vertex.isPresent()) {
      crater.add(vertex.get());
      vertex = at(vertex.get(), 0).stream().filter(v -> !crater.contains(v)).findFirst();
    }
    long floor = drawing.nodes().stream().filter(node -> node.level() == depth).count();
    double inner =
        crater.size() == 1 ? 0 : Math.max(GAP, crater.size() * (width + GAP) / (2 * Math.PI));
    double step =
        Math.max(
            width + GAP / 1.5,
            (floor * (width + GAP / 4) / (2 * Math.PI) - inner) / Math.max(1, depth));
    ring(List.copyOf(crater), 0, 0, 2 * Math.PI, level -> inner + step * level);
  }

  private void ring(
      List<Integer> group, int level, double start, double angle, IntToDoubleFunction radius) {
    double share = angle / group.size();
    for (int i = 0; i < group.size(); i++) {
      spots[group.get(i)] = Spot.polar(radius.applyAsDouble(level), start + share * (i + 0.5));
      ring(at(group.get(i), level + 1), level + 1, start + share * i, share, radius);
    }
  }

  private int[] distances(int source) {
    int[] distance = new int[count];
    Deque<Integer> open = new ArrayDeque<>(List.of(source));
    while (!open.isEmpty()) {
      int v = open.remove();
      for (int w : next.get(v)) {
        if (distance[w] == 0 && w != source) {
          distance[w] = distance[v] + 1;
          open.add(w);
        }
      }
    }
    return distance;
  }

  /**
   * Distances on the page follow those in the graph, by the descent of Zheng, Pawar and Goodman.
   */
  private void stress() {
    Random random = new Random(1);
    double[] x = random.doubles(count).toArray();
    double[] y = random.doubles(count).toArray();
    List<Integer> order =
        IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
    double diameter = 2.0 * Arrays.stream(distances(0)).max().orElseThrow() + 1;
    for (int round = 0; round < ROUNDS; round++) {
      double rate =
          diameter
              * diameter
              * StrictMath.pow(0.02 / (diameter * diameter), round / (ROUNDS - 1.0));
      Collections.shuffle(order, random);
      for (int v : order.subList(0, (int) Math.min(count, PAIRS / ROUNDS / count))) {
        int[] distance = distances(v);
        for (int w : order) {
          double d = Math.max(1, distance[w]);
          double gap = Math.sqrt((x[v] - x[w]) * (x[v] - x[w]) + (y[v] - y[w]) * (y[v] - y[w]));
          double pull = gap == 0 ? 0 : Math.min(1, rate / (d * d)) * (gap - d) / (2 * gap);
          double dx = pull * (x[v] - x[w]);
          double dy = pull * (y[v] - y[w]);
          x[v] -= dx;
          y[v] -= dy;
          x[w] += dx;
          y[w] += dy;
        }
      }
    }
    Arrays.setAll(spots, v -> new Spot(x[v], y[v]));
  }

  private double mean(ToDoubleFunction<Spot> value) {
    return Arrays.stream(spots).mapToDouble(value).sum() / count;
  }

  /**
   * Turns the principal axis to the horizontal, as screens are wide, and gives each vertex its
   * room.
   */
  private void normalize() {
    Spot centre = new Spot(mean(Spot::x), mean(Spot::y));
    Arrays.setAll(spots, v -> spots[v].minus(centre));
    double angle =
        StrictMath.atan2(mean(p -> 2 * p.x() * p.y()), mean(p -> p.x() * p.x() - p.y() * p.y()))
            / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double radius = Math.sqrt(mean(p -> p.length() * p.length()));
    double scale =
        Math.max(
            width + GAP, SPREAD * Math.sqrt(count * (width + GAP) * GAP) / Math.max(1, radius));
    Arrays.setAll(
        spots,
        v ->
            new Spot(
                    spots[v].x() * cos + spots[v].y() * sin,
                    spots[v].y() * cos - spots[v].x() * sin)
                .times(scale));
  }

  private void separate() {
    double wide = width + GAP / 2;
    for (int round = 0; round < Math.min(SEPARATING_ROUNDS, 2 * PAIRS / count / count); round++) {
      for (int v = 0; v < count; v++) {
        for (int w = 0; w < v; w++) {
          double dx = (spots[v].x() - spots[w].x()) / wide;
          double dy = (spots[v].y() - spots[w].y()) / GAP;
          if (dx * dx + dy * dy < 1) {
            Spot gap = new Spot(dx, dy == 0 ? 0.01 : dy);
            Spot push = gap.unit().times((1.02 - gap.length()) / 2);
            spots[v] = spots[v].plus(new Spot(push.x() * wide, push.y() * GAP));
            spots[w] = spots[w].minus(new Spot(push.x() * wide, push.y() * GAP));
          }
        }
      }
    }
  }
}

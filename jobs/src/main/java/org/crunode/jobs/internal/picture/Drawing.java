package org.crunode.jobs.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a picture shows.
 *
 * @param depth that of a volcano, whose vertices then have levels
 * @param chain whether the vertices are to be read in a row
 */
public record Drawing(
    String title,
    List<String> summary,
    List<Node> nodes,
    List<Arc> arcs,
    OptionalInt depth,
    boolean chain) {
  /** A longer invariant loses its middle in a label. */
  private static final int LABEL_LENGTH = 13;

  /**
   * A curve.
   *
   * @param special whether j is 0 or 1728
   * @param own whether it is the curve that the user gave
   */
  public record Node(String j, String model, int level, boolean special, boolean own) {
    String label() {
      int[] text = j.replaceAll("[ *]", "").codePoints().toArray();
      int half = LABEL_LENGTH / 2;
      return text.length <= LABEL_LENGTH
          ? new String(text, 0, text.length)
          : new String(text, 0, half) + "…" + new String(text, text.length - half, half);
    }
  }

  /** An isogeny. Without a kernel, its dual is not known. */
  public record Arc(int from, int to, long degree, Optional<String> kernel, OptionalInt dual) {}

  /** One stroke: an isogeny with its dual, or else an arrow. */
  record Line(int from, int to, long degree, List<Integer> arcs, boolean multiple) {
    boolean isArrow() {
      return arcs.size() == 1;
    }
  }

  /** Pairs the isogenies with their duals, wherever as many lead back as forth. */
  List<Line> lines() {
    Map<List<Long>, List<Integer>> groups = new LinkedHashMap<>();
    for (int e = 0; e < arcs.size(); e++) {
      groups
          .computeIfAbsent(
              key(arcs.get(e).from, arcs.get(e).to, arcs.get(e).degree), same -> new ArrayList<>())
          .add(e);
    }
    List<Line> lines = new ArrayList<>();
    BitSet drawn = new BitSet();
    for (int e = 0; e < arcs.size(); e = drawn.nextClearBit(e + 1)) {
      Arc arc = arcs.get(e);
      int own = e;
      int count = groups.getOrDefault(key(arc.from, arc.to, arc.degree), List.of()).size();
      List<Integer> back = groups.getOrDefault(key(arc.to, arc.from, arc.degree), List.of());
      Optional<Integer> partner =
          back.stream()
              .filter(other -> back.size() == count && other != own && !drawn.get(other))
              .filter(
                  other ->
                      arc.kernel.isEmpty()
                          ? arc.from != arc.to
                          : arc.dual.equals(OptionalInt.of(other))
                              && arcs.get(other).dual.equals(OptionalInt.of(own)))
              .findFirst();
      partner.ifPresent(drawn::set);
      drawn.set(e);
      lines.add(
          new Line(
              arc.from,
              arc.to,
              arc.degree,
              Stream.concat(Stream.of(e), partner.stream()).toList(),
              count > 1));
    }
    return lines;
  }

  private static List<Long> key(long from, long to, long degree) {
    return List.of(from, to, degree);
  }

  /** Returns the distinct other ends of the isogenies at each vertex. */
  List<List<Integer>> neighbours() {
    List<Set<Integer>> sets =
        Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(nodes.size()).toList();
    for (Arc arc : arcs) {
      if (arc.from != arc.to) {
        sets.get(arc.from).add(arc.to);
        sets.get(arc.to).add(arc.from);
      }
    }
    return sets.stream().map(List::copyOf).toList();
  }
}

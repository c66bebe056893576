package org.crunode.isogeny.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.step.internal.Invariants;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Supersingularity;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first search from both ends on invariants alone, where an invariant and the trace fix a
 * curve. With one prime, the path that it finds is a shortest one.
 */
final class Meeting {
  private static final int BLOCK = 4096;

  private final Domain field;
  private final List<Neighbours> degrees;
  private final @Nullable Trace ordinary;
  private final Side[] sides;

  /** A step of a path: its degree, and where it leads. */
  record Hop(int degree, Elt j) {}

  /** How a search ended. With no path, it is exhausted if one side ran out of invariants. */
  record Outcome(Optional<List<Hop>> path, boolean exhausted) {}

  private final class Side {
    final Invariants seen = new Invariants(field);

    /** For each invariant, the one that found it. */
    int[] parents = new int[16];

    int expanded;
    int depth;

    Side(Elt start) {
      seen.add(start);
    }

    void add(Elt j, int parent) {
      int index = seen.add(j);
      parents = index < parents.length ? parents : Arrays.copyOf(parents, 2 * index);
      parents[index] = parent;
    }

    List<Elt> back(int from) {
      List<Elt> path = new ArrayList<>(List.of(seen.get(from)));
      for (int at = from; at != 0; at = parents[at]) {
        path.add(seen.get(parents[at]));
      }
      return path;
    }
  }

  Meeting(Elt from, Elt to, List<Integer> primes, @Nullable Trace trace) {
    field = from.field();
    ordinary = trace == null || trace.isSupersingular() ? null : trace;
    degrees = primes.stream().map(l -> Neighbours.of(field, l)).toList();
    sides = new Side[] {new Side(from), new Side(to)};
  }

  static double bytes(Domain field) {
    return Invariants.bytes(field) + 2 * Integer.BYTES;
  }

  private List<Elt> neighbours(Neighbours prime, Elt j, @Nullable Elt previous, boolean backwards) {
    if (field.hasCharacteristic(prime.l)) {
      // The one separable step of degree p undoes Frobenius.
      return Supersingularity.holds(j) ? List.of() : List.of(j.frobenius(backwards ? 1 : -1));
    }
    List<Elt> roots = prime.invariants(j, previous);
    Trace own = ordinary;
    if (own == null || Models.weight(j) == 1) {
      return roots;
    }
    // At 0 and 1728, the twists by units have their neighbours among the roots too.
    return roots.stream()
        .filter(
            root ->
                root.equals(j)
                    || Counter.has(Models.withJ(root), own)
                    || Counter.has(Models.withJ(root), own.twist()))
        .toList();
  }

  private List<Elt> neighbours(Side side, int index) {
    Elt previous = index > 0 && degrees.size() == 1 ? side.seen.get(side.parents[index]) : null;
    Elt j = side.seen.get(index);
    boolean backwards = side.equals(sides[1]);
    return degrees.size() == 1
        ? neighbours(degrees.get(0), j, previous, backwards)
        : degrees.stream()
            .flatMap(prime -> neighbours(prime, j, null, backwards).stream())
            .toList();
  }

  /** Searches on for a path of at most so many steps, until it has seen so many invariants. */
  Outcome search(int radius, double limit, long expected) {
    if (sides[0].seen.get(0).equals(sides[1].seen.get(0))) {
      return new Outcome(Optional.of(List.of()), false);
    }
    while (sides[0].depth + sides[1].depth < radius
        && sides[0].seen.size() + sides[1].seen.size() < limit) {
      int turn =
          sides[0].seen.size() - sides[0].expanded <= sides[1].seen.size() - sides[1].expanded
              ? 0
              : 1;
      Side side = sides[turn];
      if (side.expanded == side.seen.size()) {
        return new Outcome(Optional.empty(), true);
      }
      for (int end = side.seen.size(); side.expanded < end; ) {
        long total = (long) sides[0].seen.size() + sides[1].seen.size();
        Work.progress("invariants", total, Math.max(expected, total + 1));
        Memory.reserve("this search", total * bytes(field));
        for (List<Elt> found : expand(side, Math.min(BLOCK, end - side.expanded))) {
          for (Elt j : found) {
            int met = sides[1 - turn].seen.find(j);
            if (met >= 0) {
              return new Outcome(
                  Optional.of(
                      hops(turn == 0 ? side.expanded : met, turn == 0 ? met : side.expanded)),
                  false);
            }
            if (side.seen.find(j) < 0) {
              side.add(j, side.expanded);
            }
          }
          side.expanded++;
        }
      }
      side.depth++;
    }
    return new Outcome(Optional.empty(), false);
  }

  private List<List<Elt>> expand(Side side, int count) {
    int parts = count < BLOCK / 64 ? 1 : 2 * Work.threads();
    return Work.quietly(
            () ->
                Work.map(
                    parts,
                    part ->
                        IntStream.range(count * part / parts, count * (part + 1) / parts)
                            .mapToObj(i -> neighbours(side, side.expanded + i))
                            .toList()))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the path through two neighbouring invariants, one of each side. */
  private List<Hop> hops(int first, int second) {
    List<Elt> path = sides[0].back(first);
    Collections.reverse(path);
    path.addAll(sides[1].back(second));
    return IntStream.range(1, path.size())
        .mapToObj(
            i ->
                new Hop(
                    degrees.stream()
                        .filter(
                            prime ->
                                neighbours(prime, path.get(i - 1), null, false)
                                    .contains(path.get(i)))
                        .findFirst()
                        .orElseThrow()
                        .l,
                    path.get(i)))
        .toList();
  }
}

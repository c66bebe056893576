package org.crunode.isogeny.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/** Walks on curves, with their kernels: along given invariants, and breadth first. */
public final class Walks {
  private Walks() {}

  /**
   * Returns the normalized steps through invariants. Each is the first that does not turn back, if
   * any.
   */
  static List<Velu> along(Curve start, List<Meeting.Hop> hops, Consumer<String> notes) {
    List<Velu> path = new ArrayList<>();
    Map<Integer, Neighbours> primes = new HashMap<>();
    KnownTrace trace = new KnownTrace(start);
    for (Meeting.Hop hop : hops) {
      Work.progress("steps", path.size(), hops.size());
      Velu last = path.isEmpty() ? null : path.get(path.size() - 1);
      Neighbours neighbours =
          primes.computeIfAbsent(hop.degree(), l -> Neighbours.of(start.field(), l));
      List<Velu> all =
          Work.quietly(
              () ->
                  new PrimeDegree(
                          last == null ? start : last.codomain(), neighbours, hop.j(), trace)
                      .isogenies());
      if (all.isEmpty()) {
        throw Errors.invalid(
            "at step "
                + (path.size() + 1)
                + " there is no isogeny of degree "
                + hop.degree()
                + " to the invariant "
                + Errors.brief(hop.j())
                + " over this field");
      }
      List<Velu> onward = all.size() == 1 ? all : Neighbours.onward(all, last);
      if (all.size() > 1) {
        notes.accept(
            "step "
                + (path.size() + 1)
                + " has "
                + all.size()
                + " kernels; the first that does not turn back is taken");
      }
      path.add(onward.get(0));
    }
    return path;
  }

  /** How a search on curves ended. With no path, it is exhausted if it saw the whole component. */
  record Outcome(Optional<Chain> path, boolean exhausted) {}

  private record Node(Curve curve, @Nullable Node parent, @Nullable Velu step) {
    List<Velu> steps() {
      List<Velu> steps = new ArrayList<>();
      for (Node at = this; at != null && at.step != null; at = at.parent) {
        steps.add(at.step);
      }
      Collections.reverse(steps);
      return steps;
    }
  }

  /** The curves that one end has reached, by invariant. */
  private static final class Reached {
    final Map<Elt, List<Node>> nodes = new HashMap<>();
    List<Node> layer;

    Reached(List<Curve> starts) {
      layer = starts.stream().map(curve -> new Node(curve, null, null)).toList();
      layer.forEach(this::add);
    }

    void add(Node node) {
      nodes.computeIfAbsent(node.curve.j(), j -> new ArrayList<>()).add(node);
    }

    Optional<Node> find(Curve curve) {
      return nodes.getOrDefault(curve.j(), List.of()).stream()
          .filter(node -> !Isomorphism.all(curve, node.curve).isEmpty())
          .findFirst();
    }
  }

  /**
   * Searches the isomorphism classes from both ends, or from the first alone for any curve with an
   * invariant. No degree is the characteristic.
   */
  static Outcome between(
      Curve from, List<Curve> targets, Elt j, List<Integer> degrees, int radius) {
    Reached[] ends = {new Reached(List.of(from)), new Reached(targets)};
    List<Neighbours> primes = degrees.stream().map(l -> Neighbours.of(from.field(), l)).toList();
    KnownTrace trace = new KnownTrace(from);
    int turn = 0;
    for (int length = 0; ; length++) {
      for (Node node : ends[turn].layer) {
        Optional<Node> met =
            targets.isEmpty()
                ? Optional.of(new Node(node.curve, null, null))
                    .filter(end -> end.curve.j().equals(j))
                : ends[1 - turn].find(node.curve);
        if (met.isPresent()) {
          return new Outcome(
              Optional.of(turn == 0 ? join(from, node, met.get()) : join(from, met.get(), node)),
              false);
        }
      }
      if (ends[turn].layer.isEmpty() || length == radius) {
        return new Outcome(Optional.empty(), ends[turn].layer.isEmpty());
      }
      turn = targets.isEmpty() || ends[0].layer.size() <= ends[1].layer.size() ? 0 : 1;
      Reached end = ends[turn];
      List<Node> next = new ArrayList<>();
      for (Node node : end.layer) {
        Work.progress("curves", end.nodes.size(), end.nodes.size() + 1L);
        for (Velu step :
            Work.quietly(
                () ->
                    primes.stream()
                        .flatMap(
                            prime ->
                                new PrimeDegree(node.curve, prime, null, trace)
                                    .isogenies().stream())
                        .toList())) {
          if (end.find(step.codomain()).isEmpty()) {
            next.add(new Node(step.codomain(), node, step));
            end.add(next.get(next.size() - 1));
          }
        }
      }
      Limits.require("the number of curves in this search", end.nodes.size(), Limits.ISOGENIES);
      end.layer = next;
    }
  }

  private static Chain join(Curve from, Node forward, Node backward) {
    return meet(Chain.of(from, forward.steps()), backward.curve, backward.steps());
  }

  /** Follows an isogeny by the duals of steps that end on a curve isomorphic to its codomain. */
  static Chain meet(Chain first, Curve middle, List<Velu> back) {
    Chain joined =
        first.onto(middle).orElseThrow(() -> Errors.internal("the two halves of a path meet"));
    return back.isEmpty() ? joined : joined.then(Chain.of(middle, back).dual());
  }
}

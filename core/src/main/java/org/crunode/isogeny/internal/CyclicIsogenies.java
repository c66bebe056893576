package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Factorization;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Supersingularity;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/**
 * Every cyclic isogeny of a composite degree, as the walks in prime steps that never turn back.
 * With a target over a finite field, the invariants first meet in the middle, and only the walks
 * that can arrive are taken.
 */
public final class CyclicIsogenies {
  /** So many walks rarely die out, so the memory for their kernels is checked early. */
  private static final int MANY = 2000;

  /** Up to this degree, isogenies to one invariant are ordered by kernel; above, by their steps. */
  private static final BigInteger LONGEST_SORTED = BigInteger.valueOf(1_000_000);

  /** A step on invariants takes so many bytes beside its two values. */
  private static final double EDGE_BYTES = 200;

  private CyclicIsogenies() {}

  /**
   * Returns the primes of a degree, with repeats, largest first; or nothing if it is not smooth.
   */
  public static Optional<List<Integer>> primes(BigInteger degree) {
    if (degree.bitLength() > Limits.SMOOTH_DEGREE_BITS) {
      return Optional.empty();
    }
    return Optional.of(Factorization.of(degree, List.of(), Factorization.CURSORY))
        .filter(
            factors ->
                factors.isComplete()
                    && factors.primes().keySet().stream()
                        .allMatch(l -> l.compareTo(BigInteger.valueOf(Limits.DEGREE)) <= 0))
        .map(
            factors ->
                Logarithms.flat(factors.primes()).stream()
                    .map(BigInteger::intValue)
                    .sorted(Comparator.reverseOrder())
                    .toList());
  }

  private static void requireMemory(Curve domain, int count, BigInteger degree) {
    Memory.reserve(
        "the list of kernels", 4.0 * count * degree.doubleValue() * domain.field().ring().bytes());
  }

  private record Walk(Chain chain, @Nullable Velu last) {}

  static List<Chain> of(Curve domain, BigInteger degree, @Nullable Elt j, KnownTrace trace) {
    // The dearest steps come first, while the walks are few.
    List<Integer> primes = primes(degree).orElseThrow();
    Map<Integer, Neighbours> shared = new HashMap<>();
    List<Neighbours> steps =
        primes.stream()
            .map(l -> shared.computeIfAbsent(l, same -> Neighbours.of(domain.field(), l)))
            .toList();
    boolean meets =
        j != null
            && domain.field().isFinite()
            && primes.size() > 2
            && primes.get(0) <= Limits.INTEGER_LEVEL;
    List<Set<Elt>> passed =
        meets ? passed(domain.j(), Objects.requireNonNull(j), steps) : List.of();
    List<Walk> walks = List.of(new Walk(Chain.identity(domain), null));
    for (int i = 0; i < steps.size(); i++) {
      int position = i;
      List<Walk> shorter = walks;
      List<Optional<Elt>> wanted =
          meets
              ? passed.get(i).stream().map(Optional::of).toList()
              : List.of(Optional.ofNullable(i + 1 == steps.size() ? j : null));
      walks =
          Work.map(
                  shorter.size(),
                  w ->
                      extend(
                          shorter.get(w),
                          steps.get(position),
                          wanted.size() == 1 ? wanted.get(0).orElse(null) : null,
                          trace))
              .stream()
              .flatMap(List::stream)
              .filter(walk -> !meets || passed.get(position).contains(walk.chain.codomain().j()))
              .toList();
      Limits.require("the number of isogenies", walks.size(), Limits.ISOGENIES);
      if (j == null && walks.size() > MANY) {
        requireMemory(domain, walks.size(), degree);
      }
    }
    List<Chain> chains =
        walks.stream()
            .map(Walk::chain)
            .filter(chain -> j == null || chain.codomain().j().equals(j))
            .toList();
    if (degree.compareTo(LONGEST_SORTED) > 0 && j != null) {
      return chains;
    }
    requireMemory(domain, chains.size(), degree);
    return chains.stream()
        .sorted(
            Comparator.comparing((Chain chain) -> chain.codomain().j())
                .thenComparing(Chain::kernelPolynomial, Poly.ORDER))
        .toList();
  }

  private static List<Walk> extend(
      Walk walk, Neighbours neighbours, @Nullable Elt j, KnownTrace trace) {
    Velu last = walk.last;
    return Neighbours.onward(
            new PrimeDegree(walk.chain.codomain(), neighbours, j, trace).isogenies(), last)
        .stream()
        .map(step -> new Walk(last == null ? Chain.of(step) : walk.chain.then(step), step))
        .toList();
  }

  private record Edge(@Nullable Elt from, Elt to) {}

  /** Returns, for each step, invariants among which it ends on every walk that arrives. */
  private static List<Set<Elt>> passed(Elt start, Elt end, List<Neighbours> steps) {
    double whole = steps.stream().mapToDouble(step -> Math.log(step.l)).sum();
    int half = 0;
    for (double done = 0; done + Math.log(steps.get(half).l) / 2 < whole / 2; half++) {
      done += Math.log(steps.get(half).l);
    }
    List<Neighbours> back = new ArrayList<>(steps.subList(half, steps.size()));
    Collections.reverse(back);
    List<Set<Edge>> forward = layers(start, steps.subList(0, half));
    List<Set<Edge>> backward = layers(end, back);
    Set<Elt> middle =
        forward.get(half).stream().map(Edge::to).collect(Collectors.toCollection(HashSet::new));
    middle.retainAll(backward.get(back.size()).stream().map(Edge::to).collect(Collectors.toSet()));
    List<Set<Elt>> passed = leadingTo(middle, forward);
    Collections.reverse(passed);
    passed.addAll(leadingTo(middle, backward).subList(1, backward.size()));
    return passed.subList(1, passed.size());
  }

  /**
   * Returns the invariants of each layer that lead to a set in the last, from the last layer back.
   */
  private static List<Set<Elt>> leadingTo(Set<Elt> last, List<Set<Edge>> layers) {
    List<Set<Elt>> sets = new ArrayList<>(List.of(last));
    for (int i = layers.size() - 1; i > 0; i--) {
      Set<Elt> later = sets.get(sets.size() - 1);
      sets.add(
          layers.get(i).stream()
              .filter(edge -> later.contains(edge.to))
              .map(Edge::from)
              .collect(Collectors.toSet()));
    }
    return sets;
  }

  private static List<Set<Edge>> layers(Elt start, List<Neighbours> steps) {
    Domain field = start.field();
    double bytes = EDGE_BYTES + 2 * field.ring().bytes();
    if (Supersingularity.holds(start) && field.degree() % 2 == 0) {
      double walks = steps.stream().mapToDouble(step -> step.l).reduce(3, (a, b) -> a * b);
      Memory.reserve(
          "this degree",
          2 * bytes * Math.min(walks, steps.size() * field.characteristic().doubleValue()));
    }
    List<Set<Edge>> layers = new ArrayList<>(List.of(Set.of(new Edge(null, start))));
    for (int i = 0; i < steps.size(); i++) {
      Work.progress("invariants", i, steps.size());
      Neighbours step = steps.get(i);
      // A step of degree p cannot be taken back by a separable one.
      boolean again = i > 0 && steps.get(i - 1).l == step.l && !field.hasCharacteristic(step.l);
      List<Edge> edges = List.copyOf(layers.get(i));
      Memory.reserve("this degree", 4 * bytes * edges.size());
      Set<Edge> next = ConcurrentHashMap.newKeySet();
      Work.forEach(
          edges.size(),
          e ->
              step.invariants(edges.get(e).to, again ? edges.get(e).from : null)
                  .forEach(j -> next.add(new Edge(edges.get(e).to, j))));
      layers.add(next);
    }
    return layers;
  }
}

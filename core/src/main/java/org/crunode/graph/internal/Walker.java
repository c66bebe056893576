package org.crunode.graph.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.isogeny.internal.KnownTrace;
import org.crunode.isogeny.internal.PrimeDegree;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Supersingularity;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/** Builds a graph breadth first. Vertices are expanded in parallel, and merged in order. */
public final class Walker {
  private static final int BLOCK = 2048;

  private final GraphRequest request;
  private final Domain field;
  private final Vertices vertices;
  private final Edges edges = new Edges();
  private final List<Neighbours> degrees;
  private final KnownTrace trace;
  private final int limit;
  private final int outDegree;

  /** For each vertex, the edge that found it. */
  private int[] discovery = new int[16];

  private record Arc(int degree, Elt j, @Nullable Velu step) {}

  public Walker(GraphRequest request) {
    this.request = request;
    field = request.start().field();
    vertices = new Vertices(request, request.supersingular() || hasScalarFrobenius(request));
    limit = request.vertexLimit();
    outDegree = request.degrees().stream().mapToInt(l -> l + 1).sum();
    degrees = request.degrees().stream().map(l -> Neighbours.of(field, l)).toList();
    trace = new KnownTrace(request.start());
  }

  /** Then a user's curve is a vertex of the supersingular graph, or of its twist. */
  private static boolean hasScalarFrobenius(GraphRequest request) {
    Domain field = request.start().field();
    return field.isFinite()
        && field.degree() == 2
        && request.degrees().stream().noneMatch(field::hasCharacteristic)
        && Counter.has(
                request.start(), new Trace(field.characteristic().shiftLeft(1), field.order()))
            != Counter.has(
                request.start(),
                new Trace(field.characteristic().shiftLeft(1).negate(), field.order()))
        && Supersingularity.holds(request.start().j());
  }

  public Graph walk() {
    long expected = request.supersingular() ? expectedVertices() : 1;
    vertices.add(request.start().j(), request.supersingular() ? null : request.start());
    boolean complete = true;
    int done = 0;
    for (int distance = 0; done < vertices.size(); distance++) {
      int layerEnd = vertices.size();
      while (done < layerEnd) {
        Work.progress("vertices", done, Math.max(expected, vertices.size()));
        int first = done;
        int count = Math.min(Math.max(8, BLOCK / Math.max(1, outDegree)), layerEnd - first);
        for (List<Arc> arcs : Work.quietly(() -> expand(first, count))) {
          complete &= merge(done++, arcs, distance < request.radius());
        }
      }
    }
    Errors.check(
        !vertices.byInvariant
            || !complete
            || request.supersingularCount().equals(BigInteger.valueOf(done)),
        "the vertices number as the mass formula says");
    return new Graph(request, vertices, edges, complete);
  }

  private long expectedVertices() {
    double ball = 1;
    double sphere = outDegree;
    for (int i = 0; i < Math.min(64, request.radius()); i++, sphere *= outDegree - 1) {
      ball += sphere;
    }
    double count = Math.min(ball, request.supersingularCount().doubleValue());
    requireRoom(count, outDegree * count);
    return (long) count;
  }

  private void requireRoom(double vertexCount, double edgeCount) {
    if (vertexCount > limit) {
      throw Errors.tooLarge(
          "the graph has more vertices than the limit of "
              + limit
              + "; take a smaller radius, or raise that limit");
    }
    int bytes = field.ring().bytes();
    double kernel = request.kernels() ? 80 + bytes * (outDegree / 2.0 + 1) : 0;
    double vertex =
        40
            + 3 * bytes
            + (request.supersingular() || (vertices.byInvariant && !request.kernels())
                ? 0
                : 600 + 6 * bytes);
    Limits.require("the number of edges", (long) edgeCount, Limits.EDGES);
    Memory.reserve("this graph", vertexCount * vertex + edgeCount * (36 + kernel));
  }

  private List<List<Arc>> expand(int first, int count) {
    int parts = Math.min(count, count < 4 ? 1 : 2 * Work.threads());
    return Work.map(
            parts,
            part ->
                IntStream.range(count * part / parts, count * (part + 1) / parts)
                    .mapToObj(i -> arcs(first + i))
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Arc> arcs(int vertex) {
    List<Arc> arcs = new ArrayList<>(outDegree);
    for (Neighbours neighbours : degrees) {
      int l = neighbours.l;
      if (vertices.byInvariant && !request.kernels()) {
        invariants(vertex, neighbours).forEach(j -> arcs.add(new Arc(l, j, null)));
      } else {
        for (Velu step :
            new PrimeDegree(vertices.curve(vertex), neighbours, null, trace).isogenies()) {
          arcs.add(new Arc(l, step.codomain().j(), step));
        }
      }
    }
    Errors.check(!vertices.byInvariant || arcs.size() == outDegree, "a vertex has l + 1 edges");
    return arcs;
  }

  /** Returns the roots of Phi_l with repeats. The way back is known, and is divided out first. */
  private List<Elt> invariants(int vertex, Neighbours neighbours) {
    if (vertex == 0 || edges.degree(discovery[vertex]) != neighbours.l) {
      return neighbours.invariants(vertices.j(vertex), null);
    }
    Elt previous = vertices.j(edges.source(discovery[vertex]));
    List<Elt> roots = new ArrayList<>(neighbours.invariants(vertices.j(vertex), previous));
    roots.add(previous);
    Collections.sort(roots);
    return roots;
  }

  /** Adds a vertex's edges, and tells whether all of them were kept. */
  private boolean merge(int vertex, List<Arc> arcs, boolean mayGrow) {
    boolean all = true;
    for (Arc arc : arcs) {
      Curve curve = arc.step == null || request.supersingular() ? null : arc.step.codomain();
      int target = vertices.find(arc.j, curve);
      if (target < 0 && mayGrow) {
        if (vertices.size() >= limit || vertices.size() % 1024 == 0) {
          requireRoom(vertices.size() + 1, edges.size());
        }
        target = vertices.add(arc.j, curve);
        discovery = target < discovery.length ? discovery : Arrays.copyOf(discovery, 2 * target);
        discovery[target] = edges.size();
      }
      all &= target >= 0;
      if (target >= 0) {
        edges.add(vertex, target, arc.degree);
        if (request.kernels() && arc.step != null) {
          edges.kernels.add(arc.step.kernel());
        }
      }
    }
    return all;
  }
}

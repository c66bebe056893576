package org.crunode.graph.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.graph.IsogenyGraph;
import org.crunode.internal.Errors;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;
import org.crunode.isogeny.internal.Chain;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Supersingularity;
import org.crunode.step.internal.Velu;

/** A finished graph. Duals, levels and the diameter are worked out when asked for. */
public final class Graph implements IsogenyGraph {
  private static final double CHEAP = 1e8;

  private final GraphRequest request;
  private final Vertices vertices;
  private final Edges edges;
  private final boolean complete;
  private final int[] first;
  private final Lazy<int[]> heights = new Lazy<>(this::heights);
  private final Lazy<OptionalInt> depth = new Lazy<>(() -> Arrays.stream(heights.get()).max());

  Graph(GraphRequest request, Vertices vertices, Edges edges, boolean complete) {
    this.request = request;
    this.vertices = vertices;
    this.edges = edges;
    this.complete = complete;
    first = edges.offsets(vertices.size());
  }

  @Override
  public Domain field() {
    return request.start().field();
  }

  @Override
  public int vertexCount() {
    return vertices.size();
  }

  @Override
  public int edgeCount() {
    return edges.size();
  }

  @Override
  public Elt j(int vertex) {
    return vertices.j(vertex);
  }

  @Override
  public Curve curve(int vertex) {
    return vertices.curve(vertex);
  }

  @Override
  public int source(int edge) {
    return edges.source(edge);
  }

  @Override
  public int target(int edge) {
    return edges.target(edge);
  }

  @Override
  public int degree(int edge) {
    return edges.degree(edge);
  }

  @Override
  public List<Integer> degrees() {
    return request.degrees();
  }

  /** Dijkstra's method, with products in place of sums. */
  @Override
  public List<BigInteger> leastDegrees(int vertex) {
    BigInteger[] least = new BigInteger[vertexCount()];
    PriorityQueue<Map.Entry<BigInteger, Integer>> open =
        new PriorityQueue<>(Map.Entry.comparingByKey());
    open.add(Map.entry(BigInteger.ONE, Objects.checkIndex(vertex, vertexCount())));
    while (!open.isEmpty()) {
      Work.checkInterrupt();
      Map.Entry<BigInteger, Integer> next = open.remove();
      if (least[next.getValue()] == null) {
        least[next.getValue()] = next.getKey();
        edgesFrom(next.getValue())
            .forEach(
                edge ->
                    open.add(
                        Map.entry(
                            next.getKey().multiply(BigInteger.valueOf(degree(edge))),
                            target(edge))));
      }
    }
    return Arrays.stream(least).map(degree -> degree == null ? BigInteger.ZERO : degree).toList();
  }

  @Override
  public List<Integer> edgesFrom(int vertex) {
    return IntStream.range(first[Objects.checkIndex(vertex, vertexCount())], first[vertex + 1])
        .boxed()
        .toList();
  }

  @Override
  public OptionalInt indexOf(EllipticCurve curve) {
    int vertex =
        vertices.find(field().own(curve.j()), request.supersingular() ? null : (Curve) curve);
    if (vertex >= 0
        && vertices.byInvariant
        && !request.supersingular()
        && Isomorphism.all((Curve) curve, curve(vertex)).isEmpty()) {
      return OptionalInt.empty();
    }
    return vertex < 0 ? OptionalInt.empty() : OptionalInt.of(vertex);
  }

  @Override
  public String toString() {
    return "isogeny graph of degrees "
        + request.degrees()
        + " with "
        + vertexCount()
        + " vertices and "
        + edgeCount()
        + " edges over "
        + field();
  }

  private List<Integer> between(int from, int to, int degree) {
    List<Integer> found = new ArrayList<>(1);
    for (int edge = first[from]; edge < first[from + 1]; edge++) {
      if (target(edge) == to && degree(edge) == degree) {
        found.add(edge);
      }
    }
    return found;
  }

  @Override
  public int multiplicity(int edge) {
    return between(source(edge), target(edge), degree(edge)).size();
  }

  @Override
  public boolean hasKernels() {
    return request.kernels();
  }

  @Override
  public Poly kernel(int edge) {
    if (!hasKernels()) {
      throw Errors.invalid("this graph was built without kernels");
    }
    return edges.kernels.get(edge);
  }

  @Override
  public Chain isogeny(int edge) {
    Velu step = new Velu(curve(source(edge)), kernel(edge));
    Curve model = curve(target(edge));
    if (step.codomain().equals(model)) {
      return Chain.of(step);
    }
    List<Isomorphism> endings = Isomorphism.all(step.codomain(), model);
    Errors.check(!endings.isEmpty(), "an edge lands on its target");
    return Chain.of(step, endings.get(0));
  }

  @Override
  public OptionalInt dual(int edge) {
    kernel(edge);
    if (field().hasCharacteristic(degree(edge))) {
      return OptionalInt.empty();
    }
    List<Integer> back = between(target(edge), source(edge), degree(edge));
    if (back.size() > 1) {
      Poly wanted = isogeny(edge).dual().kernelPolynomial();
      back.removeIf(other -> !kernel(other).equals(wanted));
    }
    Errors.check(back.size() == 1, "an edge has one dual");
    return OptionalInt.of(back.get(0));
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  /** Returns each vertex's height above the floor of a volcano, or nothing for another graph. */
  private int[] heights() {
    if (!complete
        || request.supersingular()
        || request.degrees().size() > 1
        || !field().isFinite()
        || Supersingularity.holds(j(0))) {
      return new int[0];
    }
    int[] all = IntStream.range(0, vertexCount()).toArray();
    boolean flat = Arrays.stream(all).allMatch(v -> first[v + 1] - first[v] <= 2);
    return distances(
        flat ? all : Arrays.stream(all).filter(v -> first[v + 1] - first[v] == 1).toArray());
  }

  private int[] distances(int... sources) {
    int[] distance = new int[vertexCount()];
    Work.checkInterrupt();
    Arrays.fill(distance, -1);
    Arrays.stream(sources).forEach(v -> distance[v] = 0);
    int[] queue = Arrays.copyOf(sources, vertexCount());
    int end = sources.length;
    for (int i = 0; i < end; i++) {
      for (int edge = first[queue[i]]; edge < first[queue[i] + 1]; edge++) {
        if (distance[target(edge)] < 0) {
          distance[target(edge)] = distance[queue[i]] + 1;
          queue[end++] = target(edge);
        }
      }
    }
    return distance;
  }

  @Override
  public OptionalInt depth() {
    return depth.get();
  }

  @Override
  public OptionalInt level(int vertex) {
    Objects.checkIndex(vertex, vertexCount());
    return depth().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(depth().getAsInt() - heights.get()[vertex]);
  }

  @Override
  public OptionalInt diameter() {
    if (!complete || (double) vertexCount() * edgeCount() > CHEAP) {
      return OptionalInt.empty();
    }
    return IntStream.range(0, vertexCount())
        .flatMap(v -> Arrays.stream(distances(v)).max().stream())
        .max();
  }
}

package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import org.crunode.algebra.Field;
import org.crunode.curve.EllipticCurve;
import org.crunode.graph.IsogenyGraph;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.jobs.internal.io.Failure;

/** The command {@code graph}: a curve's component, or without a curve the supersingular graph. */
record GraphRequest(
    Field field,
    Optional<EllipticCurve> curve,
    List<Integer> degrees,
    boolean kernels,
    Optional<Integer> radius,
    Optional<Integer> maxVertices)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(
          Option.CURVE,
          Option.J,
          Option.DEGREE,
          Option.SUPERSINGULAR,
          Option.NO_KERNELS,
          Option.RADIUS,
          Option.MAX_VERTICES);

  static GraphRequest read(Arguments given) {
    List<Integer> degrees = given.integers(Option.DEGREE);
    boolean supersingular =
        given.oneOf(Option.SUPERSINGULAR, Option.CURVE, Option.J) == Option.SUPERSINGULAR;
    Optional<EllipticCurve> curve = supersingular ? Optional.empty() : Optional.of(given.curve());
    return new GraphRequest(
        given
            .notation()
            .field()
            .orElseThrow(() -> Failure.invalid("--supersingular needs --field")),
        curve,
        degrees,
        !given.has(Option.NO_KERNELS),
        given.optional(Option.RADIUS, given::integer),
        given.optional(Option.MAX_VERTICES, given::integer));
  }

  @Override
  public Result run() {
    int[] primes = degrees.stream().mapToInt(Integer::intValue).toArray();
    IsogenyGraphs query =
        curve.isPresent()
            ? IsogenyGraphs.component(curve.get(), primes)
            : IsogenyGraphs.supersingular(field, primes);
    query = kernels ? query : query.withoutKernels();
    query = radius.isPresent() ? query.withinRadius(radius.get()) : query;
    query = maxVertices.isPresent() ? query.withMaxVertices(maxVertices.get()) : query;
    IsogenyGraph graph = query.build();
    return new GraphResult(this, graph, GraphSummary.of(graph));
  }
}

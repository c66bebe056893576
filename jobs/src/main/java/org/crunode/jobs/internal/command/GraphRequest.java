package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import org.crunode.algebra.Field;
import org.crunode.curve.EllipticCurve;
import org.crunode.graph.IsogenyGraph;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.isogeny.Model;
import org.crunode.jobs.internal.io.Failure;

/**
 * The command {@code graph}: a curve's component, with no degrees its whole class, or without a
 * curve the supersingular graph.
 */
record GraphRequest(
    Field field,
    Optional<EllipticCurve> curve,
    List<Integer> degrees,
    boolean kernels,
    Optional<Integer> radius,
    Optional<Integer> maxVertices,
    Optional<Model> model)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(
          Option.CURVE,
          Option.J,
          Option.DEGREE,
          Option.SUPERSINGULAR,
          Option.NO_KERNELS,
          Option.RADIUS,
          Option.MAX_VERTICES,
          Option.MODEL);

  static GraphRequest read(Arguments given) {

    boolean supersingular =
        given.oneOf(Option.SUPERSINGULAR, Option.CURVE, Option.J) == Option.SUPERSINGULAR;
    Optional<EllipticCurve> curve = supersingular ? Optional.empty() : Optional.of(given.curve());
    boolean wholeClass =
        !given.has(Option.DEGREE) && curve.isPresent() && !curve.get().field().isFinite();
    List<Integer> degrees = wholeClass ? List.of() : given.primes(Option.DEGREE);
    if (!wholeClass && degrees.isEmpty()) {
      throw Failure.invalid("a graph needs a degree");
    }
    return new GraphRequest(
        given
            .notation()
            .field()
            .orElseThrow(() -> Failure.invalid("--supersingular needs --field")),
        curve,
        degrees,
        !given.has(Option.NO_KERNELS),
        given.optional(Option.RADIUS, given::integer),
        given.optional(Option.MAX_VERTICES, given::integer),
        given.model());
  }

  @Override
  public Result run() {
    int[] primes = degrees.stream().mapToInt(Integer::intValue).toArray();
    IsogenyGraphs query =
        curve.isPresent()
            ? degrees.isEmpty()
                ? IsogenyGraphs.isogenyClass(curve.get())
                : IsogenyGraphs.component(curve.get(), primes)
            : IsogenyGraphs.supersingular(field, primes);
    query = kernels ? query : query.withoutKernels();
    query = radius.isPresent() ? query.withinRadius(radius.get()) : query;
    query = maxVertices.isPresent() ? query.withMaxVertices(maxVertices.get()) : query;
    query = model.isPresent() ? query.withModel(model.get()) : query;
    IsogenyGraph graph = query.build();
    return new GraphResult(this, graph, GraphSummary.of(graph));
  }
}

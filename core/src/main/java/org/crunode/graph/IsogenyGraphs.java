package org.crunode.graph;

import java.util.Optional;
import org.crunode.CrunodeException;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.graph.internal.GraphRequest;
import org.crunode.graph.internal.Walker;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;
import org.crunode.isogeny.Model;

/** An immutable request for an {@link IsogenyGraph}. */
public final class IsogenyGraphs {
  private final GraphRequest request;

  private IsogenyGraphs(GraphRequest request) {
    this.request = request;
  }

  /**
   * Asks for the supersingular graph over the field with p^2 elements. Given the prime field, it
   * chooses a modulus. The models all have (p + 1)^2 points.
   *
   * @throws CrunodeException if the field is any other, or a degree is not a prime other than p
   */
  public static IsogenyGraphs supersingular(Field field, int... degrees) {
    return new IsogenyGraphs(GraphRequest.supersingular((Domain) field, degrees));
  }

  /**
   * Asks for the component of a curve over its field, whose vertices are isomorphism classes over
   * that field. The curve is vertex 0.
   *
   * @throws CrunodeException if a degree is not prime
   */
  public static IsogenyGraphs component(EllipticCurve curve, int... degrees) {
    return new IsogenyGraphs(GraphRequest.component((Curve) curve, degrees));
  }

  /**
   * Asks for the whole isogeny class of a curve over the rationals or a number field, proved
   * complete. The curve is vertex 0. Over a number field that takes a few dozen small counts, and
   * some factoring.
   *
   * @throws CrunodeException if the field is finite
   */
  public static IsogenyGraphs isogenyClass(EllipticCurve curve) {
    return new IsogenyGraphs(GraphRequest.isogenyClass((Curve) curve));
  }

  /** Gives every vertex its model of this form, with the kernels to match. */
  public IsogenyGraphs withModel(Model form) {
    return new IsogenyGraphs(
        new GraphRequest(
            request.start(),
            request.degrees(),
            request.supersingular(),
            request.kernels(),
            request.radius(),
            request.maxVertices(),
            Optional.of(form),
            request.wholeClass()));
  }

  /** Keeps no kernels, which makes a supersingular graph far cheaper. */
  public IsogenyGraphs withoutKernels() {
    return with(false, request.radius(), request.maxVertices());
  }

  /**
   * Keeps the vertices at most this many steps from vertex 0, and the edges among them.
   *
   * @throws CrunodeException if the radius is negative
   */
  public IsogenyGraphs withinRadius(int radius) {
    if (radius < 0) {
      throw Errors.invalid("the radius must not be negative");
    }
    return with(request.kernels(), radius, request.maxVertices());
  }

  /**
   * Sets the number of vertices past which the graph is refused.
   *
   * @throws CrunodeException if the limit is not positive
   */
  public IsogenyGraphs withMaxVertices(int limit) {
    if (limit < 1) {
      throw Errors.invalid("the limit on vertices must be at least 1");
    }
    return with(request.kernels(), request.radius(), limit);
  }

  private IsogenyGraphs with(boolean kernels, int radius, int maxVertices) {
    return new IsogenyGraphs(
        new GraphRequest(
            request.start(),
            request.degrees(),
            request.supersingular(),
            kernels,
            radius,
            maxVertices,
            request.form(),
            request.wholeClass()));
  }

  /**
   * Walks the graph. Each vertex costs the roots of Phi_l there, and with kernels a few products of
   * length l for each edge.
   *
   * @throws CrunodeException if it has more vertices than the limit, or than the heap holds
   */
  public IsogenyGraph build() {
    return Work.call(() -> new Walker(request.settled()).walk());
  }

  @Override
  public String toString() {
    return "request for the graph of degrees " + request.degrees() + " around " + request.start();
  }
}

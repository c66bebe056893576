package org.crunode.graph.internal;

import java.util.ArrayList;
import java.util.List;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Lazy;
import org.crunode.step.internal.Invariants;
import org.crunode.step.internal.Isomorphism;
import org.jspecify.annotations.Nullable;

/** The vertices found so far. */
final class Vertices {
  private final Invariants invariants;
  private final GraphRequest request;

  /**
   * Whether an invariant fixes its vertex, as in a supersingular graph with all isogenies rational.
   */
  final boolean byInvariant;

  /** The models, as far as they were found on the way. The others follow from the invariant. */
  private final List<Curve> models = new ArrayList<>();

  private final Lazy<Boolean> twisted = new Lazy<>(this::isTwisted);

  Vertices(GraphRequest request, boolean byInvariant) {
    this.request = request;
    this.byInvariant = byInvariant;
    invariants = new Invariants(request.start().field());
  }

  int size() {
    return invariants.size();
  }

  Elt j(int vertex) {
    return invariants.get(vertex);
  }

  private boolean isTwisted() {
    return Isomorphism.all(request.start(), GraphRequest.model(request.start().j())).isEmpty();
  }

  Curve curve(int vertex) {
    if (vertex < models.size()) {
      return models.get(vertex);
    }
    Curve usual = GraphRequest.model(j(vertex));
    return request.inForm(twisted.get() ? Models.quadraticTwist(usual) : usual);
  }

  /** Returns the vertex with this invariant that is isomorphic to the curve, if that matters. */
  int find(Elt j, @Nullable Curve curve) {
    return invariants.find(
        j,
        vertex -> curve == null || byInvariant || !Isomorphism.all(curve, curve(vertex)).isEmpty());
  }

  int add(Elt j, @Nullable Curve curve) {
    if (curve != null) {
      models.add(request.inForm(curve));
    }
    return invariants.add(j);
  }
}

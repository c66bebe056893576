package org.crunode.graph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;
import org.crunode.step.internal.Isomorphism;
import org.jspecify.annotations.Nullable;

/** The vertices found so far, with their invariants in flat storage behind a hash table. */
final class Vertices {
  private final Domain field;
  private final Ring ring;
  private Vec invariants;
  private int[] slots = new int[16];
  private int size;

  /** The models, unless the invariant alone fixes them. */
  private final List<Curve> models = new ArrayList<>();

  Vertices(Domain field) {
    this.field = field;
    ring = field.ring();
    invariants = ring.allocate(slots.length / 2);
  }

  int size() {
    return size;
  }

  Elt j(int vertex) {
    return field.at(invariants, Objects.checkIndex(vertex, size));
  }

  Curve curve(int vertex) {
    return models.isEmpty() ? GraphRequest.model(j(vertex)) : models.get(vertex);
  }

  /** Returns the vertex with this invariant that is isomorphic to the curve, if one is given. */
  int find(Elt j, @Nullable Curve curve) {
    for (int slot = home(j.vec(), 0); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int vertex = slots[slot] - 1;
      if (ring.equal(invariants, vertex, j.vec(), 0, 1)
          && (curve == null || !Isomorphism.all(curve, models.get(vertex)).isEmpty())) {
        return vertex;
      }
    }
    return -1;
  }

  int add(Elt j, @Nullable Curve curve) {
    if (2 * size == slots.length) {
      Vec larger = ring.allocate(2 * size);
      ring.copy(larger, 0, invariants, 0, size);
      invariants = larger;
      slots = new int[4 * size];
      for (int vertex = 0; vertex < size; vertex++) {
        index(vertex);
      }
    }
    j.store(invariants, size);
    index(size);
    if (curve != null) {
      models.add(curve);
    }
    return size++;
  }

  private int home(Vec array, int at) {
    return (int) ring.hash(array, at) & (slots.length - 1);
  }

  private void index(int vertex) {
    int slot = home(invariants, vertex);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = vertex + 1;
  }
}

package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Kept;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.modular.internal.Bivariate;
import org.crunode.modular.internal.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The curves one l-isogeny away, over one field: what every walk asks for. Once its instances of
 * Phi_l have cost as much as the whole polynomial does, it makes and keeps that. Thread-safe.
 */
public final class Neighbours {
  /** Up to this level the polynomial is small, and is kept between calls. */
  private static final int KEPT_LEVEL = 47;

  /** The whole polynomial costs as much as one instance for so many units of l. */
  private static final int LEVELS_AN_INSTANCE = 4;

  private static final Kept<List<Object>, Neighbours> KEPT = new Kept<>(64);

  public final int l;
  private final Domain field;
  private final AtomicLong uses = new AtomicLong();
  private final Lazy<Bivariate> whole;

  private Neighbours(Domain field, int l) {
    this.field = field;
    this.l = l;
    whole = new Lazy<>(() -> Work.quietly(() -> new Bivariate(field, l)));
  }

  public static Neighbours of(Domain field, int l) {
    return l > KEPT_LEVEL
        ? new Neighbours(field, l)
        : KEPT.get(List.of(field, field.generatorName(), l), () -> new Neighbours(field, l));
  }

  boolean hasWhole() {
    return l <= Limits.INTEGER_LEVEL && field.isFinite() && uses.get() > l / LEVELS_AN_INSTANCE;
  }

  /** Returns the rows at j, for a caller who wants those up to {@code last}. */
  public Rows rows(Elt j, int last) {
    if (hasWhole()) {
      return whole.get().at(j);
    }
    uses.incrementAndGet();
    return Rows.at(j, l, last);
  }

  public PrimeLevel from(Curve curve, @Nullable Trace trace) {
    return new PrimeLevel(curve, this, trace);
  }

  /** Returns the isogenies from a curve over a finite field, or those to one invariant. */
  public List<Velu> steps(Curve curve, @Nullable Trace trace, @Nullable Elt j) {
    return from(curve, trace).find(j, Route.steps()).isogenies();
  }

  /** Returns those of the steps from the end of the last one that do not turn back. */
  public static List<Velu> onward(List<Velu> steps, @Nullable Velu last) {
    return steps.stream().filter(step -> last == null || !last.isUndoneBy(step)).toList();
  }

  /** Returns the roots of Phi_l(j, Y) in order, with repeats, less the way back to a neighbour. */
  public List<Elt> invariants(Elt j, @Nullable Elt previous) {
    Poly all = hasWhole() ? whole.get().instance(j) : rows(j, 0).row(0);
    Poly phi = previous == null ? all : all.withoutRoot(previous);
    List<Elt> distinct = Roots.of(phi);
    if (distinct.size() == phi.degree()) {
      return distinct;
    }
    List<Elt> roots = new ArrayList<>();
    for (Elt root : distinct) {
      roots.addAll(Collections.nCopies(Roots.multiplicity(phi, root), root));
    }
    return roots;
  }

  /**
   * Returns how far an invariant is above the floor of its volcano, or the bound if that is less.
   * Of three paths that never turn back one only descends, and it is the first to end (Sutherland,
   * arXiv 1107.1140).
   */
  public int height(Elt j, int bound) {
    List<Elt> first = invariants(j, null);
    if (first.size() <= 2) {
      return 0;
    }
    Elt[] previous = {j, j, j};
    Elt[] current = first.subList(0, 3).toArray(Elt[]::new);
    for (int height = 1; height < bound; height++) {
      Work.checkInterrupt();
      for (int i = 0; i < current.length; i++) {
        List<Elt> next = invariants(current[i], previous[i]);
        if (next.isEmpty()) {
          return height;
        }
        previous[i] = current[i];
        current[i] = next.get(0);
      }
    }
    return bound;
  }
}

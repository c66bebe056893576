package org.crunode.step.internal;

import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Elt;
import org.crunode.internal.Cost;
import org.jspecify.annotations.Nullable;

/** One way to the isogenies of a prime degree from a curve over a finite field. */
public interface Route {
  /**
   * The routes that need no more than the curve and perhaps its trace, as docs/method.md lists
   * them.
   */
  static List<Route> steps() {
    return List.of(new FibreRoute(), new LiftRoute(), new TorsionRoute(), new DivisionRoute());
  }

  /** Returns the route in words. */
  String name();

  boolean applies(PrimeLevel level);

  Cost cost(PrimeLevel level);

  /**
   * Returns every isogeny, or at least those to the invariant if one is given. Returns nothing if
   * it meets a case that it cannot settle, or not within the seconds that the next route would
   * take.
   */
  Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds);
}

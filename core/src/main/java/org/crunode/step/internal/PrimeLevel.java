package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.modular.internal.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The isogenies of one prime degree l from one curve over a finite field, by the cheapest route.
 */
public final class PrimeLevel {
  /** Below this level, the steps are too short to hand to other threads. */
  private static final int PARALLEL_LEVEL = 60;

  /** A route may take this many times the next one's estimate before it gives way. */
  private static final double PATIENCE = 2;

  public static final Comparator<Velu> ORDER =
      Comparator.comparing((Velu phi) -> phi.codomain().j())
          .thenComparing(Velu::kernel, Poly.ORDER);

  public final Curve curve;
  public final Domain field;
  public final int l;
  public final @Nullable Trace trace;
  private final Neighbours neighbours;
  private final Lazy<Rows> rows;
  private volatile @Nullable Poly learned;
  private final Lazy<List<Elt>> roots = new Lazy<>(this::findRoots);
  private final Lazy<Boolean> supersingular = new Lazy<>(this::decideSupersingularity);

  /** The isogenies, ordered by invariant and then kernel, and the route that found them. */
  public record Found(List<Velu> isogenies, Route route) {}

  PrimeLevel(Curve curve, Neighbours neighbours, @Nullable Trace trace) {
    this.curve = curve;
    this.field = curve.field();
    this.l = neighbours.l;
    this.neighbours = neighbours;
    this.trace = trace;
    rows =
        new Lazy<>(
            () -> neighbours.rows(curve.j(), field.isFinite() && field.inverts(l + 2L) ? 1 : 0));
  }

  private boolean decideSupersingularity() {
    return trace != null ? trace.isSupersingular() : Supersingularity.holds(curve.j());
  }

  boolean isSupersingular() {
    return supersingular.get();
  }

  /** Returns how many isogenies to plan for. */
  public int expected() {
    return trace == null ? 2 : trace.subgroups(l).orElse(2);
  }

  boolean hasWhole() {
    return neighbours.hasWhole();
  }

  /** Returns what rows 0 and 1 take. */
  public Cost rowsCost() {
    return hasWhole() ? Cost.of(2.0 * l * l * Costs.multiply(field)) : Rows.cost(curve.j(), l, 1);
  }

  /** Takes Phi_l(j, Y) from a route that has come by it. */
  void learn(Poly phi) {
    learned = phi;
  }

  public boolean hasPhi() {
    return learned != null;
  }

  /** Returns Phi_l(j, Y), over any field. */
  public Poly phi() {
    Poly phi = learned;
    if (phi == null) {
      phi = rows.get().row(0);
      learned = phi;
    }
    return phi;
  }

  /** Root finding occupies one thread. Any others work ahead on row 1, which a root calls for. */
  private List<Elt> findRoots() {
    if (l < PARALLEL_LEVEL || hasPhi()) {
      return Roots.of(phi());
    }
    Poly phi = phi();
    Work.progress("roots and derivative", 0, 1);
    return Work.ahead(() -> Roots.of(phi), found -> !found.isEmpty(), () -> rows.get().row(1));
  }

  /** Returns the roots of Phi_l: all, or the given invariant if it is one. */
  public List<Elt> roots(@Nullable Elt j) {
    return j == null ? roots.get() : phi().evaluate(j).isZero() ? List.of(j) : List.of();
  }

  /** Returns the fibre polynomial at a root. The integers up to l + 2 must be units. */
  public FibrePolynomial fibre(Elt root) {
    return new FibrePolynomial(curve.shortModel(), l, rows.get(), root);
  }

  /** Maps a list, in parallel where that pays. */
  public <S, T> List<T> each(List<S> items, Function<S, T> function) {
    return l < PARALLEL_LEVEL
        ? items.stream().map(function).toList()
        : Work.map(items.size(), i -> function.apply(items.get(i)));
  }

  /** Returns the least that one of the routes takes, or infinity if none applies and fits. */
  public double seconds(List<Route> table) {
    return table.stream()
        .filter(route -> route.applies(this))
        .mapToDouble(route -> route.cost(this).feasibleSeconds())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns all isogenies, or those to one invariant, by the cheapest route that settles them. */
  public Found find(@Nullable Elt j, List<Route> table) {
    List<Route> routes =
        new ArrayList<>(table.stream().filter(route -> route.applies(this)).toList());
    boolean plain = routes.size() == 1 && l < PARALLEL_LEVEL;
    Map<Route, Cost> costs = new HashMap<>();
    Function<Route, Cost> cost =
        route -> costs.computeIfAbsent(route, same -> plain ? Cost.of(0) : route.cost(this));
    routes.sort(
        Comparator.comparingDouble((Route route) -> cost.apply(route).feasibleSeconds())
            .thenComparingDouble(route -> cost.apply(route).bytes()));
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i);
      Work.announce("degree " + l, cost.apply(route));
      double next =
          i + 1 < routes.size()
              ? cost.apply(routes.get(i + 1)).feasibleSeconds()
              : Double.POSITIVE_INFINITY;
      Optional<List<Velu>> found = route.run(this, j, PATIENCE * next);
      if (found.isPresent()) {
        check(found.get(), j == null);
        return new Found(
            found.get().stream()
                .filter(phi -> j == null || phi.codomain().j().equals(j))
                .sorted(ORDER)
                .toList(),
            route);
      }
    }
    Limits.require(
        "the prime degree, for a curve whose class group is out of reach,", l, Limits.LEVEL);
    throw Errors.internal("some route finds the isogenies");
  }

  /** Each kernel is known to be one; this looks for signs of one that is missing. */
  private void check(List<Velu> found, boolean all) {
    int count = found.size();
    Errors.check(
        found.stream().map(Velu::kernel).distinct().count() == count, "kernels are distinct");
    if (!all) {
      return;
    }
    Errors.check(count <= 2 || count == l + 1, "Frobenius fixes 0, 1, 2 or all subgroups");
    OptionalInt known = trace == null ? OptionalInt.empty() : trace.subgroups(l);
    if (known.isPresent()) {
      Errors.check(count == known.getAsInt(), "the trace gives the number of isogenies");
    } else if (count == 1 && l > 2 && !field.hasCharacteristic(l)) {
      long value = new Eigenvalue(curve, found.get(0).kernel()).upToSign(l);
      Errors.check(
          value * value % l == Integers.mod(field.order(), l),
          "a lone subgroup has a double eigenvalue");
    } else {
      Errors.check(
          l == 2 ? count != 2 : trace == null || count == 1 || count == l + 1,
          "a double eigenvalue has one subgroup or all");
    }
  }
}

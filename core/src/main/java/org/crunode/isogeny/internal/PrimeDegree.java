package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Roots;
import org.crunode.cm.internal.RelationRoute;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.step.internal.Eigenvalue;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.PrimeLevel;
import org.crunode.step.internal.Route;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/**
 * The isogenies of one prime degree l from one curve over any field. It holds the table of routes.
 */
public final class PrimeDegree {

  private final Curve curve;
  private final Neighbours neighbours;
  private final int l;
  private final KnownTrace known;
  private final Lazy<PrimeLevel> level;
  private final @Nullable Elt target;
  private final Lazy<List<Velu>> isogenies = new Lazy<>(this::find);
  private volatile String route = "";

  /** The trace says that there is none. */
  private static final class NoneRoute implements Route {
    @Override
    public String name() {
      return "the trace of Frobenius alone";
    }

    @Override
    public boolean applies(PrimeLevel level) {
      return level.expected() == 0;
    }

    @Override
    public Cost cost(PrimeLevel level) {
      return Cost.of(0);
    }

    @Override
    public Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds) {
      return Optional.of(List.of());
    }
  }

  private static List<Route> table() {
    return Stream.concat(Stream.of(new NoneRoute(), new RelationRoute()), Route.steps().stream())
        .toList();
  }

  /** Looks for all isogenies, or for those to one invariant. */
  public PrimeDegree(Curve curve, int l, @Nullable Elt target) {
    this(curve, Neighbours.of(curve.field(), l), target, new KnownTrace(curve));
  }

  /**
   * Shares the polynomial, and the trace if it is worth knowing, with the other steps of a walk.
   */
  public PrimeDegree(Curve curve, Neighbours neighbours, @Nullable Elt target, KnownTrace trace) {
    this.curve = curve;
    this.neighbours = neighbours;
    this.target = target;
    l = neighbours.l;
    known = trace;
    level = new Lazy<>(() -> neighbours.from(curve, trace.forDegree(neighbours.l)));
  }

  /** Returns the eigenvalue of Frobenius on the kernel of one of the isogenies. */
  int eigenvalue(Velu step) {
    Trace trace = modular().trace;
    List<Integer> values = trace == null ? List.of() : trace.eigenvalues(l);
    if (values.size() < 2) {
      return values.isEmpty() ? Eigenvalue.of(step) : values.get(0);
    }
    return values.get(
        new Eigenvalue(curve, step.kernel()).isRatherThan(values.get(0), values.get(1), l) ? 0 : 1);
  }

  private List<Velu> find() {
    if (!curve.field().isFinite()) {
      boolean none = known.rulesOut(l);
      route =
          none
              ? "the trace of Frobenius at a prime of good reduction, which leaves none"
              : "the kernels modulo a prime, lifted to a proved height";
      return none
          ? List.of()
          : new ReducedKernels(curve, l)
              .find().stream()
                  .filter(phi -> target == null || phi.codomain().j().equals(target))
                  .sorted(PrimeLevel.ORDER)
                  .toList();
    }
    PrimeLevel.Found found = level.get().find(target, table());
    Trace trace = level.get().trace;
    boolean proved =
        trace != null
            && trace.subgroups(l).isPresent()
            && (target == null || !level.get().hasPhi());
    route =
        found.route().name()
            + (proved
                ? "; the trace, "
                    + Errors.brief(Objects.requireNonNull(trace).t())
                    + ", proves the list complete"
                : "");
    return found.isogenies();
  }

  /** Returns the isogenies, ordered by invariant and then kernel. */
  public List<Velu> isogenies() {
    return isogenies.get();
  }

  /** Returns the route that was taken, or nothing before the isogenies have been asked for. */
  String route() {
    return route;
  }

  /** Returns the source of Phi_l, without counting points for it. */
  PrimeLevel modular() {
    return route.isEmpty() ? neighbours.from(curve, null) : level.get();
  }

  /**
   * Returns the multiplicity of j in Phi_l(j1, Y), if Phi_l is not needed for that or is in its
   * limit.
   */
  OptionalInt multiplicity(Elt j, int limit) {
    boolean listed = !route.isEmpty() && (target == null || target.equals(j));
    int least =
        listed ? (int) isogenies().stream().filter(phi -> phi.codomain().j().equals(j)).count() : 0;
    if (listed && curve.field().isFinite() && hasOnlyRationalRoots(least > 0)) {
      return OptionalInt.of(least);
    }
    if (l > limit) {
      return OptionalInt.empty();
    }
    if (!curve.field().isFinite()) {
      // Reduction can only raise a multiplicity, so meeting the lower bound proves it.
      FieldMap map = Models.reductionAfter(1 << 30, curve, j).residueMaps().get(0);
      PrimeDegree local = new PrimeDegree(curve.map(map::apply), l, map.apply(j));
      if (local.isogenies().size() == least
          && local.multiplicity(map.apply(j), limit).orElseThrow() == least) {
        return OptionalInt.of(least);
      }
    }
    return OptionalInt.of(Roots.multiplicity(modular().phi(), j));
  }

  /**
   * On an ordinary curve where l does not divide the conductor of Frobenius, the rational isogenies
   * are the horizontal ones. The others descend, so they lead elsewhere, and to no invariant of the
   * field unless l divides the conductor for a twist by a unit.
   */
  private boolean hasOnlyRationalRoots(boolean horizontal) {
    Trace trace = level.get().trace;
    if (trace == null
        || trace.isSupersingular()
        || trace.dividesConductor(l)
        || curve.field().hasCharacteristic(l)) {
      return false;
    }
    BigInteger square = trace.t().pow(2);
    int weight = Models.weight(curve.j());
    return horizontal
        || weight == 1
        || Integers.mod(
                weight == 2
                    ? square
                    : square.multiply(BigInteger.valueOf(3)).add(trace.discriminant()),
                l)
            != 0;
  }
}

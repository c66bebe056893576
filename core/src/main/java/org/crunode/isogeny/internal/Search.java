package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.SplittingField;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.Fibre;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenySearch;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.PrimeLevel;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/** Answers a query, choosing among the methods. */
public final class Search implements IsogenySearch {
  /**
   * Where the route needed no Phi_l, it is made for an explanation if that takes at most so many
   * seconds.
   */
  private static final double EXPLANATION_SECONDS = 60;

  private final Query query;
  private final @Nullable Elt j;
  private final @Nullable FieldMap embedding;
  private final @Nullable PrimeDegree prime;
  private final List<Isogeny> isogenies;
  private final KnownTrace trace;

  /** The isogenies before the filter thins them. */
  private final List<Chain> all;

  private final Map<Poly, Integer> eigenvalues = new ConcurrentHashMap<>();
  private final int threads = Work.threads();

  private Search(Query query, @Nullable FieldMap embedding, KnownTrace trace) {
    this.query = query;
    this.trace = trace;
    this.embedding = embedding;
    Curve target = query.target();
    j = target == null ? query.j() : target.j();
    int l = query.prime();
    prime =
        l == 0
            ? null
            : new PrimeDegree(query.domain(), Neighbours.of(query.domain().field(), l), j, trace);
    all = target == null ? candidates() : onto(target);
    isogenies = all.stream().filter(this::passes).map(Isogeny.class::cast).toList();
  }

  private boolean passes(Chain isogeny) {
    Set<Elt> avoided = query.filter().avoided();
    return !avoided.contains(isogeny.codomain().j())
        && query
            .filter()
            .eigenvalue()
            .map(wanted -> eigenvalue(isogeny).orElseThrow() == Integers.mod(wanted, query.prime()))
            .orElse(true);
  }

  @Override
  public OptionalInt eigenvalue(Isogeny isogeny) {
    query.domain().field().requireFinite();
    if (!isogeny.domain().equals(query.domain())
        || !isogeny.degree().equals(query.degree())
        || !isogeny.isSeparable()) {
      throw Errors.invalid("the isogeny is not one of this search");
    }
    PrimeDegree known = prime;
    return known == null
        ? OptionalInt.empty()
        : OptionalInt.of(
            eigenvalues.computeIfAbsent(
                (Poly) isogeny.kernelPolynomial(),
                kernel ->
                    Work.later(threads, () -> known.eigenvalue(new Velu(query.domain(), kernel)))));
  }

  @Override
  public EllipticCurve domain() {
    return query.domain();
  }

  @Override
  public BigInteger degree() {
    return query.degree();
  }

  /** Returns whether no isogeny of this degree leaves the curve at all. */
  public boolean isBarren() {
    return j == null && all.isEmpty();
  }

  public static Search run(Query query, KnownTrace trace) {
    Elt j = query.j();
    Curve target = query.target();
    if (query.normalized() && target == null) {
      throw Errors.invalid("normalized needs a target curve");
    }
    if (j != null && target != null && !target.j().equals(j)) {
      throw Errors.invalid("the target curve does not have the target j-invariant");
    }
    if (query.degree().compareTo(BigInteger.valueOf(Limits.DEGREE)) > 0
        && j == null
        && target == null) {
      throw Errors.tooLarge(
          "the degree is "
              + Errors.brief(query.degree())
              + ", above the limit of "
              + Limits.DEGREE
              + " for a search with no target");
    }
    if (query.filter().eigenvalue().isPresent()) {
      query.domain().field().requireFinite();
      if (query.prime() == 0) {
        throw Errors.unsupported(
            "an eigenvalue needs a prime degree, not " + Errors.brief(query.degree()));
      }
    }
    if (!query.extend()) {
      return new Search(query, null, trace);
    }
    if (target != null) {
      throw Errors.invalid("extend needs a target j-invariant or no target, not a target curve");
    }
    if (query.prime() == 0) {
      throw Errors.unsupported("extend needs a prime degree, not " + query.degree());
    }
    return new Search(query, null, trace).extended();
  }

  /** Returns the search over the least field that has all isogenies, or all to the invariant. */
  private Search extended() {
    Domain field = query.domain().field();
    int l = query.prime();
    PrimeDegree below = Objects.requireNonNull(prime);
    if (field.hasCharacteristic(l) || all.size() == l + 1) {
      return this;
    }
    Limits.require("the prime degree", l, Limits.LEVEL);
    int wanted = j == null ? l + 1 : below.multiplicity(j, Limits.LEVEL).orElseThrow();
    if (all.size() == wanted) {
      return this;
    }
    Search search = this;
    if (j != null && field.inverts(4L * l)) {
      search = over(SplittingField.of(below.modular().fibre(j).polynomial()));
    } else if (field.isFinite()) {
      // Frobenius permutes the subgroups with an order that divides l - 1, l or l + 1.
      int least = j == null ? SplittingField.degree(below.modular().phi()) : 1;
      for (int degree = Math.max(2, least);
          degree <= l + 1 && search.all.size() < wanted;
          degree += least) {
        search =
            (l + 1) % degree == 0 || (l - 1) % degree == 0 || degree == l
                ? over(field.extension(degree))
                : search;
      }
    } else {
      FieldMap map = SplittingField.of(below.modular().phi());
      PrimeLevel level = new PrimeDegree(query.domain().map(map::apply), l, null).modular();
      Poly fibres =
          Poly.product(
              level.roots(null).stream()
                  .map(root -> level.fibre(root).polynomial().monic())
                  .toList());
      search = over(map.then(SplittingField.of(fibres)));
    }
    Errors.check(search.all.size() == wanted, "the splitting field has every isogeny");
    return search;
  }

  private Search over(FieldMap map) {
    Curve domain = query.domain().over(map);
    Query.Filter filter =
        new Query.Filter(
            query.filter().avoided().stream().map(map::apply).collect(Collectors.toSet()),
            query.filter().eigenvalue());
    return new Search(
        new Query(
            domain, query.degree(), j == null ? null : map.apply(j), null, false, false, filter),
        map,
        new KnownTrace(domain));
  }

  private List<Chain> candidates() {
    return prime == null
        ? CyclicIsogenies.of(query.domain(), query.degree(), j, trace)
        : prime.isogenies().stream().map(Chain::of).toList();
  }

  private List<Chain> onto(Curve target) {
    if (isDirect()) {
      return NormalizedIsogeny.between(query.domain(), target, query.degree().intValue()).stream()
          .map(Chain::of)
          .toList();
    }
    return candidates().stream()
        .filter(chain -> !query.normalized() || chain.codomain().equals(target))
        .flatMap(chain -> chain.onto(target).stream())
        .toList();
  }

  private boolean isDirect() {
    return query.normalized()
        && query.degree().compareTo(BigInteger.valueOf(Limits.DEGREE)) <= 0
        && NormalizedIsogeny.serves(query.domain().field(), query.degree().intValue());
  }

  @Override
  public List<Isogeny> isogenies() {
    return isogenies;
  }

  @Override
  public OptionalInt multiplicity(Element root) {
    Elt own = query.domain().field().own(root);
    PrimeDegree known = prime;
    if (known == null) {
      return OptionalInt.empty();
    }
    int limit = query.normalized() ? Limits.INTEGER_LEVEL : Limits.LEVEL;
    try {
      return Work.later(threads, () -> known.multiplicity(own, limit));
    } catch (CrunodeException e) {
      // The isogenies are known, and must not be lost to a figure that is only told beside them.
      if (e.code() != CrunodeException.Code.TOO_LARGE) {
        throw e;
      }
      return OptionalInt.empty();
    }
  }

  @Override
  public List<Fibre> fibres() {
    PrimeDegree known = prime;
    Domain field = query.domain().field();
    return known == null
            || !field.inverts(query.prime() + 2L)
            || query.prime() > (field.isFinite() ? Limits.LEVEL : Limits.INTEGER_LEVEL)
        ? List.of()
        : Work.later(threads, () -> fibres(known));
  }

  private List<Fibre> fibres(PrimeDegree known) {
    PrimeLevel level = known.modular();
    if (level.field.isFinite()
        && !level.hasPhi()
        && level.rowsCost().feasibleSeconds() > EXPLANATION_SECONDS) {
      return List.of();
    }
    List<Elt> invariants =
        j != null || level.field.isFinite()
            ? level.roots(j)
            : known.isogenies().stream().map(phi -> phi.codomain().j()).distinct().toList();
    return invariants.stream()
        .<Fibre>map(root -> FibreSteps.of(level.fibre(root), known.isogenies()))
        .toList();
  }

  @Override
  public Optional<Embedding> extension() {
    return Optional.ofNullable(embedding);
  }

  @Override
  public String route() {
    if (isDirect()) {
      return "the differential equation of the map onto the given codomain";
    }
    return prime == null ? "walks in prime steps that never turn back" : prime.route();
  }

  @Override
  public String toString() {
    return isogenies.size()
        + " of degree "
        + query.degree()
        + " from "
        + query.domain()
        + ", by "
        + route();
  }
}

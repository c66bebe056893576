package org.crunode.isogeny.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.SplittingField;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.Fibre;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenySearch;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.PrimeLevel;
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
  private final int threads = Work.threads();

  private Search(Query query, @Nullable FieldMap embedding) {
    this.query = query;
    this.embedding = embedding;
    Curve target = query.target();
    j = target == null ? query.j() : target.j();
    prime =
        Integers.isPrime(query.degree())
            ? new PrimeDegree(query.domain(), query.degree(), j)
            : null;
    isogenies = List.copyOf(target == null ? candidates() : onto(target));
  }

  public static Search run(Query query) {
    Elt j = query.j();
    Curve target = query.target();
    if (query.normalized() && target == null) {
      throw Errors.invalid("normalized needs a target curve");
    }
    if (j != null && target != null && !target.j().equals(j)) {
      throw Errors.invalid("the target curve does not have the target j-invariant");
    }
    if (!query.extend()) {
      return new Search(query, null);
    }
    if (target != null) {
      throw Errors.invalid("extend needs a target j-invariant or no target, not a target curve");
    }
    if (!Integers.isPrime(query.degree())) {
      throw Errors.unsupported("extend needs a prime degree, not " + query.degree());
    }
    return new Search(query, null).extended();
  }

  /** Returns the search over the least field that has all isogenies, or all to the invariant. */
  private Search extended() {
    Domain field = query.domain().field();
    int l = query.degree();
    PrimeDegree below = Objects.requireNonNull(prime);
    if (field.hasCharacteristic(l) || isogenies.size() == l + 1) {
      return this;
    }
    Limits.require("the prime degree", l, Limits.LEVEL);
    int wanted = j == null ? l + 1 : below.multiplicity(j, Limits.LEVEL).orElseThrow();
    if (isogenies.size() == wanted) {
      return this;
    }
    Search search = this;
    if (j != null && field.inverts(4L * l)) {
      search = over(SplittingField.of(below.modular().fibre(j).polynomial()));
    } else if (field.isFinite()) {
      // Frobenius permutes the subgroups with an order that divides l - 1, l or l + 1.
      int least = j == null ? SplittingField.degree(below.modular().phi()) : 1;
      for (int degree = Math.max(2, least);
          degree <= l + 1 && search.isogenies.size() < wanted;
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
    Errors.check(search.isogenies.size() == wanted, "the splitting field has every isogeny");
    return search;
  }

  private Search over(FieldMap map) {
    return new Search(
        new Query(
            query.domain().map(map::apply),
            query.degree(),
            j == null ? null : map.apply(j),
            null,
            false,
            false),
        map);
  }

  private List<Chain> candidates() {
    return prime == null
        ? CyclicIsogenies.of(query.domain(), query.degree(), j)
        : prime.isogenies().stream().map(Chain::of).toList();
  }

  private List<Chain> onto(Curve target) {
    if (query.normalized() && NormalizedIsogeny.serves(target.field(), query.degree())) {
      return NormalizedIsogeny.between(query.domain(), target, query.degree()).stream()
          .map(Chain::of)
          .toList();
    }
    List<Chain> found = new ArrayList<>();
    for (Chain chain : candidates()) {
      if (chain.codomain().equals(target)) {
        found.add(chain);
      } else if (!query.normalized()) {
        Isomorphism.all(chain.codomain(), target).stream()
            .findFirst()
            .map(chain::then)
            .ifPresent(found::add);
      }
    }
    return found;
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
            || !field.inverts(query.degree() + 2L)
            || query.degree() > (field.isFinite() ? Limits.LEVEL : Limits.INTEGER_LEVEL)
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
    if (query.normalized() && NormalizedIsogeny.serves(query.domain().field(), query.degree())) {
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

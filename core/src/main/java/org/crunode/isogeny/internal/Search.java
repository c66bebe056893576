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
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.SplittingField;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.isogeny.Fibre;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenySearch;
import org.jspecify.annotations.Nullable;

/** Answers a query, choosing among the methods. */
public final class Search implements IsogenySearch {
  private final Query query;
  private final @Nullable Elt j;
  private final @Nullable FieldMap embedding;
  private final @Nullable PrimeLevel level;

  /** The isogenies of prime degree to the wanted invariant, before a target curve thins them. */
  private final Lazy<List<Velu>> steps;

  private final List<Isogeny> isogenies;

  private Search(Query query, @Nullable FieldMap embedding) {
    this.query = query;
    this.embedding = embedding;
    Curve target = query.target();
    j = target == null ? query.j() : target.j();
    PrimeLevel prime =
        Integers.isPrime(query.degree()) ? new PrimeLevel(query.domain(), query.degree()) : null;
    level = prime;
    steps = new Lazy<>(() -> prime == null ? List.of() : prime.isogenies(j));
    isogenies = List.copyOf(target == null ? candidates() : onto(target));
  }

  public static Search run(Query query) {
    Elt j = query.j();
    Curve target = query.target();
    if (query.normalized() && target == null) {
      throw Errors.invalid("normalized needs a target curve ");
    }
    if (j != null && target != null && !target.j().equals(j)) {
      throw Errors.invalid("the target curve does not have the target j-invariant");
    }
    if (!query.extend()) {
      return new Search(query, null);
    }
    if (j == null || target != null) {
      throw Errors.invalid("extend needs a target j-invariant , and no target curve");
    }
    return extend(query, j);
  }

  private static Search extend(Query query, Elt j) {
    int l = query.degree();
    if (!Integers.isPrime(l)) {
      throw Errors.unsupported("extend needs a prime degree, not " + l);
    }
    Search search = new Search(query, null);
    Domain field = j.field();
    PrimeLevel level = Objects.requireNonNull(search.level);
    int wanted = level.multiplicity(j, search.isogenies.size());
    if (search.isogenies.size() == wanted || field.hasCharacteristic(l)) {
      return search;
    }
    if (field.inverts(4L * l)) {
      search = over(query, j, SplittingField.of(level.fibres(List.of(j)).get(0).polynomial()));
    } else {
      // Frobenius permutes the subgroups with an order that divides l - 1, l or l + 1.
      for (int degree = 2; degree <= l + 1 && search.isogenies.size() < wanted; degree++) {
        if ((l + 1) % degree == 0 || (l - 1) % degree == 0 || degree == l) {
          search = over(query, j, Fields.extend(field, degree));
        }
      }
    }
    Errors.check(search.isogenies.size() == wanted, "the splitting field has every isogeny");
    return search;
  }

  private static Search over(Query query, Elt j, FieldMap map) {
    return new Search(
        new Query(query.domain().map(map::apply), query.degree(), map.apply(j), null, false, false),
        map);
  }

  private List<Chain> candidates() {
    return level == null
        ? CyclicIsogenies.of(query.domain(), query.degree(), j)
        : steps.get().stream().map(Chain::of).toList();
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
    if (level == null
        || query.degree() > (query.normalized() ? Limits.INTEGER_LEVEL : Limits.LEVEL)) {
      return OptionalInt.empty();
    }
    int least = (int) isogenies.stream().filter(phi -> phi.codomain().j().equals(own)).count();
    try {
      return OptionalInt.of(level.multiplicity(own, least));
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
    if (level == null || !level.isModular()) {
      return List.of();
    }
    List<Elt> invariants;
    if (j != null) {
      invariants = List.of(j);
    } else if (query.domain().field().isFinite()) {
      invariants = level.roots();
    } else {
      invariants = steps.get().stream().map(phi -> phi.codomain().j()).distinct().toList();
    }
    return level.fibres(invariants).stream()
        .<Fibre>map(fibre -> FibreSteps.of(fibre, steps.get()))
        .toList();
  }

  @Override
  public Optional<Embedding> extension() {
    return Optional.ofNullable(embedding);
  }

  @Override
  public String route() {
    return level == null ? "walks in prime steps" : "one prime step";
  }
}

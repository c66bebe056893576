package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crunode.algebra.Element;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenySearch;
import org.crunode.isogeny.Model;
import org.crunode.jobs.internal.io.Failure;

/** The command {@code isogenies}. */
record IsogeniesRequest(
    EllipticCurve curve,
    List<BigInteger> degrees,
    Isogenies query,
    Optional<Element> onlyToJ,
    boolean thinned,
    Optional<Model> model,
    boolean frobenius,
    boolean explain)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(
          Option.CURVE,
          Option.J,
          Option.DEGREE,
          Option.TO_J,
          Option.TO_CURVE,
          Option.NORMALIZED,
          Option.EXTEND,
          Option.LEAST,
          Option.AVOID_J,
          Option.FROBENIUS,
          Option.EIGENVALUE,
          Option.MODEL,
          Option.CHAIN,
          Option.MAPS,
          Option.PARTS,
          Option.EXPLAIN);

  private static final int CERTAINTY = 60;

  static IsogeniesRequest read(Arguments given) {
    List<BigInteger> degrees = given.ranges(Option.DEGREE).stream().distinct().sorted().toList();
    EllipticCurve curve = given.curve();
    given.requireApart(Option.MODEL, Option.TO_CURVE);
    Optional<Element> toJ = given.optional(Option.TO_J, given::element);
    Optional<EllipticCurve> toCurve = given.optional(Option.TO_CURVE, given::curve);
    Isogenies query = Isogenies.from(curve).ofDegrees(degrees);
    query = toJ.isPresent() ? query.to(toJ.get()) : query;
    query = toCurve.isPresent() ? query.to(toCurve.get()) : query;
    query = given.has(Option.NORMALIZED) ? query.normalized() : query;
    query = given.has(Option.EXTEND) ? query.extend() : query;
    query = given.has(Option.LEAST) ? query.least() : query;
    query =
        given.has(Option.AVOID_J)
            ? query.avoiding(given.notation().elements(Option.AVOID_J.key))
            : query;
    query =
        given.has(Option.EIGENVALUE)
            ? query.withEigenvalue(given.bigInteger(Option.EIGENVALUE))
            : query;
    if (given.has(Option.FROBENIUS) && !curve.field().isFinite()) {
      throw Failure.invalid(Option.FROBENIUS + " needs a finite field");
    }
    return new IsogeniesRequest(
        curve,
        degrees,
        query,
        toJ.filter(j -> toCurve.isEmpty()),
        given.has(Option.AVOID_J) || given.has(Option.EIGENVALUE),
        given.model(),
        given.has(Option.FROBENIUS) || given.has(Option.EIGENVALUE),
        given.has(Option.EXPLAIN));
  }

  @Override
  public Result run() {
    List<IsogenySearch> searches = query.searches();
    List<IsogeniesResult.Entry> entries = new ArrayList<>();
    for (IsogenySearch search : searches) {
      Map<Element, OptionalInt> multiplicities = new HashMap<>();
      for (Isogeny isogeny : search.isogenies()) {
        entries.add(
            new IsogeniesResult.Entry(
                MapOptions.inForm(isogeny, model),
                multiplicities.computeIfAbsent(isogeny.codomain().j(), search::multiplicity),
                frobenius ? search.eigenvalue(isogeny) : OptionalInt.empty()));
      }
    }
    IsogenySearch first = searches.get(0);
    boolean counts =
        degrees.size() == 1
            && onlyToJ.isPresent()
            && !thinned
            && first.extension().isEmpty()
            && !curve.field().characteristic().equals(first.degree());
    OptionalInt all =
        counts ? first.multiplicity(onlyToJ.orElseThrow()) : OptionalInt.of(entries.size());
    List<String> remarks = new ArrayList<>();
    if (all.isEmpty() && first.degree().isProbablePrime(CERTAINTY)) {
      remarks.add(
          "isogenies to this j that exist only over an extension are not counted at this size");
    }
    if (frobenius && entries.stream().anyMatch(entry -> entry.eigenvalue().isEmpty())) {
      remarks.add("eigenvalues are given for prime degrees only");
    }
    return new IsogeniesResult(
        first.domain(),
        degrees.size() == 1 ? "degree " + first.degree() : "these degrees",
        first.extension(),
        entries,
        all.orElse(entries.size()) - entries.size(),
        explain ? Optional.of(Explanation.of(searches, degrees.size() > 1)) : Optional.empty(),
        remarks);
  }
}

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

/** The command {@code isogenies}. */
record IsogeniesRequest(
    EllipticCurve curve,
    BigInteger degree,
    Optional<Element> toJ,
    Optional<EllipticCurve> toCurve,
    boolean normalized,
    boolean extend,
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
          Option.MAPS,
          Option.EXPLAIN);

  static IsogeniesRequest read(Arguments given) {
    BigInteger degree = given.bigInteger(Option.DEGREE);
    return new IsogeniesRequest(
        given.curve(),
        degree,
        given.optional(Option.TO_J, given::element),
        given.optional(Option.TO_CURVE, given::curve),
        given.has(Option.NORMALIZED),
        given.has(Option.EXTEND),
        given.has(Option.EXPLAIN));
  }

  private Isogenies query() {
    Isogenies query = Isogenies.from(curve).ofDegree(degree);
    query = toJ.isPresent() ? query.to(toJ.get()) : query;
    query = toCurve.isPresent() ? query.to(toCurve.get()) : query;
    query = normalized ? query.normalized() : query;
    return extend ? query.extend() : query;
  }

  @Override
  public Result run() {
    IsogenySearch search = query().search();
    List<IsogeniesResult.Entry> entries = new ArrayList<>();
    Map<Element, OptionalInt> multiplicities = new HashMap<>();
    for (Isogeny isogeny : search.isogenies()) {
      entries.add(
          new IsogeniesResult.Entry(
              isogeny,
              multiplicities.computeIfAbsent(isogeny.codomain().j(), search::multiplicity)));
    }
    boolean counts =
        toJ.isPresent()
            && toCurve.isEmpty()
            && search.extension().isEmpty()
            && !curve.field().characteristic().equals(degree);
    OptionalInt all =
        counts ? search.multiplicity(toJ.orElseThrow()) : OptionalInt.of(entries.size());
    return new IsogeniesResult(
        search.extension().isEmpty() ? curve : entries.get(0).isogeny().domain(),
        "degree " + degree,
        search.extension(),
        entries,
        all.orElse(entries.size()) - entries.size(),
        explain ? Optional.of(new Explanation(search.route(), search.fibres())) : Optional.empty(),
        all.isEmpty() && degree.isProbablePrime(30)
            ? List.of(
                "isogenies to this j that exist only over an extension are not counted at this size")
            : List.of());
  }
}

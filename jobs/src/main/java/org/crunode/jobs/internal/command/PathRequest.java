package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.IsogenyPaths;

/** The command {@code path}, in any of its forms. */
record PathRequest(
    EllipticCurve curve, Supplier<Optional<Isogeny>> search, boolean restricted, MapOptions asked)
    implements Request {
  static final List<Option> OPTIONS =
      Stream.concat(
              Stream.of(
                  Option.CURVE,
                  Option.J,
                  Option.TO_CURVE,
                  Option.TO_J,
                  Option.THROUGH,
                  Option.EXPONENTS,
                  Option.DEGREE,
                  Option.RADIUS,
                  Option.CHAIN),
              MapOptions.OPTIONS.stream())
          .toList();

  static PathRequest read(Arguments given) {
    EllipticCurve curve = given.curve();
    Option form = given.oneOf(Option.TO_CURVE, Option.TO_J, Option.THROUGH, Option.EXPONENTS);
    given.requireWith(Option.RADIUS, Option.TO_CURVE, Option.TO_J);
    given.requireApart(Option.DEGREE, Option.EXPONENTS);
    given.requireApart(Option.MODEL, Option.TO_CURVE);
    return new PathRequest(
        curve,
        search(given, form, IsogenyPaths.from(curve)),
        given.has(Option.DEGREE),
        MapOptions.read(given, curve));
  }

  private static Supplier<Optional<Isogeny>> search(
      Arguments given, Option form, IsogenyPaths start) {
    if (form == Option.EXPONENTS) {
      Map<Integer, Integer> exponents = given.exponents(form);
      return () -> Optional.of(start.act(exponents));
    }
    if (form == Option.THROUGH) {
      int degree = given.integer(Option.DEGREE);
      List<Element> invariants = given.notation().elements(form.key);
      return () -> Optional.of(start.through(degree, invariants, given::note));
    }
    IsogenyPaths allowed =
        start.withDegrees(
            given.optional(Option.DEGREE, given::primes).orElse(List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray());
    IsogenyPaths paths =
        given.has(Option.RADIUS) ? allowed.withinRadius(given.integer(Option.RADIUS)) : allowed;
    if (form == Option.TO_J) {
      Element j = given.element(form);
      return () -> paths.to(j);
    }
    EllipticCurve target = given.curve(form);
    return () -> paths.to(target);
  }

  @Override
  public Result run() {
    return search
        .get()
        .<Result>map(isogeny -> asked.apply(isogeny, true))
        .orElseGet(
            () ->
                new FactsResult(
                    curve,
                    Map.of("isogenous", false),
                    List.of(
                        "there is no separable isogeny to the target over this field"
                            + (restricted ? " in steps of these degrees" : ""))));
  }
}

package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.Model;

/**
 * What is asked of a single isogeny: its codomain's form, its dual, and images of one point or a
 * list.
 */
record MapOptions(Optional<Model> model, boolean dual, List<Point> points, boolean asList) {
  static final List<Option> OPTIONS =
      List.of(Option.MODEL, Option.DUAL, Option.MAP, Option.MAPS, Option.PARTS);

  static MapOptions read(Arguments given, EllipticCurve curve) {
    boolean maps = given.has(Option.MAP);
    return new MapOptions(
        given.model(),
        given.has(Option.DUAL),
        maps ? given.notation().points(Option.MAP.key, curve) : List.of(),
        maps && given.notation().isPointList(Option.MAP.key));
  }

  static Isogeny inForm(Isogeny isogeny, Optional<Model> model) {
    return model
        .map(form -> form.from(isogeny.codomain()))
        .filter(change -> !change.codomain().equals(isogeny.codomain()))
        .map(isogeny::andThen)
        .orElse(isogeny);
  }

  MapResult apply(Isogeny found, boolean path) {
    Isogeny isogeny = inForm(found, model);
    return new MapResult(
        isogeny,
        dual ? Optional.of(isogeny.dual()) : Optional.empty(),
        points.stream().map(isogeny::apply).toList(),
        asList,
        path);
  }
}

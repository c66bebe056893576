package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crunode.algebra.Embedding;
import org.crunode.count.PointGroup;
import org.crunode.count.TorsionBasis;
import org.crunode.curve.Point;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** The group of points. What needs a factorisation that is out of reach is empty. */
record GroupResult(
    GroupRequest request,
    PointGroup group,
    Optional<List<BigInteger>> invariants,
    Optional<List<Point>> generators,
    Optional<BigInteger> pointOrder,
    Optional<TorsionBasis> basis)
    implements Result {
  @Override
  public List<String> notes(Style style) {
    List<String> missing = new ArrayList<>();
    if (invariants.isEmpty()) {
      missing.add("the invariants");
    }
    if (generators.isEmpty()) {
      missing.add("the generators");
    }
    if (request.point().isPresent() && pointOrder.isEmpty()) {
      missing.add("the order of the point");
    }
    BigInteger cofactor = group.factors().cofactor();
    String cause =
        cofactor.equals(BigInteger.ONE)
            ? "a discrete logarithm is out of reach"
            : "the factor " + cofactor + " of the order resists; give its primes with --factors";
    return missing.isEmpty()
        ? List.of()
        : List.of("left out: " + String.join(" and ", missing) + ", since " + cause);
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(request.curve());
    json.put("order", style.of(group.count().order()));
    invariants.ifPresent(orders -> json.put("invariants", orders.stream().map(style::of).toList()));
    generators.ifPresent(points -> json.put("generators", points.stream().map(style::of).toList()));
    pointOrder.ifPresent(order -> json.put("point-order", style.of(order)));
    basis.ifPresent(
        pair -> {
          pair.extension()
              .ifPresent(
                  map -> {
                    Map<String, Object> larger = style.json(pair.first().curve());
                    larger.put("embedding", style.of(map));
                    json.put("extension", larger);
                  });
          json.put("basis", List.of(style.of(pair.first()), style.of(pair.second())));
          json.put("weil-pairing", style.of(pair.weilPairing()));
        });
    return json;
  }

  private static Object print(Point point, Style style) {
    return point.isInfinity() ? "infinity" : style.of(point);
  }

  @Override
  public void text(Style style, Lines out) {
    style.heading(request.curve(), out);
    out.entry("order", style.of(group.count().order()));
    out.entry("  factors", group.factors());
    out.entry("twist-order", style.of(group.count().twistOrder()));
    out.entry("  factors", group.twistFactors());
    out.entry("embedding degree", group.embeddingDegree().map(style::of).orElse("not found"));
    invariants.ifPresent(
        orders -> out.entry("invariants", orders.stream().map(style::of).toList()));
    generators.orElse(List.of()).forEach(point -> out.entry("generator", print(point, style)));
    pointOrder.ifPresent(order -> out.entry("point-order", style.of(order)));
    basis.ifPresent(
        pair -> {
          out.add("");
          out.add(
              "a basis of the "
                  + request.torsion().orElseThrow()
                  + "-torsion"
                  + pair.extension().map(map -> " over " + style.of(map.target())).orElse(""));
          pair.extension()
              .ifPresent(
                  map ->
                      style
                          .of(map)
                          .forEach(
                              (name, image) -> out.entry("  embedding", name + " -> " + image)));
          out.entry("  P", print(pair.first(), style));
          out.entry("  Q", print(pair.second(), style));
          out.entry("  e(P, Q)", style.of(pair.weilPairing()));
        });
  }

  /** Everything is written over the field of the basis. */
  @Override
  public void script(Script out, Style style) {
    Optional<Embedding> up = basis.flatMap(TorsionBasis::extension);
    out.domain(up.map(request.curve()::over).orElse(request.curve()));
    up.ifPresent(
        map ->
            out.comment(
                "E is over the field of the basis; the order and the generators are those over the smaller field"));
    out.assign("Eorder", style.of(group.count().order()));
    invariants.ifPresent(
        orders -> out.list("Einvariants", orders.stream().map(style::of).toList()));
    generators.ifPresent(
        points ->
            out.points(
                "generators",
                points.stream().map(point -> up.map(point::over).orElse(point)).toList()));
    pointOrder.ifPresent(order -> out.assign("Epointorder", style.of(order)));
    basis.ifPresent(
        pair -> {
          out.points("basis", List.of(pair.first(), pair.second()));
          out.assign("Epairing", out.expression(pair.weilPairing()));
        });
  }
}

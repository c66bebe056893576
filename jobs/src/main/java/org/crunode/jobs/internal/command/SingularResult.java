package org.crunode.jobs.internal.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;
import org.crunode.modular.ModularPolynomial.SingularPoint;

/** The singular points of a modular polynomial. */
record SingularResult(SingularRequest request, List<SingularPoint> points) implements Result {
  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(request.field());
    json.put("points", points.stream().map(point -> json(point, style)).toList());
    return json;
  }

  private static Map<String, Object> json(SingularPoint point, Style style) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("j1", style.of(point.j1()));
    json.put("j2", style.of(point.j2()));
    json.put("multiplicity", point.multiplicity());
    return json;
  }

  @Override
  public void text(Style style, Lines out) {
    Field field = request.field();
    out.entry("field", style.of(field));
    out.add("");
    out.add(
        (points.isEmpty() ? "no" : points.size())
            + (points.size() > 1 ? " singular points" : " singular point")
            + " of Phi_"
            + request.level()
            + " over this field");
    if (points.isEmpty()) {
      return;
    }
    Map<Element, String> kinds = new HashMap<>();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("j1", "j2", "multiplicity", field.isFinite() ? "curves" : "")));
    UnaryOperator<String> cell = text -> style.full() ? text : style.cell(text);
    for (SingularPoint point : points) {
      rows.add(
          List.of(
              cell.apply(style.of(point.j1())),
              cell.apply(style.of(point.j2())),
              String.valueOf(point.multiplicity()),
              kinds.computeIfAbsent(point.j1(), SingularResult::kind)));
    }
    out.table(rows);
    out.add("");
    out.add("the isogenies at the first:");
    out.add(
        "  crunode isogenies --field '"
            + style.size(field)
            + "'"
            + style.modulus(field).map(f -> " --modulus '" + f + "'").orElse("")
            + " --degree "
            + request.level()
            + " --j='"
            + style.of(points.get(0).j1())
            + "' --to-j='"
            + style.of(points.get(0).j2())
            + "' --extend");
  }

  private static String kind(Element j) {
    return !j.field().isFinite()
        ? ""
        : PointCounting.isSupersingular(EllipticCurve.withJ(j)) ? "supersingular" : "ordinary";
  }

  @Override
  public void script(Script out, Style style) {
    out.field(request.field());
    out.comment("each point is j1, j2 and its multiplicity");
    out.list(
        "points",
        points.stream()
            .map(
                point ->
                    out.tuple(
                        out.expression(point.j1()),
                        out.expression(point.j2()),
                        String.valueOf(point.multiplicity())))
            .toList());
  }
}

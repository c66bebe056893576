package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.picture.Drawing;
import org.crunode.jobs.internal.picture.Pictures;
import org.crunode.jobs.internal.print.IsogenyView;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** One isogeny, with its dual and the images of points if they were asked for. */
record MapResult(
    Isogeny isogeny, Optional<Isogeny> dual, List<Point> images, boolean asList, boolean path)
    implements Result {
  @Override
  public List<String> notes(Style style) {
    return new IsogenyView(isogeny, style).note().stream().toList();
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(isogeny.domain());
    if (path) {
      json.put("isogenous", true);
    }
    json.put("isogeny", new IsogenyView(isogeny, style).json(path));
    dual.ifPresent(back -> json.put("dual", new IsogenyView(back, style).json(path)));
    if (asList) {
      json.put("images", images.stream().map(style::of).toList());
    } else {
      images.forEach(point -> json.put("image", style.of(point)));
    }
    return json;
  }

  @Override
  public void text(Style style, Lines out) {
    style.heading(isogeny.domain(), out);
    new IsogenyView(isogeny, style).text("isogeny", out);
    images.forEach(
        point -> out.entry("  image", point.isInfinity() ? "infinity" : style.of(point)));
    dual.ifPresent(back -> new IsogenyView(back, style).text("dual", out));
  }

  @Override
  public void script(Script out, Style style) {
    out.domain(isogeny.domain());
    out.isogeny("phi", isogeny);
    dual.ifPresent(back -> out.isogeny("phidual", back));
    if (asList) {
      out.points("images", images);
    } else {
      images.forEach(point -> out.point("Q", point));
    }
  }

  @Override
  public Drawing drawing(Style style) {
    List<IsogenyView> steps = new IsogenyView(isogeny, style).chain();
    Pictures.requireSize(steps.size() + 1);
    List<EllipticCurve> curves =
        Stream.concat(
                Stream.of(isogeny.domain()), steps.stream().map(step -> step.isogeny().codomain()))
            .toList();
    return new Drawing(
        "Isogeny path",
        List.of(
            "over " + style.of(isogeny.domain().field()),
            "degree: " + isogeny.degree(),
            "steps: " + steps.size()),
        IntStream.range(0, curves.size())
            .mapToObj(v -> Result.node(curves.get(v), 0, v == 0, style))
            .toList(),
        IntStream.range(0, steps.size())
            .mapToObj(
                i ->
                    new Drawing.Arc(
                        i,
                        i + 1,
                        steps.get(i).isogeny().degree().longValueExact(),
                        steps.get(i).kernel(),
                        OptionalInt.empty()))
            .toList(),
        OptionalInt.empty(),
        true);
  }
}

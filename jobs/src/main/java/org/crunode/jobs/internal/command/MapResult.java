package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.IsogenyView;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** One isogeny, with its dual and the image of a point if they were asked for. */
record MapResult(Isogeny isogeny, Optional<Isogeny> dual, Optional<Point> image) implements Result {
  @Override
  public List<String> notes(Style style) {
    return IsogenyView.notes(Stream.concat(Stream.of(isogeny), dual.stream()).toList());
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(isogeny.domain());
    json.put("isogeny", new IsogenyView(isogeny, style).json());
    dual.ifPresent(back -> json.put("dual", new IsogenyView(back, style).json()));
    image.ifPresent(point -> json.put("image", style.of(point)));
    return json;
  }

  @Override
  public void text(Style style, Lines out) {
    style.heading(isogeny.domain(), out);
    new IsogenyView(isogeny, style).text("isogeny", out);
    image.ifPresent(
        point -> out.entry("  image", point.isInfinity() ? "infinity" : style.of(point)));
    dual.ifPresent(back -> new IsogenyView(back, style).text("dual", out));
  }

  @Override
  public void script(Script out, Style style) {
    out.domain(isogeny.domain());
    out.isogeny("phi", isogeny);
    dual.ifPresent(back -> out.isogeny("phidual", back));
    image.ifPresent(point -> out.point("Q", point));
  }
}

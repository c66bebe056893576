package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** Plain facts about a curve: integers, and truth values. Text ends with the remarks. */
record FactsResult(EllipticCurve curve, Map<String, Object> facts, List<String> remarks)
    implements Result {
  private Map<String, Object> printed(Style style) {
    Map<String, Object> printed = new LinkedHashMap<>(facts);
    printed.replaceAll(
        (key, value) -> value instanceof BigInteger integer ? style.of(integer) : value);
    return printed;
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(curve);
    json.putAll(printed(style));
    return json;
  }

  @Override
  public void text(Style style, Lines out) {
    style.heading(curve, out);
    printed(style).forEach(out::entry);
    remarks.forEach(out::add);
  }

  @Override
  public void script(Script out, Style style) {
    out.domain(curve);
    out.facts(printed(style));
  }
}

package org.crunode.jobs.internal.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** The names of curves. */
record CurvesResult(List<String> names) implements Result {
  @Override
  public Map<String, Object> json(Style style) {
    return new LinkedHashMap<>(Map.of("names", names));
  }

  @Override
  public void text(Style style, Lines out) {
    names.forEach(out::add);
  }

  @Override
  public void script(Script out, Style style) {
    out.list("names", names.stream().map(name -> '"' + name + '"').toList());
  }
}

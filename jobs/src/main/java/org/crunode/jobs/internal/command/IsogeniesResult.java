package org.crunode.jobs.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.Embedding;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Isogeny;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.IsogenyView;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/**
 * A list of isogenies.
 *
 * @param degrees the words for what was searched, such as "degree 5"
 * @param elsewhere how many to the wanted invariant exist over an extension only
 */
record IsogeniesResult(
    EllipticCurve domain,
    String degrees,
    Optional<Embedding> extension,
    List<Entry> entries,
    int elsewhere,
    Optional<Explanation> explanation,
    List<String> remarks)
    implements Result {

  /** An isogeny, and what is told beside it. */
  record Entry(Isogeny isogeny, OptionalInt multiplicity, OptionalInt eigenvalue) {
    IsogenyView view(Style style) {
      return new IsogenyView(
          isogeny,
          style,
          isogeny.steps().stream().anyMatch(step -> step.degree().equals(isogeny.degree())));
    }

    Map<String, Object> json(Style style) {
      Map<String, Object> json = view(style).json(false);
      multiplicity.ifPresent(m -> json.put("multiplicity", m));
      eigenvalue.ifPresent(value -> json.put("eigenvalue", value));
      return json;
    }
  }

  @Override
  public List<String> notes(Style style) {
    return Stream.concat(
            remarks.stream(),
            entries.stream().flatMap(entry -> entry.view(style).note().stream()).distinct())
        .toList();
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(domain.field());
    extension.ifPresent(map -> json.put("embedding", style.of(map)));
    json.put("curve", style.of(domain));
    json.put("isogenies", entries.stream().map(entry -> entry.json(style)).toList());
    if (elsewhere > 0) {
      json.put("over-extension", elsewhere);
    }
    explanation.ifPresent(steps -> steps.addTo(json, style));
    return json;
  }

  private static String count(int n) {
    return (n == 0 ? "no" : n) + (n > 1 ? " isogenies" : " isogeny");
  }

  @Override
  public void text(Style style, Lines out) {
    style.heading(domain, out);
    extension.ifPresent(map -> style.heading(map, out));
    out.add("");
    out.add(count(entries.size()) + " of " + degrees + " over this field");
    if (elsewhere > 0) {
      out.add(
          count(elsewhere)
              + " to this j only over an extension; --extend finds "
              + (elsewhere > 1 ? "them" : "it"));
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("#", "j", "multiplicity", "kernel")));
    for (Entry entry : entries) {
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              style.cell(style.of(entry.isogeny.codomain().j())),
              entry.multiplicity.isPresent() ? String.valueOf(entry.multiplicity.getAsInt()) : "-",
              entry.view(style).kernel().map(style::cell).orElse("-")));
    }
    if (!entries.isEmpty()) {
      out.table(rows);
    }
    for (int i = 0; i < entries.size(); i++) {
      entries.get(i).view(style).text("isogeny " + (i + 1), out);
      entries.get(i).eigenvalue.ifPresent(value -> out.entry("  eigenvalue", value));
    }
    explanation.ifPresent(steps -> steps.text(domain.j(), style, out));
  }

  @Override
  public void script(Script out, Style style) {
    out.domain(domain);
    List<String> names = IntStream.rangeClosed(1, entries.size()).mapToObj(i -> "phi" + i).toList();
    for (int i = 0; i < entries.size(); i++) {
      out.isogeny(names.get(i), entries.get(i).isogeny);
    }
    out.list("isogenies", names);
  }
}

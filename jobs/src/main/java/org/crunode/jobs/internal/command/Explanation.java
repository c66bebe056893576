package org.crunode.jobs.internal.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crunode.algebra.Element;
import org.crunode.isogeny.Fibre;
import org.crunode.isogeny.IsogenySearch;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Style;

/** The route that a search took, and the steps of the method at each codomain. */
record Explanation(String route, List<Fibre> fibres) {
  static Explanation of(List<IsogenySearch> searches, boolean several) {
    return new Explanation(
        searches.stream()
            .map(search -> (several ? "degree " + search.degree() + ": " : "") + search.route())
            .collect(Collectors.joining(". ")),
        searches.stream().flatMap(search -> search.fibres().stream()).toList());
  }

  void addTo(Map<String, Object> json, Style style) {
    json.put("route", route);
    json.put("explanation", fibres.stream().map(fibre -> json(fibre, style)).toList());
  }

  private static Map<String, Object> json(Fibre fibre, Style style) {
    Map<String, Object> partials = new LinkedHashMap<>();
    fibre.partials().forEach((name, value) -> partials.put(name, style.of(value)));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("j", style.of(fibre.j()));
    json.put("j-prime", style.of(fibre.jPrime()));
    json.put("multiplicity", fibre.multiplicity());
    json.put("partials", partials);
    json.put("fibre-polynomial", style.of(fibre.polynomial(), "t"));
    json.put("roots", fibre.roots().stream().map(style::of).toList());
    json.put(
        "sigmas",
        fibre.sigmas().stream().map(sums -> sums.stream().map(style::of).toList()).toList());
    return json;
  }

  void text(Element j, Style style, Lines out) {
    out.add("");
    out.add("route: " + route);
    if (fibres.isEmpty()) {
      out.add(
          "no fibre polynomial: one needs a prime degree l, p > l + 2, and a root of a Phi_l(j, Y) that is in reach");
    }
    for (Fibre fibre : fibres) {
      out.add("");
      out.add("at P = (" + style.of(j) + ", " + style.of(fibre.j()) + ")");
      out.add("  j' = " + style.of(fibre.jPrime()));
      out.add("  multiplicity = " + fibre.multiplicity());
      fibre
          .partials()
          .forEach((name, value) -> out.add("  Phi_" + name + "(P) = " + style.of(value)));
      out.add("  F_P(t) = " + style.line(style.of(fibre.polynomial(), "t")));
      for (int i = 0; i < fibre.roots().size(); i++) {
        String sums =
            fibre.sigmas().get(i).stream().map(style::of).collect(Collectors.joining(" and "));
        out.add("  root t = " + style.of(fibre.roots().get(i)) + ", sigma = " + sums);
      }
      if (fibre.roots().isEmpty()) {
        out.add("  no root in this field");
      }
    }
  }
}

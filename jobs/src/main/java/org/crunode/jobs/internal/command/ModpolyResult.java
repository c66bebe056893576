package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.crunode.algebra.Polynomial;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** A modular polynomial: its derivatives at an invariant, or the coefficients of the whole. */
record ModpolyResult(ModpolyRequest request, List<Polynomial> rows) implements Result {
  private List<String> polynomials(Style style) {
    return request.j().isPresent()
        ? rows.stream().map(f -> style.of(f, "y")).toList()
        : List.of(whole(style));
  }

  /** Writes out a polynomial in x and y whose coefficients are integers. */
  private String whole(Style style) {
    StringBuilder sum = new StringBuilder();
    for (int u = rows.size() - 1; u >= 0; u--) {
      for (int v = rows.get(u).degree(); v >= 0; v--) {
        BigInteger c = rows.get(u).coefficient(v).numerators().get(0);
        StringJoiner term = new StringJoiner("*").setEmptyValue("1");
        Stream.of(
                c.abs().equals(BigInteger.ONE) ? "" : style.of(c.abs()),
                power("x", u),
                power("y", v))
            .filter(factor -> !factor.isEmpty())
            .forEach(term::add);
        if (c.signum() != 0) {
          sum.append(sum.isEmpty() ? "" : c.signum() < 0 ? " - " : " + ").append(term);
        }
      }
    }
    return sum.toString();
  }

  private static String power(String variable, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? variable : variable + "^" + exponent;
  }

  @Override
  public Map<String, Object> json(Style style) {
    List<String> polynomials = polynomials(style);
    Map<String, Object> json = style.json(request.field());
    json.put("polynomial", polynomials.get(0));
    if (request.derivatives().isPresent()) {
      json.put("derivatives", polynomials.subList(1, polynomials.size()));
    }
    return json;
  }

  /** The polynomial is the whole result here, so it is never shortened. */
  @Override
  public void text(Style style, Lines out) {
    List<String> polynomials = polynomials(style);
    out.entry("field", style.of(request.field()));
    request.j().ifPresent(value -> out.entry("j", style.of(value)));
    out.entry(
        "Phi_" + request.level() + (request.j().isPresent() ? "(j, y)" : "(x, y)"),
        polynomials.get(0));
    for (int u = 1; u < polynomials.size(); u++) {
      out.entry("derivative " + u, polynomials.get(u));
    }
  }

  @Override
  public void script(Script out, Style style) {
    List<String> polynomials = polynomials(style);
    out.field(request.field());
    for (int u = 0; u < polynomials.size(); u++) {
      out.bivariate(u == 0 ? "Phi" : "Phi" + u, polynomials.get(u));
    }
  }
}

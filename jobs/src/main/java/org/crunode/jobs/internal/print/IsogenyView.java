package org.crunode.jobs.internal.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crunode.algebra.Polynomial;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.RationalMaps;
import org.crunode.jobs.internal.io.Lines;

/**
 * One isogeny as JSON and as text.
 *
 * @param expanded whether it is a single step whose kernel polynomial is at hand anyway
 */
public record IsogenyView(Isogeny isogeny, Style style, boolean expanded) {
  /**
   * Above this degree polynomials are made only if they are asked for, and above the next never.
   */
  private static final BigInteger USUAL_DEGREE = BigInteger.valueOf(100_000);

  private static final BigInteger LARGEST_DEGREE = BigInteger.valueOf(2_000_000);

  /** A JSON number is exact up to this many bits. */
  private static final int EXACT_BITS = 53;

  /** Text lists so many steps, unless all are asked for. */
  private static final int LISTED_STEPS = 40;

  public IsogenyView(Isogeny isogeny, Style style) {
    this(isogeny, style, false);
  }

  boolean hasPolynomials() {
    return isogeny.degree().compareTo(expanded || style.full() ? LARGEST_DEGREE : USUAL_DEGREE)
        <= 0;
  }

  /** Returns what the user must be told of how this is printed. */
  public Optional<String> note() {
    return hasPolynomials()
        ? Optional.empty()
        : Optional.of("polynomials are left out for a chain of degree above " + USUAL_DEGREE);
  }

  /** Returns an integer as a JSON number if that is exact, and else as a string. */
  public static Object number(BigInteger value) {
    return value.bitLength() <= EXACT_BITS ? (Object) value.longValue() : value.toString();
  }

  public Optional<String> kernel() {
    return hasPolynomials()
        ? Optional.of(style.of(isogeny.kernelPolynomial(), "x"))
        : Optional.empty();
  }

  private Map<String, String> maps() {
    if (!style.maps() || !hasPolynomials()) {
      return Map.of();
    }
    RationalMaps maps = isogeny.maps();
    Function<Polynomial, String> group = f -> "(" + style.of(f, "x") + ")";
    String offset = maps.yOffset().degree() < 0 ? "" : " + " + group.apply(maps.yOffset());
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("x", group.apply(maps.xNumerator()) + "/" + group.apply(maps.xDenominator()));
    texts.put(
        "y",
        "("
            + group.apply(maps.yFactor())
            + "*y"
            + offset
            + ")/"
            + group.apply(maps.yDenominator()));
    return texts;
  }

  /** Returns the prime steps. A change of model goes with the step before it, or else the first. */
  public List<IsogenyView> chain() {
    List<Isogeny> steps = new ArrayList<>();
    for (Isogeny step : isogeny.primeSteps()) {
      boolean joins =
          !steps.isEmpty()
              && (step.degree().equals(BigInteger.ONE)
                  || steps.get(steps.size() - 1).degree().equals(BigInteger.ONE));
      steps.add(joins ? steps.remove(steps.size() - 1).andThen(step) : step);
    }
    Style plain = new Style(style.hex(), style.full(), style.maps(), false, false);
    return steps.stream()
        .filter(step -> !step.degree().equals(BigInteger.ONE))
        .map(step -> new IsogenyView(step, plain))
        .toList();
  }

  /** Returns the JSON object. A chain of at most one step is listed only if one always is. */
  public Map<String, Object> json(boolean alwaysChain) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("degree", number(isogeny.degree()));
    kernel()
        .ifPresentOrElse(
            kernel -> json.put("kernel", kernel), () -> json.put("steps", isogeny.steps().size()));
    json.put("codomain", style.of(isogeny.codomain()));
    json.put("j", style.of(isogeny.codomain().j()));
    if (!isogeny.isSeparable()) {
      json.put("separable", false);
    }
    Map<String, String> maps = maps();
    if (!maps.isEmpty()) {
      json.put("maps", maps);
    }
    List<IsogenyView> chain = style.chain() ? chain() : List.of();
    if (style.parts()) {
      json.put("parts", isogeny.steps().stream().map(this::part).toList());
    }
    if ((alwaysChain && style.chain()) || chain.size() > 1) {
      json.put("chain", chain.stream().map(step -> step.json(false)).toList());
    }
    return json;
  }

  private Map<String, Object> part(Isogeny step) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("degree", number(step.degree()));
    json.put("codomain", style.of(step.codomain()));
    if (!step.isSeparable()) {
      json.put("separable", false);
    } else if (Script.isIsomorphism(step)) {
      json.put("isomorphism", Script.parameters(step).stream().map(style::of).toList());
    } else {
      new IsogenyView(step, style, expanded)
          .kernel()
          .ifPresent(kernel -> json.put("kernel", kernel));
    }
    return json;
  }

  public void text(String title, Lines out) {
    out.add("");
    out.add(
        title + ", of degree " + isogeny.degree() + (isogeny.isSeparable() ? "" : ", inseparable"));
    kernel().ifPresent(kernel -> out.entry("  kernel", style.line(kernel)));
    maps().forEach((coordinate, map) -> out.entry("  " + coordinate + " ->", style.line(map)));
    out.entry("  codomain", style.of(isogeny.codomain()));
    out.entry("  j", style.of(isogeny.codomain().j()));
    List<IsogenyView> chain = style.chain() ? chain() : List.of();
    if (chain.size() > LISTED_STEPS && !style.full()) {
      out.entry("  steps", chain.size() + "; --full lists them");
    } else if (chain.size() > 1) {
      List<List<String>> rows = new ArrayList<>(List.of(List.of("step", "degree", "j", "kernel")));
      for (IsogenyView step : chain) {
        rows.add(
            List.of(
                String.valueOf(rows.size()),
                step.isogeny.degree().toString(),
                style.cell(style.of(step.isogeny.codomain().j())),
                step.kernel().map(style::cell).orElse("-")));
      }
      out.table(rows);
    }
  }
}

package org.crunode.jobs.internal.print;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crunode.algebra.Polynomial;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.RationalMaps;
import org.crunode.jobs.internal.io.Lines;

/** One isogeny as JSON and as text. */
public record IsogenyView(Isogeny isogeny, Style style) {
  /** Above this degree a chain of steps is not expanded into polynomials. */
  private static final BigInteger LONGEST_CHAIN = BigInteger.valueOf(100_000);

  /** Above this degree not even a single step is. */
  private static final BigInteger LONGEST_STEP = BigInteger.valueOf(2_000_000);

  /** A JSON number is exact up to this many bits. */
  private static final int EXACT_BITS = 53;

  static boolean isExpandable(Isogeny isogeny) {
    BigInteger degree = isogeny.degree();
    return degree.compareTo(LONGEST_CHAIN) <= 0
        || (degree.compareTo(LONGEST_STEP) <= 0
            && isogeny.steps().stream().anyMatch(step -> step.degree().equals(degree)));
  }

  /** Returns what the user must be told of how these isogenies are printed. */
  public static List<String> notes(List<Isogeny> isogenies) {
    return isogenies.stream().allMatch(IsogenyView::isExpandable)
        ? List.of()
        : List.of("polynomials are left out for a chain of degree above " + LONGEST_CHAIN);
  }

  /** Returns an integer as a JSON number if that is exact, and else as a string. */
  public static Object number(BigInteger value) {
    return value.bitLength() <= EXACT_BITS ? (Object) value.longValue() : value.toString();
  }

  public Optional<String> kernel() {
    return isExpandable(isogeny)
        ? Optional.of(style.of(isogeny.kernelPolynomial(), "x"))
        : Optional.empty();
  }

  private Map<String, String> maps() {
    if (!style.maps() || !isExpandable(isogeny)) {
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

  public Map<String, Object> json() {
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
  }
}

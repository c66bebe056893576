package org.crunode.jobs.internal.print;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.jobs.internal.io.Lines;

/**
 * How values are printed: in which base, whether text shortens them, and isogenies with maps or
 * steps.
 */
public record Style(boolean hex, boolean full, boolean maps, boolean chain, boolean parts) {
  private static final Pattern SIGN = Pattern.compile(" [-+] ");
  private static final int CELL = 36;
  private static final int LINE = 600;

  public String of(Element element) {
    return hex ? element.toHexString() : element.toString();
  }

  public String of(Polynomial polynomial, String variable) {
    return hex ? polynomial.toHexString(variable) : polynomial.toString(variable);
  }

  public String of(BigInteger integer) {
    return hex
        ? (integer.signum() < 0 ? "-0x" : "0x") + integer.abs().toString(16)
        : integer.toString();
  }

  public List<String> of(EllipticCurve curve) {
    return curve.coefficients().stream().map(this::of).toList();
  }

  public List<String> of(Point point) {
    return point.isInfinity() ? List.of() : List.of(of(point.x()), of(point.y()));
  }

  /** Returns the field as --field takes it. */
  public String size(Field field) {
    String power = field.degree() > 1 ? "^" + field.degree() : "";
    return field.isFinite() ? "GF(" + of(field.characteristic()) + power + ")" : "QQ";
  }

  public Optional<String> modulus(Field field) {
    return field.modulus().map(f -> of(f, field.generatorName()));
  }

  public String of(Field field) {
    return size(field) + modulus(field).map(f -> " with modulus " + f).orElse("");
  }

  /** Starts a JSON result with its field. */
  public Map<String, Object> json(Field field) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("field", size(field)));
    modulus(field).ifPresent(f -> json.put("modulus", f));
    return json;
  }

  /** Starts a JSON result with a curve and its field. */
  public Map<String, Object> json(EllipticCurve curve) {
    Map<String, Object> json = json(curve.field());
    json.put("curve", of(curve));
    return json;
  }

  /** Returns the image of the old generator, under its name. */
  public Map<String, String> of(Embedding map) {
    Field source = map.source();
    return source.degree() == 1
        ? Map.of()
        : Map.of(source.generatorName(), of(map.apply(source.generator())));
  }

  public void heading(Embedding map, Lines out) {
    out.entry("extends", of(map.source()));
    of(map).forEach((name, image) -> out.entry("embedding", name + " -> " + image));
  }

  public void heading(EllipticCurve curve, Lines out) {
    out.entry("field", of(curve.field()));
    out.entry("curve", of(curve));
    out.entry("j", of(curve.j()));
  }

  /** Shortens a value for a table: a sum loses whole terms, and a number its middle. */
  public String cell(String text) {
    if (text.length() <= CELL) {
      return text;
    }
    int end = termsEnd(text, CELL - 6);
    return end > 0
        ? text.substring(0, end) + "..."
        : text.replaceAll("(\\w{12})\\w{4,}(\\w{8})", "$1...$2")
            .replaceFirst("(?s)( [-+] ).*", "$1...");
  }

  /** Returns where the last term that starts within the bound begins, or zero if only one does. */
  private static int termsEnd(String text, int bound) {
    int end = 0;
    for (Matcher sign = SIGN.matcher(text).region(0, Math.min(text.length(), bound + 3));
        sign.find(); ) {
      String before = text.substring(0, sign.start());
      boolean closed = before.replace("(", "").length() == before.replace(")", "").length();
      end = closed || end == 0 ? sign.end() : end;
    }
    return end;
  }

  /** Shortens a long polynomial, and says how to get all of it. */
  public String line(String text) {
    return full || text.length() <= LINE
        ? text
        : cell(text) + " (" + text.length() + " characters; --full prints them)";
  }
}

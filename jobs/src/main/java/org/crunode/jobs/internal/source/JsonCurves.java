package org.crunode.jobs.internal.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Json;
import org.crunode.text.Notation;

/** Reads a curve from the JSON of the std-curves database, or of ecgen. */
final class JsonCurves {
  /** No field is larger than this; the library states the exact limit. */
  private static final int MAX_EXPONENT = 1 << 16;

  private JsonCurves() {}

  static String read(String json, String choice) {
    List<?> curves = Json.objects(json);
    if (curves.size() == 1
        && curves.get(0) instanceof Map<?, ?> map
        && map.get("curves") instanceof List<?> all) {
      curves = all;
    }
    List<String> names = new ArrayList<>();
    for (Object curve : curves) {
      names.add(
          has(curve, "name") ? get(curve, "name").toString() : String.valueOf(names.size() + 1));
    }
    Object curve = curves.get(CurveSources.pick(names, choice));
    return has(curve, "a") && !has(curve, "params") ? ecgen(curve) : standard(curve);
  }

  private static String ecgen(Object curve) {
    Object field = get(curve, "field");
    if (has(field, "p")) {
      return CurveTexts.weierstrass(get(field, "p"), get(curve, "a") + ", " + get(curve, "b"));
    }
    BigInteger modulus = BigInteger.ONE;
    for (String key : List.of("m", "e1", "e2", "e3")) {
      BigInteger exponent =
          key.equals("m") || has(field, key) ? bits(get(field, key)) : BigInteger.ZERO;
      if (exponent.signum() < 0 || exponent.compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
        throw Failure.invalid("the exponent \"" + key + "\" of the field is out of range");
      }
      modulus = modulus.setBit(exponent.intValue());
    }
    return CurveTexts.binary(modulus, bits(get(curve, "a")), bits(get(curve, "b")));
  }

  private static String standard(Object curve) {
    Object field = get(curve, "field");
    Object parameters = get(curve, "params");
    String type = get(field, "type").toString();
    String form = get(curve, "form").toString();
    String size;
    if (type.equals("Prime")) {
      size = get(field, "p").toString();
    } else if (type.equals("Extension")) {
      size = "(" + get(field, "base") + ")^" + get(field, "degree") + ", modulus=" + element(field);
    } else if (form.equals("Weierstrass") && get(field, "basis").equals("poly")) {
      return CurveTexts.binary(bits(field), bits(get(parameters, "a")), bits(get(parameters, "b")));
    } else {
      throw Failure.invalid("a binary curve must be in Weierstrass form, over a polynomial basis");
    }
    String equation =
        switch (form) {
          case "Weierstrass" -> "[<a>, <b>]";
          case "Montgomery" -> "<b>*y^2 = x^3 + <a>*x^2 + x";
          case "Edwards" -> "x^2 + y^2 = <c>^2*(1 + <d>*x^2*y^2)";
          case "TwistedEdwards" -> "<a>*x^2 + y^2 = 1 + <d>*x^2*y^2";
          default -> throw Failure.invalid("unknown form of curve " + Failure.quote(form));
        };
    return Pattern.compile("<(.)>")
            .matcher(equation)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement("(" + element(get(parameters, name.group(1))) + ")"))
        + " over GF("
        + size
        + ")";
  }

  private static BigInteger bits(Object node) {
    return Notation.integers("curve", element(node).replace("*w^", "*2^")).get(0);
  }

  private static boolean has(Object node, String key) {
    return node instanceof Map<?, ?> map && map.containsKey(key);
  }

  private static Object get(Object node, String key) {
    Object value = node instanceof Map<?, ?> map ? map.get(key) : null;
    if (value == null) {
      throw Failure.invalid(
          "the curve is JSON, but lacks the key \"" + key + "\" of std-curves or ecgen");
    }
    return value;
  }

  private static String element(Object node) {
    if (node instanceof Map<?, ?> map && map.get("poly") instanceof List<?> terms) {
      StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
      terms.forEach(term -> sum.add(get(term, "coeff") + "*w^" + get(term, "power")));
      return sum.toString();
    }
    return (node instanceof Map ? get(node, "raw") : node).toString();
  }
}

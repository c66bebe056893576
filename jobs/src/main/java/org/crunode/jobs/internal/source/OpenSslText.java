package org.crunode.jobs.internal.source;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crunode.jobs.internal.io.Failure;

/** Reads what OpenSSL prints of parameters, keys and certificates with -text. */
final class OpenSslText {
  private static final Pattern MODERN_KEY =
      Pattern.compile("(?i)\\b((?:ED|X)(?:25519|448)) (?:Private|Public)-Key:");
  private static final int LONGEST_ENTRY = 20_000;

  private OpenSslText() {}

  static boolean recognises(String text) {
    return text.contains("Field Type:")
        || text.contains("ASN1 OID:")
        || (text.contains("-Key:") && MODERN_KEY.matcher(text).find());
  }

  static String read(String text, Consumer<String> notes) {
    if (!text.contains("Field Type:")) {
      Matcher name =
          (text.contains("ASN1 OID:") ? Pattern.compile("ASN1 OID:\\s*(\\S*)") : MODERN_KEY)
              .matcher(text);
      return NamedCurves.text(name.find() ? name.group(1) : "", notes);
    }
    if (text.matches("(?s).*Basis Type:\\s*(onBasis|gnBasis).*")) {
      throw Failure.invalid("a binary curve must be over a polynomial basis");
    }
    return text.contains("characteristic-two")
        ? CurveTexts.binary(entry(text, "Polynomial"), entry(text, "A"), entry(text, "B"))
        : CurveTexts.weierstrass(entry(text, "Prime"), entry(text, "A") + ", " + entry(text, "B"));
  }

  /** Reads "A: 7 (0x7)", or "A:" with lines of bytes below it, up to the next heading. */
  private static BigInteger entry(String text, String heading) {
    Matcher start = Pattern.compile("(?m)^\\s*" + heading + ":[ \\t]*(\\d*)").matcher(text);
    if (!start.find()) {
      throw Failure.invalid("the OpenSSL parameters have no line \"" + heading + ":\"");
    }
    if (!start.group(1).isEmpty() && !text.startsWith(":", start.end())) {
      return new BigInteger(start.group(1));
    }
    String digits =
        text.substring(start.start(1))
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .takeWhile(line -> line.matches("[0-9a-fA-F]{2}[0-9a-fA-F:]*"))
            .collect(Collectors.joining());
    if (digits.isEmpty() || digits.endsWith(":") || digits.length() > LONGEST_ENTRY) {
      throw Failure.invalid(
          "the bytes under \"" + heading + ":\" in the OpenSSL parameters are cut off or damaged");
    }
    return new BigInteger(digits.replace(":", ""), 16);
  }
}

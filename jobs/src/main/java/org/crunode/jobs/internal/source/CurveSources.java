package org.crunode.jobs.internal.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Words;

/** Turns names of curves and other programs' files into text that the library reads. */
public final class CurveSources {
  private static final int LONGEST_NAME = 60;
  private static final Pattern LABEL =
      Pattern.compile(
          "(EllipticCurve\\(|ellinit\\()?['\"]?(\\d+\\.?[a-z]+\\d*|[\\d.]+-[\\d.]+-[a-z]+\\d*)['\"]?\\)?;?");

  /** Conductor, class and number, then the a-invariants, as in all of Cremona's tables. */
  private static final Pattern CREMONA =
      Pattern.compile(
          "(\\d+\\s*\\.?[a-zA-Z]+\\s*\\d+)\\s+(\\[\\s*-?\\d+(?:\\s*,\\s*-?\\d+){4}\\s*\\])(?:\\s.*)?");

  private CurveSources() {}

  /**
   * Resolves a text. The choice, unless it is empty, picks one curve of a file that has several.
   */
  public static String resolve(String source, String choice, Consumer<String> notes) {
    String text = source.strip();
    if ((text.startsWith("{") || text.matches("(?s)\\[\\s*\\{.*")) && text.contains("\"")) {
      return JsonCurves.read(text, choice);
    }
    if (!text.isEmpty()
        && Character.isDigit(text.charAt(0))
        && CREMONA.matcher(text.lines().findFirst().orElse("").strip()).matches()) {
      return fromCremona(text, choice, notes);
    }
    if (!choice.isEmpty()) {
      throw Failure.invalid(
          "only a file from std-curves, ecgen or Cremona's tables has curves to pick from");
    }
    if (text.startsWith("[")) {
      return source;
    }
    if (text.contains("-----BEGIN") && !text.contains("Field Type:")) {
      return Standards.fromPem(text, notes);
    }
    if (OpenSslText.recognises(text)) {
      return OpenSslText.read(text, notes);
    }
    if (text.length() > LONGEST_NAME) {
      return source;
    }
    if (LABEL.matcher(text).matches()) {
      throw Failure.invalid(
          Failure.quote(text)
              + " looks like an LMFDB or Cremona label, and Crunode has no database;"
              + " give the a-invariants, as in --field QQ --curve '[0,-1,1,-10,-20]'");
    }
    return text.matches("[A-Za-z][\\w\\-/ .]*") && !text.contains(" over ")
        ? NamedCurves.text(text, notes)
        : source;
  }

  private static String fromCremona(String text, String choice, Consumer<String> notes) {
    Map<String, String> curves = new LinkedHashMap<>();
    for (String line : text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList()) {
      Matcher entry = CREMONA.matcher(line);
      if (!entry.matches()) {
        throw Failure.invalid(Failure.quote(line) + " is no line of Cremona's tables");
      }
      curves.put(entry.group(1).replaceAll("\\s", ""), entry.group(2));
    }
    List<String> labels = List.copyOf(curves.keySet());
    String label = labels.get(pick(labels, choice));
    notes.accept(
        "the line of Cremona's tables is read as the curve " + label + ", " + curves.get(label));
    return "EllipticCurve(" + curves.get(label) + ")";
  }

  /** Returns the index of the curve with this name, or this number from one on. */
  static int pick(List<String> names, String choice) {
    if (choice.isEmpty()) {
      if (names.size() != 1) {
        throw Failure.invalid(
            "this holds "
                + names.size()
                + " curves; pick one by its name or number, as in @FILE#"
                + (names.isEmpty() ? "1" : names.get(0)));
      }
      return 0;
    }
    int index = names.stream().map(Words::fold).toList().indexOf(Words.fold(choice));
    index = index < 0 && choice.matches("\\d{1,9}") ? Integer.parseInt(choice) - 1 : index;
    if (index < 0 || index >= names.size()) {
      throw Failure.invalid(
          "none of the "
              + names.size()
              + " curves in the file is "
              + Failure.quote(choice)
              + Words.suggestion(choice, names));
    }
    return index;
  }
}

package org.crunode.jobs.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Compares the words that people type. */
public final class Words {
  private static final int SUGGESTIONS = 4;

  private Words() {}

  /** Drops letter case, dashes and the like, so that toJ, TO_J and --to-j are one key. */
  public static String fold(String word) {
    StringBuilder folded = new StringBuilder(word.length());
    for (char c : word.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c != '-' && c != '_' && c != '\u00a0' && !Character.isWhitespace(c)) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** Returns the name of a constant as users write it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns "; did you mean ...?" with the nearest candidates, or nothing if none is near. */
  public static String suggestion(String word, List<String> candidates) {
    String typed = fold(word.substring(0, Math.min(word.length(), 40)));
    ToIntFunction<String> distance =
        name -> typed.length() > 2 && fold(name).contains(typed) ? 1 : distance(typed, fold(name));
    int least = candidates.stream().mapToInt(distance).min().orElse(0);
    List<String> nearest =
        candidates.stream()
            .filter(name -> distance.applyAsInt(name) == least)
            .limit(SUGGESTIONS)
            .toList();
    return nearest.isEmpty() || 3 * least > typed.length() + 1
        ? ""
        : " (did you mean " + String.join(" or ", nearest) + "?)";
  }

  /** Returns Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int k = 1; k < row.length; k++) {
        int changed = diagonal + (a.charAt(i) == b.charAt(k - 1) ? 0 : 1);
        diagonal = row[k];
        row[k] = Math.min(changed, 1 + Math.min(row[k], row[k - 1]));
      }
    }
    return row[b.length()];
  }
}

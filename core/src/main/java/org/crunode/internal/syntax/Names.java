package org.crunode.internal.syntax;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a name in the input can be. */
public final class Names {
  /** Names that polynomials and equations use, so that no generator can have them. */
  public static final Set<String> VARIABLES = Set.of("x", "y", "X", "Y");

  /** Two letters that read as a product, as in y^2 + xy or ax + b, unless a text declares them. */
  private static final String PAIR = "(\\p{L}[xyXY])(?![\\p{L}\\d])";

  private static final Pattern ANYWHERE = Pattern.compile("(?<!\\p{L})" + PAIR);
  private static final Pattern DECLARED =
      Pattern.compile("(?:['\"‘“<]|(?i:field\\s+in\\s+)|modulus\\s*=\\s*)" + PAIR);

  private Names() {}

  static boolean mayBeProduct(String name) {
    return name.length() == 2 && "xyXY".indexOf(name.charAt(1)) >= 0 && !name.equals("by");
  }

  /** Returns the pairs of letters that a text gives as the name of a generator. */
  public static Set<String> declaredIn(String role, String text) {
    Set<String> names = new HashSet<>();
    boolean oneVariable = role.equals("field") || role.equals("modulus");
    if (oneVariable || text.indexOf('(') >= 0 || text.contains(" in ")) {
      Matcher pair = (oneVariable ? ANYWHERE : DECLARED).matcher(text);
      while (pair.find()) {
        names.add(pair.group(1));
      }
    }
    return names;
  }

  /** Tells whether a word could be hexadecimal digits that lack their 0x. */
  public static boolean isHexadecimal(String word) {
    return word.chars().allMatch(c -> c < 128 && Character.digit(c, 16) >= 0);
  }
}

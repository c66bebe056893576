package org.crunode.jobs.internal.print;

import java.util.ArrayList;
import java.util.List;

/** Brackets long sums, since the parsers of SageMath and PARI/GP recurse once for each term. */
final class Sums {
  private static final int GROUP = 100;

  private final String text;
  private int at;

  private Sums(String text) {
    this.text = text;
  }

  /** Takes an expression whose sums have a space on each side of every sign. */
  static String regroup(String text) {
    return text.length() < 4 * GROUP ? text : new Sums(text).items();
  }

  /** Reads up to the closing bracket, or the end. */
  private String items() {
    StringBuilder done = new StringBuilder();
    List<String> terms = new ArrayList<>();
    StringBuilder term = new StringBuilder();
    while (at < text.length() && text.charAt(at) != ')' && text.charAt(at) != ']') {
      char c = text.charAt(at);
      if (c == ','
          || c == '='
          || c == '|'
          || text.startsWith(" + ", at)
          || text.startsWith(" - ", at)) {
        terms.add(term.toString());
        term.setLength(0);
      }
      at++;
      if (c == ',' || c == '=' || c == '|') {
        done.append(join(terms)).append(c);
        terms.clear();
      } else if (c == '(' || c == '[') {
        term.append(c).append(items()).append(text.charAt(at++));
      } else {
        term.append(c);
      }
    }
    terms.add(term.toString());
    return done.append(join(terms)).toString();
  }

  private static String join(List<String> terms) {
    if (terms.size() <= GROUP) {
      return String.join("", terms);
    }
    List<String> groups = new ArrayList<>();
    for (int i = 0; i < terms.size(); i += GROUP) {
      String sum = String.join("", terms.subList(i, Math.min(terms.size(), i + GROUP)));
      String bare = sum.startsWith(" + ") ? sum.substring(3) : sum.strip();
      groups.add((i == 0 ? "(" : " + (") + bare + ")");
    }
    return join(groups);
  }
}

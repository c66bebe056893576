package org.crunode.internal.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.crunode.CrunodeException;
import org.crunode.internal.Errors;

/** A node of parsed text, which knows its place so that errors can name it. */
public record Expr(Kind kind, String text, List<Expr> parts, Source source, int position) {
  /** The text of a product that runs over a line break with no sign between its factors. */
  static final String WRAPPED = "wrapped";

  /**
   * The kinds of node. A sum holds negated terms, and a product holds inverted factors. A number
   * that was joined from several lines holds its pieces.
   */
  public enum Kind {
    NUMBER,
    NAME,
    STRING,
    SUM,
    PRODUCT,
    NEGATE,
    INVERT,
    POWER,
    EQUATION,
    LIST,
    PROJECTIVE,
    CALL
  }

  /** The text that was parsed, and what it was meant to be. */
  public record Source(String role, String text) {
    CrunodeException error(int position, String problem) {
      int end = Math.min(text.length(), position + 20);
      String place =
          position >= text.length()
              ? "at the end"
              : "at character "
                  + (position + 1)
                  + ", near \""
                  + text.substring(position, end).replaceAll("\\s+", " ")
                  + "\"";
      return Errors.invalid("cannot read the " + role + ": " + problem + " (" + place + ")");
    }
  }

  public CrunodeException error(String problem) {
    return source.error(position, problem);
  }

  /** Tells whether this is one value that its author may have meant as several, one a line. */
  public boolean joinsLines() {
    return kind == Kind.NUMBER ? !parts.isEmpty() : kind == Kind.PRODUCT && text.equals(WRAPPED);
  }

  /** Tells whether this is a number in hexadecimal or binary. */
  public boolean isBitString() {
    return kind == Kind.NUMBER && (text.startsWith("0x") || text.startsWith("0b"));
  }

  /** Returns the value of a number. */
  public BigInteger number() {
    return isBitString()
        ? number(text.substring(2), text.charAt(1) == 'x' ? 16 : 2)
        : number(text, 10);
  }

  /** Reads digits, by halves when they are many, since the JDK takes quadratic time. */
  private static BigInteger number(String digits, int radix) {
    if (digits.length() <= 2000) {
      return new BigInteger(digits, radix);
    }
    int cut = digits.length() / 2;
    return number(digits.substring(0, cut), radix)
        .multiply(BigInteger.valueOf(radix).pow(digits.length() - cut))
        .add(number(digits.substring(cut), radix));
  }

  public Expr part(int index) {
    return parts.get(index);
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  public boolean isCall(String function) {
    return kind == Kind.CALL && text.equals(function);
  }

  /** Visits this node and all below it. */
  public void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    parts.forEach(part -> part.walk(visitor));
  }

  /** Returns the variables that occur. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    walk(
        node -> {
          if (node.kind == Kind.NAME) {
            names.add(node.text);
          }
        });
    return names;
  }
}

package org.crunode.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.crunode.internal.Limits;

/** Cuts text into tokens, and undoes what typesetting and line wrapping did to it. */
final class Lexer {
  enum Sort {
    NUMBER,
    NAME,
    STRING,
    SYMBOL,
    END
  }

  /** A token. A number that line breaks cut also has its pieces. */
  record Token(Sort sort, String text, int position, List<String> pieces) {}

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final String TYPESET = "−–‐‑·×⋅∗÷⁄{}‘’“”＝";
  private static final String PLAIN = "----****//()''\"\"=";
  private static final String INVISIBLE = "\u00a0\u2007\u202f\u200b\u200e\u200f\ufeff";

  /** Digits that a line break cuts are one number only if they are at least this many. */
  private static final int WRAPPED_DIGITS = 20;

  /** No generator has a name of this many hexadecimal digits. */
  private static final int BARE_HEX_LETTERS = 4;

  private final Set<String> generators;

  private final Expr.Source source;
  private final String text;
  private final Deque<Token> pending = new ArrayDeque<>();
  private int at;
  private int count;

  Lexer(Expr.Source source, Set<String> generators) {
    this.generators = generators;
    this.source = source;
    this.text = source.text();
  }

  Token next() {
    Limits.require("the number of tokens", ++count, Limits.TOKENS);
    while (pending.isEmpty()) {
      scan();
    }
    return pending.remove();
  }

  void skipRest() {
    pending.clear();
    at = text.length();
  }

  /** Skips what follows a position, up to the bracket that closes the list around it. */
  void skipToClosingBracket(int from) {
    pending.clear();
    at = from;
    for (int depth = 0; at < text.length() && (depth > 0 || peek(at) != ']'); at++) {
      depth += peek(at) == '[' ? 1 : peek(at) == ']' ? -1 : 0;
    }
  }

  /** Tells whether an unmarked line break comes just before a position. */
  boolean startsLine(int position) {
    int before = position;
    while (before > 0 && isSpace(peek(before - 1))) {
      before--;
    }
    return before > 0
        && peek(before - 1) != '\\'
        && text.substring(before, position).contains("\n");
  }

  private char peek(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || INVISIBLE.indexOf(c) >= 0;
  }

  private int skipSpace(int from) {
    int end = from;
    while (isSpace(peek(end))) {
      end++;
    }
    return end;
  }

  private void emit(Sort sort, String value, int start) {
    pending.add(new Token(sort, value, start, List.of()));
  }

  private void scan() {
    at = skipSpace(at);
    int start = at;
    char c = peek(at);
    char plain = TYPESET.indexOf(c) >= 0 ? PLAIN.charAt(TYPESET.indexOf(c)) : c;
    if (at >= text.length()) {
      emit(Sort.END, "", at);
    } else if (c == '\\' && isSpace(peek(at + 1))) {
      at++;
    } else if (isDigit(c, 10)) {
      number();
    } else if (SUPERSCRIPTS.indexOf(c) >= 0 || c == '⁻') {
      emit(Sort.SYMBOL, "^", start);
      if (c == '⁻') {
        emit(Sort.SYMBOL, "-", at++);
      }
      script(SUPERSCRIPTS);
    } else if (SUBSCRIPTS.indexOf(c) >= 0) {
      emit(Sort.SYMBOL, "_", start);
      script(SUBSCRIPTS);
    } else if (Character.isLetter(text.codePointAt(at)) || text.startsWith("$.1", at)) {
      name();
    } else if (plain == '\'' || plain == '"') {
      quoted();
    } else if (text.startsWith("**", at)
        || text.startsWith("==", at)
        || text.startsWith(":=", at)) {
      emit(Sort.SYMBOL, c == '*' ? "^" : "=", start);
      at += 2;
    } else if ("+-*/^()[],;:=|_<>.".indexOf(plain) >= 0) {
      emit(Sort.SYMBOL, String.valueOf(plain), at++);
    } else {
      throw source.error(at, "this character has no meaning here");
    }
  }

  private static boolean isDigit(char c, int radix) {
    return c < 128 && Character.digit(c, radix) >= 0;
  }

  private void script(String digits) {
    int start = at;
    StringBuilder value = new StringBuilder();
    while (digits.indexOf(peek(at)) >= 0) {
      value.append(digits.indexOf(peek(at++)));
    }
    if (value.isEmpty()) {
      throw source.error(at, "expected a raised digit");
    }
    emit(Sort.NUMBER, value.toString(), start);
  }

  private int digitsEnd(int from, int radix) {
    int end = from;
    while (isDigit(peek(end), radix)) {
      end++;
    }
    return end;
  }

  /** Refuses hexadecimal digits without 0x, which would read as a number times a name. */
  private void refuseBareHex() {
    int end = digitsEnd(at, 16);
    int letters = end - digitsEnd(at, 10);
    boolean floating = text.substring(at, Math.min(end, at + 40)).matches("\\d+[eE]\\d{1,4}");
    if (letters >= BARE_HEX_LETTERS && !Character.isLetter(peek(end)) && !floating) {
      throw source.error(at, "this looks like hexadecimal, which needs 0x in front");
    }
  }

  private int radixAt(int index) {
    if (text.regionMatches(true, index, "0x", 0, 2) && isDigit(peek(index + 2), 16)) {
      return 16;
    }
    boolean binary = text.startsWith("0b", index) && isDigit(peek(index + 2), 2);
    return binary && digitsEnd(index + 2, 2) == digitsEnd(index + 2, 16) ? 2 : 10;
  }

  private void number() {
    int start = at;
    int radix = radixAt(at);
    if (radix == 10 && isDigit(peek(digitsEnd(at, 10)), 16)) {
      refuseBareHex();
    }
    String prefix = radix == 10 ? "" : radix == 16 ? "0x" : "0b";
    StringBuilder digits = new StringBuilder(prefix);
    List<String> pieces = new ArrayList<>();
    int pieceStart = prefix.length();
    int resume = at + prefix.length();
    do {
      if (resume > start + prefix.length() && startsLine(resume)) {
        pieces.add(prefix + digits.substring(pieceStart));
        pieceStart = digits.length();
      }
      at = digitsEnd(resume, radix);
      digits.append(text, resume, at);
      resume = continuation(digits.length(), radix);
    } while (resume > at);
    if (!pieces.isEmpty()) {
      pieces.add(prefix + digits.substring(pieceStart));
    }
    boolean exponent = Character.toLowerCase(peek(at)) == 'e';
    if ((peek(at) == '.' && isDigit(peek(at + 1), 10))
        || (exponent && (isDigit(peek(at + 1), 10) || (peek(at) == 'E' && peek(at + 1) == '+')))) {
      throw source.error(start, "a floating-point number is not exact; write an integer or a/b");
    }
    Limits.require("the length of a number in bits", digits.length() * 3L, Limits.VALUE_BITS);
    pending.add(new Token(Sort.NUMBER, digits.toString(), start, pieces));
  }

  /** Returns where a number goes on after a separator or a line break, or else where it ends. */
  private int continuation(int digits, int radix) {
    boolean marked = peek(at) == '_' || peek(at) == '\\';
    int resume = skipSpace(marked ? at + 1 : at);
    int more = radixAt(resume) == 16 ? 0 : digitsEnd(resume, radix) - resume;
    boolean wrapped = text.substring(at, resume).contains("\n") && digits + more >= WRAPPED_DIGITS;
    boolean grouped = radix == 16 && more == 8;
    return more > 0 && (marked || wrapped || grouped) ? resume : at;
  }

  private void name() {
    if (digitsEnd(at, 16) - at >= BARE_HEX_LETTERS) {
      refuseBareHex();
    }
    int start = at;
    at += Character.charCount(text.codePointAt(at));
    while (Character.isLetter(peek(at)) || isDigit(peek(at), 10)) {
      at++;
    }
    String name = text.substring(start, at);
    if (text.startsWith(".1", at) && !isDigit(peek(at + 2), 10)) {
      // Magma prints a generator without a name as F.1 or $.1.
      at += 2;
      emit(Sort.NAME, "w", start);
    } else if (Names.mayBeProduct(name) && !generators.contains(name)) {
      for (int i = 0; i < name.length(); i++) {
        emit(Sort.NAME, name.substring(i, i + 1), start + i);
      }
    } else if (name.length() > 1 && name.matches("(GF|F|𝔽)[0-9]+")) {
      String digits = name.replaceFirst("\\D+", "");
      emit(Sort.NAME, "GF", start);
      emit(Sort.SYMBOL, "_", start);
      emit(Sort.NUMBER, digits, at - digits.length());
    } else {
      emit(Sort.NAME, name, start);
    }
  }

  /** Reads 'a' or "a" as a string. PARI's 'a, with no closing quote, is a name. */
  private void quoted() {
    int start = at++;
    int end = at;
    while (Character.isLetterOrDigit(peek(end))) {
      end++;
    }
    if (end > at && "'\"’”".indexOf(peek(end)) >= 0) {
      emit(Sort.STRING, text.substring(at, end), start);
      at = end + 1;
    } else if (peek(start) != '\'' || !Character.isLetter(peek(at))) {
      throw source.error(start, "a stray quotation mark");
    }
  }
}

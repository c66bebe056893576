package org.crunode.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crunode.CrunodeException;
import org.crunode.internal.Limits;
import org.crunode.internal.syntax.Expr.Kind;
import org.crunode.internal.syntax.Lexer.Sort;
import org.crunode.internal.syntax.Lexer.Token;

/**
 * The one grammar for fields, elements, polynomials, points and curves.
 *
 * <pre>
 * input    = [target "="] items [";"]
 * items    = equation {("," | ":" | "|") equation}
 * equation = sum ["=" sum] ["over" sum]
 * sum      = product {("+" | "-") product}
 * product  = factor {["*" | "/"] factor}
 * factor   = ("+" | "-") factor | atom ["^" factor]
 * atom     = number | string | name | "(" items ")" | "[" items "]"
 *          | function "(" items ")" | function "_" atom | phrase
 * </pre>
 *
 * <p>A phrase is what SageMath or Magma prints for a field or curve. Phrases and the synonyms of a
 * function all become a call of its one canonical name.
 */
public final class Parser {
  /** PARI prints a curve as a vector that starts with this many values, from a1 to j. */
  public static final int PARI_INVARIANTS = 13;

  private static final Map<String, String> FUNCTIONS = functions();
  private static final Set<String> KEYWORDS = Set.of("over", "with", "of");

  private final Expr.Source source;
  private final Lexer lexer;
  private final List<Token> ahead = new ArrayList<>();
  private int depth;

  private Parser(Expr.Source source, Set<String> generators) {
    this.source = source;
    this.lexer = new Lexer(source, generators);
  }

  private static Map<String, String> functions() {
    Map<String, String> functions = new HashMap<>();
    for (String line :
        List.of(
            "GF gf ff f fp fq 𝔽 finitefield galoisfield",
            "Zmod zmod integers integermodring",
            "QQ rationals rationalfield",
            "NumberField numberfield nfinit",
            "QuadraticField quadraticfield",
            "EllipticCurve ellipticcurve ellinit",
            "Montgomery montgomery montgomerycurve",
            "Mod mod",
            "ffgen ffgen",
            "ffinit ffinit")) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        functions.put(words[i], words[0]);
      }
    }
    return functions;
  }

  /** Parses the text of the named thing. */
  public static Expr parse(String role, String text) {
    return parse(role, text, Names.declaredIn(role, text));
  }

  /** Parses a text in which the given names stay whole, even if they look like products. */
  public static Expr parse(String role, String text, Set<String> generators) {
    Limits.require("the length of the " + role, text.length(), Limits.TEXT_LENGTH);
    Parser parser = new Parser(new Expr.Source(role, text), generators);
    Expr result = parser.assignment();
    if (!parser.accept(";")) {
      parser.accept(".");
    }
    if (parser.peek(0).sort() != Sort.END) {
      throw parser.error("this does not continue what precedes it");
    }
    return result;
  }

  private Token peek(int index) {
    while (ahead.size() <= index) {
      ahead.add(lexer.next());
    }
    return ahead.get(index);
  }

  private Token take() {
    peek(0);
    return ahead.remove(0);
  }

  private boolean sees(int index, String word) {
    return peek(index).sort() != Sort.STRING && peek(index).text().equalsIgnoreCase(word);
  }

  /** Takes the given run of words or symbols, if it is next. */
  private boolean accept(String... words) {
    for (int i = 0; i < words.length; i++) {
      if (!sees(i, words[i])) {
        return false;
      }
    }
    ahead.subList(0, words.length).clear();
    return true;
  }

  private void expect(String... words) {
    if (!accept(words)) {
      throw error("expected \"" + String.join(" ", words) + "\"");
    }
  }

  private CrunodeException error(String problem) {
    return source.error(peek(0).position(), problem);
  }

  private Expr node(Kind kind, String text, int position, List<Expr> parts) {
    return new Expr(kind, text, parts, source, position);
  }

  private Expr wrap(Kind kind, Expr... parts) {
    return node(kind, "", parts[0].position(), List.of(parts));
  }

  /**
   * Reads a value after "E =", "E :=", "E:" or "K.&lt;a&gt; =". A name that this gives a field's
   * generator becomes an argument of the field.
   */
  private Expr assignment() {
    if (peek(0).sort() != Sort.NAME || Names.VARIABLES.contains(peek(0).text())) {
      return group(false);
    }
    int open = sees(1, ".") ? 2 : 1;
    int end = sees(open, "<") && sees(open + 2, ">") ? open + 3 : 1;
    if (!sees(end, "=") && !(sees(end, ":") && end == 1)) {
      return group(false);
    }
    Token target = peek(end == 1 ? 0 : open + 1);
    ahead.subList(0, end + 1).clear();
    Expr value = group(false);
    Expr name = node(Kind.STRING, target.text(), target.position(), List.of());
    if (value.isCall("ffgen")) {
      return withKeyword(value, "variable", name);
    }
    if (end == 1 || !source.role().equals("field") || value.is(Kind.NAME)) {
      return value;
    }
    Expr field =
        value.is(Kind.CALL) ? value : node(Kind.CALL, "GF", value.position(), List.of(value));
    return withKeyword(field, "name", name);
  }

  private Expr withKeyword(Expr call, String key, Expr value) {
    List<Expr> parts = new ArrayList<>(call.parts());
    parts.add(wrap(Kind.EQUATION, node(Kind.NAME, key, value.position(), List.of()), value));
    return node(Kind.CALL, call.text(), call.position(), parts);
  }

  private List<Expr> items(Set<String> separators) {
    List<Expr> items = new ArrayList<>(List.of(equation()));
    while (sees(0, ",") || sees(0, ":") || sees(0, "|")) {
      separators.add(take().text());
      if (sees(0, "Vecsmall") && items.size() == PARI_INVARIANTS) {
        // What follows the invariants of a curve from PARI is its cache, with periods and the like.
        lexer.skipToClosingBracket(peek(0).position());
        ahead.clear();
      } else if (!sees(0, ")") && !sees(0, "]")) {
        items.add(equation());
      }
    }
    return items;
  }

  /** Reads items. Magma's [k | a, b] becomes the curve [a, b] over k. */
  private Expr group(boolean alwaysList) {
    int position = peek(0).position();
    Set<String> separators = new HashSet<>();
    List<Expr> items = alwaysList && sees(0, "]") ? List.of() : items(separators);
    if (separators.contains("|")) {
      Expr rest = node(Kind.LIST, "", position, items.subList(1, items.size()));
      return node(Kind.CALL, "EllipticCurve", position, List.of(items.get(0), rest));
    }
    if (separators.size() > 1) {
      throw source.error(position, "commas and colons are mixed");
    }
    if (items.size() == 1 && !alwaysList) {
      return items.get(0);
    }
    return node(separators.contains(":") ? Kind.PROJECTIVE : Kind.LIST, "", position, items);
  }

  private Expr equation() {
    Expr left = sum();
    Expr equation = accept("=") ? wrap(Kind.EQUATION, left, sum()) : left;
    return accept("over")
        ? node(Kind.CALL, "EllipticCurve", left.position(), List.of(sum(), equation))
        : equation;
  }

  private Expr sum() {
    List<Expr> terms = new ArrayList<>(List.of(product()));
    while (sees(0, "+") || sees(0, "-")) {
      terms.add(take().text().equals("+") ? product() : wrap(Kind.NEGATE, product()));
    }
    return terms.size() == 1 ? terms.get(0) : node(Kind.SUM, "", terms.get(0).position(), terms);
  }

  private Expr product() {
    List<Expr> factors = new ArrayList<>(List.of(factor()));
    String mark = "";
    while (true) {
      boolean name = peek(0).sort() == Sort.NAME && !KEYWORDS.contains(peek(0).text());
      if (accept("/")) {
        factors.add(wrap(Kind.INVERT, factor()));
      } else if (accept("*")) {
        factors.add(factor());
      } else if (name || sees(0, "(")) {
        mark = lexer.startsLine(peek(0).position()) ? Expr.WRAPPED : mark;
        factors.add(factor());
      } else {
        Expr first = factors.get(0);
        return factors.size() == 1 ? first : node(Kind.PRODUCT, mark, first.position(), factors);
      }
    }
  }

  private Expr factor() {
    Limits.require("the depth of nesting", ++depth, Limits.NESTING);
    Expr result;
    if (accept("-")) {
      result = wrap(Kind.NEGATE, factor());
    } else if (accept("+")) {
      result = factor();
    } else {
      Expr base = atom();
      result = accept("^") ? wrap(Kind.POWER, base, factor()) : base;
    }
    depth--;
    return result;
  }

  private Expr atom() {
    Token token = peek(0);
    if (accept("(") || accept("[")) {
      boolean square = token.text().equals("[");
      Expr inner = group(square);
      expect(square ? "]" : ")");
      return inner;
    }
    return switch (token.sort()) {
      case NUMBER -> leaf(Kind.NUMBER);
      case STRING -> leaf(Kind.STRING);
      case NAME -> phrase(token.position()).orElseGet(this::nameOrCall);
      default -> throw error("expected a number, a name or a bracket");
    };
  }

  private Expr leaf(Kind kind) {
    Token token = take();
    List<Expr> pieces = new ArrayList<>(0);
    for (String piece : token.pieces()) {
      pieces.add(node(kind, piece, token.position(), List.of()));
    }
    return node(kind, token.text(), token.position(), pieces);
  }

  private Expr nameOrCall() {
    Token token = peek(0);
    String function = FUNCTIONS.get(token.text().toLowerCase(Locale.ROOT));
    boolean applied = sees(1, "(") || sees(1, "_");
    if (function == null || !applied || token.text().equals("f")) {
      return leaf(Kind.NAME);
    }
    take();
    List<Expr> arguments = List.of();
    if (accept("_")) {
      arguments = List.of(factor());
    } else if (!accept("(", ")")) {
      expect("(");
      arguments = items(new HashSet<>());
      expect(")");
    }
    return node(Kind.CALL, function, token.position(), arguments);
  }

  private Optional<Expr> phrase(int position) {
    List<Expr> parts = new ArrayList<>();
    String function;
    if (accept("Elliptic", "Curve", "defined", "by")) {
      return Optional.of(equation());
    } else if (accept("Finite", "Field")) {
      function = "PrintedGF";
      if (accept("in")) {
        parts.add(leaf(Kind.STRING));
      }
      expect("of", "size");
      parts.add(0, sum());
    } else if (accept("Rational", "Field") || accept("the", "Rational", "Field")) {
      function = "QQ";
    } else if (accept("Ring", "of", "integers", "modulo")) {
      function = "Zmod";
      parts.add(sum());
    } else if (accept("Number", "Field")) {
      function = "NumberField";
      numberField(parts);
    } else {
      return Optional.empty();
    }
    return Optional.of(node(Kind.CALL, function, position, parts));
  }

  private void numberField(List<Expr> parts) {
    if (accept("in")) {
      parts.add(leaf(Kind.STRING));
    }
    expect("with", "defining", "polynomial");
    parts.add(0, sum());
    if (!accept("over", "the", "Rational", "Field") && accept("with")) {
      // SageMath ends with a numerical embedding, which plays no part here.
      ahead.clear();
      lexer.skipRest();
    }
  }
}

package org.crunode.text;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Evaluator;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Names;
import org.crunode.internal.syntax.Parser;
import org.crunode.text.internal.CurveReader;
import org.crunode.text.internal.FieldReader;

/**
 * Reads the texts of one task, as people type them and as SageMath, PARI/GP and Magma print them.
 *
 * <p>The texts are read together, since any of them may name the field or its generator. Each has a
 * key, by which it is fetched and named in errors. The keys {@code field} and {@code modulus} give
 * the field. A modulus is never guessed silently: see {@link #notes}.
 */
public final class Notation {
  private final Map<String, Expr> texts = new LinkedHashMap<>();
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private final FieldReader reader;
  private final Lazy<CurveReader> curves;

  private Notation(Map<String, String> source) {
    Set<String> generators = new HashSet<>();
    source.forEach((key, text) -> generators.addAll(Names.declaredIn(key, text)));
    source.forEach((key, text) -> texts.put(key, Parser.parse(key, text, generators)));
    texts.values().forEach(e -> e.walk(this::noteJoin));
    FieldReader settled = new FieldReader(texts, notes::add);
    reader = settled;
    curves = new Lazy<>(() -> new CurveReader(settled, notes::add));
  }

  private void noteJoin(Expr e) {
    if (e.joinsLines()) {
      String what =
          e.is(Expr.Kind.NUMBER)
              ? e.parts().size() + " lines are joined into the one number " + Errors.brief(e.text())
              : "lines with no sign between them are read as one product";
      notes.add("in the " + e.source().role() + ", " + what);
    }
  }

  /**
   * Parses the texts, and settles the field.
   *
   * @throws CrunodeException if a text is unreadable, or the field is no field or is ambiguous
   */
  public static Notation of(Map<String, String> texts) {
    return new Notation(texts);
  }

  /**
   * Reads one integer or several with commas between them, each of which may be an expression.
   *
   * @throws CrunodeException if the text is anything else
   */
  public static List<BigInteger> integers(String key, String text) {
    Expr e = Parser.parse(key, text);
    return (e.is(Expr.Kind.LIST) ? e.parts() : List.of(e))
        .stream().map(Evaluator::integer).toList();
  }

  /** Returns the field, or nothing if no text names one. */
  public Optional<Field> field() {
    return reader.field().map(Field.class::cast);
  }

  /**
   * Returns what was assumed, for telling the user: a choice of modulus, lines that were joined,
   * and for the values fetched so far, bit strings and changes of coordinates.
   */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private Expr text(String key) {
    Expr e = texts.get(key);
    if (e == null) {
      throw Errors.invalid("the " + key + " is missing");
    }
    return e;
  }

  /**
   * Returns a text as an element.
   *
   * @throws CrunodeException if it is none, or there is no field
   */
  public Element element(String key) {
    return reader.evaluator().element(text(key));
  }

  /**
   * Returns a text as a polynomial in x.
   *
   * @throws CrunodeException if it is none, or there is no field
   */
  public Polynomial polynomial(String key) {
    return reader.evaluator().polynomial(text(key), "x", Limits.DEGREE / 2);
  }

  /**
   * Returns a text as a kernel polynomial on a curve. If {@link #curve} scaled that curve's
   * equation, the polynomial is carried over too.
   *
   * @throws CrunodeException if it is no polynomial, or there is no field
   */
  public Polynomial kernel(String key, EllipticCurve curve) {
    return curves.get().kernel(text(key), (Curve) curve);
  }

  /**
   * Returns a text as a curve: a list of coefficients, or an equation. A Montgomery or Edwards
   * equation becomes a Weierstrass model, and a note gives the substitution.
   *
   * @throws CrunodeException if it is none, or is singular, or there is no field
   */
  public EllipticCurve curve(String key) {
    return curves.get().curve(text(key));
  }

  /**
   * Returns a text as a point of a curve: (x, y), (x : y : z), or infinity. If {@link #curve}
   * converted that curve, the point is converted too.
   *
   * @throws CrunodeException if it is none, or is not on the curve
   */
  public Point point(String key, EllipticCurve curve) {
    return curves.get().point(text(key), (Curve) curve);
  }

  /**
   * Returns a text as one element, or as several with commas between them.
   *
   * @throws CrunodeException if it is anything else, or there is no field
   */
  public List<Element> elements(String key) {
    Expr e = text(key);
    return (e.is(Expr.Kind.LIST) ? e.parts() : List.of(e))
        .stream().<Element>map(reader.evaluator()::element).toList();
  }

  /**
   * Tells whether a text is a list of points, and not a single one.
   *
   * @throws CrunodeException if there is no such text
   */
  public boolean isPointList(String key) {
    return CurveReader.isPointList(text(key));
  }

  private List<Expr> items(String key) {
    return isPointList(key) ? text(key).parts() : List.of(text(key));
  }

  /**
   * Returns a text as one point or a list of them, each read as {@link #point} does.
   *
   * @throws CrunodeException if it is anything else
   */
  public List<Point> points(String key, EllipticCurve curve) {
    return items(key).stream().<Point>map(e -> curves.get().point(e, (Curve) curve)).toList();
  }

  /**
   * Returns the coordinates of one generator or a list of them: x and y, x alone, or none for
   * infinity.
   *
   * @throws CrunodeException if one is neither a point of the curve nor an x-coordinate
   */
  public List<List<Element>> generators(String key, EllipticCurve curve) {
    return items(key).stream().map(e -> curves.get().generator(e, (Curve) curve)).toList();
  }
}

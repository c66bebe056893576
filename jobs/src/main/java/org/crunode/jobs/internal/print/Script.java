package org.crunode.jobs.internal.print;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.RationalMaps;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Lines;

/** Writes code for another system that rebuilds fields, curves and isogenies. */
public abstract sealed class Script permits SageScript, GpScript, MagmaScript {
  /** Stands for the generator while a line is put together, so that it can take a safe name. */
  private static final String GENERATOR = "\u0001";

  /** Names that no system reserves and no script uses. */
  private static final Pattern SAFE =
      Pattern.compile(
          "[a-wz]\\d*|[ABDGHJKLMNSTUVWZ]|alpha|beta|delta|epsilon|kappa|mu|nu|xi|rho|tau|omega");

  /** Names that the scripts define themselves. */
  private static final Pattern OWN =
      Pattern.compile(
          "one|step|curves?|edges|isogenies|images|points|basis|generators|names|Fq|Rxy?|[CQ]|E\\w*|[pP]hi\\w*");

  final Style style;
  private final Lines out;
  private String usersName = "";
  private String safeName = "w";

  Script(Style style, Lines out) {
    this.style = style;
    this.out = out;
  }

  public static Script of(Format system, Style style, Lines out) {
    return switch (system) {
      case SAGE -> new SageScript(style, out);
      case GP -> new GpScript(style, out);
      case MAGMA -> new MagmaScript(style, out);
      default -> throw Failure.invalid("only a graph can be written as " + system);
    };
  }

  abstract String statement(String name, String value);

  abstract String commentMark();

  abstract String list(List<String> items);

  /** Defines the field Fq, or in PARI/GP its element one; its generator, if it has one; and x. */
  abstract void define(Field field, String generator, Optional<String> modulus);

  /** Tells whether a name that is not known to be safe can still be a generator's. */
  abstract boolean allows(String name);

  abstract String expression(EllipticCurve curve);

  abstract String expression(Point point);

  /** Assigns a polynomial in x and y. */
  public abstract void bivariate(String name, String polynomial);

  /** Assigns an isogeny. */
  public abstract void isogeny(String name, Isogeny isogeny);

  /** Returns an element as an expression that lies in the field. */
  public abstract String expression(Element element);

  public final void assign(String name, String value) {
    line(statement(name, Sums.regroup(value)));
  }

  final void line(String text) {
    out.add(text.replace(GENERATOR, safeName));
  }

  public final void comment(String text) {
    out.add(commentMark() + " " + text);
  }

  public final void list(String name, List<String> items) {
    assign(name, list(items));
  }

  /** Returns a sequence of values of any types. */
  public final String tuple(String... items) {
    return list(List.of(items));
  }

  public final void field(Field field) {
    usersName = field.generatorName();
    boolean kept =
        SAFE.matcher(usersName).matches()
            || (usersName.matches("[A-Za-z]\\w*")
                && !OWN.matcher(usersName).matches()
                && allows(usersName));
    safeName = kept ? usersName : "w";
    if (!kept && field.degree() > 1) {
      comment("the generator is called w here, since its own name may be taken");
    }
    define(field, GENERATOR, field.modulus().map(this::of));
  }

  /** Defines the field of a curve, and the curve as E. */
  public final void domain(EllipticCurve curve) {
    field(curve.field());
    curve("E", curve);
  }

  /**
   * Assigns facts about E under names that start with E. Those that are not numbers are comments.
   */
  public final void facts(Map<String, Object> facts) {
    facts.forEach(
        (key, value) -> {
          if (value.toString().matches("-?(0x)?\\p{XDigit}+")) {
            assign("E" + key.replace("-", ""), value.toString());
          } else {
            comment(key + ": " + value);
          }
        });
  }

  /** Marks the generator in a printed value. */
  public final String marked(String value) {
    return safeName.equals(usersName) || usersName.isEmpty()
        ? value
        : value.replaceAll(
            "(?<![\\p{L}\\d])" + Pattern.quote(usersName) + "(?![\\p{L}\\d])", GENERATOR);
  }

  final String of(Element element) {
    return marked(style.of(element));
  }

  final String of(Polynomial polynomial) {
    return marked(style.of(polynomial, "x"));
  }

  final String joined(List<Element> elements) {
    return elements.stream().map(this::of).collect(Collectors.joining(", "));
  }

  public final void curve(String name, EllipticCurve curve) {
    assign(name, expression(curve));
  }

  public final void point(String name, Point point) {
    assign(name, expression(point));
  }

  public final void points(String name, List<Point> points) {
    list(name, points.stream().map(this::expression).toList());
  }

  /**
   * Assigns the composition of steps, given the expression that appends the next one, called step.
   */
  final void compose(String name, List<String> steps, String appended) {
    assign(name, steps.get(0));
    for (String step : steps.subList(1, steps.size())) {
      assign("step", step);
      assign(name, appended);
    }
  }

  /** Returns u, r, s and t of the isomorphism onto (u^2 x + r, u^3 y + s u^2 x + t). */
  static List<Element> parameters(Isogeny isomorphism) {
    RationalMaps maps = isomorphism.maps();
    Element square = maps.xNumerator().coefficient(1);
    return List.of(
        maps.yFactor().coefficient(0).divide(square),
        maps.xNumerator().coefficient(0),
        maps.yOffset().coefficient(1).divide(square),
        maps.yOffset().coefficient(0));
  }

  static boolean isIsomorphism(Isogeny step) {
    return step.degree().equals(BigInteger.ONE);
  }
}

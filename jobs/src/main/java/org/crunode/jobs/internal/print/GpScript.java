package org.crunode.jobs.internal.print;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.RationalMaps;
import org.crunode.jobs.internal.io.Lines;

/** Code for PARI/GP, where an isogeny is [codomain, map], as from ellisogeny. */
final class GpScript extends Script {
  GpScript(Style style, Lines out) {
    super(style, out);
  }

  @Override
  String statement(String name, String value) {
    return name + " = " + value + ";";
  }

  @Override
  String commentMark() {
    return "\\\\";
  }

  @Override
  String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  /** No variable can have the name of one of its thousand functions; none is of these shapes. */
  @Override
  boolean allows(String name) {
    return name.matches("[a-z]{2}\\d*|gen")
        && !name.equals("if")
        && !name.equals("my")
        && !name.equals("oo");
  }

  @Override
  void define(Field field, String w, Optional<String> modulus) {
    line("x = 'x; y = 'y;");
    assign("one", field.isFinite() ? "Mod(1, " + style.of(field.characteristic()) + ")" : "1");
    if (modulus.isPresent()) {
      assign(
          w,
          field.isFinite()
              ? "ffgen(one*(" + modulus.get() + "), '" + w + ")"
              : "Mod('" + w + ", subst(" + modulus.get() + ", x, '" + w + "))");
      assign("one", w + "^0");
    }
  }

  @Override
  public void bivariate(String name, String polynomial) {
    assign(name, "one*(" + marked(polynomial) + ")");
  }

  @Override
  public String expression(Element element) {
    return "one*(" + of(element) + ")";
  }

  @Override
  String expression(EllipticCurve curve) {
    return "ellinit(one*[" + joined(curve.coefficients()) + "])";
  }

  @Override
  String expression(Point point) {
    return point.isInfinity() ? "[0]" : "one*[" + joined(List.of(point.x(), point.y())) + "]";
  }

  /** In characteristic 2, PARI's formulas and its composition hold for odd prime degrees only. */
  @Override
  public void isogeny(String name, Isogeny isogeny) {
    boolean binary = isogeny.domain().field().characteristic().equals(BigInteger.TWO);
    Function<Isogeny, String> step =
        s -> binary || !s.isSeparable() || isIsomorphism(s) ? explicit(s) : byKernel(s);
    if (!new IsogenyView(isogeny, style, isogeny.steps().size() == 1).hasPolynomials()) {
      comment(name + " is a vector of steps, to be applied in order");
      list(name, isogeny.steps().stream().map(step).toList());
    } else if (binary || !isogeny.isSeparable()) {
      assign(name, explicit(isogeny));
    } else {
      compose(
          name,
          isogeny.steps().stream().map(step).toList(),
          "[step[1], ellisogenyapply(step[2], " + name + "[2])]");
    }
  }

  private String byKernel(Isogeny step) {
    return "ellisogeny("
        + expression(step.domain())
        + ", one*("
        + of(step.kernelPolynomial())
        + "))";
  }

  /** Writes the map as PARI keeps it: f, g and h, for the image (f / h^2, g / h^3). */
  private String explicit(Isogeny isogeny) {
    RationalMaps maps = isogeny.maps();
    Polynomial h = isogeny.isSeparable() ? isogeny.kernelPolynomial() : maps.xDenominator();
    Polynomial square = h.multiply(h);
    Polynomial spare = square.multiply(h).quotient(maps.yDenominator());
    return "[one*["
        + joined(isogeny.codomain().coefficients())
        + "], one*["
        + of(maps.xNumerator().multiply(square.quotient(maps.xDenominator())))
        + ", ("
        + of(maps.yFactor().multiply(spare))
        + ")*y + ("
        + of(maps.yOffset().multiply(spare))
        + "), ("
        + of(h)
        + ")*x^0]]";
  }
}

package org.crunode.jobs.internal.print;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.jobs.internal.io.Lines;

/** Code for SageMath. */
final class SageScript extends Script {
  /** Python's keywords, and the names that this code or its preparsed form calls. */
  private static final Set<String> TAKEN =
      Set.of(
          ("False None True and as assert async await break class continue def del elif else except"
                  + " finally for from global if import in is lambda nonlocal not or pass raise return try"
                  + " while with yield GF QQ NumberField PolynomialRing polygen Integer sage tuple map")
              .split(" ", -1));

  SageScript(Style style, Lines out) {
    super(style, out);
  }

  @Override
  String statement(String name, String value) {
    return name + " = " + value;
  }

  @Override
  String commentMark() {
    return "#";
  }

  @Override
  String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  @Override
  boolean allows(String name) {
    return !TAKEN.contains(name);
  }

  @Override
  void define(Field field, String w, Optional<String> modulus) {
    String p = style.of(field.characteristic());
    String base = field.isFinite() ? "GF(" + p + ")" : "QQ";
    if (modulus.isPresent()) {
      assign("x", "polygen(" + base + ")");
      assign(
          "Fq",
          field.isFinite()
              ? "GF(("
                  + p
                  + ", "
                  + field.degree()
                  + "), '"
                  + w
                  + "', modulus="
                  + modulus.get()
                  + ")"
              : "NumberField(" + modulus.get() + ", '" + w + "')");
      assign(w, "Fq.gen()");
    } else {
      assign("Fq", base);
    }
    assign("x", "polygen(Fq)");
  }

  @Override
  public void bivariate(String name, String polynomial) {
    assign("Rxy.<x, y>", "PolynomialRing(Fq, 2)");
    assign(name, "Rxy(" + marked(polynomial) + ")");
  }

  @Override
  public String expression(Element element) {
    return "Fq(" + of(element) + ")";
  }

  @Override
  String expression(EllipticCurve curve) {
    return "EllipticCurve(Fq, [" + joined(curve.coefficients()) + "])";
  }

  @Override
  String expression(Point point) {
    return expression(point.curve())
        + "("
        + (point.isInfinity() ? "0, 1, 0" : joined(List.of(point.x(), point.y())))
        + ")";
  }

  /** SageMath takes a kernel of odd order or within the 2-torsion, and no other. */
  @Override
  public void isogeny(String name, Isogeny isogeny) {
    List<String> steps =
        isogeny.steps().stream()
            .flatMap(
                step -> step.degree().testBit(0) ? Stream.of(step) : step.primeSteps().stream())
            .map(this::step)
            .toList();
    compose(name, steps, "step * " + name);
  }

  private String step(Isogeny step) {
    String from = expression(step.domain());
    if (!step.isSeparable()) {
      return from + ".frobenius_isogeny()";
    }
    if (!isIsomorphism(step)) {
      return from + ".isogeny(" + of(step.kernelPolynomial()) + ")";
    }
    // SageMath's parameters are those of the inverse.
    return "sage.schemes.elliptic_curves.weierstrass_morphism.WeierstrassIsomorphism("
        + from
        + ", tuple(map(Fq, ("
        + joined(parameters(step.dual()))
        + "))), "
        + expression(step.codomain())
        + ")";
  }
}

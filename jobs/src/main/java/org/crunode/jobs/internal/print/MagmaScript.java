package org.crunode.jobs.internal.print;

import java.util.List;
import java.util.Optional;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogeny;
import org.crunode.jobs.internal.io.Lines;

/** Code for Magma. */
final class MagmaScript extends Script {
  MagmaScript(Style style, Lines out) {
    super(style, out);
  }

  @Override
  String statement(String name, String value) {
    return name + " := " + value + ";";
  }

  @Override
  String commentMark() {
    return "//";
  }

  @Override
  String list(List<String> items) {
    return "[* " + String.join(", ", items) + " *]";
  }

  /** Magma's keywords are in lower case and have no digits; its functions start with capitals. */
  @Override
  boolean allows(String name) {
    return name.matches("[a-z]+\\d+|zeta|theta|gamma|lambda|sigma|eta|psi|gen|[a-z][xy]")
        && !name.equals("by");
  }

  @Override
  void define(Field field, String w, Optional<String> modulus) {
    String base = field.isFinite() ? "GF(" + style.of(field.characteristic()) + ")" : "Rationals()";
    if (modulus.isPresent()) {
      assign("Rx<x>", "PolynomialRing(" + base + ")");
      String f = "(" + modulus.get() + ")";
      assign(
          "Fq<" + w + ">", field.isFinite() ? "ext<" + base + " | " + f + ">" : "NumberField" + f);
    } else {
      assign("Fq", base);
    }
    assign("Rx<x>", "PolynomialRing(Fq)");
  }

  @Override
  public void bivariate(String name, String polynomial) {
    assign("Rxy<x, y>", "PolynomialRing(Fq, 2)");
    assign(name, "Rxy!(" + marked(polynomial) + ")");
  }

  @Override
  public String expression(Element element) {
    return "Fq!(" + of(element) + ")";
  }

  @Override
  String expression(EllipticCurve curve) {
    return "EllipticCurve([Fq | " + joined(curve.coefficients()) + "])";
  }

  @Override
  String expression(Point point) {
    return expression(point.curve())
        + "!["
        + (point.isInfinity() ? "0, 1, 0" : joined(List.of(point.x(), point.y())))
        + "]";
  }

  @Override
  public void isogeny(String name, Isogeny isogeny) {
    compose(name, isogeny.steps().stream().map(this::step).toList(), name + " * step");
  }

  private String step(Isogeny step) {
    String from = expression(step.domain());
    String to = expression(step.codomain());
    if (!step.isSeparable()) {
      return "map<C -> " + to + " | [C.i^" + step.degree() + " : i in [1..3]]> where C := " + from;
    }
    if (!isIsomorphism(step)) {
      return "phi where _, phi := IsogenyFromKernel("
          + from
          + ", "
          + of(step.kernelPolynomial())
          + ")";
    }
    List<Element> urst = parameters(step);
    return "Isomorphism("
        + from
        + ", "
        + to
        + ", [Fq | "
        + joined(urst.subList(1, 4))
        + ", "
        + of(urst.get(0))
        + "])";
  }
}

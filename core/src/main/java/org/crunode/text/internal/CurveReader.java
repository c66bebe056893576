package org.crunode.text.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.crunode.algebra.Element;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Evaluator;
import org.crunode.algebra.internal.Evaluator.Monomial;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Expr.Kind;
import org.crunode.internal.syntax.Parser;
import org.crunode.step.internal.Velu;

/** Gives parsed text its value as a curve, a point or a kernel. */
public final class CurveReader {
  private final Evaluator evaluator;
  private final Domain field;
  private final Consumer<String> notes;

  /** How each curve that was read came from its equation, if it was converted. */
  private final Map<Curve, Conversion> conversions =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public CurveReader(FieldReader reader, Consumer<String> notes) {
    this.evaluator = reader.evaluator();
    this.field = reader.require();
    this.notes = notes;
  }

  static boolean givesJ(Expr e) {
    return e.is(Kind.EQUATION) && e.part(0).is(Kind.NAME) && e.part(0).text().equals("j");
  }

  static boolean isInfinity(Expr e) {
    return e.is(Kind.NAME)
        && Set.of("infinity", "inf", "oo").contains(e.text().toLowerCase(Locale.ROOT));
  }

  public Curve curve(Expr e) {
    if (e.isCall("EllipticCurve")) {
      List<Expr> bodies =
          e.parts().stream().filter(a -> !FieldSpec.isField(a) && !a.is(Kind.NAME)).toList();
      if (bodies.size() != 1 || bodies.get(0).is(Kind.STRING)) {
        throw e.error("expected one list of a-invariants, or one equation");
      }
      return curve(bodies.get(0));
    }
    if (e.isCall("Montgomery") && (e.parts().size() == 1 || e.parts().size() == 2)) {
      Elt b = e.parts().size() == 1 ? field.one() : evaluator.element(e.part(1));
      Map<Monomial, Elt> terms = new HashMap<>();
      terms.put(new Monomial(0, 2), b.negate());
      terms.put(new Monomial(3, 0), field.one());
      terms.put(new Monomial(2, 0), evaluator.element(e.part(0)));
      terms.put(new Monomial(1, 0), field.one());
      return fromEquation(e, terms);
    }
    if (givesJ(e)) {
      Curve curve = Models.withJ(evaluator.element(e.part(1)));
      notes.accept(
          "the "
              + e.source().role()
              + " with this j is taken as "
              + Errors.brief(curve)
              + ", as by PARI's ellfromj; SageMath and Magma may take another twist");
      return curve;
    }
    return e.is(Kind.LIST)
        ? fromList(e).requireSmooth()
        : fromEquation(e, new HashMap<>(evaluator.equation(e)));
  }

  private Curve fromList(Expr e) {
    int n = e.parts().size();
    IntFunction<Elt> a = i -> evaluator.element(e.part(i));
    if (n == 2) {
      return Curve.of(a.apply(0), a.apply(1));
    }
    if (n == 5 || n >= Parser.PARI_INVARIANTS) {
      Curve curve = new Curve(a.apply(0), a.apply(1), a.apply(2), a.apply(3), a.apply(4));
      if (n == 5 || curve.requireSmooth().j().equals(a.apply(Parser.PARI_INVARIANTS - 1))) {
        return curve;
      }
    }
    throw e.error("a curve is [a4, a6] or [a1, a2, a3, a4, a6], not " + n + " values");
  }

  private Curve fromEquation(Expr e, Map<Monomial, Elt> terms) {
    if (terms.containsKey(new Monomial(2, 2))) {
      return convert(e, edwards(e, terms));
    }
    Elt lead = take(terms, 0, 2);
    if (lead.isZero()) {
      throw e.error("expected [a4, a6], [a1, a2, a3, a4, a6], or an equation with y^2");
    }
    Elt scale = lead.inverse();
    Elt cubic = take(terms, 3, 0).multiply(scale).negate();
    Curve curve =
        new Curve(
            take(terms, 1, 1).multiply(scale),
            take(terms, 2, 0).multiply(scale).negate(),
            take(terms, 0, 1).multiply(scale),
            take(terms, 1, 0).multiply(scale).negate(),
            take(terms, 0, 0).multiply(scale).negate());
    if (!terms.isEmpty() || cubic.isZero()) {
      throw e.error(
          "this is not a Weierstrass equation y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6,"
              + " nor a Montgomery or Edwards equation");
    }
    return cubic.isOne() ? curve.requireSmooth() : convert(e, Conversion.Scaling.of(curve, cubic));
  }

  private Conversion edwards(Expr e, Map<Monomial, Elt> terms) {
    Elt constant = take(terms, 0, 0);
    Elt p = take(terms, 2, 0);
    Elt q = take(terms, 0, 2);
    Elt r = take(terms, 2, 2);
    if (!terms.isEmpty()
        || constant.multiply(p).multiply(q).isZero()
        || field.hasCharacteristic(2)) {
      throw e.error(
          "an Edwards equation is a*x^2 + y^2 = 1 + d*x^2*y^2, in characteristic other than 2");
    }
    Elt scale = constant.inverse().negate();
    return Conversion.Edwards.of(p.multiply(scale), q.multiply(scale), r.divide(constant))
        .orElseThrow(
            () -> e.error("this Edwards equation has no point with x = 0 or y = 0 to be its zero"));
  }

  private Curve convert(Expr e, Conversion conversion) {
    Curve model = conversion.model().requireSmooth();
    conversions.put(model, conversion);
    notes.accept(
        "the "
            + e.source().role()
            + " is converted to the Weierstrass model "
            + Errors.brief(model)
            + " by "
            + conversion.substitution()
            + "; results are in X and Y, printed as x and y");
    return model;
  }

  private Elt take(Map<Monomial, Elt> terms, int x, int y) {
    return Objects.requireNonNullElse(terms.remove(new Monomial(x, y)), field.zero());
  }

  public Pt point(Expr e, Curve curve) {
    boolean list = e.is(Kind.LIST) || e.is(Kind.PROJECTIVE);
    List<Elt> c = list ? e.parts().stream().map(evaluator::element).toList() : List.of();
    if (isInfinity(e) || (list && (c.isEmpty() || c.equals(List.of(field.zero()))))) {
      return curve.infinity();
    }
    if (c.size() == 2 && e.is(Kind.LIST)) {
      return affine(e, curve, c.get(0), c.get(1));
    }
    if (c.size() == 3 && !c.get(2).isZero()) {
      return affine(e, curve, c.get(0).divide(c.get(2)), c.get(1).divide(c.get(2)));
    }
    if (c.size() == 3
        && c.get(0).isZero()
        && !c.get(1).isZero()
        && !(conversions.get(curve) instanceof Conversion.Edwards)) {
      return curve.infinity();
    }
    throw e.error("a point is (x, y), (x : y : z) on the curve, or infinity");
  }

  /** A list of two or three plain values is one point. */
  public static boolean isPointList(Expr e) {
    return e.is(Kind.LIST)
        && e.parts().stream()
            .anyMatch(part -> part.is(Kind.LIST) || part.is(Kind.PROJECTIVE) || isInfinity(part));
  }

  /**
   * Reads a point or an x-coordinate, as its coordinates. An x is in the equation's coordinates.
   */
  public List<Element> generator(Expr e, Curve curve) {
    if (e.is(Kind.LIST) || e.is(Kind.PROJECTIVE) || isInfinity(e)) {
      Pt point = point(e, curve);
      return point.isInfinity() ? List.of() : List.of(point.x(), point.y());
    }
    Elt x = evaluator.element(e);
    Conversion conversion = conversions.get(curve);
    if (conversion == null) {
      return List.of(x);
    }
    Poly image =
        conversion
            .image(Poly.linear(x))
            .orElseThrow(() -> e.error("on an Edwards curve a generator needs both coordinates"));
    noteCoordinates(e, true, image.monic().coefficient(0).negate());
    return List.of(image.monic().coefficient(0).negate());
  }

  /** A point is in the coordinates of the equation; one that Crunode printed is on the model. */
  private Pt affine(Expr e, Curve curve, Elt x, Elt y) {
    Conversion conversion = conversions.get(curve);
    if (conversion == null) {
      return curve.point(x, y);
    }
    Optional<Pt> image = conversion.image(x, y);
    Pt point = image.orElseGet(() -> curve.point(x, y));
    noteCoordinates(e, image.isPresent(), point);
    return point;
  }

  /** Reads a kernel polynomial, which is in the equation's x if that makes it a subgroup's. */
  public Poly kernel(Expr e, Curve curve) {
    Poly kernel = evaluator.polynomial(e, "x", Limits.DEGREE / 2);
    Conversion conversion = conversions.get(curve);
    if (conversion == null || kernel.isZero()) {
      return kernel;
    }
    Optional<Poly> image =
        conversion.image(kernel).map(Poly::monic).filter(h -> new Velu(curve, h).isMorphism());
    noteCoordinates(e, image.isPresent(), image.orElse(kernel));
    return image.orElse(kernel);
  }

  private void noteCoordinates(Expr e, boolean converted, Object value) {
    notes.accept(
        "the "
            + e.source().role()
            + (converted
                ? " is converted to " + Errors.brief(value)
                : " does not fit the given equation, and is read on the Weierstrass model"));
  }
}

package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Exponents;
import org.crunode.internal.ring.Fraction;
import org.crunode.internal.ring.Vec;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Gives parsed text its value in a field: an element, or a polynomial in x and y. */
public final class Evaluator {
  private static final int MAX_TERM_PRODUCTS = 4096;

  /** The exponents of x and y. */
  public record Monomial(int x, int y) {
    static final Monomial ONE = new Monomial(0, 0);

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Monomial that && x == that.x && y == that.y;
    }

    @Override
    public int hashCode() {
      return 31 * x + y;
    }
  }

  private final Domain field;
  private final Set<String> generatorNames;
  private final Map<String, Monomial> variables;
  private final int maxDegree;
  private final Consumer<String> notes;

  /** In a modulus over GF(2), a bit string is a polynomial. */
  private final boolean inModulus;

  public Evaluator(Domain field) {
    this(field, Set.of(), note -> {});
  }

  /**
   * Makes an evaluator that also knows the generator under other names, and tells what it assumes.
   */
  public Evaluator(Domain field, Set<String> aliases, Consumer<String> notes) {
    this.field = field;
    this.generatorNames = aliases;
    this.notes = notes;
    variables = Map.of();
    maxDegree = 0;
    inModulus = false;
  }

  private Evaluator(Evaluator outer, Map<String, Monomial> variables, int max, boolean inModulus) {
    field = outer.field;
    generatorNames = outer.generatorNames;
    notes = outer.notes;
    this.variables = variables;
    this.maxDegree = max;
    this.inModulus = inModulus;
  }

  public static BigInteger integer(Expr e) {
    Fraction value = new Evaluator(FieldDomain.RATIONALS).element(e).coordinates()[0];
    if (!value.isInteger()) {
      throw e.error("expected an integer");
    }
    return value.numerator();
  }

  public Elt element(Expr e) {
    return value(e).getOrDefault(Monomial.ONE, field.zero());
  }

  /** Reads a polynomial, or a list of its coefficients from the constant term up. */
  public Poly polynomial(Expr e, String variable, int limit) {
    if (e.is(Expr.Kind.LIST)) {
      Limits.require("the degree of the " + e.source().role(), e.parts().size() - 1L, limit);
      return Poly.of(field, e.parts().size(), i -> element(e.part(i)));
    }
    Monomial x = new Monomial(1, 0);
    Map<String, Monomial> names =
        variable.equals("x") ? Map.of("x", x, "X", x) : Map.of(variable, x);
    return dense(new Evaluator(this, names, limit, false).value(e));
  }

  /** Reads a modulus: a polynomial, a list of coefficients, an equation, or a bit string. */
  Poly modulus(Expr e, String variable) {
    int limit = Limits.EXTENSION_DEGREE;
    return e.is(Expr.Kind.LIST)
        ? polynomial(e, variable, limit)
        : dense(new Evaluator(this, Map.of(variable, new Monomial(1, 0)), limit, true).sides(e));
  }

  /** Reads an equation in x and y, as the non-zero terms of its left side less its right. */
  public Map<Monomial, Elt> equation(Expr e) {
    Monomial x = new Monomial(1, 0);
    Monomial y = new Monomial(0, 1);
    return new Evaluator(this, Map.of("x", x, "X", x, "y", y, "Y", y), 12, false).sides(e);
  }

  private Map<Monomial, Elt> sides(Expr e) {
    if (!e.is(Expr.Kind.EQUATION)) {
      return value(e);
    }
    Map<Monomial, Elt> terms = new HashMap<>(value(e.part(0)));
    value(e.part(1)).forEach((monomial, c) -> add(terms, monomial, c.negate()));
    return terms;
  }

  private Poly dense(Map<Monomial, Elt> terms) {
    int length = degree(terms) + 1;
    Memory.reserve("the polynomial", 4.0 * length * field.ring().bytes());
    Vec data = field.ring().allocate(length);
    terms.forEach((monomial, c) -> c.store(data, monomial.x));
    return new Poly(field, data, length);
  }

  private static int degree(Map<Monomial, Elt> terms) {
    int degree = 0;
    for (Monomial monomial : terms.keySet()) {
      degree = Math.max(degree, monomial.x + monomial.y);
    }
    return degree;
  }

  private static void add(Map<Monomial, Elt> terms, Monomial monomial, Elt c) {
    Elt known = terms.remove(monomial);
    Elt sum = known == null ? c : known.add(c);
    if (!sum.isZero()) {
      terms.put(monomial, sum);
    }
  }

  private static Map<Monomial, Elt> constant(Elt c) {
    return c.isZero() ? Map.of() : Map.of(Monomial.ONE, c);
  }

  private Map<Monomial, Elt> value(Expr e) {
    return switch (e.kind()) {
      case NUMBER -> number(e);
      case NAME -> name(e);
      case SUM -> {
        Map<Monomial, Elt> sum = new HashMap<>();
        for (Expr part : e.parts()) {
          Map<Monomial, Elt> term = value(part);
          term.forEach((monomial, c) -> add(sum, monomial, c));
          term.keySet()
              .forEach(m -> requireSize(height(constant(sum.getOrDefault(m, field.zero())))));
        }
        yield sum;
      }
      case PRODUCT -> {
        Map<Monomial, Elt> product = value(e.part(0));
        for (Expr factor : e.parts().subList(1, e.parts().size())) {
          product = multiply(e, product, value(factor));
        }
        yield product;
      }
      case NEGATE -> multiply(e, value(e.part(0)), constant(field.one().negate()));
      case INVERT -> constant(unit(e, value(e.part(0))).inverse());
      case POWER -> power(e, value(e.part(0)), integer(e.part(1)));
      case CALL -> residue(e);
      default -> throw e.error("expected a single value");
    };
  }

  private Map<Monomial, Elt> number(Expr e) {
    if (!inModulus || !field.hasCharacteristic(2) || !e.isBitString()) {
      return constant(Literals.value(field, e, notes));
    }
    requireDegree(e, BigInteger.valueOf(e.number().bitLength() - 1L));
    return terms(Literals.bits(field, e.number()));
  }

  private static Map<Monomial, Elt> terms(Poly f) {
    Map<Monomial, Elt> terms = new HashMap<>();
    for (int i = 0; i < f.length(); i++) {
      add(terms, new Monomial(i, 0), f.coefficient(i));
    }
    return terms;
  }

  private Map<Monomial, Elt> name(Expr e) {
    Monomial variable = variables.get(e.text());
    if (variable != null) {
      return Map.of(variable, field.one());
    }
    if (field.degree() > 1
        && (e.text().equals(field.generatorName()) || generatorNames.contains(e.text()))) {
      return constant(field.generator());
    }
    String known =
        field.degree() > 1
            ? "the field's generator is " + field.generatorName()
            : Errors.brief(field) + " has no generator";
    String hint = Names.isHexadecimal(e.text()) ? ", and hexadecimal needs 0x in front" : "";
    throw e.error("unknown name \"" + Errors.brief(e.text()) + "\"; " + known + hint);
  }

  private Elt unit(Expr e, Map<Monomial, Elt> terms) {
    Elt c = terms.get(Monomial.ONE);
    if (terms.isEmpty()) {
      throw e.error("division by zero in " + Errors.brief(field));
    }
    if (c == null || terms.size() > 1) {
      throw e.error("only constants can be inverted");
    }
    return c;
  }

  /** Reads PARI's Mod(a, m), whose m must be zero in the field. */
  private Map<Monomial, Elt> residue(Expr e) {
    if (!e.isCall("Mod") || e.parts().size() != 2) {
      throw e.error("expected a single value");
    }
    boolean number = e.part(1).names().isEmpty();
    if (number ? !integer(e.part(1)).equals(field.characteristic()) : !value(e.part(1)).isEmpty()) {
      throw e.error("the modulus of this residue is not that of " + Errors.brief(field));
    }
    return value(e.part(0));
  }

  private long height(Map<Monomial, Elt> terms) {
    return field.isFinite() ? 0 : terms.values().stream().mapToInt(Elt::height).max().orElse(0);
  }

  private static void requireSize(long bits) {
    Limits.require("the size of a value in bits", bits, Limits.VALUE_BITS);
  }

  private void requireDegree(Expr e, BigInteger degree) {
    if (degree.compareTo(BigInteger.valueOf(maxDegree)) > 0) {
      throw Errors.tooLarge(
          "a term of the "
              + e.source().role()
              + " has degree "
              + Errors.brief(degree)
              + ", above the limit of "
              + maxDegree);
    }
  }

  private void requireExpansion(long degree, long height) {
    long bits = field.degree() * (height + field.characteristic().bitLength() + 1) * (degree + 1);
    long limit = field.isFinite() ? Limits.POLYNOMIAL_BITS : Limits.VALUE_BITS;
    Limits.require("the size of an expanded polynomial in bits", bits, limit);
  }

  private Map<Monomial, Elt> multiply(Expr e, Map<Monomial, Elt> a, Map<Monomial, Elt> b) {
    Work.checkInterrupt();
    requireDegree(e, BigInteger.valueOf((long) degree(a) + degree(b)));
    requireSize(height(a) + height(b));
    if ((long) a.size() * b.size() > MAX_TERM_PRODUCTS && !variables.containsKey("Y")) {
      requireExpansion((long) degree(a) + degree(b), height(a) + height(b));
      return terms(dense(a).multiply(dense(b)));
    }
    Map<Monomial, Elt> product = new HashMap<>();
    a.forEach(
        (m, c) ->
            b.forEach((k, d) -> add(product, new Monomial(m.x + k.x, m.y + k.y), c.multiply(d))));
    return product;
  }

  private Map<Monomial, Elt> power(Expr e, Map<Monomial, Elt> base, BigInteger exponent) {
    if (degree(base) == 0) {
      Elt c =
          exponent.signum() < 0
              ? unit(e, base).inverse()
              : base.getOrDefault(Monomial.ONE, field.zero());
      return constant(power(c, exponent.abs()));
    }
    if (exponent.signum() < 0) {
      throw e.error("only constants can be inverted");
    }
    requireDegree(e, exponent.multiply(BigInteger.valueOf(degree(base))));
    int n = exponent.intValue();
    if (base.size() == 1) {
      Map.Entry<Monomial, Elt> term = base.entrySet().iterator().next();
      return Map.of(
          new Monomial(term.getKey().x * n, term.getKey().y * n), power(term.getValue(), exponent));
    }
    requireExpansion((long) degree(base) * n, height(base) * n);
    return Exponents.power(base, exponent, constant(field.one()), (a, b) -> multiply(e, a, b));
  }

  private Elt power(Elt c, BigInteger exponent) {
    if (c.isOne() || c.isZero()) {
      return exponent.signum() == 0 ? field.one() : c;
    }
    if (field.isFinite()) {
      if (exponent.compareTo(BigInteger.valueOf(field.degree())) < 0
          && c.equals(field.generator())) {
        return Elt.reduce(field, Poly.one(field.primeRing()).shift(exponent.intValue()));
      }
      return c.pow(
          exponent.bitLength() < Long.SIZE
              ? exponent
              : exponent.mod(field.order().subtract(BigInteger.ONE)));
    }
    if (c.negate().isOne()) {
      return exponent.testBit(0) ? c : field.one();
    }
    int growth =
        c.height() + (field.degree() == 1 ? -1 : field.generator().pow(field.degree()).height());
    requireSize(
        exponent
            .multiply(BigInteger.valueOf(Math.max(1, growth)))
            .min(BigInteger.valueOf(Long.MAX_VALUE))
            .longValue());
    if (field.degree() == 1) {
      Fraction value = c.coordinates()[0];
      int n = exponent.intValue();
      return field.of(new Fraction(value.numerator().pow(n), value.denominator().pow(n)));
    }
    return c.pow(exponent);
  }
}

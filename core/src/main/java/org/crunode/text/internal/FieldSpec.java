package org.crunode.text.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Evaluator;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.Fields;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Expr.Kind;
import org.crunode.internal.syntax.Names;
import org.crunode.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;

/** What one text says of the field. */
final class FieldSpec {
  private static final Set<String> RATIONALS = Set.of("qq", "q", "ℚ", "rationals", "zz", "z", "ℤ");
  private static final Set<String> CALLS =
      Set.of("GF", "PrintedGF", "ffgen", "Zmod", "QQ", "NumberField", "QuadraticField");

  /** What the text says of a modulus that it does not spell out. */
  enum Origin {
    OPEN,
    CONWAY,
    /** SageMath or Magma printed the field, and left its modulus out. */
    PRINTED,
    /** PARI chooses the modulus, by a rule of its own. */
    PARI
  }

  final Domain base;

  /** Zero where the text leaves it open. */
  int degree;

  @Nullable String name;

  /** The variable to which PARI's generator was assigned. */
  @Nullable String variable;

  final List<Expr> moduli = new ArrayList<>();
  Origin origin = Origin.OPEN;
  private boolean hasPositionalName;

  FieldSpec(Domain base, int degree) {
    this.base = base;
    this.degree = degree;
  }

  /** Tells whether an argument of a curve constructor is a field. */
  static boolean isField(Expr e) {
    return switch (e.kind()) {
      case CALL -> CALLS.contains(e.text());
      case NAME -> RATIONALS.contains(e.text().toLowerCase(Locale.ROOT));
      case NUMBER, SUM, POWER, PRODUCT -> e.names().isEmpty();
      default -> false;
    };
  }

  static FieldSpec of(Expr e) {
    if (!isField(e)) {
      boolean hex = e.names().size() == 1 && e.names().stream().allMatch(Names::isHexadecimal);
      throw e.error(
          "expected a field such as GF(p), GF(p^n) or QQ"
              + (hex ? "; hexadecimal needs 0x in front" : ""));
    }
    if (e.is(Kind.NAME) || e.isCall("QQ") || (e.isCall("Zmod") && e.parts().isEmpty())) {
      return new FieldSpec(FieldDomain.RATIONALS, 0);
    }
    if (!e.is(Kind.CALL)) {
      return ofSize(e);
    }
    if (e.parts().isEmpty()) {
      throw e.error("the size or polynomial of the field is missing");
    }
    Expr first = e.part(0);
    FieldSpec spec =
        switch (e.text()) {
          case "Zmod" -> new FieldSpec(Fields.prime(Evaluator.integer(first)), 1);
          case "NumberField" -> new FieldSpec(FieldDomain.RATIONALS, 0).withModulus(first);
          case "QuadraticField" ->
              new FieldSpec(FieldDomain.RATIONALS, 2)
                  .withModulus(Parser.parse("field", "x^2 - (" + Evaluator.integer(first) + ")"));
          case "ffgen" -> ofPari(first);
          default -> ofSize(first);
        };
    spec.origin = e.isCall("PrintedGF") ? Origin.PRINTED : spec.origin;
    e.parts().subList(1, e.parts().size()).forEach(spec::take);
    return spec;
  }

  /** Reads the first argument of ffgen: a size, ffinit(p, n), or a polynomial over Mod(1, p). */
  private static FieldSpec ofPari(Expr e) {
    boolean initial = e.isCall("ffinit") && e.parts().size() >= 2;
    if (initial || e.names().isEmpty()) {
      FieldSpec spec = initial ? ofSize(e.part(0)).power(e.part(1)) : ofSize(e);
      spec.origin = Origin.PARI;
      return spec;
    }
    List<Expr> residues = new ArrayList<>();
    e.walk(
        node -> {
          if (node.isCall("Mod") && node.parts().size() == 2) {
            residues.add(node.part(1));
          }
        });
    if (residues.isEmpty()) {
      throw e.error("ffgen needs a size, or a polynomial times Mod(1, p)");
    }
    return new FieldSpec(Fields.prime(Evaluator.integer(residues.get(0))), 0).withModulus(e);
  }

  private FieldSpec withModulus(Expr modulus) {
    moduli.add(modulus);
    return this;
  }

  /** Honours an argument, or refuses it. Only proof and impl have no bearing on the field. */
  private void take(Expr argument) {
    boolean keyword = argument.is(Kind.EQUATION) && argument.part(0).is(Kind.NAME);
    Expr value = keyword ? argument.part(1) : argument;
    boolean word =
        (value.is(Kind.STRING) || value.is(Kind.NAME))
            && Character.isLetter(value.text().codePointAt(0));
    String key = keyword ? argument.part(0).text() : positionalKey(value, word);
    if (key.equals("modulus")
        && word
        && value.text().equalsIgnoreCase("conway")
        && base.isFinite()) {
      origin = Origin.CONWAY;
    } else if (key.equals("modulus") && value.is(Kind.STRING)) {
      throw value.error("this rule for a modulus is not known; give the polynomial, or 'conway'");
    } else if (key.equals("modulus")) {
      moduli.add(value);
    } else if (key.startsWith("name") && word) {
      if (name != null && !name.equals(value.text())) {
        throw value.error("the generator is named both " + name + " and " + value.text());
      }
      name = value.text();
    } else if (key.equals("variable") && word) {
      variable = value.text();
    } else if (!keyword && base.isFinite() && degree == 1) {
      power(value);
    } else if (!key.equals("proof") && !key.equals("impl")) {
      throw argument.error("this argument of the field is not understood");
    }
  }

  private String positionalKey(Expr value, boolean word) {
    if (word && !hasPositionalName) {
      hasPositionalName = true;
      return "name";
    }
    return word || !value.names().isEmpty() ? "modulus" : "";
  }

  private FieldSpec power(Expr exponent) {
    BigInteger n = Evaluator.integer(exponent);
    if (n.signum() <= 0) {
      throw exponent.error("the degree of a field is positive");
    }
    Fields.requireDegree(base, n.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() * degree);
    degree *= n.intValue();
    return this;
  }

  private static FieldSpec ofSize(Expr size) {
    if (size.is(Kind.LIST) && size.parts().size() == 2) {
      return ofSize(size.part(0)).power(size.part(1));
    }
    BigInteger q = Evaluator.integer(size);
    Limits.require("the size of the field in bits", Integers.bitsBelow(q), Limits.FIELD_BITS);
    if (q.compareTo(BigInteger.TWO) < 0) {
      throw size.error("a finite field has at least 2 elements");
    }
    BigInteger p = Fields.isKnownPrime(q) ? q : Integers.leastRoot(q);
    int degree = (int) Math.round(Integers.log2(q) / Integers.log2(p));
    Domain base = Fields.prime(p);
    Fields.requireDegree(base, degree);
    return new FieldSpec(base, degree);
  }

  @Override
  public String toString() {
    return base.isFinite()
        ? "GF(" + Errors.brief(base.characteristic()) + (degree > 1 ? "^" + degree : "") + ")"
        : "QQ";
  }
}

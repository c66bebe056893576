package org.crunode.text.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Conway;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Evaluator;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Expr.Kind;
import org.crunode.internal.syntax.Names;
import org.crunode.internal.syntax.Parser;
import org.crunode.text.internal.FieldSpec.Origin;
import org.jspecify.annotations.Nullable;

/** Settles one field from all that the texts of a task say of it. */
public final class FieldReader {
  /** The last prime for which SageMath's table has the Conway polynomial of degree two. */
  private static final BigInteger LAST_TABULATED = BigInteger.valueOf(109_987);

  private final List<FieldSpec> specs = new ArrayList<>();
  private final List<Expr> moduli = new ArrayList<>();

  /** The names that values use, other than the variables of polynomials and equations. */
  private final Set<String> used = new TreeSet<>();

  private final Set<String> aliases = new HashSet<>();
  private final Consumer<String> notes;
  private final @Nullable Domain field;
  private boolean constructor;

  public FieldReader(Map<String, Expr> texts, Consumer<String> notes) {
    this.notes = notes;
    texts.forEach(
        (key, e) -> {
          switch (key) {
            case "field" -> specs.add(FieldSpec.of(e));
            case "modulus" -> moduli.add(e);
            default -> survey(e, false);
          }
        });
    if (specs.isEmpty() && constructor) {
      notes.accept("no field is named, so the curve is over QQ");
      specs.add(new FieldSpec(FieldDomain.RATIONALS, 0));
    }
    if (specs.isEmpty() && !moduli.isEmpty()) {
      throw Errors.invalid("a modulus needs a field, such as GF(p^n) or QQ");
    }
    field = specs.isEmpty() ? null : settle();
  }

  private void survey(Expr e, boolean inList) {
    if (e.is(Kind.NAME)) {
      // PARI calls a generator x by default; inside a list of coefficients it can be nothing else.
      if ((inList || !Names.VARIABLES.contains(e.text())) && !CurveReader.isInfinity(e)) {
        used.add(e.text());
      }
    } else if (e.isCall("EllipticCurve")) {
      constructor = true;
      for (Expr argument : e.parts()) {
        if (FieldSpec.isField(argument)) {
          specs.add(FieldSpec.of(argument));
        } else if (argument.is(Kind.NAME)) {
          constructor = false;
        } else {
          survey(CurveReader.givesJ(argument) ? argument.part(1) : argument, false);
        }
      }
    } else {
      if (e.isCall("Mod") && e.parts().size() == 2) {
        surveyModulus(e.part(1));
      }
      constructor |=
          e.is(Kind.LIST) && e.parts().size() == Parser.PARI_INVARIANTS && e.names().isEmpty();
      e.parts().forEach(part -> survey(part, inList || e.is(Kind.LIST)));
    }
  }

  private void surveyModulus(Expr modulus) {
    if (modulus.names().isEmpty()) {
      specs.add(new FieldSpec(Fields.prime(Evaluator.integer(modulus)), 0));
    } else if (moduli.isEmpty()) {
      moduli.add(modulus);
      constructor = true;
    }
  }

  private Domain settle() {
    FieldSpec lead =
        specs.stream().filter(spec -> spec.degree > 0).findFirst().orElse(specs.get(0));
    for (FieldSpec spec : specs) {
      if (!spec.base.equals(lead.base) || (spec.degree > 0 && spec.degree != lead.degree)) {
        throw Errors.invalid("the input names two fields, " + lead + " and " + spec);
      }
      moduli.addAll(spec.moduli);
    }
    if (moduli.isEmpty() && lead.degree <= 1) {
      return lead.base;
    }
    String generator = generatorName();
    return moduli.isEmpty() ? withoutModulus(lead, generator) : withModulus(lead, generator);
  }

  private boolean anyFrom(Origin origin) {
    return specs.stream().anyMatch(spec -> spec.origin == origin);
  }

  /** A name that the field or its modulus declares wins; else values choose it. */
  private String generatorName() {
    List<String> declared = new ArrayList<>();
    specs.forEach(spec -> Optional.ofNullable(spec.variable).ifPresent(declared::add));
    specs.forEach(spec -> Optional.ofNullable(spec.name).ifPresent(declared::add));
    moduli.forEach(modulus -> declared.addAll(modulus.names()));
    declared.removeAll(Names.VARIABLES);
    aliases.addAll(declared);
    String name =
        Stream.concat(declared.stream(), used.stream())
            .filter(candidate -> !Names.VARIABLES.contains(candidate))
            .findFirst()
            .orElse("w");
    for (String other : used) {
      if (Names.VARIABLES.contains(other)
          ? used.size() == 1
          : aliases.contains(other) && !other.equals(name)) {
        aliases.add(other);
        notes.accept("the generator " + other + " is printed as " + name);
      }
    }
    return name;
  }

  private Domain withModulus(FieldSpec spec, String name) {
    Poly first = Fields.readModulus(spec.base, moduli.get(0)).monic();
    if (spec.degree > 0 && first.degree() > 0 && first.degree() != spec.degree) {
      throw Errors.invalid(
          "the modulus has degree "
              + first.degree()
              + ", but "
              + spec
              + " needs degree "
              + spec.degree);
    }
    for (Expr other : moduli) {
      if (!Fields.readModulus(spec.base, other).monic().equals(first)) {
        throw other.error("the input gives two different moduli");
      }
      other.walk(
          node -> {
            if (spec.base.hasCharacteristic(2)
                && node.isBitString()
                && node.number().bitLength() > 1) {
              notes.accept(
                  "the modulus is read as a bit string: " + Errors.brief(first.toString(name)));
            }
          });
    }
    Domain extension = Fields.extension(spec.base, moduli.get(0), name);
    if (anyFrom(Origin.CONWAY) && spec.degree > 1 && !conway(spec).equals(first)) {
      throw moduli
          .get(0)
          .error("the input asks for the Conway polynomial, and gives another modulus");
    }
    return extension;
  }

  private static boolean hasConway(FieldSpec spec) {
    return Conway.isInReach(spec.base, spec.degree);
  }

  private static Poly conway(FieldSpec spec) {
    if (!hasConway(spec)) {
      throw Errors.invalid(
          "Conway polynomials are computed only below 2^"
              + Limits.CONWAY_BITS
              + " elements, so "
              + spec
              + " depends on a modulus, which must be written out");
    }
    return Conway.polynomial(spec.base, spec.degree);
  }

  private Domain withoutModulus(FieldSpec spec, String name) {
    Domain base = spec.base;
    if (anyFrom(Origin.CONWAY)) {
      return chosen(conway(spec), name, ", the Conway polynomial");
    }
    if (anyFrom(Origin.PARI) && !used.isEmpty()) {
      throw ambiguous(spec, name, "; PARI prints its choice as " + name + ".mod");
    }
    if (name.equalsIgnoreCase("i")
        && spec.degree == 2
        && Integers.mod(base.characteristic(), 4) == 3) {
      return chosen(Poly.of(base.one(), base.zero(), base.one()), name, "");
    }
    boolean tabulated = base.characteristic().compareTo(LAST_TABULATED) <= 0;
    if (anyFrom(Origin.PRINTED) && !tabulated && !used.isEmpty()) {
      throw ambiguous(
          spec, name, "; SageMath has no Conway polynomial here, and modulus() prints its choice");
    }
    if (hasConway(spec)) {
      String peers =
          tabulated ? ", as in SageMath and Magma" : "; SageMath uses another for this field";
      return chosen(conway(spec), name, ", the Conway polynomial" + peers);
    }
    if (!used.isEmpty()) {
      throw ambiguous(spec, name, "");
    }
    return chosen(
        Fields.chooseModulus(base, spec.degree), name, ", since no input uses the generator");
  }

  private static CrunodeException ambiguous(FieldSpec spec, String name, String hint) {
    String hex =
        name.length() > 1 && Names.isHexadecimal(name) ? "; hexadecimal needs 0x in front" : "";
    return Errors.invalid(
        "the meaning of "
            + Errors.brief(name)
            + " in "
            + spec
            + " depends on a modulus"
            + hint
            + hex);
  }

  private Domain chosen(Poly modulus, String name, String reason) {
    notes.accept("no modulus is given, so it is " + modulus.toString(name) + reason);
    return Fields.withModulus(modulus, name);
  }

  public Optional<Domain> field() {
    return Optional.ofNullable(field);
  }

  public Domain require() {
    return field().orElseThrow(() -> Errors.invalid("no field is given, such as GF(101) or QQ"));
  }

  public Evaluator evaluator() {
    return new Evaluator(require(), aliases, notes);
  }
}

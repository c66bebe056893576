package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Kept;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Makes fields, checking that they are fields. */
public final class Fields {

  /**
   * Without a modulus, a field of at most so many bits gets Conway's; a quadratic one, up to the
   * limit.
   */
  private static final int QUICK_CONWAY_BITS = 24;

  /** Batches name the same field again and again; its tests and tables are reused. */
  private static final Kept<BigInteger, Domain> PRIME_FIELDS = new Kept<>(16);

  private static final Kept<List<Object>, Domain> EXTENSIONS = new Kept<>(16);

  private Fields() {}

  public static Domain prime(BigInteger p) {
    return PRIME_FIELDS.get(
        p,
        () -> {
          Limits.require("the size of the field in bits", p.bitLength(), Limits.FIELD_BITS);
          if (!Integers.isPrime(p)) {
            throw Errors.invalid("the characteristic " + Errors.brief(p) + " is not prime");
          }
          return FieldDomain.prime(p);
        });
  }

  /** Tells whether a recent field has this characteristic. */
  public static boolean isKnownPrime(BigInteger p) {
    return PRIME_FIELDS.find(p) != null;
  }

  /** Refuses an extension past the limits. */
  public static void requireDegree(Domain base, long degree) {
    int limit = base.isFinite() ? Limits.EXTENSION_DEGREE : Limits.NUMBER_FIELD_DEGREE;
    Limits.require("the degree of the field", degree, limit);
    if (base.isFinite()) {
      long bits = (long) Math.ceil(degree * Integers.log2(base.characteristic()));
      Limits.require("the size of the field in bits", bits, Limits.FIELD_BITS);
    }
  }

  /** Reads a polynomial in any one variable, or a list of coefficients from the constant up. */
  public static Poly readModulus(Domain base, Expr modulus) {
    Set<String> names = modulus.names();
    if (names.size() > 1) {
      throw modulus.error("a modulus has one variable, not " + Errors.brief(names));
    }
    return new Evaluator(base).modulus(modulus, names.isEmpty() ? "x" : names.iterator().next());
  }

  /** Returns the field of a modulus, with the given name for its generator or else its own. */
  public static Domain extension(Domain base, Expr modulus, @Nullable String name) {
    Poly f = readModulus(base, modulus).monic();
    if (f.degree() < 1) {
      String hint = base.hasCharacteristic(2) ? "; a bit string starts with 0x" : "";
      throw modulus.error("the modulus is constant over " + Errors.brief(base) + hint);
    }
    requireDegree(base, f.degree());
    String own =
        modulus.names().stream().filter(v -> !Names.VARIABLES.contains(v)).findFirst().orElse("w");
    List<Object> key = List.of(f, name == null ? own : name);
    Domain known = EXTENSIONS.find(key);
    if (known != null) {
      return known;
    }
    if (!Work.call(() -> Factors.isIrreducible(f))) {
      throw Errors.invalid(
          "the modulus "
              + Errors.brief(f.toString(own))
              + " is reducible over "
              + Errors.brief(base)
              + ", so it defines no field");
    }
    return f.degree() == 1 ? base : withModulus(f, name == null ? own : name);
  }

  /** Returns the field of a modulus that is known to be irreducible. */
  public static Domain withModulus(Poly modulus, String name) {
    return EXTENSIONS.get(List.of(modulus, name), () -> Domain.quotientBy(modulus, name));
  }

  /**
   * Returns the field of a degree over a finite prime field, with the modulus that input would get.
   */
  public static Domain ofDegree(Domain base, int degree) {
    if (degree < 1) {
      throw Errors.invalid("the degree of a field is positive, not " + degree);
    }
    requireDegree(base, degree);
    if (degree == 1) {
      return base;
    }
    return withModulus(
        Conway.isInReach(base, degree)
            ? Conway.polynomial(base, degree)
            : chooseModulus(base, degree),
        "w");
  }

  /**
   * Returns a fixed irreducible polynomial: Conway's where that is quick, else a sparse one if any.
   * Users see it in extensions, so it must never change.
   */
  public static Poly chooseModulus(Domain base, int degree) {
    if (base.characteristic().pow(degree).bitLength()
        <= (degree == 2 ? Limits.CONWAY_BITS : QUICK_CONWAY_BITS)) {
      return Conway.polynomial(base, degree);
    }
    Random random = new Random(degree);
    Poly top = Poly.one(base).shift(degree);
    for (int i = 0; ; i++) {
      Poly f =
          i < 64
              ? top.add(Poly.of(base.element(i / 2 + 1), base.element(i % 2)))
              : top.add(
                  Poly.of(
                      base, Math.min(degree, 2 * Integers.ceilLog2(i)), k -> base.random(random)));
      if (Factors.isIrreducible(f)) {
        return f;
      }
    }
  }

  /** Returns the embedding of a finite field in its extension of the given degree. */
  public static FieldMap extend(Domain field, int degree) {
    if (degree == 1) {
      return FieldMap.identity(field);
    }
    int total = field.degree() * degree;
    Domain larger =
        EXTENSIONS.get(
            List.of(field.primeRing(), total, nameAbove(field)),
            () -> Domain.quotientBy(chooseModulus(field.primeRing(), total), nameAbove(field)));
    return new FieldMap(field, Roots.of(larger.convert(field.definingPolynomial())).get(0));
  }

  static String nameAbove(Domain field) {
    return field.degree() == 1 ? "w" : field.generatorName().equals("z") ? "u" : "z";
  }

  static Elt findTwistParameter(Domain field) {
    Random random = new Random(0);
    Elt candidate = field.one().negate();
    while (field.hasCharacteristic(2) ? candidate.trace().isZero() : candidate.legendre() >= 0) {
      candidate = field.random(random);
    }
    return candidate;
  }

  /** Returns the degree over the prime field of an element of a finite field. */
  public static int degreeOf(Elt a) {
    int degree = a.field().degree();
    for (long prime : Integers.factors(degree)) {
      degree /= a.frobenius(degree / (int) prime).equals(a) ? (int) prime : 1;
    }
    return degree;
  }

  /** Returns the same element up to conjugation, in the field that it generates. */
  public static Elt inOwnField(Elt a) {
    Poly minimal = minimalPolynomial(a);
    return minimal.degree() == 1 ? a.part(0) : Domain.quotientBy(minimal, "w").generator();
  }

  /** Returns the minimal polynomial of an element over the prime field. */
  public static Poly minimalPolynomial(Elt a) {
    Domain field = a.field();
    Elt[] constants = new Elt[2 * field.degree()];
    Elt power = field.one();
    for (int i = 0; i < constants.length; i++) {
      Work.checkInterrupt();
      constants[i] = power.part(0);
      power = power.multiply(a);
    }
    return Euclid.minimalPolynomial(Poly.of(constants), field.degree());
  }
}

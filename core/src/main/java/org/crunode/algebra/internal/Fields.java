package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.syntax.Expr;
import org.crunode.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Makes fields, checking that they are fields. */
public final class Fields {

  private static final int RECENT = 16;

  /** Batches name the same field again and again; its primality test and tables are reused. */
  private static final Map<BigInteger, Domain> PRIME_FIELDS = new ConcurrentHashMap<>();

  private Fields() {}

  public static Domain prime(BigInteger p) {
    Domain field = PRIME_FIELDS.get(p);
    if (field == null) {
      Limits.require("the size of the field in bits", p.bitLength(), Limits.FIELD_BITS);
      if (!Integers.isPrime(p)) {
        throw Errors.invalid("the characteristic " + Errors.brief(p) + " is not prime");
      }
      if (PRIME_FIELDS.size() >= RECENT) {
        PRIME_FIELDS.clear();
      }
      field = Domain.integersModulo(p);
      PRIME_FIELDS.put(p, field);
    }
    return field;
  }

  /** Tells whether a recent field has this characteristic. */
  public static boolean isKnownPrime(BigInteger p) {
    return PRIME_FIELDS.containsKey(p);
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
    if (!Factors.isIrreducible(f)) {
      throw Errors.invalid(
          "the modulus "
              + Errors.brief(f.toString(own))
              + " is reducible over "
              + Errors.brief(base)
              + ", so it defines no field");
    }
    return f.degree() == 1 ? base : Domain.quotientBy(f, name == null ? own : name);
  }

  /** Returns a fixed irreducible polynomial: Conway's in small fields, else a sparse one if any. */
  public static Poly chooseModulus(Domain base, int degree) {
    if (base.characteristic().pow(degree).bitLength() <= (degree == 2 ? Limits.CONWAY_BITS : 24)) {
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
    Poly modulus = chooseModulus(field.primeRing(), field.degree() * degree);
    Domain larger = Domain.quotientBy(modulus, nameAbove(field));
    return new FieldMap(field, Roots.of(larger.convert(field.definingPolynomial())).get(0));
  }

  static String nameAbove(Domain field) {
    return field.degree() == 1 ? "w" : field.generatorName().equals("z") ? "u" : "z";
  }

  /** Returns a fixed element of a finite field of odd order that is not a square. */
  static Elt findNonSquare(Domain field) {
    Random random = new Random(0);
    Elt candidate = field.one().negate();
    while (candidate.legendre() >= 0) {
      candidate = field.random(random);
    }
    return candidate;
  }

  /** Returns the minimal polynomial of an element over the prime field. */
  public static Poly minimalPolynomial(Elt a) {
    Domain field = a.field();
    Elt[] constants = new Elt[2 * field.degree()];
    Elt power = field.one();
    for (int i = 0; i < constants.length; i++) {
      constants[i] = power.part(0);
      power = power.multiply(a);
    }
    return Euclid.minimalPolynomial(Poly.of(constants), field.degree());
  }
}

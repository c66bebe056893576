package org.crunode.algebra.internal;

import java.math.BigInteger;
import org.crunode.internal.Lazy;
import org.jspecify.annotations.Nullable;

/** A field. Nothing is validated here: {@link Fields} does that. */
public final class FieldDomain extends Domain {
  public static final Domain RATIONALS = new FieldDomain(BigInteger.ZERO, null, "w");

  private final Lazy<SquareRoots> squareRoots = new Lazy<>(() -> new SquareRoots(this));
  private final Lazy<Elt> twistParameter = new Lazy<>(() -> Fields.findTwistParameter(this));
  private final Lazy<Automorphisms> automorphisms = new Lazy<>(() -> new Automorphisms(this));
  private final Lazy<Poly> traces =
      new Lazy<>(() -> Series.powerSums(definingPolynomial(), degree()));

  FieldDomain(BigInteger characteristic, @Nullable Poly modulus, String name) {
    super(characteristic, modulus, name);
  }

  /** Returns the field with p elements, taking on trust that p is prime. */
  public static Domain prime(BigInteger p) {
    return new FieldDomain(p, null, "w");
  }

  @Override
  public boolean inverts(long bound) {
    return !isFinite() || characteristic().bitLength() > 62 || characteristic().longValue() > bound;
  }

  @Override
  Elt invert(Elt unit) {
    if (degree() == 2) {
      Elt other = unit.quadraticConjugate();
      return other.scale(unit.multiply(other).part(0).inverse());
    }
    return Elt.reduce(this, Euclid.inverse(unit.lift(), definingPolynomial()).orElseThrow());
  }

  @Override
  Elt frobenius(Elt a, int k) {
    requireFinite();
    int turns = Math.floorMod(k, degree());
    return turns == 0
        ? a
        : degree() == 2 ? a.quadraticConjugate() : automorphisms.get().apply(a, turns);
  }

  SquareRoots squareRoots() {
    return squareRoots.get();
  }

  /** Returns the traces to the prime field of the powers of the generator. */
  Poly traces() {
    return traces.get();
  }

  /** Returns a fixed non-square of a finite field; in characteristic 2, an element of trace one. */
  public Elt twistParameter() {
    return twistParameter.get();
  }

  @Override
  public String toString() {
    String field =
        isFinite() ? "GF(" + characteristic() + (degree() > 1 ? "^" + degree() : "") : "QQ";
    if (degree() == 1) {
      return isFinite() ? field + ")" : field;
    }
    return (isFinite() ? field + ", modulus=" : "NumberField(")
        + definingPolynomial().toString(generatorName())
        + ")";
  }
}

package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.internal.ring.ExtensionRing;
import org.crunode.internal.ring.Fraction;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.ScalarRing;
import org.crunode.internal.ring.Vec;
import org.crunode.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The ring (Z/m)[w] / (f), or Q[w] / (f) for m = 0. Its subclass says what kind of ring it is.
 * Users only ever see a {@link FieldDomain}; the others serve as lifts and reductions.
 */
public abstract sealed class Domain implements Field
    permits FieldDomain, GaloisRing, ResidueAlgebra {
  private final BigInteger characteristic;
  private final Ring ring;
  private final @Nullable Poly modulus;
  private final String name;
  private final Elt zero;
  private final Elt one;

  /** Makes a prime ring if there is no modulus. A modulus is monic, of degree two or more. */
  Domain(BigInteger characteristic, @Nullable Poly modulus, String name) {
    this.characteristic = characteristic;
    this.modulus = modulus;
    this.name = name;
    ring =
        modulus == null
            ? ScalarRing.of(characteristic)
            : ExtensionRing.of(modulus.field().scalars(), modulus.vec(), modulus.degree());
    zero = new Elt(this, ring.allocate(1));
    Vec unit = ring.allocate(1);
    ring.setLong(unit, 0, 1);
    one = new Elt(this, unit);
  }

  /** Returns the field of a modulus over a prime field, taking on trust that it is irreducible. */
  public static Domain quotientBy(Poly modulus, String name) {
    return new FieldDomain(modulus.field().characteristic, modulus, name);
  }

  /** Tells whether every integer from 1 to the bound is a unit. */
  public abstract boolean inverts(long bound);

  /** Inverts a unit of a ring that has no direct way to. */
  abstract Elt invert(Elt unit);

  /** Returns the image under the k-th power of the automorphism that is w -> w^p modulo p. */
  abstract Elt frobenius(Elt a, int k);

  /** Returns this ring as a field, which it must be. */
  public final FieldDomain asField() {
    Errors.check(this instanceof FieldDomain, "the ring is a field");
    return (FieldDomain) this;
  }

  /**
   * Divides term i of a series by first + i * step, skipping a divisor zero. Where the divisor is
   * no unit, the term must be a multiple of it, and loses that much precision.
   */
  public Poly divideTerms(Poly f, int first, int step) {
    return f.isZero() ? f : f.scaleTerms(Series.reciprocals(primeRing(), first, step, f.length()));
  }

  /** Divides by an integer, as {@link #divideTerms} does. */
  public Elt divideExactly(Elt a, long divisor) {
    return a.divide(divisor);
  }

  /** Carries an element over coordinate by coordinate, from the prime ring or a like ring. */
  public final Elt convert(Elt element) {
    return convert(new Poly(element.field(), element.vec(), 1)).coefficient(0);
  }

  public final Poly convert(Poly f) {
    return equals(f.field()) ? f : transfer(f, BigInteger.ONE);
  }

  /** Converts, with each coordinate first divided by an integer. */
  final Poly transfer(Poly f, BigInteger divisor) {
    Domain source = f.field();
    int n = f.length();
    Vec values = source.ring.toScalars(f.vec(), n);
    if (!source.characteristic.equals(characteristic) || !divisor.equals(BigInteger.ONE)) {
      values =
          scalars()
              .transfer(source.scalars(), values, Math.multiplyExact(n, source.degree()), divisor);
    }
    Errors.check(source.degree() == 1 || source.degree() == degree(), "the rings are alike");
    return new Poly(
        this, source.degree() == degree() ? ring.fromScalars(values, n) : ring.embed(values, n), n);
  }

  public final Ring ring() {
    return ring;
  }

  public final ScalarRing scalars() {
    return ring.scalars();
  }

  public final Domain primeRing() {
    return modulus == null ? this : modulus.field();
  }

  /** Returns the modulus; for a prime ring, x - 1. */
  public final Poly definingPolynomial() {
    return modulus == null ? Poly.linear(one) : modulus;
  }

  public final boolean hasCharacteristic(long p) {
    return characteristic.bitLength() < 63 && characteristic.longValue() == p;
  }

  /** Returns a user's element, after checking that it is in this field. */
  public final Elt own(Element element) {
    Elt value = (Elt) element;
    requireSame(value.field());
    return value;
  }

  public final Poly own(Polynomial polynomial) {
    Poly value = (Poly) polynomial;
    requireSame(value.field());
    return value;
  }

  private void requireSame(Domain other) {
    if (!equals(other)) {
      throw Errors.invalid(
          "values over " + Errors.brief(this) + " and " + Errors.brief(other) + " do not mix");
    }
  }

  @Override
  public final Elt zero() {
    return zero;
  }

  @Override
  public final Elt one() {
    return one;
  }

  public final Elt of(Fraction... coordinates) {
    Vec values = scalars().allocate(degree());
    for (int i = 0; i < coordinates.length; i++) {
      scalars().set(values, i, coordinates[i]);
    }
    return new Elt(this, ring.fromScalars(values, 1));
  }

  /** Returns a copy of one entry of an array. */
  public final Elt at(Vec array, int index) {
    Vec value = ring.allocate(1);
    ring.copy(value, 0, array, index, 1);
    return new Elt(this, value);
  }

  @Override
  public final Elt random(Random random) {
    requireFinite();
    Fraction[] coordinates = new Fraction[degree()];
    Arrays.setAll(
        coordinates, i -> Fraction.of(new BigInteger(characteristic.bitLength() + 16, random)));
    return of(coordinates);
  }

  @Override
  public final FieldMap extension(int degree) {
    requireFinite();
    if (degree < 1) {
      throw Errors.invalid("the degree of an extension is positive, not " + degree);
    }
    Fields.requireDegree(this, (long) degree * degree());
    return Work.call(() -> Fields.extend(this, degree));
  }

  /** Returns the element whose coordinates are the digits of the index in base p. */
  public final Elt numbered(long index) {
    Fraction[] coordinates = new Fraction[degree()];
    BigInteger rest = BigInteger.valueOf(index);
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = Fraction.of(rest);
      rest = rest.divide(characteristic);
    }
    return of(coordinates);
  }

  @Override
  public final BigInteger characteristic() {
    return characteristic;
  }

  @Override
  public final int degree() {
    return ring.degree();
  }

  @Override
  public final boolean isFinite() {
    return characteristic.signum() != 0;
  }

  public final void requireFinite() {
    if (!isFinite()) {
      throw Errors.invalid("this needs a finite field, and " + Errors.brief(this) + " is infinite");
    }
  }

  @Override
  public final BigInteger order() {
    requireFinite();
    return characteristic.pow(degree());
  }

  /** Returns the binary logarithm of the order, which needs no long integer. */
  public final double bits() {
    requireFinite();
    return degree() * Integers.log2(characteristic);
  }

  @Override
  public final Optional<Polynomial> modulus() {
    return Optional.ofNullable(modulus);
  }

  @Override
  public final String generatorName() {
    return name;
  }

  @Override
  public final Elt generator() {
    return degree() == 1 ? one : of(Fraction.ZERO, Fraction.of(BigInteger.ONE));
  }

  @Override
  public final Elt element(long value) {
    Vec image = ring.allocate(1);
    ring.setLong(image, 0, value);
    return new Elt(this, image);
  }

  @Override
  public final Elt element(BigInteger value) {
    return of(Fraction.of(value));
  }

  @Override
  public final Elt element(String text) {
    return new Evaluator(this).element(Parser.parse("element", text, Set.of(name)));
  }

  @Override
  public final Poly polynomial(String text) {
    return new Evaluator(this)
        .polynomial(Parser.parse("polynomial", text, Set.of(name)), "x", Limits.DEGREE);
  }

  @Override
  public final Poly polynomial(List<? extends Element> coefficients) {
    return Poly.of(this, coefficients.size(), i -> own(coefficients.get(i)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Domain that
            && getClass() == that.getClass()
            && characteristic.equals(that.characteristic)
            && Objects.equals(modulus, that.modulus));
  }

  @Override
  public final int hashCode() {
    return 31 * characteristic.hashCode() + degree();
  }

  @Override
  public String toString() {
    return "Z/"
        + characteristic
        + (modulus == null ? "" : "[" + name + "]/(" + modulus.toString(name) + ")");
  }
}

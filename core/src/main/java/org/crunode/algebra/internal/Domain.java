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
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.ring.ExtensionRing;
import org.crunode.internal.ring.Fraction;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.ScalarRing;
import org.crunode.internal.ring.Vec;
import org.crunode.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The ring (Z/m)[w] / (f), or Q[w] / (f) for m = 0. Users only ever see fields; other rings serve
 * as lifts and reductions. Nothing is validated here: {@link Fields} does that.
 */
public final class Domain implements Field {
  public static final Domain RATIONALS = integersModulo(BigInteger.ZERO);

  private final BigInteger characteristic;
  private final ScalarRing scalars;
  private final Ring ring;
  private final @Nullable Poly modulus;
  private final int degree;
  private final String name;
  private final Elt zero;
  private final Elt one;
  private final Lazy<SquareRoots> squareRoots = new Lazy<>(() -> new SquareRoots(this));
  private final Lazy<Elt> nonSquare = new Lazy<>(() -> Fields.findNonSquare(this));
  private final Lazy<Poly> conjugateGenerator;

  private Domain(
      BigInteger characteristic, ScalarRing scalars, @Nullable Poly modulus, String name) {
    this.characteristic = characteristic;
    this.scalars = scalars;
    this.modulus = modulus;
    this.name = name;
    degree = modulus == null ? 1 : modulus.degree();
    ring = modulus == null ? scalars : ExtensionRing.of(scalars, modulus.vec(), degree);
    zero = new Elt(this, ring.allocate(1));
    Vec unit = ring.allocate(1);
    ring.setLong(unit, 0, 1);
    one = new Elt(this, unit);
    conjugateGenerator = new Lazy<>(() -> generator().pow(characteristic).lift());
  }

  public static Domain integersModulo(BigInteger m) {
    return new Domain(m, ScalarRing.of(m), null, "w");
  }

  /** Returns the quotient by a monic polynomial of degree two or more over a prime ring. */
  public static Domain quotientBy(Poly modulus, String name) {
    return new Domain(modulus.field().characteristic, modulus.field().scalars, modulus, name);
  }

  /** Returns the ring with the same modulus, its coefficients read modulo m. */
  public Domain modulo(BigInteger m) {
    Domain base = integersModulo(m);
    return modulus == null ? base : quotientBy(base.convert(modulus), name);
  }

  /** Carries an element over coordinate by coordinate, from the prime ring or a like ring. */
  public Elt convert(Elt element) {
    return of(element.coordinates());
  }

  public Poly convert(Poly polynomial) {
    if (degree > 1 && polynomial.field().equals(primeRing())) {
      Vec spread = ring.allocate(polynomial.length());
      scalars.gather(spread, 0, degree, polynomial.vec(), 0, 1, polynomial.length());
      return new Poly(this, spread, polynomial.length());
    }
    return equals(polynomial.field()) ? polynomial : polynomial.map(this, this::convert);
  }

  public Ring ring() {
    return ring;
  }

  public ScalarRing scalars() {
    return scalars;
  }

  public Domain primeRing() {
    return modulus == null ? this : modulus.field();
  }

  /** Returns the modulus; for a prime ring, x - 1. */
  public Poly definingPolynomial() {
    return modulus == null ? Poly.linear(one) : modulus;
  }

  SquareRoots squareRoots() {
    return squareRoots.get();
  }

  /** Returns a fixed non-square of a finite field of odd order. */
  public Elt nonSquare() {
    return nonSquare.get();
  }

  Poly conjugateGenerator() {
    return conjugateGenerator.get();
  }

  /** Tells whether every integer from 1 to the bound is a unit, in a field. */
  public boolean inverts(long bound) {
    return !isFinite() || characteristic.bitLength() > 62 || characteristic.longValue() > bound;
  }

  public boolean hasCharacteristic(long p) {
    return characteristic.bitLength() < 63 && characteristic.longValue() == p;
  }

  /** Returns a user's element, after checking that it is in this field. */
  public Elt own(Element element) {
    Elt value = (Elt) element;
    requireSame(value.field());
    return value;
  }

  public Poly own(Polynomial polynomial) {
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

  public Elt zero() {
    return zero;
  }

  public Elt one() {
    return one;
  }

  public Elt of(Fraction... coordinates) {
    Vec value = ring.allocate(1);
    for (int i = 0; i < coordinates.length; i++) {
      scalars.set(value, i, coordinates[i]);
    }
    return new Elt(this, value);
  }

  /** Returns a copy of one entry of an array. */
  public Elt at(Vec array, int index) {
    Vec value = ring.allocate(1);
    ring.copy(value, 0, array, index, 1);
    return new Elt(this, value);
  }

  /** Returns a random element of a finite ring. */
  public Elt random(Random random) {
    Fraction[] coordinates = new Fraction[degree];
    Arrays.setAll(
        coordinates, i -> Fraction.of(new BigInteger(characteristic.bitLength() + 16, random)));
    return of(coordinates);
  }

  /** Returns the element whose coordinates are the digits of the index in base p. */
  public Elt numbered(long index) {
    Fraction[] coordinates = new Fraction[degree];
    BigInteger rest = BigInteger.valueOf(index);
    for (int i = 0; i < degree; i++) {
      coordinates[i] = Fraction.of(rest);
      rest = rest.divide(characteristic);
    }
    return of(coordinates);
  }

  @Override
  public BigInteger characteristic() {
    return characteristic;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public boolean isFinite() {
    return characteristic.signum() != 0;
  }

  @Override
  public BigInteger order() {
    if (!isFinite()) {
      throw Errors.invalid("this needs a finite field, and " + Errors.brief(this) + " is infinite");
    }
    return characteristic.pow(degree);
  }

  @Override
  public Optional<Polynomial> modulus() {
    return Optional.ofNullable(modulus);
  }

  @Override
  public String generatorName() {
    return name;
  }

  @Override
  public Elt generator() {
    return degree == 1 ? one : of(Fraction.ZERO, Fraction.of(BigInteger.ONE));
  }

  @Override
  public Elt element(long value) {
    Vec image = ring.allocate(1);
    scalars.setLong(image, 0, value);
    return new Elt(this, image);
  }

  @Override
  public Elt element(BigInteger value) {
    return of(Fraction.of(value));
  }

  @Override
  public Elt element(String text) {
    return new Evaluator(this).element(Parser.parse("element", text, Set.of(name)));
  }

  @Override
  public Poly polynomial(String text) {
    return new Evaluator(this)
        .polynomial(Parser.parse("polynomial", text, Set.of(name)), "x", Limits.DEGREE);
  }

  @Override
  public Poly polynomial(List<? extends Element> coefficients) {
    return Poly.of(this, coefficients.size(), i -> own(coefficients.get(i)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Domain that
            && characteristic.equals(that.characteristic)
            && Objects.equals(modulus, that.modulus));
  }

  @Override
  public int hashCode() {
    return 31 * characteristic.hashCode() + degree;
  }

  @Override
  public String toString() {
    String field = isFinite() ? "GF(" + characteristic + (degree > 1 ? "^" + degree : "") : "QQ";
    if (modulus == null) {
      return isFinite() ? field + ")" : field;
    }
    return (isFinite() ? field + ", modulus=" : "NumberField(") + modulus.toString(name) + ")";
  }
}

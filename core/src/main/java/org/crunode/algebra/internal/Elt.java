package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.Element;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Fraction;
import org.crunode.internal.ring.Vec;
import org.jspecify.annotations.Nullable;

/** An element of a {@link Domain}: a coefficient array of length one. */
public final class Elt implements Element {
  private final Domain field;
  private final Vec value;

  Elt(Domain field, Vec value) {
    this.field = field;
    this.value = value;
  }

  @Override
  public Domain field() {
    return field;
  }

  /** Returns the storage, which must not be changed. */
  public Vec vec() {
    return value;
  }

  public void store(Vec array, int index) {
    field.ring().copy(array, index, value, 0, 1);
  }

  private Elt blank() {
    return new Elt(field, field.ring().allocate(1));
  }

  @Override
  public boolean isZero() {
    return field.ring().isZero(value, 0);
  }

  public boolean isOne() {
    return equals(field.one());
  }

  @Override
  public Elt add(Element other) {
    Elt result = blank();
    field.ring().add(result.value, 0, value, 0, field.own(other).value, 0, 1);
    return result;
  }

  public Elt add(long other) {
    return add(field.element(other));
  }

  @Override
  public Elt subtract(Element other) {
    Elt result = blank();
    field.ring().subtract(result.value, 0, value, 0, field.own(other).value, 0, 1);
    return result;
  }

  @Override
  public Elt negate() {
    return field.zero().subtract(this);
  }

  @Override
  public Elt multiply(Element other) {
    Elt result = blank();
    field.ring().multiply(result.value, 0, value, 0, field.own(other).value, 0);
    return result;
  }

  public Elt multiply(long other) {
    return other == 2 ? add(this) : scale(field.primeRing().element(other));
  }

  public Elt square() {
    return multiply(this);
  }

  @Override
  public Elt inverse() {
    if (isZero()) {
      throw Errors.invalid("division by zero");
    }
    if (isOne()) {
      return this;
    }
    Elt result = blank();
    return field.ring().tryInvert(result.value, 0, value, 0) ? result : field.invert(this);
  }

  @Override
  public Elt divide(Element other) {
    return multiply(field.own(other).inverse());
  }

  public Elt divide(long other) {
    return other == 1 ? this : scale(field.primeRing().element(other).inverse());
  }

  @Override
  public Elt pow(BigInteger exponent) {
    Elt result = blank();
    Elt base = exponent.signum() < 0 ? inverse() : this;
    field.ring().power(result.value, 0, base.value, 0, exponent.abs());
    return result;
  }

  public Elt pow(long exponent) {
    return pow(BigInteger.valueOf(exponent));
  }

  @Override
  public Optional<Element> sqrt() {
    return Work.call(this::squareRoot)
        .map(root -> Collections.min(List.<Element>of(root, root.negate())));
  }

  /** Returns either square root, if the field has one. */
  public Optional<Elt> squareRoot() {
    return field.asField().squareRoots().of(this);
  }

  @Override
  public boolean isSquare() {
    return field.isFinite() ? field.hasCharacteristic(2) || legendre() >= 0 : sqrt().isPresent();
  }

  @Override
  public Elt frobenius() {
    return frobenius(1);
  }

  /** Returns the image under a power of Frobenius, which may be negative. */
  public Elt frobenius(int power) {
    return field.frobenius(this, power);
  }

  /** Returns the p-th root, in a finite field. */
  public Elt frobeniusRoot() {
    return frobenius(-1);
  }

  Elt quadraticConjugate() {
    Elt top = part(1);
    Elt shift = top.multiply(field.definingPolynomial().coefficient(1));
    return ofParts(field, part(0).subtract(shift), top.negate());
  }

  @Override
  public Elt norm() {
    if (field.degree() <= 2) {
      return field.degree() == 1 ? this : multiply(quadraticConjugate()).part(0);
    }
    return field.hasCharacteristic(2)
        ? field.primeRing().element(isZero() ? 0 : 1)
        : Euclid.resultant(field.asField().definingPolynomial(), lift());
  }

  /** Returns the trace to the prime field. */
  public Elt trace() {
    return lift().dot(field.asField().traces());
  }

  /** Returns the quadratic character, in a finite field of odd characteristic. */
  public int legendre() {
    return Integers.jacobi(norm().coordinates()[0].numerator(), field.characteristic());
  }

  /** Returns a coordinate, as an element of the prime ring. */
  public Elt part(int power) {
    return field.primeRing().at(scalars(), power);
  }

  private Vec scalars() {
    return field.ring().toScalars(value, 1);
  }

  static Elt ofParts(Domain field, Elt... parts) {
    Vec values = field.scalars().allocate(field.degree());
    for (int i = 0; i < parts.length; i++) {
      parts[i].store(values, i);
    }
    return new Elt(field, field.ring().fromScalars(values, 1));
  }

  /** Multiplies by an element of the prime ring. */
  public Elt scale(Elt scalar) {
    Elt result = blank();
    field.ring().scaleByScalar(result.value, 0, value, 0, 1, scalar.value, 0);
    return result;
  }

  /** Returns this as a polynomial in the generator. */
  public Poly lift() {
    return new Poly(field.primeRing(), scalars(), field.degree());
  }

  /** Returns the value at the generator of a polynomial over the prime ring. */
  public static Elt reduce(Domain field, Poly polynomial) {
    Poly rest =
        polynomial.length() <= field.degree()
            ? polynomial
            : polynomial.remainder(field.definingPolynomial());
    return new Elt(field, field.ring().fromScalars(rest.copy(field.degree()), 1));
  }

  public Fraction[] coordinates() {
    Fraction[] coordinates = new Fraction[field.degree()];
    Vec values = scalars();
    Arrays.setAll(coordinates, i -> field.scalars().get(values, i));
    return coordinates;
  }

  /** Returns the bits of the largest numerator or denominator. */
  public int height() {
    int bits = 0;
    for (Fraction c : coordinates()) {
      bits = Math.max(bits, Math.max(c.numerator().bitLength(), c.denominator().bitLength()));
    }
    return bits;
  }

  @Override
  public List<BigInteger> numerators() {
    BigInteger common = denominator();
    return Arrays.stream(coordinates())
        .map(c -> c.numerator().multiply(common.divide(c.denominator())))
        .toList();
  }

  @Override
  public BigInteger denominator() {
    return Arrays.stream(coordinates())
        .map(Fraction::denominator)
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  @Override
  public int compareTo(Element other) {
    Vec own = scalars();
    Vec that = field.own(other).scalars();
    int order = 0;
    for (int i = field.degree() - 1; i >= 0 && order == 0; i--) {
      order = field.scalars().compare(own, i, that, i);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Elt that
        && field.equals(that.field)
        && field.ring().equal(value, 0, that.value, 0, 1);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(field.ring().hash(value, 0));
  }

  @Override
  public String toString() {
    return new Printer(false).add(this, "").toString();
  }

  @Override
  public String toHexString() {
    return new Printer(true).add(this, "").toString();
  }
}

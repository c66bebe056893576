package org.crunode.step.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;

/** The integer by which Frobenius multiplies the points of a rational cyclic subgroup. */
public final class Eigenvalue {
  private final Curve curve;
  private final Quotient ring;
  private final Lazy<Poly> frobenius;
  private final DivisionPolynomials psi;

  /** Takes the polynomial of the generators of a subgroup of odd order. */
  public Eigenvalue(Curve curve, Poly points) {
    this.curve = curve;
    ring = new Quotient(points);
    frobenius = new Lazy<>(ring::frobenius);
    psi = new DivisionPolynomials(curve, ring::reduce);
  }

  /**
   * Finds it up to sign, as a fraction i / k with both parts below the square root of l, after
   * Gaudry and Morain. Then x(iP) is x(kP) composed with Frobenius, and one coefficient of that is
   * a dot product.
   */
  public int upToSign(int l) {
    int count = (int) Math.sqrt(l);
    List<Poly> multiples = psi.multiples(ring, count);
    int top = ring.modulus().degree() - 1;
    Poly projection = top == 0 ? Poly.one(curve.field()) : ring.projectPowers(frobenius.get());
    Set<Integer> candidates = new TreeSet<>();
    for (int k = 1; k <= count; k++) {
      Elt image = projection.dot(multiples.get(k - 1));
      for (int i = 1; i <= count; i++) {
        if (multiples.get(i - 1).coefficient(top).equals(image)) {
          int value = i * Integers.inverse(k, l) % l;
          candidates.add(Math.min(value, l - value));
        }
      }
    }
    // The true value is among them, so only a chance match calls for the full test.
    return candidates.stream()
        .filter(value -> candidates.size() == 1 || fits(value))
        .findFirst()
        .orElseThrow(() -> Errors.internal("Frobenius has an eigenvalue on a rational kernel"));
  }

  /** Returns the eigenvalue on the kernel of a step of prime degree, from 1 to l - 1. */
  public static int of(Velu step) {
    int l = step.order();
    if (l == 2) {
      return 1;
    }
    Eigenvalue search = new Eigenvalue(step.domain(), step.kernel());
    return search.withSign(search.upToSign(l), l);
  }

  /** Tells whether it is this value, given that it is this or the other. */
  public boolean isRatherThan(int value, int other, int l) {
    int least = Math.min(value, l - value);
    return value + other == l ? withSign(least, l) == value : fits(least);
  }

  /** Returns x^q - x. */
  private Poly difference() {
    return ring.reduce(frobenius.get().subtract(Poly.x(curve.field())));
  }

  private boolean fits(int value) {
    return ring.multiply(difference(), psi.denominator(value)).add(psi.offset(value)).isZero();
  }

  /**
   * Fixes the sign of a value below l / 2: by Dewaghe's resultant for l = 3 mod 4, or else by y^q.
   */
  public int withSign(int value, int l) {
    if (curve.field().hasCharacteristic(2)) {
      return hasBinarySign(value) ? value : l - value;
    }
    Poly cubic = curve.twoTorsion().monic();
    if (l % 4 == 3) {
      return Euclid.resultant(ring.modulus(), cubic).legendre() == Integers.jacobi(value, l)
          ? value
          : l - value;
    }
    Poly ratio = ring.power(cubic, curve.field().order().shiftRight(1));
    Poly scaled = ring.multiply(ratio, ring.square(psi.denominator(value)));
    return scaled.equals(psi.get(2 * value)) ? value : l - value;
  }

  /**
   * With y^q = a + b y, compares x of the sum of a point and its image with that of the next
   * multiple.
   */
  private boolean hasBinarySign(int value) {
    Poly one = Poly.one(curve.field());
    Poly a = Poly.zero(curve.field());
    Poly b = one;
    for (int i = 0; i < curve.field().degree(); i++) {
      Work.checkInterrupt();
      Poly square = ring.square(b);
      a = ring.reduce(a.square().add(square.multiply(curve.cubic())));
      b = ring.reduce(square.multiply(curve.line()));
    }
    if (value == 1) {
      return a.isZero();
    }
    Poly run = difference();
    Poly square = ring.square(run);
    Poly top =
        a.multiply(a.add(run.multiply(curve.a1)))
            .add(b.add(one).square().multiply(curve.cubic()))
            .add(frobenius.get().add(curve.a2).multiply(square));
    return ring.reduce(
            ring.reduce(top)
                .multiply(psi.denominator(value + 1))
                .add(square.multiply(psi.offset(value + 1))))
        .isZero();
  }

  /** Returns the value modulo l times the modulus, given it modulo the modulus. */
  public int lift(int value, int modulus, int l) {
    return IntStream.range(0, l)
        .map(digit -> value + digit * modulus)
        .filter(candidate -> fits(Math.min(candidate, l * modulus - candidate)))
        .findFirst()
        .orElseThrow(() -> Errors.internal("an eigenvalue lifts along an isogeny cycle"));
  }
}

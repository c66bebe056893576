package org.crunode.algebra.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;

/**
 * A p-adic number that knows its precision: p^valuation times a unit, of which so many digits are
 * right. With no right digit it is only known to be a multiple of p^valuation.
 */
public record Padic(Elt unit, int valuation, int digits) {
  /** The valuation of a number of which nothing is known. */
  private static final int UNKNOWN = -(1 << 20);

  /** Takes an element of a Galois ring that is right to the ring's precision. */
  public static Padic of(Elt value) {
    return of(value, ((GaloisRing) value.field()).precision());
  }

  /** Takes an element of a Galois ring that is right modulo p^known. */
  public static Padic of(Elt value, int known) {
    GaloisRing ring = (GaloisRing) value.field();
    int valuation = Math.min(known, ring.valuation(value));
    return new Padic(
        valuation == 0 ? value : ring.overPower(value, valuation), valuation, known - valuation);
  }

  private GaloisRing ring() {
    return (GaloisRing) unit.field();
  }

  private Elt scaled(int power) {
    return power == 0 ? unit : ring().timesPower(unit, Math.min(power, ring().precision()));
  }

  public Padic plus(Padic other) {
    int base = Math.min(valuation, other.valuation);
    int known = Math.min(valuation + digits, other.valuation + other.digits) - base;
    Padic sum = of(scaled(valuation - base).add(other.scaled(other.valuation - base)), known);
    return new Padic(sum.unit, sum.valuation + base, sum.digits);
  }

  public Padic plus(long integer) {
    return plus(of(ring().element(integer)));
  }

  public Padic minus(Padic other) {
    return plus(new Padic(other.unit.negate(), other.valuation, other.digits));
  }

  public Padic times(Padic other) {
    return new Padic(
        unit.multiply(other.unit),
        Math.max(UNKNOWN, valuation + other.valuation),
        Math.min(digits, other.digits));
  }

  public Padic times(long integer) {
    return times(of(ring().element(integer)));
  }

  public Padic over(Padic other) {
    return other.digits == 0
        ? new Padic(unit, UNKNOWN, 0)
        : times(new Padic(other.unit.inverse(), -other.valuation, other.digits));
  }

  public Padic over(long integer) {
    return over(of(ring().element(integer)));
  }

  /** Returns an integral number modulo p^precision, if it is known that far. */
  public Optional<Elt> modulo(int precision) {
    if (valuation + digits < precision) {
      return Optional.empty();
    }
    Errors.check(valuation >= 0, "a lifted isogeny is integral");
    return Optional.of(ring().at(precision).convert(scaled(valuation)));
  }

  /**
   * Returns the p-adic roots of a polynomial over a Galois ring that reduce to the given residues,
   * or nothing if its precision does not tell them apart.
   */
  public static Optional<List<Padic>> roots(Poly f, List<Elt> residues) {
    List<Padic> roots = new ArrayList<>();
    return separate(f, residues, f.field().zero(), 0, roots)
        ? Optional.of(roots)
        : Optional.empty();
  }

  /**
   * A root y of f stands for offset + p^scale y. Around a repeated residue r, f(r + p y) takes
   * over.
   */
  private static boolean separate(
      Poly f, List<Elt> residues, Elt offset, int scale, List<Padic> roots) {
    GaloisRing top = (GaloisRing) offset.field();
    GaloisRing ring = (GaloisRing) f.field();
    Poly slope = ring.residueField().convert(f).derivative();
    for (Elt residue : residues) {
      Work.checkInterrupt();
      if (!slope.evaluate(residue).isZero()) {
        roots.add(
            of(
                offset.add(top.timesPower(Hensel.root(f, residue), scale)),
                scale + ring.precision()));
        continue;
      }
      int length = Math.min(f.length(), ring.precision());
      Elt p = ring.primeRing().element(ring.prime());
      Poly powers =
          Poly.of(Stream.iterate(p.field().one(), p::multiply).limit(length).toArray(Elt[]::new));
      Poly near = Substitution.taylor(f, ring.convert(residue), length).scaleTerms(powers);
      int lost = ring.valuation(near);
      if (lost == ring.precision()) {
        return false;
      }
      near = ring.at(ring.precision() - lost).overPower(near, lost);
      if (!separate(
          near,
          Roots.of(ring.residueField().convert(near)),
          offset.add(top.timesPower(residue, scale)),
          scale + 1,
          roots)) {
        return false;
      }
    }
    return true;
  }
}

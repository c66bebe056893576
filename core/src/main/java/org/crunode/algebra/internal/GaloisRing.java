package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.ring.Vec;

/**
 * The unramified extension of the p-adic integers that lifts a finite field, modulo p^precision. An
 * element is a unit just when its reduction is not zero.
 */
public final class GaloisRing extends Domain {
  private final Domain residueField;
  private final int precision;
  private final BigInteger prime;

  /** Whether the roots of the modulus are roots of unity, so that Frobenius sends w to w^p. */
  private final boolean teichmueller;

  private final Map<Integer, GaloisRing> relatives;
  private final Lazy<UnaryOperator<Poly>> conjugation = new Lazy<>(this::conjugation);

  /** The modulus to the greatest precision that is known. */
  private final Poly source;

  private GaloisRing(
      Domain field,
      int precision,
      Poly source,
      boolean teichmueller,
      Map<Integer, GaloisRing> relatives) {
    super(
        field.characteristic().pow(precision),
        field.degree() == 1 ? null : of(field.primeRing(), precision).convert(source),
        field.generatorName());
    residueField = field;
    prime = field.characteristic();
    this.precision = precision;
    this.source = source;
    this.teichmueller = teichmueller;
    this.relatives = relatives;
  }

  /** Returns the lift of a finite field whose modulus has the same integer coefficients. */
  public static GaloisRing of(Domain field, int precision) {
    return new GaloisRing(
        field.asField(), precision, field.definingPolynomial(), false, new ConcurrentHashMap<>());
  }

  /** Returns the lift whose generator is a root of unity. It cannot gain precision afterwards. */
  public static GaloisRing teichmueller(Domain field, int precision) {
    return new GaloisRing(
        field.asField(),
        precision,
        Teichmueller.modulus(field, precision),
        true,
        new ConcurrentHashMap<>());
  }

  /** Returns the same ring to another precision. {@link #convert} carries values between them. */
  public GaloisRing at(int digits) {
    return digits == precision
        ? this
        : relatives.computeIfAbsent(
            digits, e -> new GaloisRing(residueField, e, source, teichmueller, relatives));
  }

  public Domain residueField() {
    return residueField;
  }

  public BigInteger prime() {
    return prime;
  }

  public int precision() {
    return precision;
  }

  /** Returns a lift of an element of the residue field, with random higher digits. */
  public Elt randomLift(Elt a, Random random) {
    return convert(a).add(timesPower(random(random), 1));
  }

  /** Returns how often p divides all coefficients; for zero, the precision. */
  public int valuation(Poly f) {
    Vec values = ring().toScalars(f.vec(), f.length());
    BigInteger common = characteristic();
    for (int i = 0; i < f.length() * degree() && !common.equals(BigInteger.ONE); i++) {
      BigInteger value = scalars().get(values, i).numerator();
      common = value.mod(common).signum() == 0 ? common : common.gcd(value);
    }
    return Integers.valuation(common, prime);
  }

  public int valuation(Elt a) {
    return valuation(Poly.of(a));
  }

  /** Returns in this ring a polynomial over a relative, divided by a power of p that divides it. */
  public Poly overPower(Poly f, int exponent) {
    return transfer(f, prime.pow(exponent));
  }

  public Elt overPower(Elt a, int exponent) {
    return overPower(Poly.of(a), exponent).coefficient(0);
  }

  /** Returns in this ring an element of a relative, times a power of p. */
  public Elt timesPower(Elt a, int exponent) {
    return convert(a).scale(primeRing().element(prime.pow(exponent)));
  }

  public Poly timesPower(Poly f, int exponent) {
    return convert(f).scale(primeRing().element(prime.pow(exponent)));
  }

  /** Divides where the quotient is integral. It loses as many digits as p divides the divisor. */
  public Elt quotient(Elt a, Elt divisor) {
    int lost = valuation(divisor);
    return overPower(a, lost).divide(overPower(divisor, lost));
  }

  @Override
  public Elt divideExactly(Elt a, long divisor) {
    int lost = Integers.valuation(BigInteger.valueOf(divisor), prime);
    return (lost == 0 ? a : overPower(a, lost)).divide(divisor / prime.pow(lost).longValue());
  }

  @Override
  public Poly divideTerms(Poly f, int first, int step) {
    if (inverts(first + (long) step * f.length())) {
      return super.divideTerms(f, first, step);
    }
    Domain base = primeRing();
    Vec terms = f.copy(f.length());
    Vec units = base.ring().allocate(f.length());
    long p = prime.longValue();
    for (int i = 0; i < f.length(); i++) {
      long unit = first + (long) i * step == 0 ? 1 : first + (long) i * step;
      int lost = 0;
      for (; unit % p == 0; unit /= p) {
        lost++;
      }
      if (lost > 0) {
        overPower(f.coefficient(i), lost).store(terms, i);
      }
      base.ring().setLong(units, i, unit);
    }
    Series.invertAll(base, units, f.length());
    return new Poly(this, terms, f.length()).scaleTerms(new Poly(base, units, f.length()));
  }

  @Override
  public boolean inverts(long bound) {
    return residueField.inverts(bound);
  }

  @Override
  Elt invert(Elt unit) {
    Elt residue = residueField.convert(unit);
    Errors.check(!residue.isZero(), "only units are inverted");
    Elt inverse = at(1).convert(residue.inverse());
    for (int digits : Hensel.precisions(precision)) {
      GaloisRing ring = at(digits);
      inverse = ring.convert(inverse);
      inverse = inverse.multiply(ring.convert(unit).multiply(inverse).negate().add(2));
    }
    return convert(inverse);
  }

  @Override
  Elt frobenius(Elt a, int k) {
    Elt image = a;
    for (int i = Math.floorMod(k, degree()); i > 0; i--) {
      image = Elt.reduce(this, conjugation.get().apply(image.lift()));
    }
    return image;
  }

  /** Substitutes the root of the modulus that is w^p modulo p. */
  private UnaryOperator<Poly> conjugation() {
    Quotient ring = new Quotient(definingPolynomial());
    if (teichmueller && prime.pow(2).compareTo(BigInteger.valueOf(degree())) <= 0) {
      return f -> ring.reduce(f.spread(prime.intValue()));
    }
    Elt root = generator().pow(prime);
    root =
        teichmueller
            ? root
            : Hensel.root(convert(definingPolynomial()), residueField.convert(root));
    return ring.composer(root.lift(), degree());
  }

  /**
   * Returns the norm to the p-adic integers of a unit. Up to a root of unity it is the exponential
   * of the trace of a logarithm, whose series is short once the unit is raised to a power of p. As
   * many digits as {@link #normLoss} says are not to be trusted.
   */
  public Elt norm(Elt unit) {
    GaloisRing base = (GaloisRing) primeRing();
    int raises = raises(prime, precision);
    Elt near = unit.pow(prime).divide(unit.frobenius()).pow(prime.pow(raises));
    // Now the norm of near is that of the unit to the power (p - 1) p^raises.
    Poly traces = Series.powerSums(definingPolynomial(), degree());
    Elt small = one().subtract(near);
    Elt power = small;
    Elt log = base.zero();
    for (int i = 1; i * (raises + 1) < precision + Integers.floorLog(i, prime) + 1; i++) {
      log = log.subtract(base.divideExactly(power.lift().dot(traces), i));
      power = power.multiply(small);
    }
    log = base.overPower(log, raises).divide(base.element(prime.subtract(BigInteger.ONE)));
    Elt root = base.convert(residueField.convert(unit).norm()).pow(prime.pow(precision));
    return base.exponential(log).multiply(root);
  }

  /** Balances the products of the powering against those of the series. */
  private static int raises(BigInteger p, int precision) {
    return 1 + (int) Math.sqrt(precision / (p.bitLength() + p.bitCount() - 2.0));
  }

  /**
   * Returns a bound on the digits that a norm loses. For p = 2 it is also known only up to sign.
   */
  public static int normLoss(BigInteger p, int precision) {
    return raises(p, 2 * precision + 16) + Integers.floorLog(2L * precision + 16, p) + 1;
  }

  /**
   * Takes a multiple of p, or of 4 for p = 2, in the prime ring. Sums over the integers, as n! e^x.
   */
  private Elt exponential(Elt x) {
    int terms = 2 * precision;
    BigInteger wide = characteristic().pow(3);
    BigInteger value = x.coordinates()[0].numerator();
    BigInteger top = BigInteger.ONE;
    BigInteger bottom = BigInteger.ONE;
    for (int i = terms; i > 0; i--) {
      bottom = bottom.multiply(BigInteger.valueOf(i)).mod(wide);
      top = top.multiply(value).add(bottom).mod(wide);
    }
    BigInteger common = prime.pow(Integers.valuation(bottom, prime));
    return element(top.divide(common)).divide(element(bottom.divide(common)));
  }
}

package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;

/**
 * The normalized isogeny with a given kernel polynomial, on any Weierstrass model.
 *
 * <p>Velu's sums over the kernel are taken on the polynomial, as Kohel does: the sum of g(r) / (x -
 * r) over the roots r of h is (g h' mod h) / h. Points of order two count once, so h is split.
 */
public final class Velu implements Step {
  /** From this order on, images are taken without the rational maps. */
  private static final int LEAST_UNEXPANDED = 9;

  private final Curve domain;
  private final Poly kernel;
  private final Poly odd;
  private final Poly even;
  private final Curve codomain;
  private final Lazy<Maps> maps = new Lazy<>(this::expand);
  private final Lazy<Poly> dualKernel = new Lazy<>(() -> DualKernel.of(this));

  private final OddMap oddMap;

  /** Takes the monic polynomial on trust. */
  public Velu(Curve domain, Poly kernel) {
    this(domain, kernel, Euclid.gcd(kernel, domain.twoTorsion()));
  }

  private Velu(Curve domain, Poly kernel, Poly even) {
    this.domain = domain;
    this.kernel = kernel;
    this.even = even;
    odd = even.degree() == 0 ? kernel : kernel.quotient(even);
    oddMap = new OddMap(domain, 2L * odd.degree() + 1, Series.powerSums(odd, 4));
    Elt t = oddMap.t();
    Elt w = oddMap.w();
    if (even.degree() > 0) {
      t = t.add(evenWeight().dot(Series.powerSums(even, 4)));
      w = w.add(evenWeight().shift(1).dot(Series.powerSums(even, 4)));
    }
    codomain = OddMap.codomain(domain, t, w);
  }

  /** Takes on trust a kernel of odd order, over a field or a Galois ring. */
  static Velu ofOdd(Curve domain, Poly kernel) {
    return new Velu(domain, kernel, Poly.one(domain.field()));
  }

  /**
   * Returns the isogeny for a kernel that was computed, if that is a subgroup of the given order.
   */
  public static Optional<Velu> confirmed(Curve domain, Poly kernel, int order) {
    Velu velu =
        order % 2 == 1 && !domain.field().hasCharacteristic(2)
            ? ofOdd(domain, kernel)
            : new Velu(domain, kernel);
    return velu.order() == order && MorphismCheck.holds(velu, MorphismCheck.OWN_BITS)
        ? Optional.of(velu)
        : Optional.empty();
  }

  /** Returns the isogeny for a kernel that was computed, after checking it. */
  public static Velu checked(Curve domain, Poly kernel, int order) {
    return confirmed(domain, kernel, order)
        .orElseThrow(() -> Errors.internal("a kernel is a subgroup of its order"));
  }

  public static Velu ofUserKernel(Curve domain, Poly kernel) {
    if (kernel.isZero()) {
      throw Errors.invalid("the kernel polynomial is zero");
    }
    Limits.require("the degree of the kernel polynomial", kernel.degree(), Limits.DEGREE / 2);
    Memory.reserve("this isogeny", 100.0 * kernel.degree() * domain.field().ring().bytes());
    // In characteristic 0 a repeated root fails the test of the map, which is cheaper.
    if (domain.field().isFinite() && Euclid.gcd(kernel, kernel.derivative()).degree() > 0) {
      throw Errors.invalid(
          "the kernel polynomial has a repeated root; give each x-coordinate once");
    }
    Velu velu = new Velu(domain, kernel.monic());
    if (!velu.isMorphism()) {
      throw Errors.invalid(
          "the roots of " + Errors.brief(kernel) + " are not the x-coordinates of a subgroup");
    }
    return velu;
  }

  /** Returns y on the points of order two, as a polynomial in x. */
  private Poly evenY() {
    Domain field = domain.field();
    if (even.degree() == 0) {
      return Poly.zero(field);
    }
    return field.hasCharacteristic(2)
        ? Poly.of(domain.cubic().evaluate(even.coefficient(0)).frobeniusRoot())
        : domain.line().multiply(field.one().divide(-2));
  }

  private Poly evenWeight() {
    return domain.cubic().derivative().subtract(evenY().multiply(domain.a1));
  }

  /** Returns the numerator over h of the sum of g(r) / (x - r). */
  private static Poly poles(Poly g, Poly h) {
    return g.multiply(h.derivative()).remainder(h);
  }

  /** Returns the numerator over h^2 of the sum of g(r) / (x - r)^2. */
  private static Poly doublePoles(Poly g, Poly h) {
    Poly r = poles(g, h);
    return r.multiply(h.derivative()).subtract(r.derivative().multiply(h));
  }

  private Maps expand() {
    Poly square = odd.square();
    Poly bottom = square.multiply(even);
    Poly oddPart =
        poles(OddMap.weight(domain), odd).multiply(odd).add(doublePoles(domain.twoTorsion(), odd));
    Poly top =
        bottom.shift(1).add(oddPart.multiply(even)).add(poles(evenWeight(), even).multiply(square));
    Poly slope = kernel.derivative().add(odd.derivative().multiply(even));
    Poly factor = top.derivative().multiply(kernel).subtract(top.multiply(slope));
    Poly scale = bottom.multiply(kernel);
    Poly offset = Poly.zero(domain.field());
    if (domain.field().hasCharacteristic(2)) {
      offset = binaryOffset();
    } else if (!domain.line().isZero()) {
      Poly image = top.multiply(kernel).multiply(domain.a1).add(scale.multiply(domain.a3));
      offset =
          domain.line().multiply(factor).subtract(image).multiply(domain.field().one().divide(2));
    }
    return new Maps(top, bottom, factor, offset, scale);
  }

  /** Returns the y-map's offset with the division by two carried out over the integers. */
  private Poly binaryOffset() {
    Curve e = domain;
    Poly r = poles(e.twoTorsion(), odd);
    Poly triplePoles =
        halfSecondDerivative(r)
            .multiply(odd)
            .add(r.multiply(halfSecondDerivative(odd)))
            .multiply(odd)
            .add(doublePoles(e.twoTorsion(), odd).multiply(odd.derivative()));
    Poly v =
        Poly.of(
            e.a3.multiply(e.a1.multiply(e.a3).add(e.a4)),
            e.a1.multiply(e.a4),
            e.a1.pow(3).add(e.a3),
            e.a1);
    Poly lower =
        poles(OddMap.weight(domain), odd).multiply(e.a1).multiply(odd).add(doublePoles(v, odd));
    Poly oddPart = e.line().multiply(triplePoles).add(lower.multiply(odd));
    Poly evenPart = poles(evenWeight(), even).multiply(even.multiply(e.a1).add(evenY()));
    return oddPart.multiply(even.square()).add(evenPart.multiply(odd).multiply(odd.square()));
  }

  private static Poly halfSecondDerivative(Poly f) {
    return Poly.of(
        f.field(),
        Math.max(0, f.length() - 2),
        i -> f.coefficient(i + 2).multiply((i + 2L) * (i + 1) / 2));
  }

  /** Tells whether the polynomial is a subgroup's, with an error below 2^-128. */
  public boolean isMorphism() {
    return MorphismCheck.holds(this, MorphismCheck.INPUT_BITS);
  }

  /** Tells whether {@link #at} serves: the order is odd, and the field finite and odd. */
  boolean hasValues() {
    return even.degree() == 0 && domain.field().isFinite() && !domain.field().hasCharacteristic(2);
  }

  /** Evaluates the x-map without expanding it, unless x is a pole. */
  Optional<OddMap.Value> at(Elt x) {
    return oddMap.at(x, Substitution.taylor(kernel, x, 4));
  }

  /** Returns the kernel polynomial of the dual, on the codomain. */
  public Poly dualKernel() {
    return dualKernel.get();
  }

  /** Tells whether a step of the same prime degree from the codomain is the dual, up to a model. */
  public boolean isUndoneBy(Velu next) {
    return next.order() == order()
        && next.codomain.j().equals(domain.j())
        && dualKernel().equals(next.kernel);
  }

  /** Returns the factor of the kernel polynomial for the points of order two. */
  Poly evenPart() {
    return even;
  }

  public Poly kernel() {
    return kernel;
  }

  /** Returns the order of the kernel. */
  public int order() {
    return 1 + 2 * odd.degree() + even.degree();
  }

  /** Returns the sum of the short model's x over the non-zero kernel points. */
  public Elt sigma() {
    return domain.isShort()
        ? sumOfX()
        : sumOfX().add(domain.b2().multiply(order() - 1L).divide(12));
  }

  /** Returns the sum of x over the non-zero kernel points. */
  Elt sumOfX() {
    return oddMap.sums().coefficient(1).multiply(2).subtract(even.coefficient(even.degree() - 1));
  }

  @Override
  public Curve domain() {
    return domain;
  }

  @Override
  public Curve codomain() {
    return codomain;
  }

  @Override
  public BigInteger degree() {
    return BigInteger.valueOf(order());
  }

  @Override
  public Elt scaling() {
    return domain.field().one();
  }

  @Override
  public Pt image(Pt point) {
    if (point.isInfinity() || !hasValues() || order() < LEAST_UNEXPANDED) {
      return expanded().apply(point, codomain);
    }
    return oddMap.image(point, Substitution.taylor(kernel, point.x(), 4), codomain);
  }

  @Override
  public Poly preimage(Poly subgroup) {
    if (subgroup.degree() == 0) {
      return kernel;
    }
    // Only over points of order two can a point and its negative both be preimages.
    Poly two = Euclid.gcd(subgroup, codomain.twoTorsion());
    return kernel
        .multiply(Euclid.radical(expanded().pull(two)))
        .multiply(expanded().pull(subgroup.quotient(two)));
  }

  @Override
  public Maps expanded() {
    return maps.get();
  }

  @Override
  public Step over(FieldMap embedding) {
    return new Velu(domain.map(embedding::apply), embedding.apply(kernel));
  }
}

package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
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
  private final Curve domain;
  private final Poly kernel;
  private final Poly odd;
  private final Poly even;
  private final Curve codomain;
  private final Lazy<Maps> maps = new Lazy<>(this::expand);
  private final Lazy<Step> dual = new Lazy<>(() -> Duals.of(this));

  /** Takes the monic polynomial on trust. */
  public Velu(Curve domain, Poly kernel) {
    this.domain = domain;
    this.kernel = kernel;
    even = Euclid.gcd(kernel, domain.twoTorsion());
    odd = kernel.quotient(even);
    Poly x = Poly.x(domain.field());
    Elt t = trace(oddSlope(), odd).add(trace(evenSlope(), even));
    Elt w =
        trace(oddSlope().multiply(x).add(domain.twoTorsion()), odd)
            .add(trace(evenSlope().multiply(x), even));
    codomain =
        new Curve(
            domain.a1,
            domain.a2,
            domain.a3,
            domain.a4.subtract(t.multiply(5)),
            domain.a6.subtract(domain.b2().multiply(t)).subtract(w.multiply(7)));
  }

  /** Returns the isogeny for a kernel that was computed, after checking it. */
  public static Velu checked(Curve domain, Poly kernel, int degree) {
    Velu velu = new Velu(domain, kernel);
    Errors.check(velu.size() == degree && velu.isMorphism(), "a kernel is a subgroup of its order");
    return velu;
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

  private Poly oddSlope() {
    return Poly.of(domain.b4(), domain.b2(), domain.field().element(6));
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

  private Poly evenSlope() {
    return domain.cubic().derivative().subtract(evenY().multiply(domain.a1));
  }

  /** Sums g over the roots of h, from the power sums. */
  private static Elt trace(Poly g, Poly h) {
    Poly head = h.head(g.length() + 1);
    Poly sums = Series.divide(head.theta(), head, g.length());
    Elt sum = g.coefficient(0).multiply(h.degree());
    for (int i = 1; i < g.length(); i++) {
      sum = sum.subtract(g.coefficient(i).multiply(sums.coefficient(i)));
    }
    return sum;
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
    Poly oddPart = poles(oddSlope(), odd).multiply(odd).add(doublePoles(domain.twoTorsion(), odd));
    Poly top =
        bottom.shift(1).add(oddPart.multiply(even)).add(poles(evenSlope(), even).multiply(square));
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
    Poly lower = poles(oddSlope(), odd).multiply(e.a1).multiply(odd).add(doublePoles(v, odd));
    Poly oddPart = e.line().multiply(triplePoles).add(lower.multiply(odd));
    Poly evenPart = poles(evenSlope(), even).multiply(even.multiply(e.a1).add(evenY()));
    return oddPart.multiply(even.square()).add(evenPart.multiply(odd).multiply(odd.square()));
  }

  private static Poly halfSecondDerivative(Poly f) {
    return Poly.of(
        f.field(),
        Math.max(0, f.length() - 2),
        i -> f.coefficient(i + 2).multiply((i + 2L) * (i + 1) / 2));
  }

  /**
   * Tells whether the maps satisfy the codomain's equation, which they do just when the polynomial
   * is a subgroup's. In a large field, a random point serves.
   */
  public boolean isMorphism() {
    // In characteristic p, a curve can also map onto a singular cubic with the right differential.
    if (codomain.discriminant().isZero()) {
      return false;
    }
    Domain field = domain.field();
    UnaryOperator<Poly> view = f -> f;
    if (field.isFinite() ? field.order().bitLength() > 160 : size() > 30) {
      Random random = new Random();
      Elt at = field.isFinite() ? field.random(random) : field.element(new BigInteger(160, random));
      view = f -> Poly.of(f.evaluate(at));
    }
    Maps m = maps();
    Poly top = view.apply(m.xNumerator());
    Poly bottom = view.apply(m.xDenominator());
    Poly factor = view.apply(m.yFactor());
    Poly offset = view.apply(m.yOffset());
    Poly line =
        top.multiply(domain.a1)
            .multiply(view.apply(kernel))
            .add(view.apply(m.yDenominator()).multiply(domain.a3));
    Poly left =
        factor.square().multiply(view.apply(domain.cubic())).add(offset.multiply(offset.add(line)));
    Poly square = bottom.square();
    Poly right =
        top.square()
            .multiply(top.add(bottom.multiply(codomain.a2)))
            .add(square.multiply(top.multiply(codomain.a4).add(bottom.multiply(codomain.a6))));
    return left.equals(right.multiply(view.apply(even)))
        && factor.multiply(view.apply(domain.line())).equals(offset.multiply(2).add(line));
  }

  /** Tells whether a step of the same prime degree from the codomain is the dual, up to a model. */
  public boolean isUndoneBy(Velu next) {
    return next.codomain.j().equals(domain.j())
        && dual().preimage(Poly.one(domain.field())).equals(next.kernel);
  }

  public Poly kernel() {
    return kernel;
  }

  /** Returns the order of the kernel. */
  public int size() {
    return 1 + 2 * odd.degree() + even.degree();
  }

  /** Returns the sum of the short model's x over the non-zero kernel points. */
  public Elt sigma() {
    Poly x = Poly.of(domain.b2().divide(12), domain.field().one());
    return trace(x, odd).multiply(2).add(trace(x, even));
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
    return BigInteger.valueOf(size());
  }

  @Override
  public Elt scaling() {
    return domain.field().one();
  }

  @Override
  public Pt image(Pt point) {
    return maps().apply(point, codomain);
  }

  @Override
  public Poly preimage(Poly subgroup) {
    if (subgroup.degree() == 0) {
      return kernel;
    }
    // Only over points of order two can a point and its negative both be preimages.
    Poly two = Euclid.gcd(subgroup, codomain.twoTorsion());
    return kernel
        .multiply(Euclid.radical(maps().pull(two)))
        .multiply(maps().pull(subgroup.quotient(two)));
  }

  @Override
  public Maps maps() {
    return maps.get();
  }

  @Override
  public Step dual() {
    return dual.get();
  }

  @Override
  public Step over(FieldMap embedding) {
    return new Velu(domain.map(embedding::apply), embedding.apply(kernel));
  }
}

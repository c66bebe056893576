package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Abscissa;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;

/**
 * The normalized isogeny whose kernel a point of odd prime order generates. It expands only on
 * demand.
 */
public final class PointStep implements Step {
  private final Abscissa generator;
  private final long l;
  private final KernelValues values;
  private final OddMap map;
  private final Curve codomain;
  private final Lazy<Velu> velu;

  PointStep(Abscissa generator, long l, long cutOver) {
    this.generator = generator;
    this.l = l;
    values = new KernelValues(generator, l, cutOver);
    map = new OddMap(generator.curve(), l, values.powerSums(l / 2));
    codomain = OddMap.codomain(generator.curve(), map.t(), map.w());
    velu = new Lazy<>(() -> expand(generator, l));
  }

  /** Returns the step for a point of prime order, after checking that order. */
  public static Step of(Abscissa generator, long l) {
    Errors.check(
        !generator.isInfinity() && generator.multiply(BigInteger.valueOf(l)).isInfinity(),
        "a kernel point has its prime order");
    Domain field = generator.curve().field();
    return l > 3 && field.isFinite() && !field.hasCharacteristic(2)
        ? new PointStep(generator, l, KernelValues.CUT_OVER)
        : expand(generator, l);
  }

  private static Velu expand(Abscissa generator, long l) {
    Limits.require("the degree of a step that needs its kernel polynomial", l, Limits.DEGREE);
    return Velu.checked(
        generator.curve(),
        Poly.product(generator.multiples(1, 1, (int) (l / 2)).stream().map(Poly::linear).toList()),
        (int) l);
  }

  /** Returns the same map with its kernel polynomial. */
  public Velu velu() {
    Errors.check(velu.get().codomain().equals(codomain), "a kernel leads to its codomain");
    return velu.get();
  }

  @Override
  public Curve domain() {
    return generator.curve();
  }

  @Override
  public Curve codomain() {
    return codomain;
  }

  @Override
  public BigInteger degree() {
    return BigInteger.valueOf(l);
  }

  @Override
  public Elt scaling() {
    return codomain.field().one();
  }

  @Override
  public Pt image(Pt point) {
    return point.isInfinity()
        ? codomain.infinity()
        : map.image(point, values.at(point.x(), 4), codomain);
  }

  @Override
  public Optional<Elt> imageOfX(Elt x) {
    return map.at(x, values.at(x, 3)).map(OddMap.Value::x);
  }

  @Override
  public Poly preimage(Poly kernel) {
    return velu().preimage(kernel);
  }

  @Override
  public Maps expanded() {
    return velu().expanded();
  }

  @Override
  public Step over(FieldMap embedding) {
    return of(Abscissa.of(domain().over(embedding), embedding.apply(generator.x())), l);
  }
}

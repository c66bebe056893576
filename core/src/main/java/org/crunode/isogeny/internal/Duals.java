package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.step.internal.Frobenius;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.PointStep;
import org.crunode.step.internal.Step;
import org.crunode.step.internal.Velu;

/**
 * The dual of a step. It is identified through its kernel, since domain, codomain and degree need
 * not determine it.
 */
final class Duals {
  private Duals() {}

  static Step of(Step step) {
    if (step instanceof Chain chain) {
      return chain.dual();
    }
    if (step instanceof Isomorphism isomorphism) {
      return isomorphism.inverse();
    }
    if (step instanceof Multiplication) {
      return step;
    }
    if (step instanceof PointStep points) {
      return of(points.velu());
    }
    if (step instanceof Velu velu) {
      return new Chain(List.of(complete(velu, velu.dualKernel(), velu.order())), velu);
    }
    Limits.require(
        "the characteristic, for the dual of Frobenius,",
        step.degree().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue(),
        Limits.LEVEL);
    int p = step.degree().intValue();
    // The dual of Frobenius has the points of order p as its kernel.
    return new Chain(
        List.of(complete(step, Euclid.radical(step.codomain().divisionPolynomial(p)), p)), step);
  }

  /** Returns multiplication by n in steps. */
  static Step multiplication(Curve curve, int n) {
    return complete(
        Chain.identity(curve), Euclid.radical(curve.divisionPolynomial(Math.abs(n))), n);
  }

  /** Returns the map with a given kernel that makes multiplication by n after phi. */
  private static Chain complete(Step phi, Poly kernel, int n) {
    Velu separable = new Velu(phi.codomain(), kernel);
    Errors.check(separable.isMorphism(), "the kernel of a dual is a subgroup");
    Chain chain = Chain.of(separable);
    while (chain.degree().multiply(phi.degree()).longValue() < (long) n * n) {
      Errors.check(phi.domain().field().element(n).isZero(), "the dual has the same degree");
      chain = chain.then(new Frobenius(chain.codomain()));
    }
    Elt scaling = phi.domain().field().element(n);
    List<Isomorphism> endings =
        scaling.isZero()
            ? Isomorphism.all(chain.codomain(), phi.domain())
            : Isomorphism.withScaling(chain.codomain(), phi.domain(), scaling);
    return chain.then(select(Chain.of(phi, chain), endings, n));
  }

  /**
   * Picks the ending that makes the round trip multiplication by n. Two endings agree on at most
   * four points, so a point over a small extension tells them apart.
   */
  private static Isomorphism select(Chain trip, List<Isomorphism> endings, int n) {
    List<Isomorphism> left = new ArrayList<>(endings);
    Random random = new Random(0);
    for (int degree = 1; left.size() > 1; degree++) {
      FieldMap embedding = Fields.extend(trip.domain().field(), degree);
      Chain lifted = trip.over(embedding);
      for (int attempt = 0; attempt < 6 && left.size() > 1; attempt++) {
        Pt point = lifted.domain().randomPoint(random);
        Pt image = lifted.image(point);
        Pt multiple = point.multiply(n);
        left.removeIf(ending -> !ending.over(embedding).image(image).equals(multiple));
      }
    }
    Errors.check(left.size() == 1, "the dual returns to the domain");
    return left.get(0);
  }
}

package org.crunode.isogeny.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.step.internal.Bmss;
import org.crunode.step.internal.Velu;

/** The isogeny whose Velu codomain is a given curve, by BMSS alone. There is at most one. */
final class NormalizedIsogeny {
  private NormalizedIsogeny() {}

  static boolean serves(Domain field, int degree) {
    return field.isFinite() ? field.inverts(4L * degree) : Integers.isPrime(degree);
  }

  static List<Velu> between(Curve from, Curve to, int degree) {
    Curve target = to.shortModel();
    List<Velu> found;
    if (from.field().isFinite()) {
      Memory.reserve("degree " + degree, Bmss.bytes(from.field(), 2 * degree));
      Poly kernel = from.fromShortModel(Bmss.withoutSigma(from.shortModel(), target, degree));
      found =
          Stream.of(new Velu(from, kernel))
              .filter(phi -> phi.order() == degree && phi.isMorphism() && isCyclic(phi))
              .toList();
    } else {
      found = new ReducedKernels(from, degree, target).find();
    }
    return found.stream().filter(phi -> phi.codomain().equals(to)).toList();
  }

  /** A subgroup is cyclic unless it holds all points of some prime order. */
  private static boolean isCyclic(Velu phi) {
    int n = phi.order();
    return Arrays.stream(Integers.primeDivisors(n))
        .filter(l -> n / l % l == 0)
        .noneMatch(
            l ->
                phi.kernel()
                    .remainder(new DivisionPolynomials(phi.domain(), f -> f).torsion(l))
                    .isZero());
  }
}

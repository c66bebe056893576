package org.crunode.isogeny.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;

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
      Memory.reserve("degree " + degree, 100.0 * degree * from.field().ring().bytes());
      Poly kernel = from.fromShortModel(Bmss.withoutSigma(from.shortModel(), target, degree));
      found =
          Stream.of(new Velu(from, kernel))
              .filter(phi -> phi.size() == degree && phi.isMorphism() && isCyclic(phi))
              .toList();
    } else {
      BiFunction<Curve, FieldMap, List<Poly>> finder =
          (local, map) ->
              between(local, target.map(map::apply), degree).stream().map(Velu::kernel).toList();
      found = LiftedKernels.of(from, degree, finder, target.a4, target.a6);
    }
    return found.stream().filter(phi -> phi.codomain().equals(to)).toList();
  }

  /** A subgroup is cyclic unless it holds all points of some prime order. */
  private static boolean isCyclic(Velu phi) {
    int n = phi.size();
    return Arrays.stream(Integers.primeDivisors(n))
        .filter(l -> n / l % l == 0)
        .noneMatch(
            l ->
                phi.kernel()
                    .remainder(new DivisionPolynomials(phi.domain(), f -> f).torsion(l))
                    .isZero());
  }
}

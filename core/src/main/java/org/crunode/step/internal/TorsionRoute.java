package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Pt;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Cost;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Points of order l over the extension that holds them, whose degree is the order of an eigenvalue
 * of Frobenius. A kernel polynomial is a product of minimal polynomials (Eriksen, Panny, Sotakova
 * and Veroni, ePrint 2023/106).
 */
final class TorsionRoute implements Route {
  /** Finding a modulus takes this many gcds for each unit of its degree. */
  private static final double MODULUS_GCDS = 0.2;

  /** A point takes as long as so many multiples by the size of the field. */
  private static final double POINT_MULTIPLES = 2;

  /** So many elements of the extension are held for each coordinate of the curve's field. */
  private static final double ELEMENTS = 100;

  @Override
  public String name() {
    return "points of that order over an extension";
  }

  @Override
  public boolean applies(PrimeLevel level) {
    Trace trace = level.trace;
    int l = level.l;
    return trace != null
        && l > 3
        && !level.field.hasCharacteristic(l)
        && (trace.discriminant().signum() == 0 || Integers.kronecker(trace.discriminant(), l) == 1)
        && trace.eigenvalues(l).stream()
            .map(value -> (long) Integers.order(value, l))
            .allMatch(
                r ->
                    r * level.field.degree() <= Limits.EXTENSION_DEGREE
                        && r * level.field.bits() <= Limits.FIELD_BITS);
  }

  @Override
  public Cost cost(PrimeLevel level) {
    Domain base = level.field.primeRing();
    List<Integer> values = Objects.requireNonNull(level.trace).eigenvalues(level.l);
    Cost cost = Cost.of(0);
    for (int value : values) {
      int r = Integers.order(value, level.l);
      int n = level.field.degree();
      double product = r == 1 ? Costs.multiply(level.field) : Costs.extensionProduct(base, r * n);
      double bits = r * level.field.bits();
      double field =
          r == 1
              ? 0
              : MODULUS_GCDS * r * n * Costs.gcd(base, r * n) + (n * n + 1.0) * bits * product;
      double kernel =
          level.l * (product + n * n * r * base.ring().multiplySeconds())
              + (double) level.l
                  / r
                  * (Costs.gcd(level.field, r) + Costs.pointMultiple(product, 4));
      cost =
          cost.then(
              new Cost(
                  field
                      + POINT_MULTIPLES * Costs.pointMultiple(product, bits)
                      + kernel * level.expected() / values.size(),
                  ELEMENTS * n * r * level.field.ring().bytes()));
    }
    return cost;
  }

  @Override
  public Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds) {
    Trace trace = Objects.requireNonNull(level.trace);
    List<Integer> values = trace.eigenvalues(level.l);
    List<Velu> found = new ArrayList<>();
    for (int value : values) {
      Eigenspace space = new Eigenspace(level.curve, trace, level.l, value);
      List<Pt> generators = values.size() == 1 ? space.allLines() : List.of(space.point());
      found.addAll(
          level.each(generators, point -> Velu.checked(level.curve, space.kernel(point), level.l)));
    }
    return Optional.of(found);
  }
}

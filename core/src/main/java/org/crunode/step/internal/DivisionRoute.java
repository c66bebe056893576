package org.crunode.step.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.internal.Cost;
import org.crunode.internal.Limits;
import org.jspecify.annotations.Nullable;

/** The division polynomial: for degrees 2, 3 and p, and wherever the other routes are dearer. */
final class DivisionRoute implements Route {
  /** With the eigenvalues known, so many polynomials are held, and so many products taken. */
  private static final double HELD = 40;

  private static final double PRODUCTS = 20;

  /** Otherwise so many more are held and taken for each unit of l. */
  private static final double HELD_A_LEVEL = 0.3;

  private static final double PRODUCTS_A_LEVEL = 3;

  /** Where all l + 1 kernels are rational, telling them apart takes this many times as much. */
  private static final double SPLITTING = 5;

  @Override
  public String name() {
    return "factors of the division polynomial";
  }

  @Override
  public boolean applies(PrimeLevel level) {
    return level.l <= 3 || (level.l <= Limits.LEVEL && !level.field.inverts(4L * level.l));
  }

  @Override
  public Cost cost(PrimeLevel level) {
    Domain field = level.field;
    int degree = level.l * level.l / 2;
    double steps =
        level.expected() > 2
            ? SPLITTING * level.l
            : level.trace != null || field.hasCharacteristic(level.l) ? 0 : level.l;
    return new Cost(
        (PRODUCTS + PRODUCTS_A_LEVEL * steps) * Costs.modularProduct(field, degree)
            + Conjugation.seconds(field, degree)
            + Costs.gcd(field, degree),
        (HELD + HELD_A_LEVEL * steps) * degree * field.ring().bytes());
  }

  @Override
  public Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds) {
    List<Integer> values =
        level.trace == null
            ? IntStream.rangeClosed(1, level.l / 2).boxed().toList()
            : level.trace.eigenvalues(level.l);
    return Optional.of(
        level.each(
            DivisionKernels.of(level.curve, level.l, values),
            h -> Velu.checked(level.curve, h, level.l)));
  }
}

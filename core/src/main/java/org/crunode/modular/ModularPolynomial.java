package org.crunode.modular;

import java.util.ArrayList;
import java.util.List;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.modular.internal.Bivariate;
import org.crunode.modular.internal.Hecke;
import org.crunode.modular.internal.Rows;
import org.crunode.modular.internal.SingularPoints;

/**
 * The classical modular polynomial Phi_n(X, Y), computed on demand with no table. Its roots at X =
 * j are the invariants of the quotients by the cyclic subgroups of order n. Phi_1 is X - Y, and the
 * others are symmetric and monic.
 */
public final class ModularPolynomial {
  private final int level;

  private ModularPolynomial(int level) {
    this.level = level;
  }

  /**
   * Returns the polynomial of the given level.
   *
   * @throws CrunodeException if the level is not positive, or is too large
   */
  public static ModularPolynomial of(int level) {
    if (level < 1) {
      throw Errors.invalid("the degree must be positive, not " + level);
    }
    Limits.require("the degree", level, Limits.LEVEL);

    return new ModularPolynomial(level);
  }

  /**
   * Returns Phi_n(j, Y), over any field. In a finite one it costs a few products of length n^2; in
   * characteristic 0 that is repeated for about n log n primes.
   *
   * @throws CrunodeException if the heap is too small
   */
  public Polynomial at(Element j) {
    return derivativesAt(j, 0).get(0);
  }

  /**
   * Returns Phi_n(j, Y) and its derivatives in X at j, of orders 0 to {@code order}. Each costs
   * about a third of what {@link #at} does.
   *
   * @throws CrunodeException if the order is negative or too large, or the heap is too small
   */
  public List<Polynomial> derivativesAt(Element j, int order) {
    if (order < 0) {
      throw Errors.invalid("the number of derivatives must not be negative");
    }
    Limits.require("the number of derivatives", order, Limits.LEVEL + 2);
    return Work.call(() -> derivatives((Elt) j, order));
  }

  private Rows rows(Elt j, int last) {
    if (level == 1) {
      return u -> u == 0 ? Poly.linear(j).negate() : Poly.one(j.field());
    }
    if (j.field().isFinite()) {
      Work.announce("degree " + level, Rows.cost(j, level, last));
    }
    return Rows.at(j, level, last);
  }

  private List<Polynomial> derivatives(Elt point, int order) {
    int degree = Hecke.of(level).degree();
    Rows rows = rows(point, Math.min(order, degree));
    List<Polynomial> derivatives = new ArrayList<>();
    Elt factorial = point.field().one();
    for (int u = 0; u <= order; u++) {
      boolean zero = factorial.isZero() || u > degree;
      derivatives.add(zero ? Poly.zero(point.field()) : rows.row(u).multiply(factorial));
      factorial = factorial.multiply(u + 1L);
    }
    return List.copyOf(derivatives);
  }

  /**
   * Returns the whole polynomial over a field, as the coefficients of the powers of X, each a
   * polynomial in Y. Over the rationals these are the integer coefficients. It costs about n
   * products of length n^2, and in characteristic 0 that is repeated for about n log n primes.
   *
   * @throws CrunodeException if the level is too large for that
   */
  public List<Polynomial> over(Field field) {
    Domain ring = (Domain) field;
    if (level == 1) {
      return List.of(Poly.x(ring).negate(), Poly.one(ring));
    }
    Work.announce("degree " + level, Bivariate.cost(ring, level));
    return Work.call(() -> List.copyOf(new Bivariate(ring, level).coefficients()));
  }

  /**
   * A point at which the polynomial and both its partial derivatives vanish.
   *
   * @param multiplicity the order to which the polynomial vanishes there
   */
  public record SingularPoint(Element j1, Element j2, int multiplicity) {}

  /**
   * Returns the singular points of Phi_l = 0 with both coordinates in a field, in order. Those are
   * where several l-isogenies join two invariants. With (a, b), the list has (b, a). It takes the
   * roots of class polynomials of total degree about 2 l^2, and an instance at each.
   *
   * @throws CrunodeException unless the level is a prime up to 300 other than the characteristic
   */
  public List<SingularPoint> singularPoints(Field field) {
    if (!Integers.isPrime(level) || ((Domain) field).hasCharacteristic(level)) {
      throw Errors.invalid(
          "singular points need a prime degree other than the characteristic, not " + level);
    }
    return Work.call(() -> SingularPoints.of((Domain) field, level));
  }

  @Override
  public String toString() {
    return "Phi_" + level;
  }
}

package org.crunode.modular.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.LongStream;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;
import org.crunode.modular.ModularPolynomial;

/**
 * The singular points of Phi_l = 0. Two l-isogenies that join the same curves compose to an
 * endomorphism of degree l^2 that is no integer. By Deuring's lifting, both coordinates are then
 * roots of a class polynomial whose discriminant divides t^2 - 4 l^2 by a square.
 */
public final class SingularPoints {
  /** The class polynomials take about this many seconds times l^5, for l in the dozens. */
  private static final double CLASS_SECONDS = 5e-9;

  /** An instance with its gcd takes so many products for each l^2. */
  private static final double INSTANCE_PRODUCTS = 4;

  private SingularPoints() {}

  public static List<ModularPolynomial.SingularPoint> of(Domain field, int l) {
    Cost whole = Bivariate.cost(field, l);
    double instance = INSTANCE_PRODUCTS * l * l * Costs.multiply(field);
    double byClasses =
        field.isFinite()
            ? CLASS_SECONDS * Math.pow(l, 5) + instance * l * (field.degree() % 2 == 0 ? l : 1)
            : 0;
    double byEach =
        field.isFinite() ? Math.pow(2, field.bits()) * instance : Double.POSITIVE_INFINITY;
    Work.announce("degree " + l, whole.then(Cost.of(Math.min(byClasses, byEach))));
    Bivariate phi = new Bivariate(field, l);
    List<Elt> candidates =
        byEach < byClasses
            ? LongStream.range(0, field.order().longValueExact())
                .mapToObj(field::numbered)
                .sorted()
                .toList()
            : candidates(field, l);
    Map<Integer, List<ModularPolynomial.SingularPoint>> found = new ConcurrentSkipListMap<>();
    Work.forEach(
        "invariants",
        candidates.size(),
        i -> found.put(i, above(phi, candidates.get(i), candidates)));
    List<ModularPolynomial.SingularPoint> points =
        found.values().stream().flatMap(List::stream).toList();
    Set<ModularPolynomial.SingularPoint> all = new HashSet<>(points);
    Errors.check(
        points.stream()
            .allMatch(
                p ->
                    all.contains(
                        new ModularPolynomial.SingularPoint(p.j2(), p.j1(), p.multiplicity()))),
        "the singular points are symmetric");
    return points;
  }

  private static List<Elt> candidates(Domain field, int l) {
    Set<Long> discriminants = new TreeSet<>();
    for (long t = 0; t < 2L * l; t++) {
      long whole = t * t - 4L * l * l;
      for (long v = 1; v * v <= -whole; v++) {
        if (whole % (v * v) == 0 && Math.floorMod(whole / (v * v), 4) < 2) {
          discriminants.add(whole / (v * v));
        }
      }
    }
    List<Long> list = List.copyOf(discriminants);
    Set<Elt> roots = new ConcurrentSkipListSet<>();
    Work.forEach(
        "class polynomials",
        list.size(),
        i -> roots.addAll(ClassPolynomial.roots(list.get(i), field)));
    return List.copyOf(roots);
  }

  private static List<ModularPolynomial.SingularPoint> above(
      Bivariate phi, Elt j, List<Elt> candidates) {
    Rows rows = phi.at(j);
    Poly first = rows.row(0);
    List<Elt> partners =
        j.field().isFinite()
            ? Roots.of(Euclid.gcd(first, first.derivative()))
            : candidates.stream().filter(other -> first.evaluate(other).isZero()).toList();
    List<ModularPolynomial.SingularPoint> points = new ArrayList<>();
    for (Elt other : partners) {
      int order = Roots.multiplicity(first, other);
      for (int u = 1; u < order; u++) {
        order =
            rows.row(u).isZero()
                ? order
                : Math.min(order, u + Roots.multiplicity(rows.row(u), other));
      }
      if (order > 1) {
        points.add(new ModularPolynomial.SingularPoint(j, other, order));
      }
    }
    return points;
  }
}

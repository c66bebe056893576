package org.crunode.isogeny.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.Curve;
import org.crunode.isogeny.Fibre;
import org.crunode.step.internal.FibrePolynomial;
import org.crunode.step.internal.Velu;

/** A fibre polynomial, told in the terms of the paper. */
public record FibreSteps(
    Element j,
    int multiplicity,
    Element jPrime,
    Map<String, Element> partials,
    Polynomial polynomial,
    List<Element> roots,
    List<List<Element>> sigmas)
    implements Fibre {
  static FibreSteps of(FibrePolynomial fibre, List<Velu> isogenies) {
    Domain field = fibre.a.field();
    int m = fibre.multiplicity;
    Map<String, Element> partials = new LinkedHashMap<>();
    for (int v = 0; v <= m; v++) {
      int u = fibre.partner(v, m * fibre.codomainWeight);
      if (u >= 0) {
        Elt value = fibre.taylor(u, v).multiply(factorial(field, u)).multiply(factorial(field, v));
        partials.put("X".repeat(u) + "Y".repeat(v), value);
      }
    }
    Elt scale = field.element(fibre.level).pow(fibre.codomainWeight);
    Poly polynomial =
        Substitution.homogeneous(fibre.polynomial(), Poly.x(field).multiply(scale), Poly.one(field))
            .multiply(factorial(field, m));
    List<Elt> roots = Roots.of(polynomial);
    List<List<Element>> sigmas = new ArrayList<>();
    for (Elt root : roots) {
      Curve codomain = fibre.codomain(root.multiply(scale));
      sigmas.add(
          isogenies.stream()
              .filter(phi -> phi.codomain().shortModel().equals(codomain))
              .<Element>map(Velu::sigma)
              .toList());
    }
    return new FibreSteps(
        fibre.j2,
        m,
        fibre.a,
        Collections.unmodifiableMap(partials),
        polynomial,
        List.copyOf(roots),
        List.copyOf(sigmas));
  }

  @Override
  public String toString() {
    return "fibre at j = "
        + j
        + " of multiplicity "
        + multiplicity
        + ": "
        + polynomial.toString("t");
  }

  private static Elt factorial(Domain field, int n) {
    return IntStream.rangeClosed(1, n).mapToObj(field::element).reduce(field.one(), Elt::multiply);
  }
}

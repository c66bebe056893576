package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.List;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Substitution;
import org.crunode.curve.internal.DivisionPolynomials;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;

/** Factors an isogeny that is given by its kernel polynomial, in any characteristic. */
public final class PrimeSteps {
  private PrimeSteps() {}

  /**
   * Returns normalized steps whose composition is the isogeny, smallest prime first. Each has prime
   * degree l, unless the kernel holds all points of order l, which then form one step.
   */
  public static List<Velu> of(Velu whole) {
    List<Velu> steps = new ArrayList<>();
    Velu rest = whole;
    while (rest.order() > 1 && !Integers.isPrime(rest.order())) {
      int l = Integers.primeDivisors(rest.order())[0];
      Poly torsion =
          new DivisionPolynomials(rest.domain(), new Quotient(rest.kernel())::reduce).torsion(l);
      Velu first = new Velu(rest.domain(), Euclid.gcd(rest.kernel(), torsion));
      if (first.order() == rest.order()) {
        break;
      }
      int degree = rest.order() / first.order();
      Maps inner = first.expanded();
      // With N / D the first x-map, the whole denominator is D^degree Q(N / D), and Q is the
      // rest's.
      Poly pulled = rest.expanded().xDenominator().quotient(inner.xDenominator());
      Poly outer = Substitution.undo(pulled, inner.xNumerator(), inner.xDenominator(), degree - 1);
      steps.add(first);
      rest = Velu.checked(first.codomain(), Euclid.radical(outer), degree);
    }
    steps.add(rest);
    Errors.check(rest.codomain().equals(whole.codomain()), "the steps end on the codomain");
    return steps;
  }
}

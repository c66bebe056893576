package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Exponents;

/** Hilbert's class polynomials, from complex values of j at the reduced forms of a discriminant. */
public final class ClassPolynomial {
  /**
   * Beyond the size of the coefficients, the precision has so many bits, of which half must show.
   */
  private static final int SPARE_BITS = 96;

  /** In the fundamental domain, |j| is at most 2^this times |1 / q|. */
  private static final int EXCESS_BITS = 4;

  private ClassPolynomial() {}

  /** Returns a and b of the reduced primitive forms of a negative discriminant. */
  private static List<long[]> forms(long discriminant) {
    List<long[]> forms = new ArrayList<>();
    for (long a = 1; 3 * a * a <= -discriminant; a++) {
      for (long b = 1 - a; b <= a; b++) {
        long c = (b * b - discriminant) / (4 * a);
        if (b * b - 4 * a * c == discriminant
            && (c > a || (c == a && b >= 0))
            && Integers.gcd(Integers.gcd(a, b), c) == 1) {
          forms.add(new long[] {a, b, c});
        }
      }
    }
    return forms;
  }

  public static int classNumber(long discriminant) {
    return forms(discriminant).size();
  }

  /** Returns the invariants in a field of the curves with complex multiplication by an order. */
  public static List<Elt> roots(long discriminant, Domain field) {
    // The polynomial is irreducible over the rationals.
    return field.isFinite() || field.degree() % classNumber(discriminant) == 0
        ? Roots.of(of(discriminant, field))
        : List.of();
  }

  static Poly of(long discriminant, Domain field) {
    List<long[]> forms = forms(discriminant);
    double height = Math.PI * Math.sqrt((double) -discriminant) / Math.log(2);
    int bits =
        SPARE_BITS
            + (int) forms.stream().mapToDouble(form -> height / form[0] + EXCESS_BITS + 1).sum();
    FixedPoint numbers = new FixedPoint(bits);
    BigInteger pi = numbers.pi();
    BigInteger radius =
        numbers.times(pi, BigInteger.valueOf(-discriminant).shiftLeft(2 * bits).sqrt());
    BigInteger[] product = {numbers.one().re()};
    for (long[] form : forms) {
      Work.checkInterrupt();
      if (form[1] >= 0) {
        BigInteger a = BigInteger.valueOf(form[0]);
        FixedPoint.Complex j =
            j(
                numbers,
                numbers.exp(
                    numbers.of(
                        radius.divide(a), pi.multiply(BigInteger.valueOf(form[1])).divide(a))));
        boolean real = form[1] == 0 || form[1] == form[0] || form[0] == form[2];
        BigInteger norm = numbers.times(j.re(), j.re()).add(numbers.times(j.im(), j.im()));
        product =
            real
                ? timesMonic(numbers, product, j.re().negate())
                : timesMonic(numbers, product, norm, j.re().shiftLeft(1).negate());
      }
    }
    BigInteger[] terms = product;
    return Poly.of(
        field, terms.length, i -> field.element(numbers.round(terms[i], SPARE_BITS / 2)));
  }

  private static BigInteger[] timesMonic(FixedPoint numbers, BigInteger[] f, BigInteger... low) {
    BigInteger[] result = new BigInteger[f.length + low.length];
    Arrays.fill(result, BigInteger.ZERO);
    System.arraycopy(f, 0, result, low.length, f.length);
    for (int i = 0; i < f.length; i++) {
      for (int k = 0; k < low.length; k++) {
        result[i + k] = result[i + k].add(numbers.times(f[i], low[k]));
      }
    }
    return result;
  }

  /** Takes 1 / q. With h = Delta(q) / Delta(q^2), j is (h + 256)^3 / h^2. */
  private static FixedPoint.Complex j(FixedPoint numbers, FixedPoint.Complex pole) {
    FixedPoint.Complex q = numbers.one().over(pole);
    FixedPoint.Complex ratio = euler(numbers, q).over(euler(numbers, q.times(q)));
    FixedPoint.Complex h =
        Exponents.power(ratio, BigInteger.valueOf(24), numbers.one(), FixedPoint.Complex::times)
            .times(pole);
    FixedPoint.Complex sum = h.plus(numbers.of(numbers.one().re().shiftLeft(8), BigInteger.ZERO));
    FixedPoint.Complex quotient = sum.over(h);
    return quotient.times(quotient).times(sum);
  }

  /** Returns the product of 1 - q^n, by Euler's pentagonal numbers. */
  private static FixedPoint.Complex euler(FixedPoint numbers, FixedPoint.Complex q) {
    FixedPoint.Complex sum = numbers.one();
    FixedPoint.Complex term = sum;
    FixedPoint.Complex power = sum;
    while (!term.isNegligible()) {
      FixedPoint.Complex next = power.times(q);
      term = term.times(power).times(next).negate();
      sum = sum.plus(term);
      term = term.times(next);
      sum = sum.plus(term);
      power = next;
    }
    return sum;
  }
}

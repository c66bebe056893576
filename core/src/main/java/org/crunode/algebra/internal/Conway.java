package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.crunode.internal.BabyGiant;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Kept;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/**
 * Conway polynomials, computed from their definition: among the primitive polynomials whose roots
 * have the Conway roots of all subfields as norms, the least, when x^n - a_1 x^(n-1) + a_2 x^(n-2)
 * - ... is ordered by (a_1, a_2, ...).
 */
public final class Conway {
  private static final Kept<List<Object>, Poly> KNOWN = new Kept<>(1000);

  /** A trial polynomial costs as much as so many compatible elements. */
  private static final int TRIAL_COST = 100;

  private final Domain base;
  private final long p;
  private final int n;
  private final long units;
  private final List<Long> primes;

  /** The degrees of the maximal subfields. */
  private final int[] subfields;

  private Conway(Domain base, int n) {
    this.base = base;
    this.n = n;
    p = base.characteristic().longValueExact();
    units = units(n);
    primes = Integers.factors(units).stream().distinct().toList();
    subfields = Arrays.stream(Integers.primeDivisors(n)).map(r -> n / r).toArray();
  }

  public static boolean isInReach(Domain base, int n) {
    return base.characteristic().pow(n).bitLength() <= Limits.CONWAY_BITS;
  }

  /** Returns the polynomial for a field of at most {@link Limits#CONWAY_BITS} bits. */
  public static Poly polynomial(Domain base, int n) {
    return KNOWN.get(List.of(base, n), () -> new Conway(base, n).find());
  }

  private long units(int degree) {
    return BigInteger.valueOf(p).pow(degree).longValueExact() - 1;
  }

  private boolean isPrimitive(Elt a) {
    return !a.isZero() && primes.stream().noneMatch(r -> a.pow(units / r).isOne());
  }

  private Poly find() {
    if (n == 1) {
      long root = 1;
      while (!isPrimitive(base.element(root))) {
        root++;
      }
      return Poly.linear(base.element(root));
    }
    long period = 1;
    for (int m : subfields) {
      period = period / Integers.gcd(period, units(m)) * units(m);
    }
    return units / period < TRIAL_COST * (period / (p - 1))
        ? amongElements(period)
        : amongPolynomials();
  }

  private Poly amongPolynomials() {
    Elt norm = polynomial(base, 1).coefficient(0).negate();
    for (long index = 0; ; index++) {
      Work.checkInterrupt();
      Elt[] coefficients = new Elt[n + 1];
      long rest = index;
      for (int i = 0; i < n; i++) {
        Elt a = i == 0 ? norm : base.element(rest % p);
        rest /= i == 0 ? 1 : p;
        coefficients[i] = (n - i) % 2 == 0 ? a : a.negate();
      }
      coefficients[n] = base.one();
      Poly f = Poly.of(coefficients);
      Elt root = ResidueAlgebra.of(f, "w").generator();
      // An element of order p^n - 1 shows that the ring is a field.
      if (Arrays.stream(subfields).allMatch(m -> isCompatible(root, m))
          && root.pow(units).isOne()
          && isPrimitive(root)) {
        return f;
      }
    }
  }

  private boolean isCompatible(Elt root, int m) {
    return root.field().convert(polynomial(base, m)).evaluate(root.pow(units / units(m))).isZero();
  }

  /** Walks the elements g^e with the right norms; their exponents form one class of the period. */
  private Poly amongElements(long period) {
    Random random = new Random(n);
    Poly modulus;
    do {
      modulus = Poly.one(base).shift(n).add(Poly.of(base, n, i -> base.random(random)));
    } while (!Factors.isIrreducible(modulus)
        || !isPrimitive(Domain.quotientBy(modulus, "w").generator()));
    Domain field = Domain.quotientBy(modulus, "w");

    long first = compatibleExponent(field.generator());
    Elt step = field.generator().pow(period);
    Elt root = field.generator().pow(first);
    long[] best = {p};
    Poly least = modulus;
    for (long e = first; e < units; e += period, root = root.multiply(step)) {
      Work.checkInterrupt();
      if (mayPrecede(root, best) && Integers.gcd(e, units) == 1) {
        Poly f = Fields.minimalPolynomial(root);
        long[] key = new long[n];
        Arrays.setAll(key, i -> value(f.coefficient(n - 1 - i).multiply(i % 2 == 0 ? -1 : 1)));
        if (Arrays.compare(key, best) < 0) {
          best = key;
          least = f;
        }
      }
    }
    return least;
  }

  private static long value(Elt a) {
    return a.coordinates()[0].numerator().longValue();
  }

  /** To precede a key that starts with zeros, as many power sums must vanish. */
  private boolean mayPrecede(Elt root, long[] best) {
    Elt power = root;
    for (int i = 0; i == 0 || best[i] == 0; i++) {
      power = i == 0 ? root : power.multiply(root);
      if (value(power.trace()) > best[i]) {
        return false;
      }
      if (best[i] != 0) {
        break;
      }
    }
    return true;
  }

  /** Returns an e for which the norms of g^e are roots of the subfields' polynomials. */
  private long compatibleExponent(Elt g) {
    long exponent = 0;
    long period = 1;
    for (int m : subfields) {
      long order = units(m);
      Elt root = Roots.of(g.field().convert(polynomial(base, m))).get(0);
      long log =
          BabyGiant.logarithm(
                  g.pow(units / order), root, order, g.field().one(), Elt::multiply, Elt::inverse)
              .orElseThrow();
      long common = Integers.gcd(period, order);
      for (int conjugate = 0; (log - exponent) % common != 0; conjugate++) {
        Errors.check(conjugate < m, "Conway polynomials are compatible");
        log = log * p % order;
      }
      while (exponent % order != log) {
        exponent += period;
      }
      period = period / common * order;
    }
    return exponent;
  }
}

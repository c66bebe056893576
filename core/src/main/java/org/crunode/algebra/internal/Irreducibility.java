package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crunode.algebra.Element;
import org.crunode.internal.Integers;

/** Decides whether a polynomial over the rationals is irreducible, in polynomial time. */
final class Irreducibility {
  private static final int PRIMES_TRIED = 6;
  private static final int FIRST_PRIME = 1 << 20;

  /**
   * A reduction gains about a local factor a round; after so many for each, the precision is
   * doubled.
   */
  private static final int ROUNDS_A_FACTOR = 4;

  private Irreducibility() {}

  /** Takes a monic polynomial of degree two or more. */
  static boolean holds(Poly polynomial) {
    Poly f = integral(polynomial);
    List<Poly> best = List.of();
    int tried = 0;
    for (int p = Integers.nextPrime(FIRST_PRIME);
        tried < PRIMES_TRIED && best.size() != 1;
        p = Integers.nextPrime(p)) {
      List<Poly> local = Factors.of(FieldDomain.prime(BigInteger.valueOf(p)).convert(f));
      if (Poly.product(local).degree() == f.degree()) {
        best = best.isEmpty() || local.size() < best.size() ? local : best;
        tried++;
      } else if (Euclid.gcd(f, f.derivative()).degree() > 0) {
        return false;
      }
    }
    return best.size() == 1 || hasNoFactor(f, best);
  }

  /** Scales the roots so that the polynomial is monic over the integers. */
  private static Poly integral(Poly f) {
    BigInteger common =
        f.coefficients().stream().map(Element::denominator).reduce(BigInteger.ONE, Integers::lcm);
    return Substitution.homogeneous(f, Poly.x(f.field()), Poly.of(f.field().element(common)));
  }

  /**
   * For a true factor g, the coefficients of f g' / g are integers of at most n 2^n |f|, by
   * Mahler's measure, and they are the sums of those of its local factors.
   */
  private static boolean hasNoFactor(Poly f, List<Poly> local) {
    int n = f.degree();
    int bits =
        n
            + 2 * Integers.ceilLog2(n + 1L)
            + IntStream.range(0, n).map(i -> f.coefficient(i).height()).max().orElseThrow();
    Domain field = local.get(0).field();
    Knapsack knapsack = new Knapsack(local.size(), local.size());
    Random random = new Random(n);
    for (int spare = 3 * Knapsack.MARGIN; ; spare *= 2) {
      GaloisRing ring =
          GaloisRing.of(field, (bits + spare) / (field.characteristic().bitLength() - 1) + 1);
      List<Poly> lifts = local.stream().map(g -> lift(f, g, ring)).toList();
      List<Poly> terms =
          lifts.stream().map(g -> ring.convert(f).quotient(g).multiply(g.derivative())).toList();
      List<BigInteger[]> columns =
          IntStream.range(0, n)
              .mapToObj(
                  i ->
                      terms.stream()
                          .map(t -> t.coefficient(i).numerators().get(0))
                          .toArray(BigInteger[]::new))
              .toList();
      for (int round = 0; round < ROUNDS_A_FACTOR * local.size(); round++) {
        knapsack.requireSome(columns, ring.characteristic(), random);
        List<List<Integer>> classes = knapsack.classes();
        if (classes.size() == 1) {
          return true;
        }
        if (classes.size() <= knapsack.rank()
            && divides(Poly.product(classes.get(0).stream().map(lifts::get).toList()), f, bits)) {
          return false;
        }
      }
    }
  }

  private static Poly lift(Poly f, Poly g, GaloisRing ring) {
    Poly inverse = Euclid.inverse(g.field().convert(f).derivative(), g).orElseThrow();
    return Hensel.factor(g, inverse, ring.precision(), ring::at, h -> h.field().convert(f));
  }

  private static boolean divides(Poly lifted, Poly f, int bits) {
    BigInteger modulus = lifted.field().characteristic();
    Poly g =
        lifted.map(
            f.field(), c -> f.field().element(Integers.centered(c.numerators().get(0), modulus)));
    return IntStream.range(0, g.length()).allMatch(i -> g.coefficient(i).height() <= bits)
        && f.remainder(g).isZero();
  }
}

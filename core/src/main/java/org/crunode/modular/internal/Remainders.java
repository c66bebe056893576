package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.GaloisRing;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;

/**
 * Integers from their residues, by the Chinese remainder theorem, with a spare prime as the check.
 */
final class Remainders {
  /**
   * Primes have so many bits: for series of up to 2^14 terms, two transform primes then suffice.
   */
  static final int PRIME_BITS = 42;

  private final List<Poly> residues;
  private final BigInteger[] products;

  private Remainders(List<Poly> residues) {
    this.residues = residues;
    products = new BigInteger[4 * residues.size()];
    build(1, 0, residues.size());
  }

  /**
   * Returns integers of fewer than so many bits.
   *
   * @param digits the power to which each prime is taken
   * @param avoided a number that no prime divides
   * @param modulo gives the integers over a prime ring, as the coefficients of a polynomial
   */
  static BigInteger[] of(
      int count, long bits, int digits, BigInteger avoided, Function<Domain, Poly> modulo) {
    Memory.reserve("this modular polynomial", 3.0 * count * (bits / 8.0 + PRIME_BITS));
    List<Domain> rings = new ArrayList<>();
    BigInteger p = BigInteger.ONE.shiftLeft(PRIME_BITS - 1);
    BigInteger product = BigInteger.ONE;
    while (product.bitLength() <= bits + PRIME_BITS / 2) {
      p = p.nextProbablePrime();
      if (avoided.mod(p).signum() != 0) {
        int power = (int) Math.min(digits, (bits - product.bitLength()) / (PRIME_BITS - 1) + 2);
        rings.add(power <= 1 ? FieldDomain.prime(p) : GaloisRing.of(FieldDomain.prime(p), power));
        product = product.multiply(rings.get(rings.size() - 1).characteristic());
      }
    }
    BigInteger modulus = product;
    Poly[] shares = new Poly[rings.size()];
    Work.forEach(
        "primes",
        shares.length,
        i ->
            shares[i] =
                modulo
                    .apply(rings.get(i))
                    .multiply(
                        rings
                            .get(i)
                            .element(modulus.divide(rings.get(i).characteristic()))
                            .inverse()));
    Remainders tree = new Remainders(List.of(shares));
    BigInteger[] values = new BigInteger[count];
    Work.forEach(
        count, i -> values[i] = Integers.centered(tree.sum(i, 1, 0, shares.length), modulus));
    Errors.check(
        Arrays.stream(values).allMatch(value -> value.bitLength() <= bits),
        "a spare prime agrees with the others");
    return values;
  }

  private void build(int node, int from, int to) {
    if (to - from == 1) {
      products[node] = residues.get(from).field().characteristic();
      return;
    }
    build(2 * node, from, (from + to) / 2);
    build(2 * node + 1, (from + to) / 2, to);
    products[node] = products[2 * node].multiply(products[2 * node + 1]);
  }

  private BigInteger sum(int index, int node, int from, int to) {
    if (to - from == 1) {
      Poly share = residues.get(from);
      return index < share.length()
          ? share.field().scalars().get(share.vec(), index).numerator()
          : BigInteger.ZERO;
    }
    int middle = (from + to) / 2;
    return sum(index, 2 * node, from, middle)
        .multiply(products[2 * node + 1])
        .add(sum(index, 2 * node + 1, middle, to).multiply(products[2 * node]));
  }
}

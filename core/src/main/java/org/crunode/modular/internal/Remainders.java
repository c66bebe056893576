package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.internal.ring.ScalarRing;
import org.crunode.internal.ring.Vec;
import org.crunode.internal.transform.Transform;

/**
 * Integers from their residues, by the Chinese remainder theorem, with a spare prime as the check.
 */
final class Remainders {
  /** The product of the moduli exceeds the bound by so many bits, which are the check. */
  static final int SPARE_BITS = 21;

  /** Further primes are above this: two transforms then suffice for series of up to 2^14 terms. */
  private static final long FURTHER = 1L << 41;

  /** What an integer takes beside its digits. */
  private static final int OBJECT_BYTES = 42;

  /** The most that a ring holds in one word. */
  private static final int DIGIT_BITS = 60;

  private final List<Poly> residues;
  private final BigInteger[] products;

  private Remainders(List<Poly> residues) {
    this.residues = residues;
    products = new BigInteger[4 * residues.size()];
    build(1, 0, residues.size());
  }

  /** Returns distinct primes without end, first those modulo which products are fastest. */
  static Iterator<BigInteger> primes() {
    return Stream.concat(
            Transform.moduli().mapToObj(BigInteger::valueOf),
            Stream.iterate(
                BigInteger.valueOf(FURTHER).nextProbablePrime(), BigInteger::nextProbablePrime))
        .iterator();
  }

  /**
   * Returns integers of fewer than so many bits.
   *
   * @param avoided a number that no prime divides
   * @param modulo gives the integers over a prime field, as the coefficients of a polynomial
   */
  static BigInteger[] of(int count, long bits, BigInteger avoided, Function<Domain, Poly> modulo) {
    Memory.reserve("this modular polynomial", 3.0 * count * (bits / 8.0 + OBJECT_BYTES));
    List<Domain> rings = new ArrayList<>();
    Iterator<BigInteger> primes = primes();
    BigInteger product = BigInteger.ONE;
    while (product.bitLength() <= bits + SPARE_BITS) {
      BigInteger p = primes.next();
      if (avoided.mod(p).signum() != 0) {
        rings.add(FieldDomain.prime(p));
        product = product.multiply(p);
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

  /**
   * Returns the way from integers to their residues modulo any of {@link #primes}. They are cut
   * into digits once, so that each residue is a dot product and needs no long division.
   */
  static Function<Domain, Poly> residuesOf(BigInteger[] values) {
    int width =
        Arrays.stream(values).mapToInt(BigInteger::bitLength).max().orElse(0) / DIGIT_BITS + 1;
    ScalarRing words = ScalarRing.of(BigInteger.ONE.shiftLeft(DIGIT_BITS));
    Vec digits = words.allocate(values.length * width);
    for (int i = 0; i < values.length; i++) {
      BigInteger size = values[i].abs();
      for (int k = 0; k < width; k++) {
        words.setLong(digits, i * width + k, size.shiftRight(k * DIGIT_BITS).longValue());
      }
    }
    return field -> {
      ScalarRing ring = field.scalars();
      Elt radix = field.element(1L << DIGIT_BITS);
      Vec powers = Poly.of(field, width, k -> radix.pow(k)).copy(width);
      Vec reduced = ring.transfer(words, digits, values.length * width, BigInteger.ONE);
      Vec result = ring.allocate(values.length);
      for (int i = 0; i < values.length; i++) {
        ring.dot(result, i, reduced, i * width, 1, powers, 0, 1, width);
        if (values[i].signum() < 0) {
          ring.negate(result, i, result, i, 1);
        }
      }
      return new Poly(field, result, values.length);
    };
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

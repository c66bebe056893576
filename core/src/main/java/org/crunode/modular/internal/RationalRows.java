package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Recombination;
import org.crunode.algebra.internal.ResidueAlgebra;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.ring.Fraction;
import org.crunode.internal.ring.Vec;

/** The rows over the rationals or a number field, modulo enough primes for a proved bound. */
final class RationalRows implements Rows {
  private final Elt j;
  private final Hecke hecke;
  private final int expected;
  private List<Poly> rows = List.of();

  RationalRows(Elt j, Hecke hecke, int expected) {
    Limits.require(
        "the degree of a modular polynomial in characteristic 0",
        hecke.level(),
        Limits.INTEGER_LEVEL);
    this.j = j;
    this.hecke = hecke;
    this.expected = expected;
  }

  @Override
  public synchronized Poly row(int u) {
    if (u >= rows.size()) {
      rows = compute(Math.max(expected, Math.min(hecke.degree(), 2 * u)) + 1);
    }
    return rows.get(u);
  }

  private List<Poly> compute(int count) {
    Domain field = j.field();
    int size = hecke.degree() + 1;
    BigInteger denominator = BigInteger.ONE;
    int height = 0;
    Elt power = field.one();
    for (int i = 1; i < size; i++) {
      power = power.multiply(j);
      denominator = Integers.lcm(denominator, power.denominator());
      height = Math.max(height, power.height());
      Limits.require("the size of a coefficient in bits", height, Limits.VALUE_BITS);
    }
    // A row sums at most 2^size coefficients of Phi, each times a power of j.
    long bits = hecke.height() + size + 1 + height + denominator.bitLength();
    BigInteger scale = denominator;
    // A j that is not zero stays a unit.
    BigInteger avoided =
        scale
            .multiply(Recombination.denominator(field))
            .multiply(j.isZero() ? BigInteger.ONE : j.inverse().denominator());
    int n = field.degree();
    BigInteger[] values =
        Remainders.of(
            count * size * n,
            bits,
            avoided,
            base -> modulo(base, count).multiply(base.element(scale)));
    IntFunction<Elt> element =
        at ->
            field.of(
                IntStream.range(0, n)
                    .mapToObj(k -> Fraction.of(values[at * n + k], scale))
                    .toArray(Fraction[]::new));
    return IntStream.range(0, count)
        .mapToObj(u -> Poly.of(field, size, v -> element.apply(u * size + v)))
        .toList();
  }

  /** Returns the coordinates of the rows modulo a prime, one after another. */
  private Poly modulo(Domain base, int count) {
    Domain ring =
        ResidueAlgebra.of(base.convert(j.field().definingPolynomial()), j.field().generatorName());
    Rows local = new Plan(ring.convert(j), hecke, count - 1).start();
    int size = hecke.degree() + 1;
    int width = size * ring.degree();
    Vec all = base.ring().allocate(count * width);
    for (int u = 0; u < count; u++) {
      base.ring()
          .copy(all, u * width, ring.ring().toScalars(local.row(u).copy(size), size), 0, width);
    }
    return new Poly(base, all, count * width);
  }
}

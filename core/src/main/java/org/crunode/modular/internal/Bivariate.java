package org.crunode.modular.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.internal.Cost;
import org.crunode.internal.Limits;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/** The whole Phi_n(X, Y) over a field or a Galois ring, for instantiating at many points. */
public final class Bivariate {
  private final Domain field;
  private final int size;

  /** Row u, over the prime ring, is the coefficient of X^u, and as well that of Y^u. */
  private final Poly packed;

  private final Vec table;
  private final Map<Integer, Poly> binomials = new ConcurrentHashMap<>();

  public Bivariate(Domain field, int level) {
    this(field, Hecke.of(level).degree() + 1, Whole.over(field.primeRing(), checked(level)));
  }

  private Bivariate(Domain field, int size, Poly packed) {
    this.field = field;
    this.size = size;
    this.packed = packed;
    table = packed.copy(size * size);
  }

  private static Hecke checked(int level) {
    Limits.require("the degree of a whole modular polynomial", level, Limits.INTEGER_LEVEL);
    return Hecke.of(level);
  }

  public static Cost cost(Domain field, int level) {
    return Whole.cost(field.primeRing(), checked(level));
  }

  /** Returns the same polynomial over a ring of lower precision. */
  public Bivariate over(Domain ring) {
    return new Bivariate(ring, size, ring.primeRing().convert(packed));
  }

  public List<Poly> coefficients() {
    Domain base = field.primeRing();
    return IntStream.range(0, size)
        .mapToObj(u -> field.convert(Poly.of(base, size, v -> base.at(table, u * size + v))))
        .toList();
  }

  private Vec powers(Elt j) {
    Vec powers = Poly.one(field).copy(size);
    j.store(powers, 1);
    for (int i = 2; i < size; i++) {
      field.ring().multiply(powers, i, powers, i / 2, powers, i - i / 2);
    }
    return powers;
  }

  /** Returns row 0 alone. */
  public Poly instance(Elt j) {
    return row(powers(j), 0);
  }

  /** Returns the rows at j. Each takes size^2 products by scalars. */
  public Rows at(Elt j) {
    Vec powers = powers(j);
    Poly series = new Poly(field, powers, size);
    Map<Integer, Poly> rows = new ConcurrentHashMap<>();
    return u ->
        rows.computeIfAbsent(
            u, same -> row(u == 0 ? powers : series.scaleTerms(binomials(u)).copy(size), u));
  }

  private Poly binomials(int u) {
    return binomials.computeIfAbsent(
        u,
        same -> {
          Elt[] terms = new Elt[size - u];
          BigInteger binomial = BigInteger.ONE;
          for (int i = 0; i < terms.length; i++) {
            terms[i] = field.primeRing().element(binomial);
            binomial =
                binomial
                    .multiply(BigInteger.valueOf(u + i + 1L))
                    .divide(BigInteger.valueOf(i + 1L));
          }
          return Poly.of(terms);
        });
  }

  private Poly row(Vec weights, int u) {
    int d = field.degree();
    Vec coordinates = field.ring().toScalars(weights, size);
    Vec row = field.scalars().allocate(size * d);
    Ring scalars = field.scalars();
    for (int v = 0; v < size; v++) {
      for (int k = 0; k < d; k++) {
        scalars.dot(row, v * d + k, table, v * size + u, 1, coordinates, k, d, size - u);
      }
    }
    return new Poly(field, field.ring().fromScalars(row, size), size);
  }

  /** Returns Phi(X, X). */
  public Poly diagonal() {
    Poly sum = Poly.zero(field);
    List<Poly> rows = coefficients();
    for (int u = 0; u < size; u++) {
      sum = sum.add(rows.get(u).shift(u));
    }
    return sum;
  }
}

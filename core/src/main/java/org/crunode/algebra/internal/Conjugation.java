package org.crunode.algebra.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Matrix;
import org.crunode.internal.ring.Vec;
import org.jspecify.annotations.Nullable;

/**
 * The p-th power map on polynomials modulo f over a finite field. A high power of it takes few
 * compositions, after von zur Gathen and Shoup: g^(p^k) is g, with its coefficients conjugated, at
 * x^(p^k). Not thread-safe.
 */
public final class Conjugation {
  /** A bit of a power of x takes this share of a modular product. */
  private static final double POWER_OF_X = 0.75;

  private final Quotient ring;
  private final Domain field;
  private final int n;
  private final @Nullable Conjugation parent;
  private final Map<Integer, Poly> powersOfX = new HashMap<>();
  private final Map<Integer, UnaryOperator<Poly>> composers = new HashMap<>();
  private final Lazy<Matrix> squares = new Lazy<>(this::squares);

  public Conjugation(Quotient ring) {
    this(ring, null);
  }

  private Conjugation(Quotient ring, @Nullable Conjugation parent) {
    this.ring = ring;
    this.parent = parent;
    field = ring.modulus().field();
    n = ring.modulus().degree();
  }

  /** Returns the map modulo a factor, which reuses the powers that are known here. */
  public Conjugation within(Poly factor) {
    return new Conjugation(new Quotient(factor), this);
  }

  public Quotient ring() {
    return ring;
  }

  /** Returns x^q, over a field with q elements. */
  public Poly frobenius() {
    return powerOfX(field.degree());
  }

  private @Nullable Poly known(int k) {
    Poly power = powersOfX.get(k);
    return power != null || parent == null ? power : parent.known(k);
  }

  private Poly powerOfX(int k) {
    Poly power = known(k);
    if (power == null) {
      power =
          k == 1
              ? ring.power(Poly.x(field), field.characteristic())
              : k % 2 == 0 ? apply(powerOfX(k / 2), k / 2) : apply(powerOfX(k - 1), 1);
    }
    power = ring.reduce(power);
    powersOfX.put(k, power);
    return power;
  }

  /** Returns g^(p^k). */
  private Poly apply(Poly g, int k) {
    Work.checkInterrupt();
    if (byPowering(field, n, k) <= byComposition(field, n, k)
        && (g.degree() > 1 || known(k) == null)) {
      Poly power = g;
      for (int i = 0; i < k; i++) {
        power =
            hasSquareTable(field, n) ? square(power) : ring.power(power, field.characteristic());
      }
      return power;
    }
    Poly conjugate = g.map(field, c -> c.frobenius(k));
    Poly inner = powerOfX(k);
    return conjugate.degree() <= 1
        ? inner.multiply(conjugate.coefficient(1)).add(conjugate.coefficient(0))
        : composers.computeIfAbsent(k, same -> ring.composer(inner, 1)).apply(conjugate);
  }

  /** In characteristic 2 a square is linear in the squares of the coefficients. */
  private static boolean hasSquareTable(Domain field, int n) {
    return field.hasCharacteristic(2)
        && n > 1
        && n < field.ring().transformThreshold() * 4
        && field.degree() > 2;
  }

  private Matrix squares() {
    int first = (n + 1) / 2;
    Vec table = field.ring().allocate((n - first) * n);
    Poly power = Poly.one(field).shift(2 * first - 2);
    for (int i = first; i < n; i++) {
      power = ring.reduce(ring.reduce(power.shift(1)).shift(1));
      field.ring().copy(table, (i - first) * n, power.vec(), 0, power.length());
    }
    return field.ring().matrix(table, n - first, n);
  }

  private Poly square(Poly g) {
    int first = (n + 1) / 2;
    Poly terms = g.pointwise(g);
    Poly low = terms.truncate(first).spread(2);
    return terms.length() <= first
        ? low
        : low.add(
            new Poly(field, squares.get().combine(terms.vec(), first, terms.length() - first), n));
  }

  private static double byPowering(Domain field, int n, int k) {
    double once =
        hasSquareTable(field, n)
            ? n * n * Costs.multiply(field) / 2
            : Costs.primePowerProducts(field) * Costs.modularProduct(field, n);
    return k * once;
  }

  private static double byComposition(Domain field, int n, int k) {
    return Costs.composition(field, n) + n * Automorphisms.seconds(field, k);
  }

  /** Returns the time that x^q takes modulo a polynomial of degree n. */
  public static double seconds(Domain field, int n) {
    double seconds =
        Integers.log2(field.characteristic()) * Costs.modularProduct(field, n) * POWER_OF_X;
    for (int k = field.degree(); k > 1; k = k % 2 == 0 ? k / 2 : k - 1) {
      int step = k % 2 == 0 ? k / 2 : 1;
      seconds += Math.min(byPowering(field, n, step), byComposition(field, n, step));
    }
    return seconds;
  }

  /** Returns g + g^p + g^(p^2) and so on, with so many terms. */
  public Poly trace(Poly g, int terms) {
    if (terms == 1) {
      return g;
    }
    if (terms % 2 == 1) {
      return g.add(apply(trace(g, terms - 1), 1));
    }
    Poly half = trace(g, terms / 2);
    return half.add(apply(half, terms / 2));
  }
}

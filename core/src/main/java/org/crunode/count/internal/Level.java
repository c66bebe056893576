package org.crunode.count.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Costs;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Quotient;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.BabyGiant;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.modular.internal.Rows;
import org.crunode.step.internal.Eigenvalue;
import org.crunode.step.internal.FibrePolynomial;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Velu;

/** What one odd prime l tells about the trace of an ordinary curve in short form. */
final class Level {
  // The prices are in products modulo Phi_l, as the count rows of the benchmark set them.
  /** A bit of the trace costs this for each bit of q, at the last level. */
  private static final double BIT_PRICE = 0.35;

  /** The sign of an eigenvalue costs this for each bit of q, where it takes a second power. */
  private static final double SIGN_PRICE = 0.7;

  /** The order of Frobenius costs this times the square root of l. */
  private static final double ORDER_PRICE = 15;

  /** A step of an isogeny cycle costs as much as this more degree does. */
  private static final double CYCLE_DEGREE = 40;

  /** A set of traces is worth having if it leaves at most l to this power. */
  private static final double USEFUL_POWER = 0.7;

  private final Curve curve;
  private final int l;
  private final Rows rows;
  private final Sieve sieve;
  private final int q;
  private final int bits;
  private final double priceOfBit;

  Level(Curve curve, int l, Rows rows, Sieve sieve) {
    this.curve = curve;
    this.l = l;
    this.rows = rows;
    this.sieve = sieve;
    q = Integers.mod(curve.field().order(), l);
    bits = curve.field().order().bitLength();
    priceOfBit = BIT_PRICE * bits * SeaRoute.expectedLevel(curve.field()) / l;
  }

  /** The trace is even just when there is a point of order two. */
  static Congruence parity(Curve curve) {
    Poly cubic = curve.cubic();
    return Congruence.of(
        2, Roots.splitPart(cubic, new Quotient(cubic).frobenius()).degree() > 0 ? 0 : 1);
  }

  Optional<Congruence> examine() {
    Poly phi = rows.row(0);
    Conjugation powers = new Conjugation(new Quotient(phi));
    Poly split = Roots.splitPart(phi, powers.frobenius());
    boolean atkin = true;
    for (Elt j : Roots.ofSplit(split, powers)) {
      List<Optional<Poly>> kernels = kernels(j);
      atkin &= kernels.isEmpty();
      Optional<Poly> kernel = kernels.stream().flatMap(Optional::stream).findFirst();
      if (kernel.isPresent()) {
        // With one rational subgroup or all of them, the eigenvalue is a square root of q.
        boolean doubled =
            split.degree() == l + 1
                || (split.degree() == 1 && !phi.derivative().evaluate(j).isZero());
        return Optional.of(elkies(kernel.get(), doubled));
      }
    }
    return atkin ? Optional.of(atkin(powers.ring(), powers.frobenius())) : Optional.empty();
  }

  /** Returns an entry for each rational branch at a root, with its kernel if that is cheap. */
  private List<Optional<Poly>> kernels(Elt j) {
    if (!curve.field().inverts(l + 2L)) {
      return Neighbours.of(curve.field(), l).steps(curve, null, j).stream()
          .map(step -> Optional.of(step.kernel()))
          .toList();
    }
    FibrePolynomial fibre = new FibrePolynomial(curve, l, rows, j);
    return Roots.of(fibre.polynomial()).stream().map(b -> fibre.kernel(b, true)).toList();
  }

  private int trace(int value, int modulus) {
    return (int)
        ((value
                + (long) Integers.mod(curve.field().order(), modulus)
                    * Integers.inverse(value, modulus))
            % modulus);
  }

  private Congruence elkies(Poly kernel, boolean doubled) {
    Eigenvalue search = new Eigenvalue(curve, kernel);
    int value =
        doubled
            ? IntStream.rangeClosed(1, l / 2)
                .filter(root -> root * root % l == q)
                .findFirst()
                .orElseThrow(() -> Errors.internal("a double eigenvalue is a square root of q"))
            : search.upToSign(l);
    // For l = 1 mod 4 the sign takes a second power, at half the degree; left open, it costs a bit.
    boolean signed =
        l % 4 == 3 || SIGN_PRICE * bits < priceOfBit || sieve.wantsSign(trace(value, l), l);
    value = signed ? search.withSign(value, l) : value;
    int modulus = l;
    List<Velu> path = new ArrayList<>();
    // An isogeny cycle: one more step gives a cyclic kernel of order l times as large.
    while (modulus * (l / 2) + CYCLE_DEGREE < priceOfBit * l / bits * Costs.log2(l)) {
      if (path.isEmpty()) {
        path.add(new Velu(curve, kernel));
      }
      Velu last = path.get(path.size() - 1);
      List<Velu> next =
          Neighbours.onward(
              Neighbours.of(curve.field(), l).steps(last.codomain(), null, null), last);
      if (next.isEmpty()) {
        break;
      }
      Poly points = next.get(0).kernel();
      for (int i = path.size() - 1; i >= 0; i--) {
        points = path.get(i).expanded().pull(points);
      }
      path.add(next.get(0));
      value = new Eigenvalue(curve, points).lift(value, modulus, l);
      modulus *= l;
    }
    int trace = trace(value, modulus);
    return signed ? Congruence.of(modulus, trace) : Congruence.of(modulus, trace, -trace);
  }

  /** With no rational subgroup, t^2 - 4q is no square; the order of Frobenius on them says more. */
  private Congruence atkin(Quotient ring, Poly frobenius) {
    TreeMap<Integer, List<Integer>> byOrder = new TreeMap<>();
    for (int t = 0; t < l; t++) {
      if (Integers.jacobi((long) t * t - 4L * q, l) < 0) {
        byOrder.computeIfAbsent(projectiveOrder(t), r -> new ArrayList<>()).add(t);
      }
    }
    List<Integer> all = byOrder.values().stream().flatMap(List::stream).toList();
    double gain = 0;
    for (List<Integer> traces : byOrder.values()) {
      gain +=
          Math.max(0, Costs.log2(l) - Costs.log2(traces.size()) / USEFUL_POWER)
              * traces.size()
              / all.size();
    }
    Poly phi = ring.modulus();
    // Where roots repeat, Frobenius may have a smaller order on them than on the subgroups.
    if (byOrder.size() == 1
        || gain * priceOfBit < ORDER_PRICE * Math.sqrt(l)
        || Euclid.gcd(phi, phi.derivative()).degree() > 0) {
      return new Congruence(l, all);
    }
    List<Integer> traces =
        byOrder.get(
            order(ring, frobenius, Objects.requireNonNull(byOrder.lowerKey(byOrder.lastKey())))
                .orElse(byOrder.lastKey()));
    if (traces == null) {
      throw Errors.internal("the order of Frobenius belongs to a trace");
    }
    return new Congruence(l, traces);
  }

  /** Returns the least power that makes the companion matrix of x^2 - t x + q a scalar. */
  private int projectiveOrder(int t) {
    int order = 1;
    for (int previous = 0, current = 1; current != 0; order++) {
      int next = Math.floorMod(t * current - q * previous, l);
      previous = current;
      current = next;
    }
    return order;
  }

  /** Returns the order of Frobenius, or perhaps nothing if that is past the bound. */
  private static Optional<Integer> order(Quotient ring, Poly frobenius, int bound) {
    int count = (int) Math.ceil(Math.sqrt(bound));
    List<Poly> powers = new ArrayList<>(List.of(Poly.x(frobenius.field()), frobenius));
    UnaryOperator<Poly> step = ring.composer(frobenius, count - 1);
    while (powers.size() <= count) {
      powers.add(step.apply(powers.get(powers.size() - 1)));
      if (powers.get(powers.size() - 1).equals(powers.get(0))) {
        return Optional.of(powers.size() - 1);
      }
    }
    Lazy<UnaryOperator<Poly>> stride =
        new Lazy<>(() -> ring.composer(powers.get(count), bound / count));
    return BabyGiant.meet(
            powers.stream().limit(count),
            Stream.iterate(powers.get(count), g -> stride.get().apply(g))
                .limit(Integers.ceilDiv(bound, count)))
        .map(meeting -> (int) (meeting.giant() + 1) * count - meeting.baby());
  }
}

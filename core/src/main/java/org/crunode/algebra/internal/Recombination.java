package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.algebra.Element;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Fraction;

/**
 * Finds the monic factors of one degree, over a number field, of a polynomial F, from candidates in
 * each residue field of one prime at which F has simple roots.
 *
 * <p>Every factor reduces to one choice of a candidate in each residue field. The candidates are
 * lifted to a precision at which a true choice has small integer coordinates. Few choices are all
 * tried; among many, a {@link Knapsack} finds those. Either way no factor is missed. Where the top
 * few coefficients fix a factor, they alone need that precision in the lift.
 */
public final class Recombination {
  /** Up to so many choices are simply tried. */
  private static final int FEW = 64;

  /** A round gains about a dimension; after so many for each candidate, no more are to be had. */
  private static final int ROUNDS_A_CANDIDATE = 4;

  private static final int PRIMES_TRIED = 12;
  private static final int PRIMES_BEFORE_SINGLE = 3;

  /** The spare bits of precision, by which a wrong choice is told from a true one. */
  private static final int SPARE_BITS = 4 * Knapsack.MARGIN;

  /** What is known of F. */
  public interface Problem {
    /** Returns a reduction above a prime, at which the roots of F are integral and distinct. */
    Reduction reductionAfter(int prime);

    /** Returns the candidates in one residue field. */
    List<Poly> candidates(FieldMap residue);

    /** Returns F modulo h^2, given a way to bring elements into the ring of h. */
    Poly multiple(Poly h, UnaryOperator<Elt> convert);

    /** Returns how many coefficients after the leading one fix a factor. */
    default int head() {
      return Integer.MAX_VALUE;
    }

    /**
     * Returns the factor with a given head, if there is one. Its roots are scaled to be integral.
     */
    default Poly complete(Poly head) {
      return head;
    }

    /** Returns an integer whose product with each root of F is integral. */
    BigInteger scale();

    /** Returns bits that bound the absolute value of each root of F, in every embedding. */
    long rootBits();
  }

  private record Local(Reduction reduction, List<List<Poly>> candidates, double choices) {}

  private final Problem problem;
  private final Domain field;
  private final Local local;
  private final int degree;

  /** Multiplying an algebraic integer by this gives it integer coordinates. */
  private final Elt different;

  private final Lazy<Elt> differentInverse = new Lazy<>(this::invertDifferent);

  /** So many coefficients after the leading one are found by lifting. */
  private final int lifted;

  private final Map<Integer, Domain> rings = new HashMap<>();
  private final long rootBits;
  private final long coordinateBits;
  private final Domain ring;

  /** For each residue field and candidate, its lift there, and zero in the other residue fields. */
  private final List<List<Poly>> lifts = new ArrayList<>();

  private Recombination(Problem problem, Domain field, Local local) {
    this.problem = problem;
    this.field = field;
    this.local = local;
    degree = local.candidates.get(0).get(0).degree();
    BigInteger integral = denominator(field);
    different =
        Elt.reduce(field, field.definingPolynomial().derivative())
            .multiply(field.element(integral));
    rootBits = problem.scale().bitLength() + problem.rootBits();
    int n = field.degree();
    coordinateBits = integral.bitLength() + modulusBits(field) + n + 2L * Integers.ceilLog2(n + 1L);
    Limits.require(
        "the size of a kernel's coefficients in bits", bound(degree), Limits.KERNEL_HEIGHT);
    // The lattice gets all coefficients as its conditions.
    lifted = local.choices <= FEW && degree / 2 > problem.head() ? problem.head() : degree;
    int bitsADigit = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(local.reduction.prime());
    int digits = (int) ((bound(lifted) + SPARE_BITS) / bitsADigit) + 1;
    ring = at(digits);
    lift(digits);
  }

  /**
   * Bounds the coordinates of the top coefficients. With f the modulus, of degree n, and r_k its
   * roots, a f'(w) has the coordinates of the sum of a(r_k) f(x) / (x - r_k), by Lagrange. They are
   * integers for an integral a, once f is made integral, and at most n 2^n |f| max |a(r_k)|.
   * Coefficient i from the top of a scaled factor is at most the i-th power of a scaled root, times
   * 2^degree or degree^i.
   */
  private long bound(int terms) {
    return terms * rootBits
        + Math.min(degree, (long) terms * Integers.ceilLog2(degree))
        + coordinateBits;
  }

  private Domain at(int digits) {
    return rings.computeIfAbsent(
        digits,
        same -> ResidueAlgebra.of(field, BigInteger.valueOf(local.reduction.prime()), digits));
  }

  private Elt invertDifferent() {
    return different.inverse();
  }

  /** Returns an integer whose products with the powers of the generator are integral. */
  public static BigInteger denominator(Domain field) {
    return field.definingPolynomial().coefficients().stream()
        .map(Element::denominator)
        .reduce(BigInteger.ONE, Integers::lcm)
        .pow(field.degree() - 1);
  }

  private static int modulusBits(Domain field) {
    Poly modulus = field.definingPolynomial();
    return IntStream.range(0, modulus.length())
        .map(i -> modulus.coefficient(i).height())
        .max()
        .orElseThrow();
  }

  /**
   * Returns bits that bound an element in every embedding, by Fujiwara's bound on the generator.
   */
  public static long embeddingBits(Elt a) {
    Poly modulus = a.field().definingPolynomial();
    int n = modulus.degree();
    double generator =
        1
            + IntStream.range(0, n)
                .mapToDouble(i -> modulus.coefficient(i).height() / (double) (n - i))
                .max()
                .orElseThrow();
    return a.height()
        + (long) Math.ceil(Math.max(0, a.lift().degree()) * generator)
        + Integers.ceilLog2(n);
  }

  /** Returns all factors, and perhaps by rare chance other polynomials; the caller checks each. */
  public static List<Poly> factors(Problem problem, int firstPrime) {
    Local best = null;
    int prime = firstPrime;
    for (int tried = 0;
        best == null
            || (tried < PRIMES_TRIED
                && best.choices > (tried < PRIMES_BEFORE_SINGLE ? 0 : enough(best)));
        tried++) {
      Reduction reduction = problem.reductionAfter(prime);
      prime = reduction.prime();
      List<List<Poly>> candidates = new ArrayList<>();
      double choices = 1;
      for (FieldMap map : reduction.residueMaps()) {
        candidates.add(choices == 0 ? List.of() : problem.candidates(map));
        choices *= candidates.get(candidates.size() - 1).size();
      }
      best =
          best == null || choices < best.choices ? new Local(reduction, candidates, choices) : best;
    }
    if (best.choices == 0) {
      return List.of();
    }
    Domain field = best.reduction.residueMaps().get(0).source();
    return new Recombination(problem, field, best).search();
  }

  /** A further prime is not worth its cost with no more choices than this. */
  private static int enough(Local local) {
    return local.reduction.ring().degree() == 1 ? 2 : 1;
  }

  /** Lifts candidate c of all residue fields at once, and then cuts that into its parts. */
  private void lift(int digits) {
    Reduction reduction = local.reduction;
    List<Elt> idempotents =
        IntStream.range(0, local.candidates.size()).mapToObj(reduction::idempotent).toList();
    List<Poly> layers = new ArrayList<>();
    for (int c = 0; c < local.candidates.stream().mapToInt(List::size).max().orElseThrow(); c++) {
      Poly h = Poly.zero(reduction.ring());
      Poly inverse = h;
      for (int i = 0; i < idempotents.size(); i++) {
        Poly part = local.candidates.get(i).get(c % local.candidates.get(i).size());
        Poly slope = problem.multiple(part, reduction.residueMaps().get(i)::apply).derivative();
        h = h.add(include(part, idempotents.get(i)));
        inverse =
            inverse.add(include(Euclid.inverse(slope, part).orElseThrow(), idempotents.get(i)));
      }
      layers.add(
          Hensel.factor(
              h, inverse, digits, this::at, g -> problem.multiple(g, g.field()::convert)));
    }
    for (int i = 0; i < idempotents.size(); i++) {
      Elt e = idempotents.get(i);
      for (int precision : Hensel.precisions(digits)) {
        e = at(precision).convert(e);
        e = e.square().multiply(e.multiply(-2).add(3));
      }
      Elt weight = ring.convert(e).multiply(ring.convert(different));
      lifts.add(
          layers.subList(0, local.candidates.get(i).size()).stream()
              .map(layer -> scaled(layer, weight, ring.primeRing().element(problem.scale())))
              .toList());
    }
  }

  private static Poly include(Poly f, Elt idempotent) {
    return f.map(
        idempotent.field(), c -> Elt.reduce(idempotent.field(), c.lift()).multiply(idempotent));
  }

  /** Returns the weight times the polynomial whose roots are multiplied by a scalar. */
  private Poly scaled(Poly h, Elt weight, Elt scalar) {
    Elt[] terms = new Elt[degree + 1];
    Elt factor = weight;
    for (int i = degree; i >= 0; i--) {
      terms[i] = h.coefficient(i).multiply(factor);
      factor = factor.scale(scalar);
    }
    return Poly.of(terms);
  }

  private List<Poly> search() {
    List<Poly> all = lifts.stream().flatMap(List::stream).toList();
    int[] sizes = lifts.stream().mapToInt(List::size).toArray();
    List<int[]> choices =
        lifts.size() == 1
            ? IntStream.range(0, sizes[0]).mapToObj(c -> new int[] {c}).toList()
            : narrow(all, sizes);
    return choices.stream()
        .map(
            choice ->
                IntStream.range(0, choice.length)
                    .mapToObj(i -> lifts.get(i).get(choice[i]))
                    .reduce(Poly::add)
                    .orElseThrow())
        .flatMap(sum -> recognize(sum).stream())
        .map(head -> unscaled(lifted == degree ? head : problem.complete(head)))
        .distinct()
        .toList();
  }

  /**
   * The leading coefficient is among the conditions, and asks for one choice in each residue field.
   */
  private List<int[]> narrow(List<Poly> all, int[] sizes) {
    Knapsack knapsack = new Knapsack(all.size(), lifts.size());
    if (local.choices <= FEW) {
      return knapsack.choices(sizes, FEW).orElseThrow();
    }
    List<BigInteger[]> columns = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      int power = i;
      List<List<BigInteger>> values =
          all.stream().map(h -> h.coefficient(power).numerators()).toList();
      IntStream.range(0, field.degree())
          .forEach(k -> columns.add(values.stream().map(v -> v.get(k)).toArray(BigInteger[]::new)));
    }
    Random random = new Random(all.size());
    for (int round = 0; round < ROUNDS_A_CANDIDATE * all.size(); round++) {
      Work.progress("lattice reduction", all.size() - knapsack.rank(), all.size());
      knapsack.requireSome(columns, ring.characteristic(), random);
      Optional<List<int[]>> few = knapsack.choices(sizes, FEW);
      if (few.isPresent()) {
        return few.get();
      }
    }
    return knapsack
        .choices(sizes, Limits.ISOGENIES)
        .orElseThrow(
            () ->
                Errors.tooLarge(
                    "the number of candidate kernels is above the limit of " + Limits.ISOGENIES));
  }

  /** Returns the lifted coefficients of a scaled factor, if they are small. */
  private Optional<Poly> recognize(Poly h) {
    Elt[] exact = new Elt[degree + 1];
    Arrays.fill(exact, field.zero());
    exact[degree] = field.one();
    BigInteger modulus = h.field().characteristic();
    for (int i = degree - 1; i >= degree - lifted; i--) {
      Fraction[] coordinates = h.coefficient(i).coordinates();
      Arrays.setAll(
          coordinates, k -> Fraction.of(Integers.centered(coordinates[k].numerator(), modulus)));
      Elt value = field.of(coordinates);
      if (value.height() > bound(lifted)) {
        return Optional.empty();
      }
      exact[i] = value.multiply(differentInverse.get());
    }
    return Optional.of(Poly.of(exact));
  }

  private Poly unscaled(Poly h) {
    return scaled(h, field.one(), field.primeRing().element(problem.scale()).inverse());
  }
}

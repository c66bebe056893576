package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Factorization;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Recombination;
import org.crunode.algebra.internal.Reduction;
import org.crunode.algebra.internal.Series;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.modular.internal.ClassPolynomial;

/**
 * Primes whose isogenies join the whole isogeny class of a curve in characteristic 0, and realise
 * the least degree between any two of its curves. The proofs are in docs/method.md.
 */
public final class ReduciblePrimes {
  private static final List<Integer> MAZUR = List.of(2, 3, 5, 7, 11, 13, 17, 19, 37, 43, 67, 163);

  /**
   * Traces are taken in the residue fields of so many primes, where those have at most so many
   * bits.
   */
  private static final int PRIMES = 16;

  private static final int RESIDUE_BITS = 100;

  /** The search gives up at this prime. */
  private static final int LAST_PRIME = 5000;

  /** A prime may have so many primes above it, and an exterior power such a degree. */
  private static final int MOST_PLACES = 8;

  private static final int MOST_SUBSETS = 1000;

  /** So many principal primes are used, among so many tries. */
  private static final int PRINCIPAL_PRIMES = 4;

  private static final int PRINCIPAL_TRIES = 20_000;

  private final Curve model;
  private final Domain field;
  private final int degree;

  /** For rational primes of good reduction, the traces at all primes above them. */
  private final SortedMap<Integer, List<Trace>> traces = new TreeMap<>();

  private int prime = 3;

  private ReduciblePrimes(Curve curve) {
    model = curve.shortModel();
    field = curve.field();
    degree = field.degree();
  }

  public static List<Integer> of(Curve curve) {
    ReduciblePrimes search = new ReduciblePrimes(curve);
    Stream<BigInteger> candidates =
        search.degree == 1 ? search.overRationals() : search.overNumberField();
    return candidates.distinct().sorted().map(ReduciblePrimes::inLimit).toList();
  }

  /** Most curves lose all of Mazur's primes to the first few traces. */
  private Stream<BigInteger> overRationals() {
    List<BigInteger> left =
        new ArrayList<>(MAZUR.stream().map(l -> BigInteger.valueOf(l)).toList());
    while (!left.isEmpty() && traces.size() < PRIMES) {
      addPrime().forEach(trace -> left.removeIf(l -> !allows(trace, l)));
    }
    return left.stream();
  }

  private Stream<BigInteger> overNumberField() {
    while (traces.size() < PRIMES || all().allMatch(Trace::isSupersingular)) {
      addPrime();
    }
    return discriminant()
        .map(this::withMultiplication)
        .orElseGet(this::withoutMultiplication)
        .filter(l -> all().allMatch(trace -> allows(trace, l)));
  }

  private static int inLimit(BigInteger l) {
    int value = l.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    Limits.require("a prime that may have isogenies", value, Limits.LEVEL);
    return value;
  }

  private Stream<Trace> all() {
    return traces.values().stream().flatMap(List::stream);
  }

  /** Returns the traces above the next prime, or none if it is passed over. */
  private List<Trace> addPrime() {
    Reduction reduction = Models.reductionAfter(prime, model);
    prime = reduction.prime();
    if (prime > LAST_PRIME) {
      throw Errors.tooLarge("a bound on the degrees in this isogeny class is out of reach");
    }
    if (reduction.residueMaps().size() <= MOST_PLACES
        && reduction.residueMaps().stream()
            .allMatch(map -> map.target().bits() <= Math.max(RESIDUE_BITS, 6.0 * degree))) {
      traces.put(
          prime,
          reduction.residueMaps().stream()
              .map(map -> Counter.trace(model.map(map::apply)))
              .toList());
    }
    return traces.getOrDefault(prime, List.of());
  }

  /** A rational kernel gives Frobenius an eigenvalue at every other good prime. */
  private static boolean allows(Trace trace, BigInteger l) {
    return l.equals(BigInteger.TWO)
        ? !trace.t().testBit(0)
        : Integers.jacobi(trace.discriminant(), l) >= 0;
  }

  /** Returns the discriminant of the curve's complex multiplication, or nothing if it has none. */
  private Optional<Long> discriminant() {
    List<Trace> ordinary = all().filter(trace -> !trace.isSupersingular()).toList();
    BigInteger first = ordinary.get(0).discriminant();
    if (!ordinary.stream()
        .allMatch(trace -> Integers.isSquare(trace.discriminant().multiply(first)))) {
      return Optional.empty();
    }
    // But for powers of its own characteristic, the discriminant divides each one of Frobenius.
    BigInteger common =
        ordinary.stream()
            .map(trace -> trace.discriminant().multiply(trace.q().pow(4 * degree)))
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    // A class number h up to 100 has |D| below 1000 h^2 (Watkins, Math. Comp. 73; Klaise for
    // orders).
    long bound = 1000L * degree * degree;
    return LongStream.rangeClosed(3, bound)
        .filter(
            size ->
                (size % 4 == 0 || size % 4 == 3)
                    && Integers.mod(common, (int) size) == 0
                    && Integers.isSquare(first.multiply(BigInteger.valueOf(-size))))
        .mapToObj(size -> -size)
        .filter(d -> ClassPolynomial.roots(d, field).contains(model.j()))
        .findFirst();
  }

  /**
   * A descending isogeny of a degree l prime to the discriminant multiplies the class number by (l
   * - 1) / 3 or more, and that divides the degree of the field. Split primes have isogenies only if
   * the field holds the root of the discriminant, and then every ideal class has a norm below
   * sqrt(|D| / 3).
   */
  private Stream<BigInteger> withMultiplication(long discriminant) {
    long fundamental = discriminant;
    for (long r : Integers.factors(-discriminant)) {
      fundamental /=
          fundamental % (r * r) == 0 && Math.floorMod(fundamental / (r * r), 4) < 2 ? r * r : 1;
    }
    long base = fundamental;
    long deepest =
        field.element(base).isSquare()
            ? LongStream.rangeClosed(1, 12L * degree)
                .map(c -> base * c * c)
                .filter(d -> degree / 2 % ClassPolynomial.classNumber(d) == 0)
                .min()
                .orElseThrow()
            : 0;
    IntPredicate wanted =
        l -> 6 * degree % (l - 1) == 0 || 6 * degree % (l + 1) == 0 || 3L * l * l <= -deepest;
    return Stream.concat(
        Integers.factors(-discriminant).stream().map(BigInteger::valueOf),
        Arrays.stream(
                Integers.primesBelow((int) Math.max(3 * degree + 2, Math.sqrt((double) -deepest))))
            .filter(wanted)
            .mapToObj(BigInteger::valueOf));
  }

  /**
   * Billerey's criterion (arXiv 0908.1084). The twelfth power of the character of an l-isogeny
   * takes a rational prime r to r^s, for one s up to 12 times the degree; by duality, up to half
   * that.
   */
  private Stream<BigInteger> withoutMultiplication() {
    Map<Integer, Poly> products = new TreeMap<>();
    traces.forEach((r, above) -> products.put(r, composedProduct(above)));
    List<BigInteger> multiples = new ArrayList<>(List.of(BigInteger.valueOf(6)));
    for (int s = 0; s <= 6 * degree; s++) {
      BigInteger common = BigInteger.ZERO;
      for (Map.Entry<Integer, Poly> product : products.entrySet()) {
        Work.checkInterrupt();
        Elt r = FieldDomain.RATIONALS.element(product.getKey());
        common = common.gcd(product.getValue().evaluate(r.pow(s)).multiply(r).numerators().get(0));
      }
      multiples.addAll(common.signum() == 0 ? middleCase() : List.of(common));
    }
    return multiples.stream()
        .distinct()
        .flatMap(
            n ->
                Factorization.of(n.abs(), List.of(), Factorization.THOROUGH)
                    .require("the bound on the degrees in this isogeny class")
                    .keySet()
                    .stream());
  }

  /** Returns the polynomial with the given power sums, from the first on, over the rationals. */
  private static Poly withPowerSums(int count, IntFunction<Elt> sum) {
    Domain rationals = FieldDomain.RATIONALS;
    return Series.fromLogDerivative(
            Poly.of(rationals, count + 1, m -> m == 0 ? rationals.zero() : sum.apply(m).negate()),
            count + 1)
        .reverse(count + 1);
  }

  /**
   * Its roots are the products of the twelfth powers of one eigenvalue of Frobenius at each place.
   */
  private static Poly composedProduct(List<Trace> places) {
    List<Trace> twelfth = places.stream().map(trace -> trace.over(12)).toList();
    return withPowerSums(
        1 << places.size(),
        m ->
            FieldDomain.RATIONALS.element(
                twelfth.stream()
                    .map(trace -> trace.over(m).t())
                    .reduce(BigInteger.ONE, BigInteger::multiply)));
  }

  /**
   * Rational primes can say nothing of the middle exponent, as for a Q-curve. Then l is ramified,
   * or of additive reduction, or the character takes a principal prime to the twelfth power of the
   * product of half the conjugates of its generator.
   */
  private List<BigInteger> middleCase() {
    Poly modulus = field.definingPolynomial();
    BigInteger denominators =
        Integers.lcm(model.a4.denominator(), model.a6.denominator())
            .multiply(Recombination.denominator(field));
    Elt ramified = Euclid.resultant(modulus, modulus.derivative());
    BigInteger additive =
        model
            .a4
            .multiply(field.element(denominators))
            .norm()
            .numerators()
            .get(0)
            .gcd(model.a6.multiply(field.element(denominators)).norm().numerators().get(0));
    List<BigInteger> multiples =
        new ArrayList<>(List.of(denominators, ramified.numerators().get(0), additive));
    BigInteger common = degree % 2 == 0 ? BigInteger.ZERO : BigInteger.ONE;
    Random random = new Random(0);
    Elt integral = field.generator().multiply(field.element(Recombination.denominator(field)));
    BigInteger bad =
        denominators
            .multiply(multiples.get(1))
            .multiply(model.discriminant().norm().numerators().get(0));
    for (int tried = 0, used = 0;
        used < PRINCIPAL_PRIMES && !common.equals(BigInteger.ONE) && tried < PRINCIPAL_TRIES;
        tried++) {
      Work.checkInterrupt();
      int reach = 2 + (int) Math.pow(tried, 1.0 / degree);
      Elt generator =
          Poly.of(field, degree, i -> field.element(random.nextInt(2 * reach + 1) - (long) reach))
              .evaluate(integral);
      BigInteger norm = generator.norm().numerators().get(0).abs();
      if (norm.bitLength() <= RESIDUE_BITS
          && Integers.isPrime(norm)
          && bad.mod(norm).signum() != 0) {
        BigInteger value = atPrincipalPrime(generator, norm);
        used += value.signum() == 0 ? 0 : 1;
        common = common.gcd(value);
      }
    }
    if (common.signum() == 0) {
      throw Errors.tooLarge("a bound on the degrees in this isogeny class is out of reach");
    }
    multiples.add(common);
    return multiples;
  }

  private BigInteger atPrincipalPrime(Elt generator, BigInteger norm) {
    int half = degree / 2;
    double subsets =
        IntStream.range(0, half)
            .mapToDouble(i -> (degree - i) / (i + 1.0))
            .reduce(1, (a, b) -> a * b);
    Limits.require(
        "the number of sets of conjugates in a bound on the degrees in this isogeny class",
        Math.round(subsets),
        MOST_SUBSETS);
    int count = (int) Math.round(subsets);
    Domain residue = FieldDomain.prime(norm);
    Elt root =
        Euclid.gcd(residue.convert(field.definingPolynomial()), residue.convert(generator.lift()))
            .coefficient(0)
            .negate();
    Trace trace = Counter.trace(model.map(new FieldMap(field, root)::apply));
    Poly sums = Series.powerSums(Fields.minimalPolynomial(generator.pow(12)), count * half + 1);
    Poly exterior =
        withPowerSums(
            count,
            m ->
                withPowerSums(half, i -> sums.coefficient(m * i))
                    .coefficient(0)
                    .multiply(half % 2 == 0 ? 1 : -1));
    return Euclid.resultant(exterior, composedProduct(List.of(trace)))
        .numerators()
        .get(0)
        .multiply(norm);
  }
}

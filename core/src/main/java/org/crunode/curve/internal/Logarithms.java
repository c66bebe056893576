package org.crunode.curve.internal;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.internal.BabyGiant;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/**
 * Orders and discrete logarithms where a multiple of the order is known in factors (Pohlig and
 * Hellman).
 */
public record Logarithms<T>(T one, BinaryOperator<T> times, BiFunction<T, BigInteger, T> power) {
  public static Logarithms<Pt> on(Curve curve) {
    return new Logarithms<>(curve.infinity(), Pt::add, Pt::multiply);
  }

  public static Logarithms<Elt> in(Domain field) {
    return new Logarithms<>(field.one(), Elt::multiply, Elt::pow);
  }

  /** Returns the primes, with repeats, in rising order. */
  public static List<BigInteger> flat(Map<BigInteger, Integer> primes) {
    return primes.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .flatMap(p -> Collections.nCopies(p.getValue(), p.getKey()).stream())
        .toList();
  }

  public static BigInteger product(List<BigInteger> primes) {
    return primes.stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /**
   * Returns the primes of an element's order, from those of a multiple of it, by halving the list.
   */
  public List<BigInteger> order(T element, List<BigInteger> multiple) {
    Work.checkInterrupt();
    if (element.equals(one) || multiple.size() == 1) {
      return element.equals(one) ? List.of() : multiple;
    }
    List<BigInteger> low = multiple.subList(0, multiple.size() / 2);
    List<BigInteger> high = multiple.subList(multiple.size() / 2, multiple.size());
    List<BigInteger> first = order(power.apply(element, product(high)), low);
    return Stream.concat(first.stream(), order(power.apply(element, product(first)), high).stream())
        .toList();
  }

  /**
   * Returns the least exponent that takes the base to the target, given the primes of the base's
   * order.
   */
  public Optional<BigInteger> of(T base, T target, List<BigInteger> order) {
    if (order.isEmpty() || target.equals(one)) {
      return target.equals(one) ? Optional.of(BigInteger.ZERO) : Optional.empty();
    }
    if (order.size() == 1) {
      Limits.require(
          "the size in bits of a prime in a discrete logarithm",
          order.get(0).bitLength(),
          Limits.LOGARITHM_BITS);
      OptionalLong found =
          BabyGiant.logarithm(
              base,
              target,
              order.get(0).longValue(),
              one,
              times,
              value -> power.apply(value, BigInteger.ONE.negate()));
      return found.isPresent()
          ? Optional.of(BigInteger.valueOf(found.getAsLong()))
          : Optional.empty();
    }
    List<BigInteger> low = order.subList(0, order.size() / 2);
    List<BigInteger> high = order.subList(order.size() / 2, order.size());
    return of(power.apply(base, product(high)), power.apply(target, product(high)), low)
        .flatMap(
            first ->
                of(
                        power.apply(base, product(low)),
                        times.apply(target, power.apply(base, first.negate())),
                        high)
                    .map(rest -> first.add(rest.multiply(product(low)))));
  }
}

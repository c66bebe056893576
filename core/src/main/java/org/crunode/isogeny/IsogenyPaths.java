package org.crunode.isogeny;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.cm.internal.GroupAction;
import org.crunode.count.internal.Counter;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.internal.Chain;
import org.crunode.isogeny.internal.Paths;

/**
 * An immutable query for one separable isogeny of a degree that is not known beforehand, and the
 * other ways to a chain of steps.
 */
public final class IsogenyPaths {
  private final Curve domain;
  private final List<Integer> degrees;
  private final int radius;

  private IsogenyPaths(Curve domain, List<Integer> degrees, int radius) {
    this.domain = domain;
    this.degrees = degrees;
    this.radius = radius;
  }

  /** Starts a query. */
  public static IsogenyPaths from(EllipticCurve domain) {
    return new IsogenyPaths((Curve) domain, List.of(), Paths.UNBOUNDED);
  }

  private static int prime(int l, int limit) {
    Limits.require("the degree", l, limit);
    if (!Integers.isPrime(l)) {
      throw Errors.invalid("the degree of a step must be prime, not " + l);
    }
    return l;
  }

  /**
   * Allows steps of these degrees only. With one, a path that is found is a shortest one.
   *
   * @throws CrunodeException if one is not prime, or too large
   */
  public IsogenyPaths withDegrees(int... primes) {
    return new IsogenyPaths(
        domain,
        Arrays.stream(primes).map(l -> prime(l, Limits.LEVEL)).distinct().sorted().boxed().toList(),
        radius);
  }

  /**
   * Allows at most so many steps, which makes a search possible at any size. Unless degrees are
   * given, they are then 2 for a supersingular curve with all its isogenies rational, and otherwise
   * 2, 3, 5 and 7.
   *
   * @throws CrunodeException if the radius is negative
   */
  public IsogenyPaths withinRadius(int steps) {
    if (steps < 0) {
      throw Errors.invalid("the radius must not be negative");
    }
    return new IsogenyPaths(domain, degrees, steps);
  }

  /**
   * Returns an isogeny onto exactly the target, or nothing if it is proved that there is none with
   * the allowed degrees. Over a finite field it takes a count, and then about q^(1/4) steps.
   *
   * @throws CrunodeException if the target is over another field, the search is out of reach, or
   *     nothing is found within the radius
   */
  public Optional<Isogeny> to(EllipticCurve target) {
    return Work.call(
            () ->
                new Paths(domain, (Curve) target, domain.field().own(target.j()), degrees, radius)
                    .find())
        .map(Isogeny.class::cast);
  }

  /**
   * Returns an isogeny onto some curve with an invariant, as {@link #to(EllipticCurve)} does.
   *
   * @throws CrunodeException as that does
   */
  public Optional<Isogeny> to(Element j) {
    return Work.call(() -> new Paths(domain, null, domain.field().own(j), degrees, radius).find())
        .map(Isogeny.class::cast);
  }

  /**
   * Returns the normalized chain through invariants, which leave out the domain's own. At a
   * multiple edge it takes the first kernel that does not turn back, and says so in a note.
   *
   * @throws CrunodeException if the degree is not prime, or a step does not exist over the field
   */
  public Isogeny through(int degree, List<? extends Element> invariants, Consumer<String> notes) {
    return Work.call(
        () ->
            Paths.through(
                domain,
                prime(degree, Limits.DEGREE),
                invariants.stream().map(domain.field()::own).toList(),
                notes));
  }

  /**
   * Returns the normalized isogeny of a product of ideals, given an exponent for each prime l. A
   * positive one steps along the kernel whose eigenvalue of Frobenius is the smaller in 1 to l - 1,
   * and a negative one along the other. It takes a count; a step then costs about l products where
   * its eigenvalue is 1 or -1, and otherwise what its isogenies do.
   *
   * @throws CrunodeException if the field is infinite, or Frobenius lacks two eigenvalues at a
   *     prime
   */
  public Isogeny act(Map<Integer, Integer> exponents) {
    exponents.keySet().forEach(l -> prime(l, Limits.DEGREE));
    Limits.require(
        "the number of steps",
        exponents.values().stream().mapToLong(e -> Math.abs((long) e)).sum(),
        Limits.ISOGENIES);
    return Work.call(
        () ->
            Chain.of(
                domain, GroupAction.of(domain, Counter.trace(domain), new TreeMap<>(exponents))));
  }

  @Override
  public String toString() {
    return "paths from " + domain + (degrees.isEmpty() ? "" : " by degrees " + degrees);
  }
}

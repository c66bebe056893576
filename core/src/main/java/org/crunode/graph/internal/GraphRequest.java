package org.crunode.graph.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Fields;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.isogeny.Model;
import org.crunode.isogeny.internal.ReduciblePrimes;
import org.crunode.step.internal.Supersingularity;

/** What {@link org.crunode.graph.IsogenyGraphs} was asked for; zero vertices means the default. */
public record GraphRequest(
    Curve start,
    List<Integer> degrees,
    boolean supersingular,
    boolean kernels,
    int radius,
    int maxVertices,
    Optional<Model> form,
    boolean wholeClass) {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  public static GraphRequest component(Curve curve, int[] degrees) {
    return new GraphRequest(
        curve, primes(degrees), false, true, UNBOUNDED, 0, Optional.empty(), false);
  }

  public static GraphRequest isogenyClass(Curve curve) {
    if (curve.field().isFinite()) {
      throw Errors.invalid("over a finite field a graph needs a degree");
    }
    return new GraphRequest(curve, List.of(), false, true, UNBOUNDED, 0, Optional.empty(), true);
  }

  /** Returns the request with the degrees of the whole class, if that is what it is for. */
  public GraphRequest settled() {
    return wholeClass
        ? new GraphRequest(
            start, ReduciblePrimes.of(start), false, kernels, radius, maxVertices, form, true)
        : this;
  }

  Curve inForm(Curve curve) {
    return form.map(model -> (Curve) model.from(curve).codomain()).orElse(curve);
  }

  public static GraphRequest supersingular(Domain field, int[] degrees) {
    if (!field.isFinite() || field.degree() > 2) {
      throw Errors.invalid(
          "a supersingular graph needs GF(p) or GF(p^2), not " + Errors.brief(field));
    }
    List<Integer> primes = primes(degrees);
    if (primes.stream().anyMatch(field::hasCharacteristic)) {
      throw Errors.invalid("a supersingular curve has no separable isogeny of degree p");
    }
    Domain square = Fields.extend(field, 2 / field.degree()).target();
    Curve start = model(square.convert(Supersingularity.find(field.primeRing())));
    return new GraphRequest(start, primes, true, true, UNBOUNDED, 0, Optional.empty(), false);
  }

  private static List<Integer> primes(int[] degrees) {
    if (degrees.length == 0) {
      throw Errors.invalid("a graph needs a degree");
    }
    for (int l : degrees) {
      Limits.require("the degree", l, Limits.LEVEL);
      if (!Integers.isPrime(l)) {
        throw Errors.invalid("the degree of a graph must be prime, not " + l);
      }
    }
    return Arrays.stream(degrees).distinct().sorted().boxed().toList();
  }

  /**
   * Returns the supersingular model whose Frobenius is -p. Frobenius is 1 modulo 4 just when the
   * discriminant is a fourth power, which tells the two quadratic twists apart.
   */
  static Curve model(Elt j) {
    Curve curve = Models.withJ(j);
    Domain field = j.field();
    if (j.isZero() || j.add(-1728).isZero()) {
      return curve;
    }
    BigInteger p = field.characteristic();
    boolean fourthPower = curve.discriminant().pow(field.order().shiftRight(2)).isOne();
    return fourthPower == p.testBit(1) ? curve : Models.quadraticTwist(curve);
  }

  /** Returns the number of supersingular invariants, by Eichler's mass formula. */
  BigInteger supersingularCount() {
    BigInteger p = start.field().characteristic();
    int special = (Integers.mod(p, 3) == 1 ? 0 : 1) + (Integers.mod(p, 4) == 1 ? 0 : 1);
    return start.field().inverts(3)
        ? p.divide(BigInteger.valueOf(12)).add(BigInteger.valueOf(special))
        : BigInteger.ONE;
  }

  /**
   * The size of a component is not known beforehand, so its default limit is reached in seconds.
   */
  int vertexLimit() {
    if (maxVertices > 0) {
      return maxVertices;
    }
    boolean small = start.field().isFinite() && start.field().order().bitLength() <= 40;
    if (supersingular || radius != UNBOUNDED) {
      return small || radius == UNBOUNDED ? 10_000_000 : 100_000;
    }
    return small ? 100_000 : 500;
  }
}

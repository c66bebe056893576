package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Abscissa;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;

/** The steps of prime degree that take points of known smooth order to infinity. */
public final class PointWalk {
  private final List<Step> steps = new ArrayList<>();
  private Curve curve;

  /** The x of generators of what is left of the kernel, carried along each step. */
  private final List<Optional<Elt>> pending = new ArrayList<>();

  public PointWalk(Curve start) {
    curve = start;
  }

  public List<Step> steps() {
    return steps;
  }

  public Curve end() {
    return curve;
  }

  /** Adds the image of a point of the first curve to the kernel, given the primes of its order. */
  public void addImageOf(Abscissa point, List<BigInteger> primes) {
    Optional<Elt> x = point.isInfinity() ? Optional.empty() : Optional.of(point.x());
    for (Step step : steps) {
      x = x.flatMap(step::imageOfX);
    }
    x.map(value -> Abscissa.of(curve, value))
        .ifPresent(
            image ->
                add(
                    image,
                    steps.isEmpty()
                        ? primes
                        : Logarithms.on(image.point().curve()).order(image.point(), primes)));
  }

  /**
   * Adds a point of the last curve to the kernel, given the primes of its order, or of a
   * square-free multiple of that. The list is halved, so that n steps take n log n multiples and
   * images.
   */
  public void add(Abscissa point, List<BigInteger> primes) {
    if (point.isInfinity()) {
      return;
    }
    if (primes.size() == 1) {
      Step step = PointStep.of(point, primes.get(0).longValueExact());
      steps.add(step);
      curve = step.codomain();
      pending.replaceAll(x -> x.flatMap(step::imageOfX));
      return;
    }
    List<BigInteger> later = primes.subList(primes.size() / 2, primes.size());
    pending.add(Optional.of(point.x()));
    add(point.multiply(Logarithms.product(later)), primes.subList(0, primes.size() / 2));
    pending.remove(pending.size() - 1).ifPresent(x -> add(Abscissa.of(curve, x), later));
  }
}

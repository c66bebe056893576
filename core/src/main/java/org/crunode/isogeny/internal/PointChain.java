package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.PointArray;
import org.crunode.curve.internal.PointOrder;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.step.internal.Step;
import org.crunode.step.internal.Velu;

/** The isogeny whose kernel a point of smooth order generates, in steps of prime degree. */
public final class PointChain {
  private final List<Step> steps = new ArrayList<>();

  /** Generators of what is left of the kernel, carried along each step. */
  private final List<Pt> pending = new ArrayList<>();

  private PointChain() {}

  public static Chain of(Pt generator) {
    List<Integer> primes = PointOrder.factors(generator);
    if (primes.isEmpty()) {
      return Chain.identity(generator.curve());
    }
    PointChain chain = new PointChain();
    chain.descend(generator, primes);
    return new Chain(chain.steps, null);
  }

  /** Halves the list of primes, so that n steps take n log n multiples and images. */
  private void descend(Pt point, List<Integer> primes) {
    if (primes.size() == 1) {
      int l = primes.get(0);
      Errors.check(point.multiply(l).isInfinity(), "a kernel point has its prime order");
      PointArray multiples = PointArray.progression(point, point, l / 2);
      List<Poly> factors =
          IntStream.range(0, l / 2).mapToObj(i -> Poly.linear(multiples.get(i).x())).toList();
      Velu step = Velu.checked(point.curve(), Poly.product(factors), l);
      steps.add(step);
      pending.replaceAll(step::image);
      return;
    }
    List<Integer> later = primes.subList(primes.size() / 2, primes.size());
    pending.add(point);
    descend(
        point.multiply(
            later.stream()
                .map(l -> BigInteger.valueOf(l))
                .reduce(BigInteger.ONE, BigInteger::multiply)),
        primes.subList(0, primes.size() / 2));
    descend(pending.remove(pending.size() - 1), later);
  }
}

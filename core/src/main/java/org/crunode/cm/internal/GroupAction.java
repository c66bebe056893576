package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Abscissa;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Work;
import org.crunode.step.internal.PointWalk;
import org.crunode.step.internal.Step;

/**
 * The action of a product of ideals that are given by their primes. A positive exponent steps along
 * the kernel whose eigenvalue is the smaller, and a negative one along the other. Where that
 * eigenvalue is 1 or -1 the kernel has its x in the field, and many primes share one point, as in
 * CSIDH.
 */
public final class GroupAction {
  private final Trace trace;
  private final PointWalk walk;
  private final Random random = new Random(0);

  private GroupAction(Curve start, Trace trace) {
    this.trace = trace;
    walk = new PointWalk(start);
  }

  public static List<Step> of(Curve start, Trace trace, SortedMap<Integer, Integer> exponents) {
    GroupAction action = new GroupAction(start, trace);
    List<SortedMap<BigInteger, Integer>> rational = List.of(new TreeMap<>(), new TreeMap<>());
    SortedMap<Integer, Integer> others = new TreeMap<>();
    exponents.forEach(
        (l, e) -> {
          List<Integer> values = trace.eigenvalues(l);
          if (values.size() != 2) {
            throw Errors.invalid(
                "Frobenius does not have two eigenvalues modulo " + l + " on this curve");
          }
          int value = values.get(e > 0 ? 0 : 1);
          if (e != 0 && (value == 1 || value == l - 1) && !start.field().hasCharacteristic(2)) {
            rational.get(value == 1 ? 0 : 1).put(BigInteger.valueOf(l), Math.abs(e));
          } else if (e != 0) {
            others.put(l, value);
          }
        });
    long total = exponents.values().stream().mapToLong(Math::abs).sum();
    while (!rational.get(0).isEmpty() || !rational.get(1).isEmpty()) {
      Work.progress("steps", action.walk.steps().size(), total);
      action.round(rational);
    }
    List<Step> steps = new ArrayList<>(action.walk.steps());
    others.forEach(
        (l, value) -> {
          Work.progress("steps", steps.size(), total);
          steps.addAll(
              Action.steps(
                  steps.isEmpty() ? start : steps.get(steps.size() - 1).codomain(),
                  trace,
                  l,
                  value,
                  Math.abs(Objects.requireNonNull(exponents.get(l)))));
        });
    return steps;
  }

  /** Takes a random x, on the curve or its twist, and a step for each open prime of its order. */
  private void round(List<SortedMap<BigInteger, Integer>> open) {
    Curve curve = walk.end();
    Elt x = curve.field().random(random);
    boolean twisted = curve.twoTorsion().evaluate(x).legendre() < 0;
    SortedMap<BigInteger, Integer> left = open.get(twisted ? 1 : 0);
    if (left.isEmpty()) {
      return;
    }
    List<BigInteger> primes = List.copyOf(left.keySet());
    int before = walk.steps().size();
    walk.add(
        Abscissa.of(curve, x)
            .multiply((twisted ? trace.twist() : trace).order().divide(Logarithms.product(primes))),
        primes);
    walk.steps()
        .subList(before, walk.steps().size())
        .forEach(step -> left.merge(step.degree(), -1, Integer::sum));
    left.values().removeIf(count -> count == 0);
  }
}

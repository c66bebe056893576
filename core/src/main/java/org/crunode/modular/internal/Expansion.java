package org.crunode.modular.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;

/** A power series in e with polynomial coefficients, each computed once and in order. */
final class Expansion implements Norm.Value<Expansion> {
  private final IntFunction<Poly> rule;
  private final List<Poly> known = new ArrayList<>();

  Expansion(IntFunction<Poly> rule) {
    this.rule = rule;
  }

  Poly get(int u) {
    while (known.size() <= u) {
      known.add(rule.apply(known.size()));
    }
    return known.get(u);
  }

  Expansion map(UnaryOperator<Poly> linear) {
    return new Expansion(u -> linear.apply(get(u)));
  }

  @Override
  public Expansion plus(Expansion other) {
    return new Expansion(u -> get(u).add(other.get(u)));
  }

  @Override
  public Expansion times(Expansion other) {
    return new Expansion(
        u -> {
          Poly sum = get(0).multiply(other.get(u));
          for (int i = 1; i <= u; i++) {
            sum = sum.add(get(i).multiply(other.get(u - i)));
          }
          return sum;
        });
  }

  /** Multiplies by j + e. */
  Expansion timesLinear(Elt j) {
    return new Expansion(u -> u == 0 ? get(0).multiply(j) : get(u).multiply(j).add(get(u - 1)));
  }
}

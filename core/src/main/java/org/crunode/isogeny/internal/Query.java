package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Integers;
import org.jspecify.annotations.Nullable;

/** What {@link org.crunode.isogeny.Isogenies} was asked for, at one degree. */
public record Query(
    Curve domain,
    BigInteger degree,
    @Nullable Elt j,
    @Nullable Curve target,
    boolean normalized,
    boolean extend,
    Filter filter) {
  /** What is left out afterwards: some invariants, and all but one eigenvalue. */
  public record Filter(Set<Elt> avoided, Optional<BigInteger> eigenvalue) {
    public static final Filter NONE = new Filter(Set.of(), Optional.empty());
  }

  public Query at(BigInteger other) {
    return new Query(domain, other, j, target, normalized, extend, filter);
  }

  /** Returns the degree if it is a prime, and otherwise zero. */
  int prime() {
    return degree.bitLength() < Integer.SIZE && Integers.isPrime(degree) ? degree.intValue() : 0;
  }
}

package org.crunode.algebra.internal;

import java.math.BigInteger;
import org.crunode.internal.Integers;
import org.crunode.internal.ring.Vec;

/** Divides term i of an array by i, as Newton's identities do, in a field or a Galois ring. */
public final class IndexDivision {
  private final Domain ring;
  private final long prime;

  /** The inverses of the indices, each less its factors p. */
  private final Vec inverses;

  public IndexDivision(Domain ring, int n) {
    this.ring = ring;
    prime = ring instanceof GaloisRing lift && !ring.inverts(n) ? lift.prime().longValue() : n + 1L;
    inverses = ring.scalars().allocate(n);
    for (int i = 0; i < n; i++) {
      long unit = Math.max(1, i);
      while (unit % prime == 0) {
        unit /= prime;
      }
      ring.scalars().setLong(inverses, i, unit);
    }
    Series.invertAll(ring.primeRing(), inverses, n);
  }

  public void apply(Vec terms, int i) {
    if (i % prime == 0) {
      GaloisRing lift = (GaloisRing) ring;
      lift.overPower(ring.at(terms, i), Integers.valuation(BigInteger.valueOf(i), lift.prime()))
          .store(terms, i);
    }
    ring.ring().scaleByScalar(terms, i, terms, i, 1, inverses, i);
  }
}

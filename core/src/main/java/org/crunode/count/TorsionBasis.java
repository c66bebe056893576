package org.crunode.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.count.internal.Basis;
import org.crunode.curve.Point;

/** Two points that generate all points of order dividing n. */
public sealed interface TorsionBasis permits Basis {
  /** Returns the first point. */
  Point first();

  /** Returns the second point. */
  Point second();

  /** Returns their Weil pairing, a primitive n-th root of unity. */
  Element weilPairing();

  /** Returns the embedding of the curve's field in that of the points, if they differ. */
  Optional<Embedding> extension();

  /**
   * Returns a and b below n with the point equal to a times the first plus b times the second. It
   * costs two pairings, and the square root of the largest prime of n.
   *
   * @throws CrunodeException unless n kills the point, and has no prime above 2^38
   */
  List<BigInteger> coordinates(Point point);
}

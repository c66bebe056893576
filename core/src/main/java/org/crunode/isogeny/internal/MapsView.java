package org.crunode.isogeny.internal;

import org.crunode.algebra.internal.Poly;
import org.crunode.isogeny.RationalMaps;
import org.crunode.step.internal.Maps;

/** The rational functions of an isogeny, as users see them. */
public record MapsView(
    Poly xNumerator, Poly xDenominator, Poly yFactor, Poly yOffset, Poly yDenominator)
    implements RationalMaps {
  static MapsView of(Maps maps) {
    return new MapsView(
        maps.xNumerator(),
        maps.xDenominator(),
        maps.yFactor(),
        maps.yOffset(),
        maps.yDenominator());
  }

  @Override
  public String toString() {
    return "(("
        + xNumerator
        + ")/("
        + xDenominator
        + "), (("
        + yFactor
        + ")*y + ("
        + yOffset
        + "))/("
        + yDenominator
        + "))";
  }
}

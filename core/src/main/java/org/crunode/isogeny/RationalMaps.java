package org.crunode.isogeny;

import org.crunode.algebra.Polynomial;
import org.crunode.isogeny.internal.MapsView;

/**
 * An isogeny as the map from (x, y) to (xNumerator / xDenominator, (yFactor y + yOffset) /
 * yDenominator), in lowest terms with monic denominators. All five are polynomials in x.
 */
public sealed interface RationalMaps permits MapsView {
  /** Returns the numerator of the image's x-coordinate. */
  Polynomial xNumerator();

  /** Returns the denominator of the image's x-coordinate. */
  Polynomial xDenominator();

  /** Returns the coefficient of y in the numerator of the image's y-coordinate. */
  Polynomial yFactor();

  /** Returns the rest of the numerator of the image's y-coordinate. */
  Polynomial yOffset();

  /** Returns the denominator of the image's y-coordinate. */
  Polynomial yDenominator();
}

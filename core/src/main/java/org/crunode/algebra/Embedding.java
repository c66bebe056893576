package org.crunode.algebra;

import org.crunode.CrunodeException;
import org.crunode.algebra.internal.FieldMap;

/** An embedding of one field in another. */
public sealed interface Embedding permits FieldMap {
  /** Returns the smaller field. */
  Field source();

  /** Returns the larger field. */
  Field target();

  /**
   * Returns the image of an element.
   *
   * @throws CrunodeException if it is not in the source
   */
  Element apply(Element element);

  /**
   * Returns the image of a polynomial. Curves and points have a method {@code over} for theirs.
   *
   * @throws CrunodeException if it is not over the source
   */
  Polynomial apply(Polynomial polynomial);
}

package org.crunode.isogeny;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.internal.Search;

/** What a search for isogenies found, and how. */
public sealed interface IsogenySearch permits Search {
  /**
   * Returns the curve that the isogenies start from, which is over the extension if there is one.
   */
  EllipticCurve domain();

  /** Returns the degree that was searched. */
  BigInteger degree();

  /**
   * Returns the number from 1 to l - 1 by which Frobenius multiplies the kernel of one of the
   * isogenies, if the degree is a prime l. It costs a power of x modulo the kernel polynomial.
   *
   * @throws CrunodeException if the field is infinite, or the isogeny has another domain or degree
   */
  OptionalInt eigenvalue(Isogeny isogeny);

  /** Returns the isogenies, one for each kernel, ordered by codomain invariant and then kernel. */
  List<Isogeny> isogenies();

  /**
   * Returns the multiplicity of j as a root of Phi_l(j1, Y) if the degree is a prime l within the
   * limit for modular polynomials, which is 300 for a normalized search, as that needs none; and
   * beyond, where the trace gives it. On a supersingular curve this may have to compute Phi_l(j1,
   * Y). Unless l is the characteristic, that is the number of l-isogenies to j over the algebraic
   * closure.
   *
   * @throws CrunodeException if j is not in the field of the isogenies
   */
  OptionalInt multiplicity(Element j);

  /**
   * Returns the steps of the method for each codomain invariant that was examined. There are none
   * for a composite degree, or a characteristic of at most l + 2, or where the route needed no
   * Phi_l and that would take over a minute.
   */
  List<Fibre> fibres();

  /** Returns, in words, the way by which the list was found and is known to be complete. */
  String route();

  /** Returns the embedding of the curve's field in that of the isogenies, if they differ. */
  Optional<Embedding> extension();
}

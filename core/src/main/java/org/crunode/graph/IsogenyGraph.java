package org.crunode.graph;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.graph.internal.Graph;
import org.crunode.isogeny.Isogeny;

/**
 * An immutable directed graph with one edge for each kernel out of each vertex.
 *
 * <p>Vertices are numbered from zero in breadth-first order. Edges are numbered by source, then
 * degree, target invariant and kernel. Both orders are the same on every run. An index out of range
 * gives an {@link IndexOutOfBoundsException}.
 */
public sealed interface IsogenyGraph permits Graph {
  /** Returns the field of all curves and isogenies. */
  Field field();

  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the number of edges. */
  int edgeCount();

  /** Returns the j-invariant of a vertex. */
  Element j(int vertex);

  /** Returns the fixed model of a vertex. */
  EllipticCurve curve(int vertex);

  /**
   * Returns the vertex that is isomorphic to a curve; in a supersingular graph, that has its
   * invariant.
   *
   * @throws CrunodeException if the curve is over another field
   */
  OptionalInt indexOf(EllipticCurve curve);

  /** Returns the primes whose isogenies are the edges. */
  List<Integer> degrees();

  /**
   * Returns, for each vertex, the least product of degrees along a path to it from this one, or
   * zero if there is no path. In a whole isogeny class, that is the least degree of an isogeny. It
   * looks at every edge.
   */
  List<BigInteger> leastDegrees(int vertex);

  /** Returns the edges that leave a vertex. */
  List<Integer> edgesFrom(int vertex);

  /** Returns the vertex that an edge leaves. */
  int source(int edge);

  /** Returns the vertex that an edge enters. */
  int target(int edge);

  /** Returns the prime degree of an edge. */
  int degree(int edge);

  /** Returns how many edges have the source, target and degree of this one. */
  int multiplicity(int edge);

  /** Tells whether edges know their kernels, isogenies and duals. */
  boolean hasKernels();

  /**
   * Returns the kernel polynomial of an edge, on the model of its source.
   *
   * @throws CrunodeException if the graph has no kernels
   */
  Polynomial kernel(int edge);

  /**
   * Returns an edge as an isogeny from the model of its source onto that of its target.
   *
   * @throws CrunodeException if the graph has no kernels
   */
  Isogeny isogeny(int edge);

  /**
   * Returns the edge with the kernel of the dual, or nothing if the dual is inseparable. The dual
   * of the dual is the edge itself, up to an automorphism at j = 0 or 1728.
   *
   * @throws CrunodeException if the graph has no kernels
   */
  OptionalInt dual(int edge);

  /** Tells whether this is a whole component, and not cut off by a radius. */
  boolean isComplete();

  /** Returns the depth of a whole volcano, or nothing for any other graph. */
  OptionalInt depth();

  /** Returns how far below the crater a vertex of a whole volcano lies. */
  OptionalInt level(int vertex);

  /** Returns the diameter of a whole component, if vertices times edges is at most 10^8. */
  OptionalInt diameter();
}

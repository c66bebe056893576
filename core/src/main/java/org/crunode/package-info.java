/**
 * How computations run and fail. Start from {@link org.crunode.algebra.Field}, {@link
 * org.crunode.curve.EllipticCurve} and {@link org.crunode.isogeny.Isogenies}.
 */
package org.crunode;

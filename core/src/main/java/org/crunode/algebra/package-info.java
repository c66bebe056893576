/** Finite fields, the rationals and number fields, with their elements and polynomials. */
package org.crunode.algebra;

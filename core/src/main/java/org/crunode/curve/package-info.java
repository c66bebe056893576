/** Elliptic curves in Weierstrass form, and their points. */
package org.crunode.curve;

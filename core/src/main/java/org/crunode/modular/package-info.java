/** The classical modular polynomials, computed on demand, and their singular points. */
package org.crunode.modular;

/** The order of a curve over a finite field. */
package org.crunode.count;

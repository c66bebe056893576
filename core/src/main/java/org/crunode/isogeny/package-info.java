/** Every isogeny of a degree from a curve, and isogenies as maps. */
package org.crunode.isogeny;

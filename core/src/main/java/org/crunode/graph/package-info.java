/** Graphs of isogenies, with one edge for each kernel. */
package org.crunode.graph;

import org.jspecify.annotations.NullMarked;

/**
 * Crunode finds every isogeny of a given degree from an elliptic curve, counts points, and builds
 * isogeny graphs. Values are immutable and thread-safe. Nothing is constant-time: it is a tool for
 * public data.
 */
@NullMarked
@SuppressWarnings("module") // The jobs are built after this module.
module org.crunode {
  requires transitive org.jspecify;
  requires rings;
  requires static jdk.management;

  exports org.crunode;
  exports org.crunode.algebra;
  exports org.crunode.count;
  exports org.crunode.count.internal to
      org.crunode.jobs;
  exports org.crunode.curve;
  exports org.crunode.graph;
  exports org.crunode.isogeny;
  exports org.crunode.modular;
  exports org.crunode.text;
}

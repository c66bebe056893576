import org.jspecify.annotations.NullMarked;

/** Named curves and curve files for library users, and the jobs that Crunode's front ends run. */
@NullMarked
module org.crunode.jobs {
  requires transitive org.crunode;
  requires com.fasterxml.jackson.core;
  requires org.bouncycastle.provider;

  exports org.crunode.jobs;
}

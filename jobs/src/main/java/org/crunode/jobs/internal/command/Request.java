package org.crunode.jobs.internal.command;

/** What a command is asked, with every value read and typed. */
@FunctionalInterface
interface Request {
  /** Does the work. */
  Result run();
}

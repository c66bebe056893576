package org.crunode.internal;

/**
 * What a piece of work is expected to take.
 *
 * @param seconds on one thread of the machine of docs/performance.md
 * @param bytes of heap
 */
public record Cost(double seconds, double bytes) {
  public static Cost of(double seconds) {
    return new Cost(seconds, 0);
  }

  /** Returns the cost of this and then of other work, which reuses the memory. */
  public Cost then(Cost next) {
    return new Cost(seconds + next.seconds, Math.max(bytes, next.bytes));
  }

  /** Returns the seconds, or infinity if the heap is too small. */
  public double feasibleSeconds() {
    return Memory.exceeds(bytes) ? Double.POSITIVE_INFINITY : seconds;
  }
}

package org.crunode.internal;

import java.util.HashSet;
import java.util.Set;

/** The heap, as the library calls of this process share it. */
public final class Memory {
  private static final long MEBIBYTE = 1 << 20;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /**
   * Estimates are of the least that will do, so calls side by side leave each other this factor.
   */
  private static final double ELBOW_ROOM = 2;

  /** Smaller needs are not worth a place in the ledger. */
  private static final double NEGLIGIBLE = HEAP / 256.0;

  private static final Set<Call> HOLDERS = new HashSet<>();
  private static final Set<Call> WAITING = new HashSet<>();
  private static volatile double total;

  private static volatile long share = HEAP;

  private Memory() {}

  /** Bounds what any one call may need, in a process whose heap also serves others. */
  public static void confine(long bytes) {
    share = Math.min(HEAP, bytes);
  }

  /** Tells whether work of this size would be refused. That never depends on other calls. */
  public static boolean exceeds(double bytes) {
    return bytes > (double) share;
  }

  /**
   * Refuses work that needs more than the heap. Otherwise waits until other calls leave room for
   * it, and holds that room until this call returns.
   */
  public static void reserve(String what, double bytes) {
    if (exceeds(bytes)) {
      throw Errors.tooLarge(
          what
              + " needs about "
              + (long) Math.ceil(bytes * 1.1 / MEBIBYTE)
              + " MiB of heap, and the limit is "
              + share / MEBIBYTE
              + " MiB");
    }
    Call call = Work.currentCall();
    if (call != null && bytes > NEGLIGIBLE) {
      hold(call, Math.min((double) HEAP, bytes * ELBOW_ROOM));
    }
  }

  /** Where all holders wait for one another, one goes ahead. */
  private static void hold(Call call, double bytes) {
    synchronized (HOLDERS) {
      try {
        while (bytes > call.reserved
            && total - call.reserved + bytes > (double) HEAP
            && HOLDERS.stream()
                .anyMatch(other -> !other.equals(call) && !WAITING.contains(other))) {
          WAITING.add(call);
          HOLDERS.wait();
        }
      } catch (InterruptedException e) {
        throw Work.interrupted();
      } finally {
        WAITING.remove(call);
      }
      HOLDERS.add(call);
      call.reserved = Math.max(call.reserved, bytes);
      total = HOLDERS.stream().mapToDouble(holder -> holder.reserved).sum();
    }
  }

  static void release(Call call) {
    if (call.reserved > 0) {
      synchronized (HOLDERS) {
        HOLDERS.remove(call);
        total = HOLDERS.stream().mapToDouble(holder -> holder.reserved).sum();
        HOLDERS.notifyAll();
      }
    }
  }

  /**
   * Returns the bytes that other calls have not reserved, for choices that trade space for time.
   */
  public static double available() {
    Call call = Work.currentCall();
    double own = call == null ? 0 : call.reserved;
    return Math.max(Math.min((double) share, HEAP - total + own), Math.max(own, NEGLIGIBLE));
  }
}

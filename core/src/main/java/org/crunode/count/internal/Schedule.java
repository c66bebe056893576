package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crunode.ProgressListener;
import org.crunode.algebra.internal.Domain;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the levels of a count, and says when they are enough. Results count in the order of
 * their levels, whichever thread ends first, so the verdict is the one that a single thread
 * reaches.
 */
final class Schedule {
  private final Domain field;
  private final BigInteger q;
  private final Sieve sieve;
  private final ProgressListener listener = Work.listener();
  private final List<Congruence> known = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private final Map<Integer, Outcome> finished = new HashMap<>();
  private int lastLevel = 1;
  private boolean decided;

  /** What a level told. A failure matters only if the level turns out to be needed. */
  record Outcome(Optional<Congruence> congruence, @Nullable RuntimeException failure) {}

  Schedule(Domain field, Sieve sieve) {
    this.field = field;
    this.sieve = sieve;
    q = field.order();
    decided = !field.inverts(3) || isEnough(2);
  }

  synchronized boolean isDecided() {
    return decided;
  }

  /** Returns the next level, or zero if no more are needed. */
  synchronized int take() {
    if (decided || finished.values().stream().anyMatch(outcome -> outcome.failure != null)) {
      return 0;
    }
    do {
      lastLevel = Integers.nextPrime(lastLevel);
    } while (field.hasCharacteristic(lastLevel));
    open.add(lastLevel);
    return lastLevel;
  }

  synchronized void give(int l, Outcome outcome) {
    finished.put(l, outcome);
    while (!decided && !open.isEmpty() && finished.containsKey(open.peek())) {
      int level = open.remove();
      Outcome next = Objects.requireNonNull(finished.remove(level));
      if (next.failure != null) {
        decided = true;
        throw next.failure;
      }
      next.congruence.ifPresent(known::add);
      next.congruence.ifPresent(sieve::learn);
      decided = sieve.rulesOut() || isEnough(Integers.nextPrime(level));
    }
  }

  private boolean isEnough(int l) {
    double affordable = SeaRoute.affordableBits(field, l);
    double left = SearchSpace.of(q, known).bits();
    long whole = q.bitLength() / 2 + 2L;
    long needed = Math.max(1, whole - (long) affordable);
    listener.progress(
        "bits of the trace", Math.max(0, Math.min(needed, whole - (long) left)), needed);
    return left <= affordable;
  }

  /** Returns what is left to search. Levels that ended after the decision help too. */
  synchronized SearchSpace space() {
    return SearchSpace.of(
        q,
        Stream.concat(
                known.stream(),
                finished.values().stream().flatMap(late -> late.congruence.stream()))
            .toList());
  }
}

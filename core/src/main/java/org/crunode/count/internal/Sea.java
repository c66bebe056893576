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
import org.crunode.CrunodeException;
import org.crunode.ProgressListener;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.modular.internal.HeckeSeries;
import org.jspecify.annotations.Nullable;

/** The loop of Schoof, Elkies and Atkin: examines primes until matching is cheaper than more. */
final class Sea {
  /** The largest search that fits the memory and the patience of a user, in bits. */
  private static final int MAX_SEARCH_BITS = 44;

  private final Curve curve;
  private final BigInteger q;
  private final int cofactorBound;
  private final int expectedLevel;
  private final ProgressListener listener = Work.listener();

  private final List<Congruence> known = new ArrayList<>();

  /** The levels handed out; each is taken into account in order, whichever thread ends first. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private final Map<Integer, Optional<Congruence>> finished = new HashMap<>();
  private int lastLevel = 1;

  /** Levels that end after this is set help the search, but cannot change a screening's verdict. */
  private boolean decided;

  private boolean stopped;
  private BigInteger divisor = BigInteger.ONE;

  private final Object seriesLock = new Object();
  private @Nullable HeckeSeries series;

  Sea(Curve curve, int cofactorBound) {
    this.curve = curve.field().inverts(3) ? curve.shortModel() : curve;
    this.cofactorBound = cofactorBound;
    q = curve.field().order();
    expectedLevel = Math.max(7, (int) (q.bitLength() * (0.3 + q.bitLength() / 1500.0)));
    double reach = MAX_SEARCH_BITS;
    for (int l = 3; isUsable(l) && reach < q.bitLength(); l = Integers.nextPrime(l)) {
      reach += 0.6 * Math.log(l) / Math.log(2);
    }
    if (reach < q.bitLength() / 2.0 + 2) {
      throw beyondReach();
    }
    Limits.require(
        "the size in bits of a field to count over", Integers.bitsBelow(q), Limits.COUNT_BITS);
  }

  private CrunodeException beyondReach() {
    return Errors.unsupported(
        "counting over a field of "
            + Integers.bitsBelow(q)
            + " bits and characteristic "
            + curve.field().characteristic()
            + " needs p-adic methods, which this version lacks; curves over a small subfield work");
  }

  private boolean isUsable(int l) {
    return curve.field().inverts(l + 2L);
  }

  BigInteger divisor() {
    return divisor;
  }

  /** Returns the trace, or nothing if the divisor rules the curve out. */
  Optional<BigInteger> trace() {
    decided = isEnough(2);
    if (!decided && cofactorBound == 0 && isUsable(3)) {
      Work.quietly(() -> seriesFor(2).prepared());
    }
    Work.quietly(
        () -> {
          Work.forEach(Math.min(Work.threads(), expectedLevel), worker -> work());
          return known;
        });
    if (isRuledOut()) {
      return Optional.empty();
    }
    finished.values().forEach(late -> late.ifPresent(known::add));
    SearchSpace space = SearchSpace.of(q, known);
    if (space.bits() > MAX_SEARCH_BITS + 4) {
      throw beyondReach();
    }
    return Optional.of(new Match(curve, space).trace());
  }

  private void work() {
    try {
      for (int l = take(); l > 0; l = take()) {
        Work.checkInterrupt();
        give(
            l,
            l == 2
                ? Optional.of(Level.parity(curve))
                : new Level(curve, l, seriesFor(l).rows(l), expectedLevel).examine());
      }
    } finally {
      synchronized (this) {
        stopped = true;
      }
    }
  }

  private synchronized int take() {
    int l = Integers.nextPrime(lastLevel);
    if (decided || stopped || !isUsable(l)) {
      return 0;
    }
    lastLevel = l;
    open.add(l);
    return l;
  }

  private synchronized void give(int l, Optional<Congruence> result) {
    finished.put(l, result);
    while (!decided && !open.isEmpty() && finished.containsKey(open.peek())) {
      int level = open.remove();
      Objects.requireNonNull(finished.remove(level)).ifPresent(this::learn);
      decided = isRuledOut() || isEnough(Integers.nextPrime(level));
    }
  }

  private void learn(Congruence congruence) {
    known.add(congruence);
    if (congruence.isExact()) {
      int order = Integers.mod(q, congruence.modulus()) + 1 - congruence.residues().get(0);
      divisor = divisor.multiply(BigInteger.valueOf(Integers.gcd(order, congruence.modulus())));
    }
  }

  /** The divisor belongs to the cofactor, provided that the large prime cannot be in it. */
  private boolean isRuledOut() {
    return cofactorBound > 0
        && divisor.compareTo(BigInteger.valueOf(cofactorBound)) > 0
        && q.shiftRight(1).compareTo(BigInteger.valueOf((long) cofactorBound * Limits.LEVEL)) > 0;
  }

  /**
   * The cost model. A search of 2^b candidates takes 2^(b/2) additions, and a further prime saves
   * more than half of them on average. It costs about as much as two additions for each coefficient
   * and each bit of q.
   */
  private boolean isEnough(int l) {
    double affordable = 2 * Math.log(2.0 * (l + 12) * (q.bitLength() + 30)) / Math.log(2);
    double left = SearchSpace.of(q, known).bits();
    long whole = q.bitLength() / 2 + 2L;
    long needed = Math.max(1, whole - (long) affordable);
    listener.progress(
        "bits of the trace", Math.max(0, Math.min(needed, whole - (long) left)), needed);
    return left <= Math.min(affordable, MAX_SEARCH_BITS);
  }

  /**
   * One series serves all levels. A screening starts with a short one, as most curves fail early.
   */
  private HeckeSeries seriesFor(int l) {
    synchronized (seriesLock) {
      if (series == null || series.maxLevel() < l) {
        int level =
            l > expectedLevel
                ? l + l / 4
                : cofactorBound > 0 && l < 32 ? (l < 14 ? 13 : 31) : expectedLevel;
        while (!isUsable(level)) {
          level--;
        }
        series = new HeckeSeries(curve.j(), level, true);
      }
      return series;
    }
  }
}

package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crunode.count.internal.SumSet.Term;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.PointArray;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Atkin's match-and-sort, with a hash table: splits the search space into baby and giant steps.
 * With no congruences it is the algorithm of Shanks and Mestre. The baby steps are symmetric and
 * matched by x alone, so only half of them are taken.
 */
final class Match {
  /** So many false matches mean that the point has a small order, and another is tried. */
  private static final int PATIENCE = 500;

  private static final int LONGEST_LIST = 255;

  private final Curve curve;
  private final SearchSpace space;
  private final Witnesses witnesses;
  private int failures;
  private @Nullable BigInteger found;

  Match(Curve curve, SearchSpace space) {
    this.curve = curve;
    this.space = space;
    witnesses = new Witnesses(curve, 1);
  }

  BigInteger trace() {
    for (int attempt = 0; attempt < 64; attempt++) {
      failures = 0;
      search(witnesses.point(attempt), attempt % 2 == 1);
      if (found != null) {
        return found;
      }
      Errors.check(failures > PATIENCE, "the trace meets the congruences");
    }
    throw Errors.internal("the curve or its twist has a point of large order");
  }

  private void search(Pt point, boolean onTwist) {
    // The trace t has (q + 1) P + t U = 0, where U is -P on the curve and P on the twist.
    Pt unit = onTwist ? point : point.negate();
    Pt start =
        point
            .multiply(curve.field().order().add(BigInteger.ONE))
            .add(unit.multiply(space.offset()));
    Pt period = unit.multiply(space.modulus());
    List<List<Term>> babies = new ArrayList<>();
    List<List<Term>> giants = new ArrayList<>();
    double share = Math.pow(2, space.bits() / 2);
    List<Congruence> sets = new ArrayList<>(space.uncertain());
    sets.sort(Comparator.comparingInt(set -> -set.residues().size()));
    for (Congruence set : sets) {
      boolean fits = set.residues().size() <= share;
      (fits ? babies : giants).add(fractions(set, unit, period));
      share /= fits ? set.residues().size() : 1;
    }
    long length = 2 * space.reach().longValueExact() + 1;
    long covered = addRange(babies, period, 1, Math.min(length, (long) share));
    addRange(giants, period, covered, (length + covered - 1) / covered);
    babies.sort(Comparator.comparingInt(List::size));
    giants.sort(Comparator.comparingInt(List::size));
    List<Term> halved = babies.remove(babies.size() - 1);
    babies.add(halved.stream().filter(term -> term.factor().signum() >= 0).toList());
    join(
        new SumSet(point.curve().infinity(), babies, space.modulus()),
        new SumSet(start, giants, space.modulus()));
  }

  private List<Term> fractions(Congruence set, Pt unit, Pt period) {
    int m = set.modulus();
    BigInteger cofactor = space.modulus().divide(BigInteger.valueOf(m));
    long inverse = Integers.inverse(Integers.mod(cofactor, m), m);
    PointArray multiples =
        PointArray.progression(period.curve().infinity(), unit.multiply(cofactor), m + 1);
    List<Term> terms = new ArrayList<>();
    for (int residue : set.residues()) {
      int c = (int) (residue * inverse % m);
      int size = Math.min(c, m - c);
      Pt near = multiples.get(size);
      Pt far = multiples.get(m - size);
      int signed = c == size ? c : -size;
      terms.add(
          new Term(
              cofactor.multiply(BigInteger.valueOf(signed)),
              (double) signed / m,
              signed < 0 ? near.negate() : near,
              signed < 0 ? far : far.negate()));
    }
    return terms;
  }

  /** Adds symmetric lists for at least {@code count} multiples of a stride; returns how many. */
  private long addRange(List<List<Term>> lists, Pt period, long stride, long count) {
    long size =
        (count > LONGEST_LIST ? Math.min(LONGEST_LIST, (long) Math.sqrt((double) count)) : count)
            | 1;
    BigInteger step = BigInteger.valueOf(stride).multiply(space.modulus());
    PointArray multiples =
        PointArray.progression(
            period.curve().infinity(), period.multiply(stride), (int) size / 2 + 1);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int k = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      Pt point = k < 0 ? multiples.get(-k).negate() : multiples.get(k);
      terms.add(new Term(step.multiply(BigInteger.valueOf(k)), 0, point, point));
    }
    lists.add(terms);
    return size >= count
        ? size
        : size * addRange(lists, period, stride * size, (count + size - 1) / size);
  }

  private void join(SumSet babies, SumSet giants) {
    int capacity = 1 << Integers.ceilLog2(2 * babies.size());
    Memory.reserve("this count", 16.0 * capacity);
    long[] keys = new long[capacity];
    int[] indices = new int[capacity];
    boolean repeats =
        babies.visit(
            (key, index) -> {
              int slot = (int) key & (capacity - 1);
              int alike = 0;
              for (; indices[slot] != 0; slot = (slot + 1) & (capacity - 1)) {
                alike += keys[slot] == key ? 1 : 0;
              }
              keys[slot] = key;
              indices[slot] = (int) index + 1;
              return alike > PATIENCE;
            });
    if (repeats) {
      failures = PATIENCE + 1;
      return;
    }
    giants.visit(
        (key, index) -> {
          for (int slot = (int) key & (capacity - 1);
              indices[slot] != 0;
              slot = (slot + 1) & (capacity - 1)) {
            if (keys[slot] == key
                && settles(giants.factor(index), babies.factor(indices[slot] - 1L))) {
              return true;
            }
          }
          return false;
        });
  }

  private boolean settles(BigInteger giant, BigInteger baby) {
    BigInteger middle = space.offset().add(giant);
    found =
        Stream.of(middle.add(baby), middle.subtract(baby))
            .filter(witnesses::accept)
            .findFirst()
            .orElse(null);
    return found != null || ++failures > PATIENCE;
  }
}

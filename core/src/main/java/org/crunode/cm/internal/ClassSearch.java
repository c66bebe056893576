package org.crunode.cm.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.step.internal.Invariants;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Velu;

/**
 * Joins two curves with the same ring of endomorphisms, by meeting in the middle in its class group
 * (Galbraith). Each side wanders by small ideals, and from every stop follows the cycle of one
 * cheap prime on invariants alone. The class of a meeting is then rewritten as a short product.
 */
public final class ClassSearch {
  /** The sides wander by so many primes at first, and by one more after so many stops. */
  private static final int FIRST_PRIMES = 8;

  private static final int STOPS_A_PRIME = 64;

  /** A line is at most so long. */
  private static final int LONGEST_LINE = 4096;

  /** A meeting is expected after this many times the fourth root of the discriminant. */
  private static final double VERTICES = 2;

  /** A search for a short product may take so many seconds. */
  private static final double PATIENCE = 3600;

  private final Order order;
  private final Domain field;
  private final List<Integer> primes = new ArrayList<>();
  private final int length;
  private final Random random = new Random(0);

  public ClassSearch(Order order, Domain field) {
    this.order = order;
    this.field = field;
    while (primes.size() < FIRST_PRIMES) {
      addPrime();
    }
    length = (int) Math.min(LONGEST_LINE, Math.pow(2, order.discriminant().bitLength() / 8.0));
  }

  private void addPrime() {
    primes.add(
        Integers.primesAbove(primes.isEmpty() ? 2 : primes.get(primes.size() - 1))
            .filter(order::splits)
            .findFirst()
            .orElseThrow());
  }

  /** Returns what a search takes for a discriminant of so many bits. */
  public static Cost cost(Domain field, double bits) {
    double vertices = VERTICES * Math.pow(2, bits / 4);
    return new Cost(
        vertices * 2 * Conjugation.seconds(field, FIRST_PRIMES),
        vertices * Invariants.bytes(field));
  }

  /** One side: its lines, each with the ideal of its first curve and its first index. */
  private final class Side {
    private final int prime;
    private final Neighbours neighbours;
    private final Invariants seen = new Invariants(field);
    private final TreeMap<Integer, Map<Integer, Integer>> lines = new TreeMap<>();
    private final Map<Integer, Integer> exponents = new TreeMap<>();
    private Curve stop;

    Side(Curve start, int prime) {
      stop = start;
      this.prime = prime;
      neighbours = Neighbours.of(field, prime);
    }

    /** Adds a line, and moves on to the next stop. */
    void extend() {
      lines.put(seen.size(), Map.copyOf(exponents));
      Elt first = stop.j();
      Elt previous = first;
      seen.add(first);
      Elt current = order.walk(stop, Map.of(prime, 1)).get(0).codomain().j();
      for (int i = 1; i < length && !current.equals(first); i++) {
        seen.add(current);
        List<Elt> next = neighbours.invariants(current, previous);
        if (next.size() != 1) {
          break;
        }
        previous = current;
        current = next.get(0);
      }
      int r = primes.get(random.nextInt(primes.size()));
      int sign = random.nextBoolean() ? 1 : -1;
      stop = order.walk(stop, Map.of(r, sign)).get(0).codomain();
      exponents.merge(r, sign, Integer::sum);
    }

    Map<Integer, Integer> ideal(int index) {
      Map.Entry<Integer, Map<Integer, Integer>> line =
          Objects.requireNonNull(lines.floorEntry(index));
      Map<Integer, Integer> ideal = new TreeMap<>(line.getValue());
      ideal.merge(prime, index - line.getKey(), Integer::sum);
      return ideal;
    }
  }

  /** Returns normalized steps from a curve to one that is isomorphic to another of its class. */
  public List<Velu> join(Curve from, Curve to) {
    Side[] sides = {new Side(from, primes.get(0)), new Side(to, primes.get(1))};
    long expected = (long) (VERTICES * Math.pow(2, order.discriminant().bitLength() / 4.0));
    Set<Form> tried = new HashSet<>();
    for (int stops = 1; ; stops++) {
      long total = (long) sides[0].seen.size() + sides[1].seen.size();
      Work.progress("invariants", total, Math.max(expected, total + 1));
      Memory.reserve("this search", total * Invariants.bytes(field));
      int side = stops % 2;
      Invariants own = sides[side].seen;
      int start = own.size();
      Work.quietly(
          () -> {
            sides[side].extend();
            return own;
          });
      for (int index = start; index < own.size(); index++) {
        int[] meeting = {index, index};
        // An invariant may stand for a twist, so a meeting counts only once its walk arrives.
        List<List<Velu>> found = new ArrayList<>();
        sides[1 - side].seen.find(
            own.get(index),
            other -> {
              meeting[1 - side] = other;
              Map<Integer, Integer> ideal = sides[0].ideal(meeting[0]);
              sides[1].ideal(meeting[1]).forEach((r, e) -> ideal.merge(r, -e, Integer::sum));
              Form form = order.reducedIdeal(ideal);
              return tried.add(form) && walk(from, form, to).map(found::add).orElse(false);
            });
        if (!found.isEmpty()) {
          return found.get(0);
        }
      }
      if (stops % STOPS_A_PRIME == 0 && total > expected) {
        addPrime();
      }
    }
  }

  private Optional<List<Velu>> walk(Curve from, Form ideal, Curve to) {
    List<Velu> steps =
        order.walk(
            from,
            new Relations(order, field, 0)
                .find(ideal, any -> true, PATIENCE)
                .orElseThrow(() -> Errors.tooLarge("no relation in the class group is in reach")));
    return Optional.of(steps)
        .filter(
            path ->
                !Isomorphism.all(path.isEmpty() ? from : path.get(path.size() - 1).codomain(), to)
                    .isEmpty());
  }
}

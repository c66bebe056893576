package org.crunode.isogeny.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Memory;
import org.crunode.internal.Work;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/** Every cyclic isogeny of a composite degree, as the walks in prime steps that never turn back. */
final class CyclicIsogenies {
  /** So many walks rarely die out, so the memory for their kernels is checked early. */
  private static final int MANY = 2000;

  private CyclicIsogenies() {}

  private static void requireMemory(Curve domain, int count, int degree) {
    Memory.reserve("the list of kernels", 4.0 * count * degree * domain.field().ring().bytes());
  }

  private record Walk(Chain chain, @Nullable Velu last) {}

  static List<Chain> of(Curve domain, int degree, @Nullable Elt j) {
    List<Long> primes = new ArrayList<>(Integers.factors(degree));
    // The dearest steps come first, while the walks are few.
    Collections.reverse(primes);
    List<Walk> walks = List.of(new Walk(Chain.identity(domain), null));
    Lazy<Optional<Trace>> trace =
        new Lazy<>(() -> PrimeDegree.traceFor(domain, primes.get(0).intValue()));
    for (long prime : primes) {
      Neighbours neighbours = Neighbours.of(domain.field(), (int) prime);
      List<Walk> shorter = walks;
      walks =
          Work.map(shorter.size(), i -> extend(shorter.get(i), neighbours, trace)).stream()
              .flatMap(List::stream)
              .toList();
      Limits.require("the number of isogenies", walks.size(), Limits.ISOGENIES);
      if (j == null && walks.size() > MANY) {
        requireMemory(domain, walks.size(), degree);
      }
    }
    List<Chain> chains =
        walks.stream()
            .map(Walk::chain)
            .filter(chain -> j == null || chain.codomain().j().equals(j))
            .toList();
    requireMemory(domain, chains.size(), degree);
    return chains.stream()
        .sorted(
            Comparator.comparing((Chain chain) -> chain.codomain().j())
                .thenComparing(Chain::kernelPolynomial, Poly.ORDER))
        .toList();
  }

  private static List<Walk> extend(
      Walk walk, Neighbours neighbours, Supplier<Optional<Trace>> trace) {
    Velu last = walk.last;
    return Neighbours.onward(
            new PrimeDegree(walk.chain.codomain(), neighbours, null, trace).isogenies(), last)
        .stream()
        .map(step -> new Walk(last == null ? Chain.of(step) : walk.chain.then(step), step))
        .toList();
  }
}

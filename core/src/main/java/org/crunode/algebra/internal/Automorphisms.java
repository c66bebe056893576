package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crunode.internal.Lazy;

/** The powers of Frobenius on a finite field, by powering or by modular composition. */
final class Automorphisms {
  /** A composition is prepared for so many uses. */
  private static final int USES = 4;

  private final Domain field;
  private final Quotient ring;
  private final Map<Integer, UnaryOperator<Poly>> maps = new ConcurrentHashMap<>();

  /** The powers of the p-th root of the generator, for a small p. */
  private final Lazy<List<Elt>> roots = new Lazy<>(this::roots);

  Automorphisms(Domain field) {
    this.field = field;
    ring = new Quotient(field.definingPolynomial());
  }

  /** Returns the time of one application of the k-th power, by the faster way. */
  static double seconds(Domain field, int k) {
    return Math.min(byPowering(field, k), byComposition(field));
  }

  private static double byPowering(Domain field, int k) {
    return k * Costs.primePowerProducts(field) * Costs.multiply(field);
  }

  private static double byComposition(Domain field) {
    return Costs.composition(field.primeRing(), field.degree());
  }

  /** Returns a^(p^k), for k between 0 and the degree. */
  Elt apply(Elt a, int k) {
    if (k == field.degree() - 1
        && field.characteristic().pow(2).compareTo(BigInteger.valueOf(k)) < 0) {
      return root(a);
    }
    return power(a, k);
  }

  private Elt power(Elt a, int k) {
    if (byPowering(field, k) <= byComposition(field)) {
      Elt image = a;
      for (int i = 0; i < k; i++) {
        image = field.hasCharacteristic(2) ? image.square() : image.pow(field.characteristic());
      }
      return image;
    }
    UnaryOperator<Poly> map = maps.get(k);
    if (map == null) {
      Elt w = field.generator();
      Elt image = k == 1 ? w.pow(field.characteristic()) : power(power(w, k / 2), k - k / 2);
      map = ring.composer(image.lift(), USES);
      maps.put(k, map);
    }
    return Elt.reduce(field, map.apply(a.lift()));
  }

  private List<Elt> roots() {
    Elt root = power(field.generator(), field.degree() - 1);
    return Stream.iterate(field.one(), root::multiply)
        .limit(field.characteristic().longValue())
        .toList();
  }

  /** If a is the sum of w^i a_i(w^p), its p-th root is the sum of w^(i/p) a_i(w). */
  private Elt root(Elt a) {
    List<Elt> powers = roots.get();
    Poly terms = a.lift();
    Elt sum = field.zero();
    for (int i = 0; i < powers.size(); i++) {
      Elt part = Elt.reduce(field, terms.shift(-i).section(powers.size(), field.degree()));
      sum = sum.add(i == 0 ? part : part.multiply(powers.get(i)));
    }
    return sum;
  }
}

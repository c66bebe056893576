package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/** The curves over a finite field with one invariant. */
public final class Twists {
  private Twists() {}

  /** Returns one curve of each isomorphism class. */
  public static List<Curve> of(Elt j) {
    Domain field = j.field();
    Curve usual = Models.withJ(j);
    if (Models.weight(j) == 1) {
      return List.of(usual, Models.quadraticTwist(usual));
    }
    // There is a twist for each class of automorphisms under conjugation by Frobenius.
    boolean even = field.degree() % 2 == 0;
    int count =
        field.hasCharacteristic(2)
            ? (even ? 7 : 3)
            : field.hasCharacteristic(3)
                ? (even ? 6 : 4)
                : (int) Integers.gcd(Integers.mod(field.order(), 12) - 1L, 2L * Models.weight(j));
    List<Curve> twists = new ArrayList<>(List.of(usual));
    Random random = new Random(0);
    while (twists.size() < count) {
      Work.checkInterrupt();
      Curve curve = candidate(usual, random);
      if (!curve.discriminant().isZero()
          && twists.stream().allMatch(known -> Isomorphism.all(known, curve).isEmpty())) {
        twists.add(curve);
      }
    }
    return twists;
  }

  private static Curve candidate(Curve usual, Random random) {
    Domain field = usual.field();
    Elt a = field.random(random);
    Elt b = field.random(random);
    if (field.hasCharacteristic(2)) {
      return new Curve(field.zero(), field.zero(), field.random(random), a, b);
    }
    return field.hasCharacteristic(3)
        ? Curve.of(a, b)
        : Curve.of(usual.a4.multiply(a), usual.a6.multiply(a));
  }
}

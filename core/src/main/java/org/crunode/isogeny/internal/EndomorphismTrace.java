package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Factorization;
import org.crunode.count.internal.Counter;
import org.crunode.curve.internal.Logarithms;
import org.crunode.curve.internal.Pt;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;

/**
 * The trace t of an endomorphism a of degree d, from a^2 - t a + d = 0. On differentials that gives
 * t modulo p, and on a point of smooth order over an extension, modulo that order.
 */
final class EndomorphismTrace {
  private BigInteger residue = BigInteger.ZERO;
  private BigInteger modulus = BigInteger.ONE;

  private EndomorphismTrace() {}

  static BigInteger of(Chain a) {
    Domain field = a.domain().field();
    EndomorphismTrace known = new EndomorphismTrace();
    if (a.isSeparable()) {
      Elt t = a.scaling().add(field.element(a.degree()).divide(a.scaling()));
      if (!field.isFinite()) {
        return t.numerators().get(0);
      }
      known.learn(t.numerators().get(0), field.characteristic());
    }
    BigInteger width = a.degree().shiftLeft(4).sqrt();
    Lazy<Trace> trace = new Lazy<>(() -> Counter.trace(a.domain()));
    Random random = new Random(0);
    for (int degree = 1; known.modulus.compareTo(width) <= 0; degree++) {
      Work.progress("bits of the trace", known.modulus.bitLength(), width.bitLength() + 1L);
      Chain above = a.over(field.extension(degree));
      Factorization order = Factorization.of(trace.get().over(degree).order(), List.of(), 0);
      List<BigInteger> all = Logarithms.flat(order.primes());
      List<BigInteger> smooth =
          all.stream().filter(r -> r.bitLength() <= Limits.LOGARITHM_BITS / 2).toList();
      Pt point =
          above
              .domain()
              .randomPoint(random)
              .multiply(trace.get().over(degree).order().divide(Logarithms.product(smooth)));
      Pt image = above.image(point);
      Logarithms<Pt> group = Logarithms.on(above.domain());
      List<BigInteger> primes = group.order(image, smooth);
      BigInteger t =
          group
              .of(image, above.image(image).add(point.multiply(a.degree())), primes)
              .orElseThrow(() -> Errors.internal("an endomorphism has a trace"));
      known.learn(t, Logarithms.product(primes));
    }
    BigInteger t = Integers.centered(known.residue, known.modulus);
    Errors.check(
        t.pow(2).compareTo(a.degree().shiftLeft(2)) <= 0, "a trace is within Hasse's bound");
    return t;
  }

  private void learn(BigInteger value, BigInteger m) {
    BigInteger common = modulus.gcd(m);
    BigInteger[] gap = value.subtract(residue).divideAndRemainder(common);
    Errors.check(gap[1].signum() == 0, "the residues of a trace agree");
    BigInteger gain = m.divide(common);
    residue =
        residue.add(
            modulus.multiply(gap[0].multiply(modulus.divide(common).modInverse(gain)).mod(gain)));
    modulus = modulus.multiply(gain);
  }
}

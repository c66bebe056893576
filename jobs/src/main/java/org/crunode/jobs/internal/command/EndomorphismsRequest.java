package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.EndomorphismRing;

/** The command {@code endomorphisms}. */
record EndomorphismsRequest(EllipticCurve curve, List<BigInteger> factors) implements Request {
  static final List<Option> OPTIONS = List.of(Option.CURVE, Option.J, Option.FACTORS);

  static EndomorphismsRequest read(Arguments given) {
    return new EndomorphismsRequest(given.curve(), List.of(given.factors()));
  }

  @Override
  public Result run() {
    EndomorphismRing ring = EndomorphismRing.of(curve, factors.toArray(BigInteger[]::new));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("discriminant", ring.discriminant());
    facts.put("fundamental-discriminant", ring.fundamentalDiscriminant());
    facts.put("conductor", ring.conductor());
    facts.put("frobenius-conductor", ring.frobeniusConductor());
    boolean supersingular =
        ring.fundamentalDiscriminant().mod(curve.field().characteristic()).signum() == 0;
    return new FactsResult(
        curve,
        facts,
        supersingular
            ? List.of("the curve is supersingular, and these are its endomorphisms over this field")
            : List.of());
  }
}

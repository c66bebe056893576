package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.modular.ModularPolynomial;

/** The command {@code modpoly}. */
record ModpolyRequest(int level, Field field, Optional<Element> j, Optional<Integer> derivatives)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(Option.CURVE, Option.J, Option.DEGREE, Option.DERIVATIVES);

  static ModpolyRequest read(Arguments given) {
    boolean instance = given.has(Option.J) || given.has(Option.CURVE);
    if (!instance && given.has(Option.DERIVATIVES)) {
      throw Failure.invalid("--derivatives needs --j or --curve");
    }
    return new ModpolyRequest(
        given.integer(Option.DEGREE),
        given.notation().field().orElse(Field.rationals()),
        instance ? Optional.of(given.curve().j()) : Optional.empty(),
        given.optional(Option.DERIVATIVES, given::integer));
  }

  @Override
  public Result run() {
    ModularPolynomial phi = ModularPolynomial.of(level);
    return new ModpolyResult(
        this, j.isPresent() ? phi.derivativesAt(j.get(), derivatives.orElse(0)) : phi.over(field));
  }
}

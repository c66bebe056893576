package org.crunode.jobs.internal.command;

import java.util.List;
import org.crunode.algebra.Field;
import org.crunode.modular.ModularPolynomial;

/** The command {@code singular}. */
record SingularRequest(int level, Field field) implements Request {
  static final List<Option> OPTIONS = List.of(Option.DEGREE);

  static SingularRequest read(Arguments given) {
    return new SingularRequest(
        given.integer(Option.DEGREE), given.notation().field().orElse(Field.rationals()));
  }

  @Override
  public Result run() {
    return new SingularResult(this, ModularPolynomial.of(level).singularPoints(field));
  }
}

package org.crunode.count.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** What a level tells: the trace has one of the residues. With modulus 1 it tells nothing. */
public record Finding(int level, int modulus, List<Integer> residues) implements Serializable {
  static Finding of(int level, Optional<Congruence> congruence) {
    return congruence
        .map(c -> new Finding(level, c.modulus(), c.residues()))
        .orElse(new Finding(level, 1, List.of(0)));
  }

  Schedule.Outcome outcome() {
    return new Schedule.Outcome(
        modulus == 1 ? Optional.empty() : Optional.of(new Congruence(modulus, residues)), null);
  }
}

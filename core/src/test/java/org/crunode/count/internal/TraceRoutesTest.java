package org.crunode.count.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.modular.internal.ClassPolynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the routes to a trace with one another. */
class TraceRoutesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^9", "2^31", "2^44", "3^7", "3^25", "5^4", "5^29", "7^3", "7^23", "13^17", "61^5", "101^3"
      })
  void theCanonicalLiftAgreesWithSea(String name) {
    Domain k = Samples.field(name);
    Random random = new Random(1);
    Stream.generate(() -> Samples.curve(k, random))
        .filter(curve -> !curve.j().frobenius(2).equals(curve.j()))
        .limit(4)
        .forEach(
            curve ->
                assertThat(new CanonicalLift().trace(curve))
                    .as("%s", curve)
                    .isEqualTo(new SeaRoute().trace(curve)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"257", "1009", "32749"})
  void theTableOfSquaresAgreesWithSea(String name) {
    Domain k = Samples.field(name);
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Curve curve = Samples.curve(k, random);
      assertThat(new Enumeration().trace(curve)).isEqualTo(new SeaRoute().trace(curve));
    }
  }

  /** The last two have an invariant of another order in the fields of 0 and 1728. */
  @ParameterizedTest
  @ValueSource(ints = {-7, -8, -15, -40, -47, -163, -12, -16})
  void aSmallDiscriminantIsRecognised(int discriminant) {
    for (int degree = 1; degree <= 2; degree++) {
      int n = degree;
      Curve curve =
          Integers.primesAbove(1 << 30)
              .filter(p -> Integers.jacobi(discriminant, p) == 1)
              .mapToObj(p -> ClassPolynomial.roots(discriminant, (Domain) Field.finite(p, n)))
              .flatMap(List::stream)
              .map(Models::withJ)
              .findFirst()
              .orElseThrow();
      assertThat(new SmallDiscriminant().trace(curve, 1, 1)).contains(new SeaRoute().trace(curve));
    }
  }

  @Test
  void aFailedLevelThatIsNotNeededDoesNoHarm() {
    Curve curve = Samples.curve(Samples.field("2^80-65"), "[2,3]");
    BigInteger trace = Counter.trace(curve).t();
    Schedule schedule = new Schedule(curve.field(), Sieve.none(curve.field()));
    List<Integer> levels = Stream.generate(schedule::take).limit(20).toList();
    schedule.give(
        levels.get(19), new Schedule.Outcome(Optional.empty(), Errors.tooLarge("no room")));
    levels
        .subList(0, 19)
        .forEach(
            l ->
                schedule.give(
                    l,
                    new Schedule.Outcome(
                        Optional.of(Congruence.of(l, Integers.mod(trace, l))), null)));
    assertThat(new Match(curve, schedule.space()).trace()).isEqualTo(trace);
  }
}

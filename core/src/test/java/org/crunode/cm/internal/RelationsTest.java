package org.crunode.cm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.crunode.Samples;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Integers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks relations by composing forms, with no curve. */
class RelationsTest {
  private static final Domain FIELD = Samples.field("2^127-1");

  /** The discriminant is t^2 - 4 q. The rows have each way for 2 to split, at each size. */
  @ParameterizedTest
  @CsvSource({
    "40, 1, 0",
    "40, 2, 1",
    "74, 1, 0",
    "74, 1, 1",
    "74, 2, 2",
    "74, 4, 1",
    "100, 1, 0",
    "100, 3, 1"
  })
  void aProductIsInTheClassThatWasAskedFor(int bits, int t, int offset) {
    BigInteger q = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(1000L + offset));
    Order order = new Order(new Trace(BigInteger.valueOf(t), q), BigInteger.ONE);
    int l =
        Integers.primesAbove(bits < 100 ? 20 : 100_000)
            .filter(order::splits)
            .findFirst()
            .orElseThrow();
    for (Form target : List.of(order.ideal(Map.of(l, 1)), Form.one(order.discriminant()))) {
      SortedMap<Integer, Integer> product =
          new Relations(order, FIELD, l).find(target, e -> !e.isEmpty(), 20).orElseThrow();
      assertThat(order.reducedIdeal(product)).isEqualTo(target.reduced());
      assertThat(product.lastKey()).isLessThan(1000);
    }
  }
}

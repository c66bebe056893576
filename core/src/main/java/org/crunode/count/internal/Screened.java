package org.crunode.count.internal;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.crunode.count.PointCount;
import org.crunode.count.Screening;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/** A finished screening. */
public record Screened(
    OptionalInt cofactor,
    Optional<PointCount> count,
    BigInteger knownDivisor,
    OptionalInt twistCofactor,
    BigInteger knownTwistDivisor)
    implements Screening {
  static Screened of(PointCount count, int bound, boolean twist) {
    OptionalInt own = cofactor(count.order(), bound);
    OptionalInt other =
        twist && own.isPresent() ? cofactor(count.twistOrder(), bound) : OptionalInt.empty();
    return new Screened(
        twist && other.isEmpty() ? OptionalInt.empty() : own,
        Optional.of(count),
        count.order(),
        other,
        twist ? count.twistOrder() : BigInteger.ONE);
  }

  private static OptionalInt cofactor(BigInteger order, int bound) {
    BigInteger rest = order;
    BigInteger largest = BigInteger.ONE;
    for (int d = 2; d <= bound && !rest.equals(BigInteger.ONE); d += d == 2 ? 1 : 2) {
      Work.checkInterrupt();
      while (Integers.mod(rest, d) == 0) {
        largest = BigInteger.valueOf(d);
        rest = rest.divide(largest);
      }
    }
    BigInteger prime = rest.max(largest);
    BigInteger cofactor = order.divide(prime);
    return cofactor.compareTo(BigInteger.valueOf(bound)) <= 0 && Integers.isPrime(prime)
        ? OptionalInt.of(cofactor.intValue())
        : OptionalInt.empty();
  }

  @Override
  public String toString() {
    return cofactor.isPresent()
        ? "passed with cofactor " + cofactor.getAsInt()
        : "rejected" + (count.isPresent() ? "" : " early");
  }
}

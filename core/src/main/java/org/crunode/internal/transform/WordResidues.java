package org.crunode.internal.transform;

import java.math.BigInteger;
import java.util.Arrays;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/**
 * The conversions for a modulus P that is smaller than the transform primes. A coefficient is its
 * own residue, and the explicit Chinese remainder theorem of {@link DigitResidues} runs modulo P in
 * doubles, as if P were one more prime. Or P is itself the only prime, and that theorem is trivial.
 */
final class WordResidues implements Residues {
  static final int BITS = 49;
  private static final int CHUNK = 512;
  private static final int CHUNKS_A_TASK = 32;
  private static final ThreadLocal<double[][]> SCRATCH =
      ThreadLocal.withInitial(
          () -> new double[][] {Lanes.row(CHUNK), Lanes.row(CHUNK), Lanes.row(CHUNK)});

  private final long modulus;
  private final Prime[] primes;
  private final double[] cofactorInverses;

  /** The cofactors modulo P, and last the negated product of the primes. */
  private final double[] constants;

  WordResidues(BigInteger modulus, BigInteger factor, Prime[] primes) {
    this.modulus = modulus.longValueExact();
    this.primes = primes;
    int primeCount = primes.length;
    cofactorInverses = new double[primeCount];
    constants = new double[primeCount + 1];
    BigInteger product = Prime.product(primes);
    for (int i = 0; i < primeCount; i++) {
      BigInteger p = BigInteger.valueOf(primes[i].value);
      cofactorInverses[i] = Integers.centered(product.divide(p).modInverse(p), p).doubleValue();
      constants[i] = Integers.centered(product.divide(p).multiply(factor), modulus).doubleValue();
    }
    constants[primeCount] =
        Integers.centered(product.multiply(factor).negate(), modulus).doubleValue();
  }

  @Override
  public int primeCount() {
    return primes.length;
  }

  @Override
  public Transform transform(int size) {
    return primes[0].value == modulus
        ? Transform.modulo(size, primes[0])
        : Residues.super.transform(size);
  }

  private interface ChunkAction {
    void run(double[][] scratch, int start, int count);
  }

  private static void eachChunk(int length, ChunkAction action) {
    int span = CHUNK * CHUNKS_A_TASK;
    Work.forEach(
        Integers.ceilDiv(length, span),
        task -> {
          double[][] scratch = SCRATCH.get();
          for (int at = task * span; at < Math.min(length, (task + 1) * span); at += CHUNK) {
            action.run(scratch, at, Math.min(CHUNK, length - at));
          }
        });
  }

  @Override
  public void load(long[] source, int at, int step, int length, Transform to, double[][] data) {
    eachChunk(
        length,
        (scratch, start, count) -> {
          double[] values = scratch[0];
          for (int i = 0, k = at + start * step; i < count; i++, k += step) {
            values[i] = Lanes.exactDouble(source[k]);
          }
          for (int i = 0; i < primes.length; i++) {
            to.move(data, i, start, values, count, true);
          }
        });
  }

  @Override
  public void store(
      Transform transform, double[][] data, int from, int length, long[] target, int at, int step) {
    double m = (double) modulus;
    eachChunk(
        length,
        (scratch, start, count) -> {
          double[] values = scratch[0];
          double[] turns = scratch[1];
          double[] sum = scratch[2];
          Arrays.fill(turns, 0, count, 0);
          Arrays.fill(sum, 0, count, 0);
          int last = start + count - 1;
          for (int i = 0; i < primes.length; i++) {
            Prime p = primes[i];
            transform.move(data, i, transform.size - from - last, values, count, false);
            Lanes.scale(
                values,
                turns,
                p.times(cofactorInverses[i], transform.inverseOfSize(p)),
                p.modulus,
                p.inverse,
                count);
            Lanes.addMultiple(sum, values, constants[i], m, 1 / m, count);
          }
          Lanes.round(turns, turns, 0, count);
          Lanes.addMultiple(sum, turns, constants[primes.length], m, 1 / m, count);
          for (int i = 0, k = at + last * step; i < count; i++, k -= step) {
            long value = Lanes.exactLong(sum[i]);
            target[k] = value + (modulus & value >> (Long.SIZE - 1));
          }
        });
  }
}

package org.crunode.internal.transform;

import org.crunode.internal.DivisorSieve;
import org.crunode.internal.Work;

/**
 * A power series over the integers, held transformed. Only the products that are stored need to be
 * small enough for the primes: the factors may be of any size.
 */
public final class IntegerSeries {
  private static final int CHUNK = 256;

  private final Transform transform;
  private final int length;
  private final double[][] data;

  private IntegerSeries(Transform transform, int length) {
    this.transform = transform;
    this.length = length;
    data = transform.acquire();
  }

  /** Returns the series with the given coefficients, modulo so many primes. */
  public static IntegerSeries of(long[] coefficients, int primeCount) {
    int n = coefficients.length;
    Transform transform = Transform.of(Transform.sizeFor(2 * n), primeCount);
    double[][] residues = new double[primeCount][n];
    Work.forRange(
        0,
        n,
        m -> {
          for (int i = 0; i < primeCount; i++) {
            residues[i][m] = (double) (coefficients[m] % transform.primes[i].value);
          }
        });
    return new IntegerSeries(transform, n).load(residues);
  }

  private IntegerSeries load(double[][] residues) {
    Work.forEach(residues.length, i -> transform.move(data, i, 0, residues[i], length, true));
    transform.forward(data, length);
    return this;
  }

  /** Returns 1 + c times the sum of sigma_k(m) q^m, with the length and primes of this series. */
  public IntegerSeries eisenstein(int k, int c) {
    Prime[] primes = transform.primes;
    DivisorSieve sieve = new DivisorSieve(length);
    double[][] local = new double[primes.length][sieve.powers().size()];
    double[][] sums = new double[primes.length][length + 1];
    for (int i = 0; i < primes.length; i++) {
      sums[i][0] = 1;
      sums[i][1] = c;
      for (int index = 0; index < local[i].length; index++) {
        DivisorSieve.PrimePower power = sieve.powers().get(index);
        double lower = power.exponent() == 1 ? 1 : local[i][index - 1];
        local[i][index] = primes[i].times(lower, primes[i].power(power.prime(), k)) + 1;
      }
    }
    sieve.fill(
        new DivisorSieve.Rule() {
          @Override
          public void atPrime(int m) {
            for (int i = 0; i < primes.length; i++) {
              sums[i][m] = primes[i].times(c, primes[i].power(m, k) + 1);
            }
          }

          @Override
          public void atProduct(int m, int earlier, int index) {
            for (int i = 0; i < primes.length; i++) {
              sums[i][m] = primes[i].times(sums[i][earlier], local[i][index]);
            }
          }
        });
    return new IntegerSeries(transform, length).load(sums);
  }

  public IntegerSeries copy() {
    IntegerSeries copy = new IntegerSeries(transform, length);
    transform.eachRow(
        (row, p, inverse, width) -> System.arraycopy(data[row], 0, copy.data[row], 0, width));
    return copy;
  }

  public IntegerSeries square() {
    IntegerSeries square = copy();
    transform.multiply(square.data, data);
    transform.backward(square.data);
    Work.forEach(transform.primes.length, square::normalize);
    transform.forward(square.data, length);
    return square;
  }

  /** Brings one prime's coefficients, which were transformed back, into order and to scale. */
  private void normalize(int i) {
    Prime prime = transform.primes[i];
    double scale = transform.inverseOfSize(prime);
    double[] mirror = new double[CHUNK];
    double[] values = new double[CHUNK];
    for (int start = 0; start < length; start += CHUNK) {
      int count = Math.min(CHUNK, length - start);
      transform.move(data, i, transform.size - start - count + 1, mirror, count, false);
      for (int k = 0; k < count; k++) {
        values[k] = Lanes.times(mirror[count - 1 - k], scale, prime.modulus, prime.inverse);
      }
      transform.move(data, i, start, values, count, true);
    }
  }

  /** Stores the product with another series, and uses this one up. */
  public void storeProduct(IntegerSeries other, Residues conversion, long[] target, int at) {
    transform.multiply(data, other.data);
    transform.backward(data);
    conversion.store(transform, data, 0, length, target, at, 1);
    release();
  }

  /** Uses this series up, so that its storage can serve again. */
  public void release() {
    transform.release(data);
  }
}

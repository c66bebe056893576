package org.crunode.internal.transform;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crunode.internal.Integers;
import org.crunode.internal.Kept;

/**
 * A number-theoretic transform of length 2^a or 3 * 2^a, modulo several primes at once.
 *
 * <p>The coefficients are a matrix of rows. Butterflies run across rows, the matrix is transposed,
 * and they run across rows again, so that every inner loop is a SIMD loop. Instances are shared and
 * thread-safe; the data is a {@code double[][]} from {@link #acquire}.
 */
public abstract class Transform {
  private static final int SMALLEST = 16;
  private static final int TILED = 1 << 14;
  private static final Map<Long, SoftReference<Transform>> CACHE = new ConcurrentHashMap<>();
  private static final Kept<Single, Transform> SINGLE = new Kept<>(64);
  private static final int MODULI = 3500;

  final int size;
  final Prime[] primes;
  final int columns;

  Transform(int size, Prime[] primes, int columns) {
    this.size = size;
    this.primes = primes;
    this.columns = columns;
  }

  /** Returns the least supported length that is at least the given one. */
  public static int sizeFor(int length) {
    int power = Math.max(SMALLEST, 1 << Integer.min(30, Integers.ceilLog2(length)));
    int between = power / 4 * 3;
    boolean supported = between > SMALLEST && between != TILED / 2 * 3;
    return supported && between >= length ? between : power;
  }

  /** Returns how many primes determine an integer whose absolute value is below 2^bits. */
  public static int primesFor(int bits) {
    // The first 3500 primes average over 49.9 bits; the spare bits hold the sign and a margin.
    return (int) Math.ceil((bits + 1.5) / 49.9);
  }

  public static Transform of(int size, int primeCount) {
    long key = (long) size << 32 | primeCount;
    SoftReference<Transform> known = CACHE.get(key);
    Transform transform = known == null ? null : known.get();
    if (transform == null) {
      transform = create(size, Prime.first(primeCount));
      CACHE.put(key, new SoftReference<>(transform));
    }
    return transform;
  }

  /** Returns the transform modulo one prime alone. There are many such, so only a few are kept. */
  static Transform modulo(int size, Prime prime) {
    return SINGLE.get(new Single(size, prime.value), () -> create(size, new Prime[] {prime}));
  }

  private record Single(int size, long prime) {}

  private static Transform create(int size, Prime[] primes) {
    return size < TILED ? new PackedTransform(size, primes) : new TiledTransform(size, primes);
  }

  /** Returns the moduli whose products need only one transform, from the largest down. */
  public static LongStream moduli() {
    return IntStream.range(0, MODULI).mapToLong(i -> Prime.first(i + 1)[i].value);
  }

  public final int size() {
    return size;
  }

  /** Returns the factor that undoes the length which a transform and its inverse multiply by. */
  final double inverseOfSize(Prime prime) {
    return (double) -((prime.value - 1) / size);
  }

  /** Returns storage with arbitrary contents. */
  public abstract double[][] acquire();

  /** Hands storage back for reuse. */
  public abstract void release(double[][] data);

  /** Transforms the first {@code length} coefficients, which must be at least one. */
  public abstract void forward(double[][] data, int length);

  /** Leaves size times coefficient -i in place i. */
  public abstract void backward(double[][] data);

  /** Returns the row that holds the given row of coefficients for a prime. */
  abstract double[] row(double[][] data, int prime, int row);

  /** Returns where a prime's coefficients start in their rows. */
  abstract int offset(int prime);

  /** Runs the action on every row of transformed values. */
  abstract void eachRow(RowAction action);

  /** A step on one row, given the prime and its inverse for each of its lanes. */
  interface RowAction {
    void run(int row, double[] p, double[] inverse, int width);
  }

  public final void clear(double[][] a) {
    eachRow((row, p, inverse, width) -> Arrays.fill(a[row], 0));
  }

  public final void multiply(double[][] a, double[][] b) {
    eachRow((row, p, inverse, width) -> Lanes.multiply(a[row], b[row], p, inverse, width));
  }

  public final void addProduct(double[][] sum, double[][] a, double[][] b, int sign) {
    eachRow(
        (row, p, inverse, width) ->
            Lanes.addProduct(sum[row], a[row], b[row], sign, p, inverse, width));
  }

  /** Copies coefficients between the data and a buffer; the place is taken modulo the size. */
  final void move(double[][] data, int prime, int place, double[] buffer, int count, boolean in) {
    int shift = Integer.numberOfTrailingZeros(columns);
    int offset = offset(prime);
    int done = 0;
    while (done < count) {
      int at = place + done >= size ? place + done - size : place + done;
      int column = at & (columns - 1);
      int run = Math.min(count - done, columns - column);
      double[] row = row(data, prime, at >> shift);
      if (in) {
        System.arraycopy(buffer, done, row, offset + column, run);
      } else {
        System.arraycopy(row, offset + column, buffer, done, run);
      }
      done += run;
    }
  }

  /** Clears what follows the coefficients in their last row, and returns the rows in use. */
  final int pad(double[][] data, int length) {
    int used = Integers.ceilDiv(length, columns);
    int end = length - (used - 1) * columns;
    for (int prime = 0; prime < primes.length; prime++) {
      Arrays.fill(row(data, prime, used - 1), offset(prime) + end, offset(prime) + columns, 0);
    }
    return used;
  }
}

package org.crunode.internal.transform;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.crunode.internal.Integers;

/**
 * The transform for short lengths, where a row for one prime would be too short for SIMD. Each row
 * holds all primes side by side, and the twiddles are rows too.
 *
 * <p>The data has {@code rows} rows of coefficients and then {@code columns} rows of values. The
 * former are only on loan while they are in use, so a transformed operand takes half the room.
 */
final class PackedTransform extends Transform {
  private static final int SPARE = 12;
  private static final double[] ABSENT = {};

  private final int rows;
  private final Stage across;
  private final Stage along;

  PackedTransform(int size, Prime[] primes) {
    super(size, primes, 1 << (Integers.ceilLog2(size) / 2));
    rows = size / columns;
    across = new Stage(rows, columns, false);
    along = new Stage(columns, rows, true);
    for (int prime = 0; prime < primes.length; prime++) {
      double[] powers = primes[prime].powers(primes[prime].root(size), size);
      for (int e = 0; e < rows; e++) {
        Arrays.fill(
            across.twiddles[e], prime * columns, (prime + 1) * columns, powers[e * columns]);
        fillTree(prime * rows + e, powers, 1, Butterflies.exponent(e, rows) * columns);
      }
    }
  }

  /** Fills one lane's twiddles for the block that is a residue modulo x^m - z^exponent. */
  private void fillTree(int lane, double[] powers, int node, int exponent) {
    if (node < columns) {
      along.twiddles[node][lane] = powers[exponent / 2];
      fillTree(lane, powers, 2 * node, exponent / 2);
      fillTree(lane, powers, 2 * node + 1, (exponent + size) / 2);
    }
  }

  private final class Stage extends Butterflies {
    final double[][] twiddles;
    final double[] moduli;
    final double[] inverses;
    private final boolean byNode;
    private final Deque<double[][]> spare = new ArrayDeque<>();

    Stage(int count, int lanes, boolean byNode) {
      super(count, lanes * primes.length, 0);
      this.byNode = byNode;
      twiddles = new double[count][];
      Arrays.setAll(twiddles, i -> Lanes.row(width));
      moduli = Lanes.row(width);
      inverses = Lanes.row(width);
      for (int i = 0; i < width; i++) {
        moduli[i] = primes[i / lanes].modulus;
        inverses[i] = primes[i / lanes].inverse;
      }
    }

    /** Gives the data this stage's rows, unless it has them. */
    void lend(double[][] data, int at) {
      if (data[at].length > 0) {
        return;
      }
      double[][] block;
      synchronized (spare) {
        block = spare.pollLast();
      }
      for (int i = 0; i < count; i++) {
        data[at + i] = block == null ? Lanes.row(width) : block[i];
      }
    }

    void takeBack(double[][] data, int at) {
      if (data[at].length == 0) {
        return;
      }
      double[][] block = Arrays.copyOfRange(data, at, at + count);
      Arrays.fill(data, at, at + count, ABSENT);
      synchronized (spare) {
        if (spare.size() < SPARE) {
          spare.addLast(block);
        }
      }
    }

    @Override
    void split(double[] a, double[] b, int exponent, int node, boolean lazy) {
      double[] w = twiddles[byNode ? node : exponent];
      if (lazy) {
        Lanes.forwardLazily(a, b, w, moduli, inverses, width);
      } else {
        Lanes.forward(a, b, w, moduli, inverses, width);
      }
    }

    @Override
    void merge(double[] a, double[] b, int exponent, int node, boolean lazy) {
      double[] w = twiddles[byNode ? node : exponent];
      if (lazy) {
        Lanes.backwardLazily(a, b, w, moduli, inverses, width);
      } else {
        Lanes.backward(a, b, w, moduli, inverses, width);
      }
    }

    @Override
    void triple(double[] a, double[] b, double[] c) {
      Lanes.triple(a, b, c, twiddles[count / 3], moduli, inverses, width);
    }
  }

  @Override
  public double[][] acquire() {
    double[][] data = new double[rows + columns][];
    Arrays.fill(data, ABSENT);
    across.lend(data, 0);
    along.lend(data, rows);
    return data;
  }

  @Override
  public void release(double[][] data) {
    across.takeBack(data, 0);
    along.takeBack(data, rows);
  }

  @Override
  public void forward(double[][] data, int length) {
    across.forward(data, 0, pad(data, length));
    transpose(data, 0, rows, rows, columns);
    across.takeBack(data, 0);
    along.forward(data, rows, columns);
  }

  @Override
  public void backward(double[][] data) {
    along.backward(data, rows);
    across.lend(data, 0);
    transpose(data, rows, columns, 0, rows);
    across.backward(data, 0);
  }

  /** Transposes each prime's matrix, four rows at a time. The last four may overlap the others. */
  private void transpose(double[][] data, int from, int height, int to, int length) {
    for (int next = 0; next < height; next += 4) {
      int r = Math.min(next, height - 4);
      double[] a = data[from + r];
      double[] b = data[from + r + 1];
      double[] c = data[from + r + 2];
      double[] d = data[from + r + 3];
      for (int i = 0, column = 0, k = r; i < primes.length * length; i++) {
        double[] target = data[to + column];
        // With the last place first, two checks of the bounds cover all four.
        target[k + 3] = d[i];
        target[k] = a[i];
        target[k + 1] = b[i];
        target[k + 2] = c[i];
        if (++column == length) {
          column = 0;
          k += height;
        }
      }
    }
  }

  @Override
  double[] row(double[][] data, int prime, int row) {
    return data[row];
  }

  @Override
  int offset(int prime) {
    return prime * columns;
  }

  @Override
  void eachRow(RowAction action) {
    for (int row = rows; row < rows + columns; row++) {
      action.run(row, along.moduli, along.inverses, along.width);
    }
  }
}

package org.crunode.internal.transform;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.crunode.internal.Work;

/**
 * The transform for long lengths, a prime at a time. Once the butterflies across the rows are done
 * with a square tile, it is transposed in place, twisted, and transformed while it is in cache.
 */
final class TiledTransform extends Transform {
  private static final int WIDE = 256;

  /** Spare tiles of each width. Reuse spares the collector from copying them. */
  private static final Map<Integer, SoftReference<Deque<double[][]>>> SPARE = new HashMap<>();

  private final int rows;
  private final Plan[] plans;

  TiledTransform(int size, Prime[] primes) {
    super(size, primes, size % (WIDE * WIDE) == 0 ? WIDE : WIDE / 2);
    rows = size / columns;
    plans = new Plan[primes.length];
    Arrays.setAll(plans, i -> new Plan(primes[i]));
  }

  /** One prime's tables. */
  private final class Plan {
    final Prime prime;
    final double[] moduli = filled(0);
    final double[] inverses = filled(0);
    final Stage across;
    final Stage along;

    /** For each row, a root of the x^columns - c of which it is a residue. */
    final double[] ratios = new double[rows];

    Plan(Prime prime) {
      this.prime = prime;
      Arrays.fill(moduli, prime.modulus);
      Arrays.fill(inverses, prime.inverse);
      across = new Stage(this, rows, columns);
      along = new Stage(this, columns, 0);
      double[] powers = prime.powers(prime.root(size), rows);
      Arrays.setAll(ratios, row -> powers[Butterflies.exponent(row, rows)]);
    }

    void twist(double[][] data, int at, int firstRow) {
      double[] power = filled(1);
      double[] ratio = filled(0);
      System.arraycopy(ratios, firstRow, ratio, 0, columns);
      for (int i = 0; i < columns; i++) {
        Lanes.twist(data[at + i], power, ratio, prime.modulus, prime.inverse, columns);
      }
    }
  }

  private final class Stage extends Butterflies {
    private final Plan plan;
    private final double[] twiddles;
    private final double[] cubeRoot;

    Stage(Plan plan, int count, int tile) {
      super(count, columns, tile);
      this.plan = plan;
      twiddles = plan.prime.powers(plan.prime.root(count), count / 2);
      cubeRoot = filled(plan.prime.root(3));
    }

    @Override
    void leave(double[][] data, int at) {
      Work.checkInterrupt();
      transpose(data, at);
      plan.twist(data, at, at % rows);
      plan.along.forward(data, at, columns);
    }

    @Override
    void enter(double[][] data, int at) {
      Work.checkInterrupt();
      plan.along.backward(data, at);
      plan.twist(data, at, at % rows);
      transpose(data, at);
    }

    @Override
    void split(double[] a, double[] b, int exponent, int node, boolean lazy) {
      double w = twiddles[exponent];
      if (lazy) {
        Lanes.forwardLazily(a, b, w, plan.prime.modulus, plan.prime.inverse, width);
      } else {
        Lanes.forward(a, b, w, plan.prime.modulus, plan.prime.inverse, width);
      }
    }

    @Override
    void merge(double[] a, double[] b, int exponent, int node, boolean lazy) {
      double w = twiddles[exponent];
      if (lazy) {
        Lanes.backwardLazily(a, b, w, plan.prime.modulus, plan.prime.inverse, width);
      } else {
        Lanes.backward(a, b, w, plan.prime.modulus, plan.prime.inverse, width);
      }
    }

    @Override
    void triple(double[] a, double[] b, double[] c) {
      Lanes.triple(a, b, c, cubeRoot, plan.moduli, plan.inverses, width);
    }
  }

  private double[] filled(double value) {
    double[] row = Lanes.row(columns);
    Arrays.fill(row, value);
    return row;
  }

  private static Deque<double[][]> spareTiles(int width) {
    SoftReference<Deque<double[][]>> known = SPARE.get(width);
    Deque<double[][]> tiles = known == null ? null : known.get();
    if (tiles == null) {
      tiles = new ArrayDeque<>();
      SPARE.put(width, new SoftReference<>(tiles));
    }
    return tiles;
  }

  @Override
  public double[][] acquire() {
    double[][] data = new double[rows * primes.length][];
    int reused = 0;
    synchronized (SPARE) {
      Deque<double[][]> tiles = spareTiles(columns);
      for (; reused < data.length && !tiles.isEmpty(); reused += columns) {
        System.arraycopy(tiles.removeLast(), 0, data, reused, columns);
      }
    }
    int start = reused;
    Work.forEach(
        (data.length - start) / columns,
        tile -> {
          for (int i = 0; i < columns; i++) {
            data[start + tile * columns + i] = Lanes.row(columns);
          }
        });
    return data;
  }

  @Override
  public void release(double[][] data) {
    synchronized (SPARE) {
      Deque<double[][]> tiles = spareTiles(columns);
      for (int at = data.length; at > 0; at -= columns) {
        tiles.addLast(Arrays.copyOfRange(data, at - columns, at));
      }
    }
  }

  @Override
  public void forward(double[][] data, int length) {
    int used = pad(data, length);
    eachPrime(prime -> plans[prime].across.forward(data, prime * rows, used));
  }

  @Override
  public void backward(double[][] data) {
    eachPrime(prime -> plans[prime].across.backward(data, prime * rows));
  }

  /**
   * Gives the threads equally many primes. They work together on each of the rest, if it is long.
   */
  private void eachPrime(IntConsumer action) {
    int even = plans.length - (size < Butterflies.SHARED ? 0 : plans.length % Work.threads());
    Work.forEach(even, action);
    for (int prime = even; prime < plans.length; prime++) {
      action.accept(prime);
    }
  }

  /** Transposes a tile, four rows against all earlier ones at a time. */
  private void transpose(double[][] data, int at) {
    for (int r = 0; r < columns; r += 4) {
      double[] a = data[at + r];
      double[] b = data[at + r + 1];
      double[] c = data[at + r + 2];
      double[] d = data[at + r + 3];
      for (int i = 0; i < r; i++) {
        double[] other = data[at + i];
        swap(a, i, other, r);
        swap(b, i, other, r + 1);
        swap(c, i, other, r + 2);
        swap(d, i, other, r + 3);
      }
      for (int i = r + 1; i < r + 4; i++) {
        for (int k = r; k < i; k++) {
          swap(data[at + i], k, data[at + k], i);
        }
      }
    }
  }

  private static void swap(double[] a, int i, double[] b, int k) {
    double held = a[i];
    a[i] = b[k];
    b[k] = held;
  }

  @Override
  double[] row(double[][] data, int prime, int row) {
    return data[prime * rows + row];
  }

  @Override
  int offset(int prime) {
    return 0;
  }

  @Override
  void eachRow(RowAction action) {
    Work.forEach(
        rows / columns * plans.length,
        tile -> {
          Plan plan = plans[tile * columns / rows];
          for (int row = tile * columns; row < (tile + 1) * columns; row++) {
            action.run(row, plan.moduli, plan.inverses, columns);
          }
        });
  }
}

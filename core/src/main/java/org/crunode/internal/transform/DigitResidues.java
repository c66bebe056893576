package org.crunode.internal.transform;

import java.math.BigInteger;
import java.util.Arrays;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/**
 * Converts coefficients modulo P, stored as limbs, to and from their residues modulo the transform
 * primes. Both ways are exact matrix products on small digits, a chunk of coefficients at a time.
 *
 * <p>The way back is Bernstein's explicit Chinese remainder theorem. With M the product of the k
 * primes and y_i = r_i / (M / p_i) mod p_i, the integer is the sum of the y_i M / p_i less M times
 * the nearest integer to the sum of the y_i / p_i. That is evaluated with constants modulo P, and
 * one more row takes off the right multiple of P.
 *
 * <p>Lemma 4 (exactness). Let t be the larger of the number of digits and of terms, and let digits
 * have h bits, with t 2^h at most 2^29. Going in, a sum has t products of a digit and a half of at
 * most 2^24, so it is at most 2^53. Going out, each prime gives a low half of at most 2^24 and a
 * high one of at most 0.8 * 2^25 (Lemma 1 of {@link Lanes}, for 3 * 0.88 times 0.51), and digits
 * are signed, at most 2^(h-1): that sums to 2.6 * 2^51. The multiple of P is at most half the sum
 * of the halves, so it adds half as much again, and the total is below 2^53.
 */
final class DigitResidues implements Residues {
  private static final int CHUNK = 256;
  private static final int CHUNKS_A_TASK = 16;
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final int limbs;
  private final int radix;
  private final Prime[] primes;
  private final int digitBits;
  private final int digits;

  /** For each half of each prime, that half of each digit's weight. */
  private final double[][] inward;

  /** For each digit, that digit of each term's constant; the last term is the multiple of P. */
  private final double[][] outward;

  private final double[] quotients;
  private final double[] cofactorInverses;

  private static final class Scratch {
    double[][] inputs = new double[0][];
    double[][] outputs = new double[0][];
    final long[] carries = new long[CHUNK];

    static double[][] atLeast(double[][] rows, int count) {
      if (rows.length >= count) {
        return rows;
      }
      double[][] more = new double[count][];
      Arrays.setAll(more, i -> Lanes.row(CHUNK));
      return more;
    }
  }

  /** Prepares conversions whose way back also multiplies by {@code factor}. */
  DigitResidues(BigInteger modulus, int limbs, int radix, BigInteger factor, int primeCount) {
    this.limbs = limbs;
    this.radix = radix;
    primes = Prime.first(primeCount);
    int terms = 2 * primeCount + 1;
    int bits = modulus.bitLength();
    digitBits = 29 - Integers.ceilLog2(Math.max(8, Math.max(terms, bits / 16 + 1)));
    digits = bits / digitBits + 1;
    inward = new double[2 * primeCount][padded(digits)];
    outward = new double[digits][padded(terms + 1)];
    quotients = new double[padded(terms + 1)];
    cofactorInverses = new double[primeCount];
    BigInteger product = Prime.product(primes);
    for (int i = 0; i < primeCount; i++) {
      // Digits come in pairs, and the last may carry into its partner.
      double[] weights = primes[i].powers(1 << digitBits, digits + digits % 2);
      for (int digit = 0; digit < weights.length; digit++) {
        inward[2 * i + 1][digit] = Math.rint(weights[digit] / Lanes.HALF);
        inward[2 * i][digit] = weights[digit] - Lanes.HALF * inward[2 * i + 1][digit];
      }
      BigInteger p = BigInteger.valueOf(primes[i].value);
      BigInteger cofactor = product.divide(p);
      cofactorInverses[i] = Integers.centered(cofactor.modInverse(p), p).doubleValue();
      BigInteger constant = cofactor.multiply(factor);
      setTerm(2 * i, constant, modulus);
      setTerm(2 * i + 1, constant.multiply(BigInteger.valueOf((long) Lanes.HALF)), modulus);
    }
    setTerm(terms - 1, product.multiply(factor).negate(), modulus);
    setDigits(terms, modulus.negate());
  }

  @Override
  public int primeCount() {
    return primes.length;
  }

  private static int padded(int count) {
    return Integers.ceilDiv(count, Lanes.BATCH) * Lanes.BATCH;
  }

  private void setTerm(int term, BigInteger constant, BigInteger modulus) {
    BigInteger value = Integers.centered(constant, modulus);
    quotients[term] = value.shiftLeft(62).divide(modulus).doubleValue() * 0x1p-62;
    setDigits(term, value);
  }

  private void setDigits(int term, BigInteger value) {
    byte[] bytes = value.toByteArray();
    long bits = 0;
    int carry = 0;
    for (int digit = 0, held = 0, next = bytes.length - 1; digit < digits; digit++) {
      for (; held < digitBits; held += Byte.SIZE, next--) {
        bits |= ((next < 0 ? bytes[0] >> Byte.SIZE : bytes[next]) & 0xffL) << held;
      }
      int sum = carry + (int) (bits & ((1 << digitBits) - 1));
      bits >>>= digitBits;
      held -= digitBits;
      // The top digit takes the sign; the others are centred.
      boolean over = digit == digits - 1 ? value.signum() < 0 : sum >= 1 << (digitBits - 1);
      carry = over ? 1 : 0;
      outward[digit][term] = sum - (carry << digitBits);
    }
  }

  private interface ChunkAction {
    void run(Scratch scratch, int start, int count);
  }

  private void eachChunk(int length, ChunkAction action) {
    int chunks = Integers.ceilDiv(length, CHUNK);
    int step = chunks > 4 ? CHUNK : Integers.ceilDiv(length, Math.max(1, chunks));
    int span = step * CHUNKS_A_TASK;
    Work.forEach(
        Integers.ceilDiv(chunks, CHUNKS_A_TASK),
        task -> {
          Scratch scratch = SCRATCH.get();
          scratch.inputs =
              Scratch.atLeast(scratch.inputs, Math.max(inward[0].length, quotients.length));
          scratch.outputs = Scratch.atLeast(scratch.outputs, digits + 1);
          for (int at = task * span; at < Math.min(length, (task + 1) * span); at += step) {
            action.run(scratch, at, Math.min(step, length - at));
          }
        });
  }

  /** Sets the sum to a combination of the inputs. Spare inputs are finite and meet zeros. */
  private static void combine(double[][] x, double[] c, double[] sum, int n) {
    Arrays.fill(sum, 0, n, 0);
    for (int at = 0; at < c.length; at += Lanes.BATCH) {
      Lanes.combine(x, at, c, sum, n);
    }
  }

  @Override
  public void load(long[] source, int at, int step, int length, Transform to, double[][] data) {
    eachChunk(
        length,
        (scratch, start, count) -> {
          for (int digit = 0; digit < digits; digit += 2) {
            extract(source, (at + start * step) * limbs, step, digit, scratch.inputs[digit], count);
            Lanes.halve(scratch.inputs[digit], scratch.inputs[digit + 1], 1 << digitBits, count);
          }
          double[] low = scratch.outputs[0];
          double[] high = scratch.outputs[1];
          for (int i = 0; i < primes.length; i++) {
            combine(scratch.inputs, inward[2 * i], low, count);
            combine(scratch.inputs, inward[2 * i + 1], high, count);
            Lanes.join(low, high, primes[i].modulus, primes[i].inverse, count);
            to.move(data, i, start, low, count, true);
          }
        });
  }

  /** Reads a digit and the next, which have at most 52 bits and so span at most two limbs. */
  private void extract(long[] source, int base, int step, int digit, double[] row, int count) {
    int limb = digit * digitBits / radix;
    int shift = digit * digitBits % radix;
    long mask = (1L << (2 * digitBits)) - 1;
    int stride = step * limbs;
    if (shift + 2 * digitBits > radix && limb + 1 < limbs) {
      int up = radix - shift;
      for (int i = 0, k = base + limb; i < count; i++, k += stride) {
        row[i] = Lanes.raised(((source[k] >>> shift) | (source[k + 1] << up)) & mask);
      }
    } else {
      for (int i = 0, k = base + limb; i < count; i++, k += stride) {
        row[i] = Lanes.raised((source[k] >>> shift) & mask);
      }
    }
  }

  @Override
  public void store(
      Transform transform, double[][] data, int from, int length, long[] target, int at, int step) {
    int terms = 2 * primes.length + 1;
    // The quotient errs by less than terms^2 2^-28. Leaning upwards leaves a value in (-P, P).
    double floor = (terms + 1.0) * (terms + 1) * 0x1p-26 - 0.5;
    eachChunk(
        length,
        (scratch, start, count) -> {
          double[][] x = scratch.inputs;
          double[][] out = scratch.outputs;
          double[] turns = x[terms - 1];
          Arrays.fill(turns, 0, count, 0);
          int last = start + count - 1;
          for (int i = 0; i < primes.length; i++) {
            Prime p = primes[i];
            transform.move(data, i, transform.size - from - last, x[2 * i], count, false);
            double scale = p.times(cofactorInverses[i], transform.inverseOfSize(p));
            Lanes.split(x[2 * i], x[2 * i + 1], turns, scale, p.modulus, p.inverse, count);
          }
          Lanes.round(turns, turns, 0, count);
          combine(x, quotients, out[0], count);
          Lanes.round(x[terms], out[0], floor, count);
          for (int digit = 0; digit < digits; digit++) {
            combine(x, outward[digit], out[digit], count);
          }
          int base = (at + last * step) * limbs;
          assemble(scratch, 0, count, target, base, -step * limbs);
          for (int i = 0; i < count; i++) {
            if (scratch.carries[i] < 0) {
              for (int digit = 0; digit < digits; digit++) {
                out[digit][i] -= outward[digit][terms];
              }
              assemble(scratch, i, i + 1, target, base, -step * limbs);
            }
          }
        });
  }

  /** Carries the digit sums into limbs, leaving a negative carry where the value is negative. */
  private void assemble(Scratch scratch, int from, int to, long[] target, int base, int stride) {
    long[] carries = scratch.carries;
    Arrays.fill(carries, from, to, 0);
    long digitMask = (1L << digitBits) - 1;
    long limbMask = (1L << radix) - 1;
    int first = base + from * stride;
    for (int digit = 0; digit < digits; digit++) {
      double[] row = scratch.outputs[digit];
      int limb = digit * digitBits / radix;
      int shift = digit * digitBits % radix;
      long keep = digit == 0 ? 0 : -1;
      boolean spills = shift + digitBits >= radix && limb + 1 < limbs;
      for (int i = from, k = first + limb; i < to; i++, k += stride) {
        long sum = (long) row[i] + carries[i];
        long value = sum & digitMask;
        carries[i] = sum >> digitBits;
        target[k] = (target[k] & keep) | ((value << shift) & limbMask);
        if (spills) {
          target[k + 1] = value >>> (radix - shift);
        }
      }
    }
    for (int limb = digits * digitBits / radix + 1; limb < limbs; limb++) {
      for (int i = from, k = first + limb; i < to; i++, k += stride) {
        target[k] = 0;
      }
    }
  }
}

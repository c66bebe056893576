package org.crunode.internal.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.transform.Residues;
import org.crunode.internal.transform.Transform;
import org.jspecify.annotations.Nullable;

/** The integers modulo m, each stored as x * unit mod m in a fixed number of words. */
abstract class ResidueRing extends ScalarRing {
  /** Shorter series do not repay the tables of another conversion. */
  private static final int LONG_SERIES = 256;

  final BigInteger modulus;
  final int limbs;
  final int radix;
  private final BigInteger unit;
  private final BigInteger unitInverse;
  private final Map<Integer, Residues> conversions = new ConcurrentHashMap<>();

  /** The conversions if the modulus is a transform prime, so that no product needs another. */
  private final @Nullable Residues own;

  ResidueRing(BigInteger modulus, int limbs, int radix, BigInteger unit) {
    this.modulus = modulus;
    this.limbs = limbs;
    this.radix = radix;
    this.unit = unit;
    this.unitInverse = unit.modInverse(modulus);
    this.own = unit.equals(BigInteger.ONE) ? Residues.own(modulus).orElse(null) : null;
  }

  static long[] data(Vec v) {
    return ((Vec.Words) v).data;
  }

  /** Returns 64 bits of the stored words of a coefficient, from the given bit on. */
  final long bitsAt(Vec a, int ai, int bit) {
    long bits = 0;
    for (int limb = bit / radix, shift = -(bit % radix);
        limb < limbs && shift < Long.SIZE;
        limb++, shift += radix) {
      long word = data(a)[ai * limbs + limb];
      bits |= shift < 0 ? word >>> -shift : word << shift;
    }
    return bits;
  }

  abstract void setInteger(Vec r, int ri, BigInteger residue);

  @Override
  public final void set(Vec r, int ri, Fraction value) {
    BigInteger integer = value.numerator();
    if (!value.isInteger()) {
      integer = integer.multiply(value.denominator().modInverse(modulus));
    }
    setInteger(r, ri, integer.mod(modulus));
  }

  @Override
  public final Vec allocate(int n) {
    if ((long) n * limbs > Integer.MAX_VALUE - 8) {
      throw Errors.tooLarge(n + " coefficients are above the limit of 2^31 words in one array");
    }
    return new Vec.Words(n * limbs);
  }

  @Override
  public final int bytes() {
    return Long.BYTES * limbs;
  }

  @Override
  public final void copy(Vec r, int ri, Vec a, int ai, int n) {
    System.arraycopy(data(a), ai * limbs, data(r), ri * limbs, n * limbs);
  }

  @Override
  public final boolean isZero(Vec a, int ai) {
    long[] x = data(a);
    for (int i = ai * limbs; i < (ai + 1) * limbs; i++) {
      if (x[i] != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final boolean equal(Vec a, int ai, Vec b, int bi, int n) {
    return Arrays.equals(
        data(a), ai * limbs, (ai + n) * limbs, data(b), bi * limbs, (bi + n) * limbs);
  }

  @Override
  public final long hash(Vec a, int ai) {
    long[] x = data(a);
    long hash = 1;
    for (int i = ai * limbs; i < (ai + 1) * limbs; i++) {
      hash = mix(hash, x[i]);
    }
    return hash;
  }

  private int primesFor(long terms) {
    return own != null
        ? 1
        : Transform.primesFor(2 * modulus.bitLength() + Integers.ceilLog2(terms));
  }

  @Override
  final ResidueCyclic transforms(int length, long terms) {
    Residues residues =
        own != null
            ? own
            : conversions.computeIfAbsent(
                primesFor(terms), count -> Residues.of(modulus, limbs, radix, unitInverse, count));
    return new ResidueCyclic(residues.transform(Transform.sizeFor(length)), residues);
  }

  @Override
  public final int spectrumBytes() {
    return Double.BYTES * primesFor(1 << 24);
  }

  @Override
  public final @Nullable IntegerProducts fromIntegers(int n, int bits) {
    int primes = Transform.primesFor(bits);
    // Three transforms are held at once.
    boolean fits = Products.fits(this, 3L * n * primes / primesFor(1 << 24)) && n < 1 << 29;
    return n < LONG_SERIES || primes > primesFor(n) || !fits
        ? null
        : new IntegerProducts(Residues.of(modulus, limbs, radix, unit, primes));
  }
}

package org.crunode.internal.ring;

import java.math.BigInteger;
import org.crunode.internal.transform.IntegerSeries;
import org.crunode.internal.transform.Residues;
import org.jspecify.annotations.Nullable;

/** A ring whose elements are numbers: the rationals, or the integers modulo something. */
public abstract class ScalarRing extends Ring {
  /** Returns the rationals for modulus zero. A modulus above 2^61 is odd, or a power of two. */
  public static ScalarRing of(BigInteger modulus) {
    if (modulus.signum() == 0) {
      return new RationalRing();
    }
    if (modulus.bitLength() <= WordRing.BITS) {
      return new WordRing(modulus);
    }
    return modulus.bitCount() == 1 ? new DyadicRing(modulus) : new LimbRing(modulus);
  }

  @Override
  public final ScalarRing scalars() {
    return this;
  }

  @Override
  public final boolean tryInvert(Vec r, int ri, Vec a, int ai) {
    invert(r, ri, a, ai);
    return true;
  }

  /** Returns n values of another ring, each first divided by an integer, rounding towards zero. */
  public Vec transfer(ScalarRing source, Vec a, int n, BigInteger divisor) {
    Vec result = allocate(n);
    boolean whole = divisor.equals(BigInteger.ONE);
    for (int i = 0; i < n; i++) {
      if (!source.isZero(a, i)) {
        Fraction value = source.get(a, i);
        set(result, i, whole ? value : Fraction.of(value.numerator().divide(divisor)));
      }
    }
    return result;
  }

  /** Returns the same ring, in the layout that is fastest for dot products of a few terms. */
  public ScalarRing forShortDots() {
    return this;
  }

  /** Returns the value; a residue as its least representative that is not negative. */
  public abstract Fraction get(Vec a, int ai);

  /** Compares two values as {@link #get} gives them. */
  public int compare(Vec a, int ai, Vec b, int bi) {
    return get(a, ai).compareTo(get(b, bi));
  }

  /** Sets a value, whose denominator must be a unit. */
  public abstract void set(Vec r, int ri, Fraction value);

  /** Inverts a unit. */
  public abstract void invert(Vec r, int ri, Vec a, int ai);

  /** Returns the way in for series of n integers below 2^bits, if it beats products in the ring. */
  public @Nullable IntegerProducts fromIntegers(int n, int bits) {
    return null;
  }

  /** Brings products of series over the integers, modulo so many primes, into a ring. */
  public record IntegerProducts(Residues conversion) {
    public int primes() {
      return conversion.primeCount();
    }

    /** Stores a product, and uses its first factor up. */
    public void store(Vec r, int ri, IntegerSeries a, IntegerSeries b) {
      a.storeProduct(b, conversion, ResidueRing.data(r), ri);
    }
  }
}

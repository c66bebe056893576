package org.crunode.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Elementary number theory. */
public final class Integers {
  private Integers() {}

  public static int ceilDiv(int a, int b) {
    return -Math.floorDiv(-a, b);
  }

  /** Returns the least e with 2^e at least n. */
  public static int ceilLog2(long n) {
    return n <= 1 ? 0 : 64 - Long.numberOfLeadingZeros(n - 1);
  }

  /** Returns the bits that the integers below n take: the size of a field with n elements. */
  public static int bitsBelow(BigInteger n) {
    return n.subtract(BigInteger.ONE).bitLength();
  }

  public static double log2(BigInteger n) {
    int shift = Math.max(0, n.bitLength() - 60);
    return shift + Math.log(n.shiftRight(shift).doubleValue()) / Math.log(2);
  }

  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.equals(b) ? a : a.divide(a.gcd(b)).multiply(b);
  }

  /** Returns the residue of least absolute value. */
  public static BigInteger centered(BigInteger value, BigInteger modulus) {
    BigInteger residue = value.mod(modulus);
    return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
  }

  public static int mod(BigInteger value, int modulus) {
    return value.mod(BigInteger.valueOf(modulus)).intValue();
  }

  public static int inverse(int value, int modulus) {
    return BigInteger.valueOf(value).modInverse(BigInteger.valueOf(modulus)).intValue();
  }

  /** Returns the Jacobi symbol (a / n) for odd positive n. */
  public static int jacobi(BigInteger a, BigInteger n) {
    BigInteger top = a.mod(n);
    BigInteger bottom = n;
    int sign = 1;
    while (top.signum() != 0) {
      int twos = top.getLowestSetBit();
      BigInteger odd = top.shiftRight(twos);
      int low = bottom.intValue() & 7;
      if (twos % 2 == 1 && (low == 3 || low == 5)) {
        sign = -sign;
      }
      if (odd.testBit(1) && bottom.testBit(1)) {
        sign = -sign;
      }
      top = bottom.mod(odd);
      bottom = odd;
    }
    return bottom.equals(BigInteger.ONE) ? sign : 0;
  }

  public static int jacobi(long a, long n) {
    return jacobi(BigInteger.valueOf(a), BigInteger.valueOf(n));
  }

  /** Tests primality: by trial division below 2^31, else by Miller-Rabin and Lucas tests. */
  public static boolean isPrime(BigInteger n) {
    if (n.bitLength() < 32) {
      return isPrime(n.longValue());
    }
    return n.signum() > 0
        && IntStream.range(2, 256).noneMatch(d -> mod(n, d) == 0)
        && n.isProbablePrime(100);
  }

  public static boolean isPrime(long n) {
    return n > 1 && leastFactor(n) == n;
  }

  public static int nextPrime(int n) {
    int candidate = n + 1;
    while (!isPrime(candidate)) {
      candidate++;
    }
    return candidate;
  }

  private static long leastFactor(long n) {
    for (long d = 2; d * d <= n; d += d == 2 ? 1 : 2) {
      if (n % d == 0) {
        return d;
      }
    }
    return n;
  }

  /** Returns the prime factors with repeats, in rising order, by trial division. */
  public static List<Long> factors(long n) {
    List<Long> factors = new ArrayList<>();
    long rest = n;
    while (rest > 1) {
      long factor = leastFactor(rest);
      factors.add(factor);
      rest /= factor;
    }
    return factors;
  }

  public static int[] primeDivisors(int n) {
    return factors(n).stream().distinct().mapToInt(Long::intValue).toArray();
  }

  /** Returns the least integer of which n, which is above one, is a power. */
  public static BigInteger leastRoot(BigInteger n) {
    int twos = n.getLowestSetBit();
    for (int k = 2; k < n.bitLength(); k = nextPrime(k)) {
      if (twos % k == 0 && mayBePower(n, k) && root(n, k).pow(k).equals(n)) {
        return leastRoot(root(n, k));
      }
    }
    return n;
  }

  /** A k-th power is one modulo a prime that is 1 modulo k, which few other numbers are. */
  private static boolean mayBePower(BigInteger n, int k) {
    long prime = 2L * k + 1;
    while (!isPrime(prime)) {
      prime += 2L * k;
    }
    return n.modPow(BigInteger.valueOf((prime - 1) / k), BigInteger.valueOf(prime)).bitLength() < 2;
  }

  /** Returns the integer part of the k-th root of a positive integer. */
  private static BigInteger root(BigInteger n, int k) {
    double log = log2(n) / k;
    int shift = Math.max(0, (int) log - 40);
    long above = (long) (Math.pow(2, log - shift) * (1 + 1e-9)) + 1;
    BigInteger x = BigInteger.valueOf(above).shiftLeft(shift);
    BigInteger degree = BigInteger.valueOf(k);
    while (true) {
      BigInteger next = x.multiply(degree).subtract(x).add(n.divide(x.pow(k - 1))).divide(degree);
      if (next.compareTo(x) >= 0) {
        return x;
      }
      x = next;
    }
  }
}

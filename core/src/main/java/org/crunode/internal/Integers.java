package org.crunode.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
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
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), modulus)
        : value.mod(BigInteger.valueOf(modulus)).intValue();
  }

  public static int inverse(int value, int modulus) {
    return (int) inverse((long) value, modulus);
  }

  /** Returns the least inverse of a unit, by Euclid's algorithm. */
  public static long inverse(long value, long modulus) {
    long previous = modulus;
    long current = Math.floorMod(value, modulus);
    long previousFactor = 0;
    long factor = 1;
    while (current > 1) {
      long quotient = previous / current;
      long remainder = previous - quotient * current;
      long nextFactor = previousFactor - quotient * factor;
      previous = current;
      current = remainder;
      previousFactor = factor;
      factor = nextFactor;
    }
    Errors.check(current == 1 || modulus == 1, "only units are inverted");
    return Math.floorMod(factor, modulus);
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
    long top = Math.floorMod(a, n);
    long bottom = n;
    int sign = 1;
    while (top != 0) {
      int twos = Long.numberOfTrailingZeros(top);
      long odd = top >> twos;
      sign = twos % 2 == 1 && (bottom % 8 == 3 || bottom % 8 == 5) ? -sign : sign;
      sign = odd % 4 == 3 && bottom % 4 == 3 ? -sign : sign;
      top = bottom % odd;
      bottom = odd;
    }
    return bottom == 1 ? sign : 0;
  }

  /** Returns how a prime splits in the quadratic order of a discriminant: 1, 0 or -1. */
  public static int kronecker(BigInteger discriminant, int prime) {
    if (prime > 2) {
      return jacobi(mod(discriminant, prime), prime);
    }
    return discriminant.testBit(0) ? (mod(discriminant, 8) == 1 ? 1 : -1) : 0;
  }

  /** Returns the multiplicative order of a unit modulo a prime. */
  public static int order(int value, int prime) {
    long order = prime - 1L;
    for (long factor : factors(order)) {
      boolean still =
          BigInteger.valueOf(value)
              .modPow(BigInteger.valueOf(order / factor), BigInteger.valueOf(prime))
              .equals(BigInteger.ONE);
      order /= still ? factor : 1;
    }
    return (int) order;
  }

  /** Returns how often a prime divides an integer that is not zero. */
  public static int valuation(BigInteger n, BigInteger prime) {
    int count = 0;
    for (BigInteger[] parts = n.divideAndRemainder(prime);
        parts[1].signum() == 0;
        parts = parts[0].divideAndRemainder(prime)) {
      count++;
    }
    return count;
  }

  /** Returns the greatest e with base^e at most n. */
  public static int floorLog(long n, BigInteger base) {
    return base.bitLength() > 62 || base.longValue() > n
        ? 0
        : 1 + floorLog(n / base.longValue(), base);
  }

  public static boolean isSquare(BigInteger n) {
    return n.signum() >= 0 && n.sqrtAndRemainder()[1].signum() == 0;
  }

  /** Returns the primes from the first above a bound on. */
  public static IntStream primesAbove(int bound) {
    return IntStream.iterate(nextPrime(bound), Integers::nextPrime);
  }

  /** Returns the primes below a bound, by Eratosthenes' sieve. */
  public static int[] primesBelow(int bound) {
    BitSet primes = new BitSet(bound);
    primes.set(2, Math.max(2, bound));
    for (int p = 2; (long) p * p < bound; p = primes.nextSetBit(p + 1)) {
      for (int multiple = p * p; multiple < bound; multiple += p) {
        primes.clear(multiple);
      }
    }
    return primes.stream().toArray();
  }

  /** Tests primality: by trial division below 2^31, else by Miller-Rabin and Lucas tests. */
  public static boolean isPrime(BigInteger n) {
    if (n.bitLength() < 32) {
      return isPrime(n.longValue());
    }
    return n.signum() > 0
        && IntStream.range(2, 256).noneMatch(d -> mod(n, d) == 0)
        && Primality.holds(n);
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
      Work.checkInterrupt();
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

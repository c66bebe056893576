package org.crunode.internal.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.crunode.internal.Work;

/** Powers by a sliding window. */
public final class Exponents {
  private Exponents() {}

  /** Returns a power that is not negative, in any monoid. */
  public static <T> T power(T base, BigInteger exponent, T one, BinaryOperator<T> times) {
    int window = window(exponent);
    List<T> odd = new ArrayList<>(List.of(base));
    T square = window > 1 ? times.apply(base, base) : base;
    while (odd.size() < 1 << (window - 1)) {
      odd.add(times.apply(odd.get(odd.size() - 1), square));
    }
    T result = null;
    for (int digit : digits(exponent, window)) {
      Work.checkInterrupt();
      result = result == null ? null : times.apply(result, result);
      if (digit != 0) {
        result = result == null ? odd.get(digit / 2) : times.apply(result, odd.get(digit / 2));
      }
    }
    return result == null ? one : result;
  }

  /** Returns the window, in bits, that needs the fewest products. */
  public static int window(BigInteger exponent) {
    int bits = exponent.bitLength();
    return bits < 12 ? 1 : bits < 64 ? 3 : bits < 240 ? 4 : 5;
  }

  /** Returns a digit for each bit, highest first: zero, or odd and below 2^window. */
  public static int[] digits(BigInteger exponent, int window) {
    int[] digits = new int[exponent.bitLength()];
    int top = digits.length - 1;
    while (top >= 0) {
      int low = top;
      if (exponent.testBit(top)) {
        low = Math.max(0, top - window + 1);
        while (!exponent.testBit(low)) {
          low++;
        }
        int digit = 0;
        for (int bit = top; bit >= low; bit--) {
          digit = 2 * digit + (exponent.testBit(bit) ? 1 : 0);
        }
        digits[digits.length - 1 - low] = digit;
      }
      top = low - 1;
    }
    return digits;
  }
}

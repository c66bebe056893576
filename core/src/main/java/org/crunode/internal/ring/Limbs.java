package org.crunode.internal.ring;

import java.math.BigInteger;
import org.crunode.internal.Integers;

/** Converts between integers that are not negative and their limbs, in linear time. */
final class Limbs {
  private Limbs() {}

  static long[] split(BigInteger value, int count, int radix) {
    byte[] bytes = value.toByteArray();
    long[] limbs = new long[count];
    for (int i = 0, limb = 0, shift = 0; i < bytes.length && limb < count; i++) {
      long bits = bytes[bytes.length - 1 - i] & 0xffL;
      limbs[limb] |= bits << shift & (1L << radix) - 1;
      shift += Byte.SIZE;
      if (shift >= radix && ++limb < count) {
        shift -= radix;
        limbs[limb] = bits >>> (Byte.SIZE - shift);
      }
    }
    return limbs;
  }

  static BigInteger join(long[] limbs, int at, int count, int radix) {
    byte[] bytes = new byte[Integers.ceilDiv(count * radix, Byte.SIZE)];
    for (int i = 0, limb = 0, shift = 0; i < bytes.length; i++) {
      long bits = limbs[at + limb] >>> shift;
      shift += Byte.SIZE;
      if (shift >= radix && ++limb < count) {
        shift -= radix;
        bits |= limbs[at + limb] << (Byte.SIZE - shift);
      }
      bytes[bytes.length - 1 - i] = (byte) bits;
    }
    return new BigInteger(1, bytes);
  }
}

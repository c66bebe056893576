package org.crunode.algebra.internal;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.crunode.internal.Errors;
import org.crunode.internal.syntax.Expr;

/** What a number in the input means in a field, and what the user must be told of that. */
final class Literals {
  private static final BigInteger J_OF_GAUSS = BigInteger.valueOf(1728);

  private Literals() {}

  static Elt value(Domain field, Expr e, Consumer<String> notes) {
    BigInteger n = e.number();
    if (field.isFinite() && e.joinsLines()) {
      BigInteger bound = field.hasCharacteristic(2) ? field.order() : field.characteristic();
      if (n.compareTo(bound) >= 0
          && e.parts().stream().allMatch(piece -> piece.number().compareTo(bound) < 0)) {
        throw e.error(
            "these "
                + e.parts().size()
                + " lines each fit the field, and joined they do not; put"
                + " commas between several values, or \\ at the end of each line of one");
      }
    }
    if (!field.isFinite() || field.degree() == 1 || n.compareTo(field.characteristic()) < 0) {
      return field.element(n);
    }
    if (field.hasCharacteristic(2) && e.isBitString()) {
      if (n.bitLength() > field.degree()) {
        throw e.error(
            "a bit string of " + n.bitLength() + " bits does not fit GF(2^" + field.degree() + ")");
      }
      notes.accept(
          "hexadecimal and binary are read as bit strings: bit i is the coefficient of "
              + field.generatorName()
              + "^i");
      return Elt.reduce(field, bits(field.primeRing(), n));
    }
    if (!n.equals(J_OF_GAUSS)) {
      notes.accept(
          "integers in the "
              + e.source().role()
              + " are reduced modulo "
              + Errors.brief(field.characteristic())
              + (field.hasCharacteristic(2)
                  ? "; a bit string starts with 0x"
                  : ", and are not read as digits in powers of " + field.generatorName()));
    }
    return field.element(n);
  }

  /** Returns the polynomial whose coefficients are the bits of an integer. */
  static Poly bits(Domain field, BigInteger n) {
    return Poly.of(field, n.bitLength(), i -> n.testBit(i) ? field.one() : field.zero());
  }
}

package org.crunode.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.crunode.CrunodeException;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.FieldDomain;
import org.crunode.algebra.internal.Fields;
import org.crunode.internal.Work;
import org.crunode.internal.syntax.Parser;

/**
 * A finite field, the rationals, or a number field. Fields are immutable and thread-safe, and equal
 * if they have the same characteristic and modulus. Only Crunode implements this interface.
 */
public sealed interface Field permits Domain {
  /**
   * Returns the prime field with p elements.
   *
   * @throws CrunodeException if p is not prime
   */
  static Field finite(long p) {
    return finite(BigInteger.valueOf(p));
  }

  /**
   * Returns the prime field with p elements.
   *
   * @throws CrunodeException if p is not prime, or too large
   */
  static Field finite(BigInteger p) {
    return Fields.prime(p);
  }

  /**
   * Returns the finite field of characteristic p that a polynomial such as {@code "w^2 + 1"}
   * defines. The generator has the name of the polynomial's variable, but is w in place of x or y.
   *
   * @throws CrunodeException if p is not prime, or the modulus is unreadable or reducible
   */
  static Field finite(long p, String modulus) {
    return finite(BigInteger.valueOf(p), modulus);
  }

  /**
   * Returns a finite field, as {@link #finite(long, String)} does.
   *
   * @throws CrunodeException if p is not prime, or the modulus is unreadable or reducible
   */
  static Field finite(BigInteger p, String modulus) {
    return Fields.extension(Fields.prime(p), Parser.parse("modulus", modulus), null);
  }

  /**
   * Returns a field with p^degree elements, the same on every run. Below 2^41 elements its modulus
   * is the Conway polynomial. The search takes up to seconds for a degree in the thousands.
   *
   * @throws CrunodeException if p is not prime, or the degree is not positive or too large
   */
  static Field finite(BigInteger p, int degree) {
    return Work.call(() -> Fields.ofDegree(Fields.prime(p), degree));
  }

  /**
   * Returns a field with p^degree elements, as {@link #finite(BigInteger, int)} does.
   *
   * @throws CrunodeException if p is not prime, or the degree is not positive or too large
   */
  static Field finite(long p, int degree) {
    return finite(BigInteger.valueOf(p), degree);
  }

  /** Returns the field of rational numbers. */
  static Field rationals() {
    return FieldDomain.RATIONALS;
  }

  /**
   * Returns the number field that a polynomial such as {@code "w^2 - 5"} defines.
   *
   * @throws CrunodeException if the modulus is unreadable or reducible
   */
  static Field numberField(String modulus) {
    return Fields.extension(FieldDomain.RATIONALS, Parser.parse("modulus", modulus), null);
  }

  /** Returns the characteristic, which is zero for the rationals and number fields. */
  BigInteger characteristic();

  /** Returns the degree over the prime field. */
  int degree();

  /** Tells whether the field is finite. */
  boolean isFinite();

  /**
   * Returns the number of elements.
   *
   * @throws CrunodeException if the field is infinite
   */
  BigInteger order();

  /** Returns the monic minimal polynomial of the generator, or nothing for a prime field. */
  Optional<Polynomial> modulus();

  /** Returns the name under which the generator is read and printed. */
  String generatorName();

  /** Returns zero. */
  Element zero();

  /** Returns one. */
  Element one();

  /**
   * Returns a random element, uniform up to a relative bias of 2^-16.
   *
   * @throws CrunodeException if the field is infinite
   */
  Element random(Random random);

  /**
   * Returns the embedding of this finite field in an extension of it, the same on every run. It
   * costs a search for a modulus, and a root of this field's modulus in the extension.
   *
   * @throws CrunodeException if the field is infinite, or the degree is not positive or too large
   */
  Embedding extension(int degree);

  /** Returns the root of the modulus, or one in a prime field. */
  Element generator();

  /** Returns the image of an integer. */
  Element element(long value);

  /** Returns the image of an integer. */
  Element element(BigInteger value);

  /**
   * Reads an element, such as {@code "32*w + 84"}.
   *
   * @throws CrunodeException if the text is not an element of this field
   */
  Element element(String text);

  /**
   * Reads a polynomial in x.
   *
   * @throws CrunodeException if the text is not a polynomial over this field
   */
  Polynomial polynomial(String text);

  /**
   * Returns the polynomial with the given coefficients, lowest first.
   *
   * @throws CrunodeException if a coefficient belongs to another field
   */
  Polynomial polynomial(List<? extends Element> coefficients);
}

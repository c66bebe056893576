package org.crunode.algebra.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Polynomial;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.crunode.internal.ring.Products;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;
import org.jspecify.annotations.Nullable;

/** A polynomial over a {@link Domain}, which also serves as a truncated power series. */
public final class Poly implements Polynomial {
  /** By degree, then by coefficients from the top. */
  public static final Comparator<Poly> ORDER = Poly::compare;

  private final Domain field;
  private final Vec data;
  private final int length;

  /** Wraps the first entries of an array, which must not be changed afterwards. */
  public Poly(Domain field, Vec data, int capacity) {
    int used = capacity;
    while (used > 0 && field.ring().isZero(data, used - 1)) {
      used--;
    }
    this.field = field;
    this.data = data;
    this.length = used;
  }

  /** Returns the polynomial with the given coefficients, lowest first. */
  public static Poly of(Elt... coefficients) {
    return of(coefficients[0].field(), coefficients.length, i -> coefficients[i]);
  }

  public static Poly of(Domain field, int length, IntFunction<Elt> coefficient) {
    Vec data = field.ring().allocate(length);
    for (int i = 0; i < length; i++) {
      coefficient.apply(i).store(data, i);
    }
    return new Poly(field, data, length);
  }

  public static Poly zero(Domain field) {
    return new Poly(field, field.zero().vec(), 0);
  }

  public static Poly one(Domain field) {
    return new Poly(field, field.one().vec(), 1);
  }

  public static Poly x(Domain field) {
    return of(field.zero(), field.one());
  }

  /** Returns x - root. */
  public static Poly linear(Elt root) {
    return of(root.negate(), root.field().one());
  }

  /** Multiplies one or more factors, by a balanced tree. */
  public static Poly product(List<Poly> factors) {
    int n = factors.size();
    return n == 1
        ? factors.get(0)
        : product(factors.subList(0, n / 2)).multiply(product(factors.subList(n / 2, n)));
  }

  @Override
  public Domain field() {
    return field;
  }

  /** Returns the storage, which must not be changed. */
  public Vec vec() {
    return data;
  }

  /** Returns a new array of the first n coefficients. */
  public Vec copy(int n) {
    Vec copy = ring().allocate(n);
    ring().copy(copy, 0, data, 0, Math.min(n, length));
    return copy;
  }

  private Ring ring() {
    return field.ring();
  }

  public int length() {
    return length;
  }

  @Override
  public int degree() {
    return length - 1;
  }

  public boolean isZero() {
    return length == 0;
  }

  @Override
  public Elt coefficient(int power) {
    return power < 0 || power >= length ? field.zero() : field.at(data, power);
  }

  public Elt leading() {
    return coefficient(length - 1);
  }

  @Override
  public List<Element> coefficients() {
    return IntStream.range(0, length).<Element>mapToObj(this::coefficient).toList();
  }

  @Override
  public Poly gcd(Polynomial other) {
    return Work.call(() -> Euclid.gcd(this, field.own(other)));
  }

  @Override
  public Poly monic() {
    return isZero() ? this : multiply(leading().inverse());
  }

  @Override
  public Poly add(Polynomial other) {
    Poly that = field.own(other);
    int n = Math.max(length, that.length);
    Vec sum = copy(n);
    ring().add(sum, 0, sum, 0, that.data, 0, that.length);
    return new Poly(field, sum, n);
  }

  public Poly add(Elt constant) {
    return add(new Poly(field, constant.vec(), 1));
  }

  @Override
  public Poly subtract(Polynomial other) {
    Poly that = field.own(other);
    int n = Math.max(length, that.length);
    Vec difference = copy(n);
    ring().subtract(difference, 0, difference, 0, that.data, 0, that.length);
    return new Poly(field, difference, n);
  }

  public Poly negate() {
    return zero(field).subtract(this);
  }

  @Override
  public Poly multiply(Polynomial other) {
    Poly that = field.own(other);
    return isZero() || that.isZero() ? zero(field) : window(that, 0, length + that.length - 1);
  }

  public Poly multiply(Elt factor) {
    if (factor.isZero() || factor.isOne()) {
      return factor.isZero() ? zero(field) : this;
    }
    Vec scaled = ring().allocate(length);
    ring().scale(scaled, 0, data, 0, length, factor.vec(), 0);
    return new Poly(field, scaled, length);
  }

  public Poly multiply(long factor) {
    if (factor == 1) {
      return this;
    }
    return factor == 2 ? add(this) : scale(field.primeRing().element(factor));
  }

  /** Multiplies by an element of the prime ring. */
  public Poly scale(Elt scalar) {
    Vec scaled = ring().allocate(length);
    ring().scaleByScalar(scaled, 0, data, 0, length, scalar.vec(), 0);
    return new Poly(field, scaled, length);
  }

  /** Multiplies each coefficient by the one in its place of a series over the prime ring. */
  public Poly scaleTerms(Poly scalars) {
    int n = Math.min(length, scalars.length);
    Vec scaled = ring().allocate(n);
    for (int i = 0; i < n; i++) {
      ring().scaleByScalar(scaled, i, data, i, 1, scalars.data, i);
    }
    return new Poly(field, scaled, n);
  }

  /** Substitutes x^step for x. */
  public Poly spread(int step) {
    int n = Math.max(0, (length - 1) * step + 1);
    Vec spread = ring().allocate(n);
    ring().gather(spread, 0, step, data, 0, 1, length);
    return new Poly(field, spread, n);
  }

  public Poly square() {
    return multiply(this);
  }

  /** Returns n coefficients of the product, from the given power on. */
  public Poly window(Poly other, int from, int n) {
    return new Poly(
        field, Products.window(ring(), data, 0, length, other.data, 0, other.length, from, n), n);
  }

  /** Returns the product modulo x^n. */
  public Poly multiplyLow(Poly other, int n) {
    return window(other, 0, Math.max(0, Math.min(n, length + other.length - 1)));
  }

  /** Returns this modulo x^n. */
  public Poly truncate(int n) {
    return n >= length ? this : new Poly(field, data, n);
  }

  /** Multiplies by x^k, dropping what a negative k moves below the constant term. */
  public Poly shift(int k) {
    int n = Math.max(0, length + k);
    Vec shifted = ring().allocate(n);
    if (n > 0) {
      ring().copy(shifted, Math.max(0, k), data, Math.max(0, -k), Math.min(n, length));
    }
    return new Poly(field, shifted, n);
  }

  /** Returns the first n coefficients in reverse order. */
  public Poly reverse(int n) {
    Vec reversed = ring().allocate(n);
    ring().gather(reversed, n - 1, -1, data, 0, 1, Math.min(n, length));
    return new Poly(field, reversed, n);
  }

  /** Returns the top n coefficients, highest first: the expansion at infinity. */
  public Poly head(int n) {
    int count = Math.min(n, length);
    Vec reversed = ring().allocate(count);
    ring().gather(reversed, 0, 1, data, length - 1, -1, count);
    return new Poly(field, reversed, count);
  }

  /** Returns the series of every step-th coefficient. */
  public Poly section(int step, int n) {
    int count = Math.min(n, Integers.ceilDiv(length, step));
    Vec picked = ring().allocate(count);
    ring().gather(picked, 0, 1, data, 0, step, count);
    return new Poly(field, picked, count);
  }

  /** Multiplies coefficients place by place. */
  public Poly pointwise(Poly other) {
    int n = Math.min(length, other.length);
    Vec products = ring().allocate(n);
    for (int i = 0; i < n; i++) {
      ring().multiply(products, i, data, i, other.data, i);
    }
    return new Poly(field, products, n);
  }

  /** Returns the sum of the products of coefficients in like places. */
  public Elt dot(Poly other) {
    Vec sum = ring().allocate(1);
    ring().dot(sum, 0, data, 0, 1, other.data, 0, 1, Math.min(length, other.length));
    return new Elt(field, sum);
  }

  /** Returns x times the derivative. */
  public Poly theta() {
    Ring scalars = field.scalars();
    Vec scaled = ring().allocate(length);
    Vec index = scalars.allocate(1);
    for (int i = 1; i < length; i++) {
      scalars.add(index, 0, index, 0, field.primeRing().one().vec(), 0, 1);
      ring().scaleByScalar(scaled, i, data, i, 1, index, 0);
    }
    return new Poly(field, scaled, length);
  }

  @Override
  public Poly derivative() {
    return theta().shift(-1);
  }

  @Override
  public Poly quotient(Polynomial divisor) {
    Poly that = field.own(divisor);
    if (that.isZero()) {
      throw Errors.invalid("division by the zero polynomial");
    }
    int n = length - that.length + 1;
    return n <= 0 ? zero(field) : Series.divide(head(n), that.head(n), n).reverse(n);
  }

  /** Returns the quotient by x - root, by Horner's rule, after checking that it is exact. */
  public Poly withoutRoot(Elt root) {
    Vec terms = copy(length + 1);
    for (int i = length - 1; i > 0; i--) {
      ring().multiply(terms, length, terms, i, root.vec(), 0);
      ring().add(terms, i - 1, terms, i - 1, terms, length, 1);
    }
    Errors.check(ring().isZero(terms, 0), "a known root is a root");
    ring().copy(terms, 0, terms, 1, length - 1);
    return new Poly(field, terms, length - 1);
  }

  @Override
  public Poly remainder(Polynomial divisor) {
    return remainder(field.own(divisor), quotient(divisor));
  }

  /** Returns the remainder, given the quotient. */
  public Poly remainder(Poly divisor, Poly quotient) {
    int n = divisor.degree();
    return quotient.isZero() ? this : truncate(n).subtract(divisor.multiplyLow(quotient, n));
  }

  @Override
  public Elt evaluate(Element point) {
    Vec at = field.own(point).vec();
    Vec value = ring().allocate(1);
    for (int i = length - 1; i >= 0; i--) {
      ring().multiply(value, 0, value, 0, at, 0);
      ring().add(value, 0, value, 0, data, i, 1);
    }
    return new Elt(field, value);
  }

  public Poly map(Domain target, UnaryOperator<Elt> function) {
    return of(target, length, i -> function.apply(coefficient(i)));
  }

  @Override
  public SortedMap<Element, Integer> roots() {
    if (isZero()) {
      throw Errors.invalid("every element is a root of the zero polynomial");
    }
    SortedMap<Element, Integer> roots = new TreeMap<>();
    for (Elt root : Work.call(() -> Roots.of(this))) {
      roots.put(root, Roots.multiplicity(this, root));
    }
    return Collections.unmodifiableSortedMap(roots);
  }

  private static int compare(Poly a, Poly b) {
    int order = Integer.compare(a.length, b.length);
    for (int i = a.length - 1; i >= 0 && order == 0; i--) {
      order = a.coefficient(i).compareTo(b.coefficient(i));
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Poly that
        && length == that.length
        && field.equals(that.field)
        && ring().equal(data, 0, that.data, 0, length);
  }

  @Override
  public int hashCode() {
    long hash = length;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + ring().hash(data, i);
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return toString("x");
  }

  @Override
  public String toString(String variable) {
    return print(variable, false);
  }

  @Override
  public String toHexString(String variable) {
    return print(variable, true);
  }

  private String print(String variable, boolean hex) {
    Printer printer = new Printer(hex);
    for (int i = length - 1; i >= 0; i--) {
      printer.add(coefficient(i), Printer.power(variable, i));
    }
    return printer.toString();
  }
}

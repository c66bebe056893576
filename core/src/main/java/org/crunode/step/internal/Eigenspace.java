package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Series;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.PointArray;
import org.crunode.curve.internal.Pt;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;

/**
 * The points of odd prime order l that Frobenius multiplies by one value. Either the other
 * eigenvalue differs, or Frobenius is an integer.
 */
final class Eigenspace {
  /** A random point misses with probability about 1 / l. */
  private static final int ATTEMPTS = 64;

  private final Domain field;
  private final Trace trace;
  private final int l;
  private final int value;
  private final int degree;
  private final Curve curve;
  private final Random random = new Random(0);

  /** Dot products with these are the traces to the prime field of a value times w^i. */
  private final List<Poly> traces = new ArrayList<>();

  Eigenspace(Curve below, Trace trace, int l, int value) {
    this.trace = trace;
    this.l = l;
    this.value = value;
    field = below.field();
    degree = Integers.order(value, l);
    FieldMap embedding = Fields.extend(field, degree);
    curve = below.map(embedding::apply);
    int n = curve.field().degree();
    Poly sums = Series.powerSums(curve.field().definingPolynomial(), 2 * n);
    Elt power = curve.field().one();
    for (int i = 0; i < field.degree(); i++) {
      traces.add(power.lift().reverse(n).window(sums, n - 1, n));
      power = power.multiply(embedding.image());
    }
  }

  /** Returns a random point of the space. */
  Pt point() {
    BigInteger prime = BigInteger.valueOf(l);
    boolean scalar = trace.discriminant().signum() == 0;
    BigInteger exponent = scalar ? trace.over(degree).order().sqrt() : trace.over(degree).order();
    int depth = Integers.valuation(exponent, prime);
    int other = Integers.mod(trace.t(), l) - value;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Pt point = curve.randomPoint(random).multiply(exponent.divide(prime.pow(depth)));
      for (int i = 0; i < depth && !scalar && !point.isInfinity(); i++) {
        point =
            curve
                .affine(point.x().frobenius(field.degree()), point.y().frobenius(field.degree()))
                .add(point.multiply(-other));
      }
      for (int i = 0; i < depth && !point.isInfinity(); i++) {
        Pt next = point.multiply(l);
        if (next.isInfinity()) {
          return point;
        }
        point = next;
      }
    }
    throw Errors.internal("an eigenvalue of Frobenius has its points");
  }

  /** Returns a generator of each of the l + 1 subgroups, where Frobenius is an integer. */
  List<Pt> allLines() {
    Pt first = point();
    PointArray line = PointArray.progression(first, first, l - 1);
    Set<Pt> dependent = IntStream.range(0, l - 1).mapToObj(line::get).collect(Collectors.toSet());
    Pt second =
        Stream.generate(this::point)
            .limit(ATTEMPTS)
            .filter(point -> !dependent.contains(point))
            .findFirst()
            .orElseThrow(() -> Errors.internal("the torsion has rank two"));
    PointArray others = PointArray.progression(second, first, l);
    return Stream.concat(Stream.of(first), IntStream.range(0, l).mapToObj(others::get)).toList();
  }

  /**
   * Returns the polynomial of the subgroup that a point generates, an orbit of Frobenius at a time.
   */
  Poly kernel(Pt generator) {
    int orbit = degree % 2 == 0 ? degree / 2 : degree;
    int primitive =
        IntStream.range(2, l).filter(g -> Integers.order(g, l) == l - 1).findFirst().orElseThrow();
    return Poly.product(
        Stream.iterate(generator, point -> point.multiply(primitive))
            .limit(l / 2 / orbit)
            .map(point -> minimalPolynomial(point.x(), orbit))
            .toList());
  }

  /**
   * The traces of the powers to the curve's field have the same minimal polynomial. With f the
   * modulus of that field, f'(w) a is the sum of Tr(a w^i) times coefficient i of f(x) / (x - w).
   */
  private Poly minimalPolynomial(Elt x, int count) {
    Poly modulus = field.definingPolynomial();
    int n = field.degree();
    Elt[] terms = new Elt[2 * count];
    // The factor keeps the traces from all being zero, as they are from a subfield of index 2 if p
    // = 2.
    Elt power =
        field.hasCharacteristic(2) ? curve.field().asField().twistParameter() : curve.field().one();
    for (int k = 0; k < terms.length; k++) {
      Work.checkInterrupt();
      Poly coordinates = power.lift();
      terms[k] =
          Elt.reduce(
              field,
              Poly.of(field.primeRing(), n, i -> traces.get(n - 1 - i).dot(coordinates))
                  .window(modulus, n, n));
      power = power.multiply(x);
    }
    return Euclid.minimalPolynomial(Poly.of(terms), count);
  }
}

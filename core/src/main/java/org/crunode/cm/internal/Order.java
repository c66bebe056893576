package org.crunode.cm.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.count.internal.QuadraticInteger;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.step.internal.Velu;

/**
 * An order that holds Frobenius with the given index. Its sqrt(D) is (2 pi - t) / index, and an
 * ideal is given by its exponents at split primes: a positive one means the ideal of {@link #root}.
 */
public record Order(Trace trace, BigInteger index) {
  public BigInteger discriminant() {
    return trace.discriminant().divide(index.pow(2));
  }

  /** Tells whether a prime is odd, splits, and divides neither q nor the conductor of Frobenius. */
  public boolean splits(int r) {
    return r > 2
        && Integers.mod(trace.q(), r) != 0
        && Integers.kronecker(trace.discriminant(), r) == 1;
  }

  /** Returns the least square root of the discriminant modulo an odd prime. */
  public int root(int r) {
    long residue = Integers.mod(discriminant(), r);
    return IntStream.range(0, r).filter(x -> (long) x * x % r == residue).findFirst().orElseThrow();
  }

  /**
   * Returns the eigenvalue of Frobenius on the kernel of the ideal above r, or of its conjugate.
   */
  public int eigenvalue(int r, int sign) {
    return Math.floorMod(
        (Integers.mod(trace.t(), r) + (long) Integers.mod(index, r) * root(r) * sign)
            % r
            * (r / 2 + 1),
        r);
  }

  /** Returns the product of the ideals, unreduced. */
  public Form ideal(Map<Integer, Integer> exponents) {
    return product(exponents, form -> form);
  }

  private Form product(Map<Integer, Integer> exponents, UnaryOperator<Form> tidy) {
    Form form = Form.one(discriminant());
    for (Map.Entry<Integer, Integer> power : exponents.entrySet()) {
      int r = power.getKey();
      int root = Math.floorMod(root(r) * Integer.signum(power.getValue()), r);
      for (int i = Math.abs(power.getValue()); i > 0; i--) {
        form = tidy.apply(form.times(r, root));
      }
    }
    return form;
  }

  QuadraticInteger generator(Form ideal) {
    return QuadraticInteger.generator(discriminant(), ideal.a(), ideal.b())
        .orElseThrow(() -> Errors.internal("a relation is a principal ideal"));
  }

  /** Returns a form in the class of a product of ideals, however large the exponents. */
  Form reducedIdeal(Map<Integer, Integer> exponents) {
    return product(exponents, Form::reduced);
  }

  /**
   * Returns the factor by which a generator of a principal ideal scales differentials; pi kills
   * them.
   */
  Elt multiplier(Form ideal, Domain field) {
    QuadraticInteger generator = generator(ideal);
    Elt root = field.element(trace.t()).divide(field.element(index));
    return field
        .element(generator.x())
        .subtract(root.multiply(field.element(generator.y())))
        .divide(2);
  }

  /** Returns the exponents of the conjugate ideal. */
  public static SortedMap<Integer, Integer> conjugate(Map<Integer, Integer> exponents) {
    SortedMap<Integer, Integer> opposite = new TreeMap<>(exponents);
    opposite.replaceAll((r, e) -> -e);
    return opposite;
  }

  /**
   * Returns the normalized steps along an ideal, from a curve whose endomorphisms hold this order.
   */
  public List<Velu> walk(Curve start, Map<Integer, Integer> exponents) {
    List<Velu> steps = new ArrayList<>();
    exponents.forEach(
        (r, e) ->
            steps.addAll(
                Action.steps(
                    steps.isEmpty() ? start : steps.get(steps.size() - 1).codomain(),
                    trace,
                    r,
                    eigenvalue(r, Integer.signum(e)),
                    Math.abs(e))));
    return steps;
  }
}

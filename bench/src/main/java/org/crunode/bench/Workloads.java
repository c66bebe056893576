package org.crunode.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.isogeny.Isogenies;
import org.crunode.modular.ModularPolynomial;

/**
 * Work that every release can do, by name, so that two checkouts can be timed on it. It uses the
 * first release's public API only. Each run starts from new values, and returns a digest of its
 * answer.
 */
final class Workloads {
  /** A piece of work is repeated for so many seconds. */
  static final double MOMENT = 0.5;

  private Workloads() {}

  /**
   * Prepares a piece of work. Its name is a kind and then numbers or values, with spaces between.
   */
  static Supplier<Object> of(String name) {
    List<String> words = List.of(name.split(" ", -1));
    IntUnaryOperator number = i -> Integer.parseInt(words.get(i));
    return switch (words.get(0)) {
      case "product" -> product(Field.finite(Inputs.integer(words.get(1))), number.applyAsInt(2));
      case "modpoly" ->
          () ->
              ModularPolynomial.of(number.applyAsInt(1))
                  .derivativesAt(Inputs.p256().j(), number.applyAsInt(2))
                  .get(0)
                  .coefficient(1);
      case "whole" ->
          () ->
              ModularPolynomial.of(number.applyAsInt(1))
                  .over(Field.rationals())
                  .get(50)
                  .coefficient(7);
      case "isogenies" -> isogenies(List.of(Inputs.named(words.get(1))), number.applyAsInt(2));
      case "random" ->
          isogenies(
              Inputs.withIsogenies(
                  Inputs.integer(words.get(1)), number.applyAsInt(3), number.applyAsInt(2)),
              number.applyAsInt(2));
      case "small" ->
          isogenies(
              List.of(
                  EllipticCurve.withJ(
                      Field.finite(number.applyAsInt(1), words.get(2)).element(words.get(3)))),
              97);
      case "count" -> counts(Inputs.curves(Inputs.integer(words.get(1)), number.applyAsInt(2)));
      case "bmss" -> bmss(number.applyAsInt(1), number.applyAsInt(2));
      case "graph" ->
          () ->
              IsogenyGraphs.supersingular(Field.finite(number.applyAsInt(1)), 2)
                  .withoutKernels()
                  .build()
                  .edgeCount();
      default -> throw new IllegalArgumentException("no such work: " + name);
    };
  }

  private static Supplier<Object> product(Field k, int length) {
    Polynomial a = Inputs.polynomial(k, length, 1);
    Polynomial b = Inputs.polynomial(k, length, 2);
    return () -> a.multiply(b).coefficient(length);
  }

  static EllipticCurve fresh(EllipticCurve curve) {
    List<Element> a = curve.coefficients();
    return EllipticCurve.of(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4));
  }

  static Supplier<Object> isogenies(List<EllipticCurve> curves, int l) {
    return () ->
        curves.stream()
            .flatMap(curve -> Isogenies.from(fresh(curve)).ofDegree(l).list().stream())
            .map(phi -> phi.kernelPolynomial().coefficient(0))
            .toList();
  }

  static Supplier<Object> counts(List<EllipticCurve> curves) {
    return () ->
        curves.stream()
            .map(curve -> PointCounting.count(fresh(curve)).order())
            .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The endomorphism a + b sqrt(-1) of y^2 = x^3 + x scales the curve by that number. */
  private static Supplier<Object> bmss(int a, int b) {
    Field k = Field.finite(Inputs.integer("2^255 - 19"));
    Element scale =
        k.polynomial("x^2 + 1").roots().firstKey().multiply(k.element(b)).add(k.element(a));
    Isogenies query =
        Isogenies.from(EllipticCurve.of(k.element(1), k.element(0)))
            .ofDegree(a * a + b * b)
            .to(EllipticCurve.of(scale.pow(BigInteger.valueOf(4)), k.element(0)))
            .normalized();
    return () -> query.list().get(0).kernelPolynomial().coefficient(0);
  }

  /**
   * Serves a {@link Checkout}: for each name on standard input, repeats that work for a moment on
   * one thread, and prints its best time and a hash of its answer.
   */
  public static void main(String[] arguments) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Map<String, Supplier<Object>> prepared = new HashMap<>();
    for (String name = in.readLine(); name != null; name = in.readLine()) {
      Supplier<Object> work = prepared.computeIfAbsent(name, Workloads::of);
      AtomicReference<Object> answer = new AtomicReference<>();
      double seconds =
          Timing.best(
              1,
              1,
              MOMENT,
              () -> {
                answer.set(work.get());
                return answer;
              });
      System.out.println(seconds + " " + String.valueOf(answer.get()).hashCode());
    }
  }
}

package org.crunode.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.IsogenyPaths;
import org.crunode.isogeny.Subgroup;
import org.crunode.text.Notation;

/** The rows for paths, isogeny classes, and isogenies from points. */
final class Searches {
  private Searches() {}

  /** Returns the end of a seeded walk of 2-isogenies from y^2 = x^3 + x, where p is 3 modulo 4. */
  private static EllipticCurve supersingular(Field k, int seed) {
    Random random = new Random(seed);
    EllipticCurve curve = EllipticCurve.of(k.one(), k.zero());
    for (int step = 0; step < 400; step++) {
      curve = Isogenies.from(curve).ofDegree(2).list().get(random.nextInt(3)).codomain();
    }
    return curve;
  }

  private static Field quadratic(int bits) {
    return Field.finite(
        Stream.iterate(
                BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE),
                p -> p.subtract(BigInteger.valueOf(4)))
            .filter(p -> p.isProbablePrime(50))
            .findFirst()
            .orElseThrow(),
        "w^2 + 1");
  }

  private static void inOneGibibyte(String title, EllipticCurve from, EllipticCurve to) {
    String job =
        "{\"job\": \"path\", \"field\": \""
            + from.field()
            + "\", \"curve\": \""
            + from
            + "\", \"to-curve\": \""
            + to
            + "\"}";
    Timing.Run run = Timing.process("-Xmx1g", job, "./crunode", "batch", "-", "--threads", "1");
    SideBySide.agree(run.output().contains("\"isogenous\":true"), true);
    SideBySide.row(title + ", whole process, 1 GiB", run.seconds());
  }

  static void paths() {
    Field k = quadratic(40);
    EllipticCurve from = supersingular(k, 1);
    EllipticCurve to = supersingular(k, 2);
    Supplier<Integer> work =
        () -> IsogenyPaths.from(from).withDegrees(2).to(to).orElseThrow().degree().bitLength() - 1;
    Timing.Run pari =
        Timing.pari(
            SideBySide.resource("meet.gp") + Small.gpField(k),
            "meet(one*(" + from.j() + "), one*(" + to.j() + "))",
            1,
            "r");
    SideBySide.agree(work.get(), pari.output());
    SideBySide.row(
        "A shortest 2-isogeny path at 40 bits",
        Timing.warm(1, work),
        "the same search in GP",
        pari.seconds());
    inOneGibibyte(
        "A path between supersingular curves at 48 bits",
        supersingular(quadratic(48), 1),
        supersingular(quadratic(48), 2));
    EllipticCurve start = Inputs.curves(Inputs.integer("2^64 - 59"), 1).get(0);
    Map<Integer, Integer> far = new HashMap<>();
    for (int l = 2; far.size() < 20; ) {
      l = Small.splitPrime(start, l + 1);
      far.put(l, 3 + far.size() % 5);
    }
    inOneGibibyte(
        "A path between ordinary curves at 64 bits",
        start,
        IsogenyPaths.from(start).act(far).codomain());
  }

  private static void classes(String title, List<EllipticCurve> curves) {
    String setup =
        curves.stream()
            .map(
                e ->
                    e.field().degree() == 1
                        ? "[" + e + ", 1]"
                        : "["
                            + e
                            + ", nfinit("
                            + e.field().modulus().orElseThrow().toString("w")
                            + ")]")
            .collect(Collectors.joining(", ", "es = [", "];"));
    Function<Integer, Timing.Run> pari =
        flag ->
            Timing.pari(
                setup,
                "vecsum([#ellisomat(ellinit(e[1], e[2]), , " + flag + ")[1] | e <- es])",
                3,
                "r");
    Timing.Run whole = pari.apply(0);
    Supplier<Integer> work =
        () ->
            curves.stream()
                .mapToInt(e -> IsogenyGraphs.isogenyClass(Workloads.fresh(e)).build().vertexCount())
                .sum();
    SideBySide.agree(work.get(), whole.output());
    double seconds = Timing.warm(1, work);
    SideBySide.row(title, seconds, "`ellisomat`", whole.seconds());
    SideBySide.row("The same", seconds, "`ellisomat` for curves alone", pari.apply(1).seconds());
  }

  private static List<EllipticCurve> referenceClasses() {
    try (Stream<String> lines =
        Files.lines(Path.of("cli/src/test/resources/cases/classes.jsonl"))) {
      return lines
          .map(
              line ->
                  Pattern.compile("\"(field|modulus|curve)\":\"([^\"]*)\"")
                      .matcher(line)
                      .results()
                      .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2))))
          .map(texts -> Notation.of(texts).curve("curve"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void classes() {
    classes("The 36 isogeny classes of the reference cases", referenceClasses());
    Random random = new Random(1);
    Field q = Field.rationals();
    List<EllipticCurve> curves =
        Stream.generate(
                () ->
                    EllipticCurve.of(
                        q.element(random.nextInt(20_001) - 10_000L),
                        q.element(random.nextInt(10_000) + 1L)))
            .limit(10_000)
            .toList();
    classes("10,000 curves over Q", curves);
    String jobs =
        curves.stream()
            .map(e -> "{\"job\": \"graph\", \"field\": \"QQ\", \"curve\": \"" + e + "\"}")
            .collect(Collectors.joining("\n"));
    SideBySide.row(
        "The same as a batch, whole process, 32 MiB",
        Timing.process("-Xmx32m -Xmn8m", jobs, "./crunode", "batch", "-", "--threads", "1")
            .seconds());
  }

  /** Returns two points of y^2 = x^3 + x over a field of 256 bits, the first of order l. */
  private static List<Point> kernelAndPoint(long l) {
    BigInteger step = BigInteger.valueOf(4 * l);
    BigInteger p =
        Stream.iterate(
                BigInteger.ONE
                    .shiftLeft(255)
                    .divide(step)
                    .add(BigInteger.ONE)
                    .multiply(step)
                    .subtract(BigInteger.ONE),
                step::add)
            .filter(n -> n.isProbablePrime(50))
            .findFirst()
            .orElseThrow();
    Field k = Field.finite(p);
    EllipticCurve curve = EllipticCurve.of(k.one(), k.zero());
    Random random = new Random(1);
    return List.of(
        curve.randomPoint(random).multiply(p.add(BigInteger.ONE).divide(BigInteger.valueOf(l))),
        curve.randomPoint(random));
  }

  private static Supplier<Point> image(List<Point> points, long l) {
    return () ->
        Subgroup.trivial(points.get(0).curve())
            .plus(points.get(0))
            .ofOrder(BigInteger.valueOf(l))
            .quotient()
            .apply(points.get(1));
  }

  static void points() {
    List<Point> points = kernelAndPoint(1_000_003);
    double seconds = Timing.warm(1, image(points, 1_000_003));
    String script =
        String.format(
            Locale.ROOT,
            "from sage.all import *%nimport time%nE = EllipticCurve(GF(%s), [1, 0]); K = E%s; P = E%s; K.set_order(1000003, check=False)%n"
                + "start = time.time(); Q = E.isogeny(K, algorithm='velusqrt')(P); print(Q.curve().j_invariant(), time.time() - start)%n",
            points.get(0).curve().field().characteristic(),
            points.get(0),
            points.get(1));
    String python = Objects.requireNonNullElse(System.getenv("SAGE_PYTHON"), "python3");
    String[] sage = Timing.process("", script, python, "-").output().split(" ", -1);
    SideBySide.agree(image(points, 1_000_003).get().curve().j(), sage[0]);
    SideBySide.row(
        "Codomain and one image, degree 1,000,003",
        seconds,
        "SageMath's `velusqrt`",
        Double.parseDouble(sage[1]));
    SideBySide.row(
        "The same at degree 10,007",
        Timing.warm(1, image(kernelAndPoint(10_007), 10_007)),
        "degree 1,000,003",
        seconds);
    csidh();
  }

  private static void csidh() {
    int[] primes =
        IntStream.concat(IntStream.rangeClosed(3, 373), IntStream.of(587))
            .filter(l -> BigInteger.valueOf(l).isProbablePrime(50))
            .toArray();
    Field k =
        Field.finite(
            Arrays.stream(primes)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.valueOf(4), BigInteger::multiply)
                .subtract(BigInteger.ONE));
    Random random = new Random(1);
    Map<Integer, Integer> key =
        Arrays.stream(primes)
            .boxed()
            .collect(Collectors.toMap(l -> l, l -> random.nextInt(11) - 5));
    Element a = k.random(random);
    DoubleSupplier products =
        () -> Timing.once(1, () -> Stream.iterate(a, a::multiply).skip(1_500_000).findFirst());
    double[] seconds =
        Timing.inTurn(
            9,
            () ->
                Timing.once(
                    1,
                    () ->
                        IsogenyPaths.from(EllipticCurve.of(k.one(), k.zero())).act(key).codomain()),
            products);
    SideBySide.row(
        "A CSIDH-512 action, exponents in [−5, 5]",
        seconds[0],
        "1.5 million of our field products",
        seconds[1]);
  }

  static void screening() {
    BigInteger p = Inputs.integer("2^192 - 2^64 - 1");
    List<EllipticCurve> curves = Inputs.curves(p, 1000);
    Timing.Run pari =
        Timing.pari(
            "es = " + curves + "; p = " + p + ";",
            "#select(e -> my(n = ellsea(ellinit(e, p), -1)); isprime(n) && isprime(2*p + 2 - n), es)",
            1,
            "r");
    Supplier<Long> work =
        () ->
            curves.stream()
                .filter(
                    e ->
                        PointCounting.screenWithTwist(Workloads.fresh(e), 1).cofactor().isPresent())
                .count();
    SideBySide.agree(work.get(), pari.output());
    SideBySide.row(
        "Screening 1,000 curves at 192 bits with the twist",
        Timing.best(1, 2, 0, work),
        "`ellsea(E, -1)`",
        pari.seconds());
  }
}

package org.crunode.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.algebra.Polynomial;
import org.crunode.bench.Timing.Run;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.isogeny.Isogenies;
import org.crunode.modular.ModularPolynomial;

/** Runs Crunode and PARI/GP on the same inputs, compares their answers, and prints the ratios. */
public final class SideBySide {
  private static final String PRIME = "p = " + Inputs.P256 + ";";
  private static final String HEADLINE = "isogenies --curve P-256 --degree 1009 --format json";

  private SideBySide() {}

  /** Runs the named groups of rows, or all of them. */
  public static void main(String[] arguments) {
    Map<String, Runnable> groups = new LinkedHashMap<>();
    groups.put("product", SideBySide::products);
    groups.put("modpoly", SideBySide::modularPolynomials);
    groups.put("whole", SideBySide::wholeModularPolynomial);
    groups.put("series", SideBySide::series);
    groups.put("process", SideBySide::wholeProcesses);
    groups.put("supersingular", SideBySide::supersingular);
    groups.put("count256", () -> counts(Inputs.P256, 10));
    groups.put("count384", () -> counts(Inputs.P384, 3));
    groups.put("count521", () -> counts(Inputs.P521, 1));
    groups.put("threads", SideBySide::threads);
    groups.put("graph", SideBySide::graphs);
    groups.put("bmss", Scaling::bmss);
    groups.put("scale", Scaling::degrees);
    groups.put("huge", Scaling::huge);
    groups.put("batch", Scaling::batches);
    groups.put("small", Small::degrees);
    groups.put("special", Small::counts);
    groups.put("lifted", Small::lifted);
    groups.put("paths", Searches::paths);
    groups.put("classes", Searches::classes);
    groups.put("points", Searches::points);
    groups.put("screening", Searches::screening);
    groups.put("estimates", Estimates::counts);
    String other = System.getProperty("against", "");
    if (!other.isEmpty()) {
      Against against = new Against(Path.of(other));
      groups.clear();
      groups.put("held", against::held);
      groups.put("cold", against::cold);
      groups.put("general", against::general);
      groups.put("trace", against::byTrace);
      groups.put("large", against::large);
    }
    System.out.println("| Work | Time | Against | Time | Ratio |\n|---|---|---|---|---|");
    for (String name : arguments.length == 0 ? groups.keySet() : List.of(arguments)) {
      Objects.requireNonNull(groups.get(name), "the groups are " + groups.keySet()).run();
    }
  }

  static void row(String work, double seconds, String peer, double peerSeconds) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.2f |%n",
        work,
        time(seconds),
        peer,
        time(peerSeconds),
        peerSeconds / seconds);
  }

  static void row(String work, double seconds) {
    System.out.println("| " + work + " | " + time(seconds) + " | | | |");
  }

  private static String time(double seconds) {
    return String.format(
        Locale.ROOT, seconds < 1 ? "%.3g ms" : "%.3g s", seconds < 1 ? 1e3 * seconds : seconds);
  }

  static void agree(Object ours, Object theirs) {
    if (!ours.toString().equals(theirs.toString())) {
      throw new IllegalStateException("the answers differ: " + ours + " and " + theirs);
    }
  }

  private static double product(int length) {
    Polynomial a = Inputs.polynomial(length, 1);
    Polynomial b = Inputs.polynomial(length, 2);
    return Timing.warm(1, () -> a.multiply(b));
  }

  private static void products() {
    for (int length : new int[] {1024, 1_000_000}) {
      int repeats = length < 10_000 ? 100 : 1;
      String random = "Pol(vector(" + length + ", i, random(p)))";
      String setup = PRIME + "install(FpX_mul, GGG)\na = " + random + "; b = " + random + ";";
      Run pari = Timing.pari(setup, "for(i = 1, " + repeats + ", FpX_mul(a, b, p))", 3, "0");
      row(
          "Product of length " + length + ", 256 bits",
          product(length),
          "`FpX_mul`",
          pari.seconds() / repeats);
    }
  }

  private static void modularPolynomials() {
    Element j = Inputs.p256().j();
    for (int l : new int[] {211, 401}) {
      ModularPolynomial phi = ModularPolynomial.of(l);
      Run pari =
          Timing.pari(
              PRIME,
              "polmodular(" + l + ", 0, Mod(" + j + ", p))",
              1,
              "lift(subst(r, variable(r), 12345))");
      agree(phi.at(j).evaluate(j.field().element(12345)), pari.output());
      row(
          "Φ_" + l + "(j, Y), 256 bits",
          Timing.warm(1, () -> phi.at(j)),
          "`polmodular(" + l + ", 0, j)`",
          pari.seconds());
    }
  }

  private static void wholeModularPolynomial() {
    Run pari = Timing.pari("", "polmodular(101)", 1, "polcoef(polcoef(r, 50), 7)");
    Supplier<List<Polynomial>> work = () -> ModularPolynomial.of(101).over(Field.rationals());
    agree(work.get().get(50).coefficient(7), pari.output());
    row("The whole Φ_101 over Z", Timing.warm(1, work), "`polmodular(101)`", pari.seconds());
  }

  private static void series() {
    Element j = Inputs.p256().j();
    double rows = Timing.warm(1, () -> ModularPolynomial.of(1009).derivativesAt(j, 1));
    row(
        "Our product of length 1009²",
        product(1009 * 1009),
        "our Φ_1009(j, Y) with its derivative",
        rows);
  }

  private static void wholeProcesses() {
    row(
        "All 1009-isogenies of P-256, whole process, two threads",
        Timing.crunode(3, "", HEADLINE + " --threads 2").seconds(),
        "`polmodular(1009, 1)`",
        Timing.pari("", "polmodular(1009, 1)", 1, "0").seconds());
    row(
        "The same in a 1 GiB heap",
        Timing.crunode(3, "-Xmx1g", HEADLINE + " --threads 2").seconds());
    Run pari =
        Timing.best(
            3, () -> Timing.gp(PRIME + "print(ellsea(ellinit([-3, " + Inputs.B256 + "], p)))"));
    Run count = Timing.crunode(3, "", "count --curve P-256 --threads 2");
    agree(count.output().contains(pari.output()), true);
    row(
        "Counting P-256, whole process, two threads",
        count.seconds(),
        "`gp` running `ellsea`",
        pari.seconds());
    row(
        "`java -version`",
        Timing.best(10, () -> Timing.process("", "", Timing.JAVA, "-version")).seconds(),
        "the paper's example, whole process",
        Timing.crunode(
                10,
                "",
                "isogenies --field GF(137^2) --modulus w^2+131*w+3 --curve [19,65] --degree 5 --to-j 22")
            .seconds());
  }

  private static void supersingular() {
    EllipticCurve curve = Inputs.supersingular();
    Isogenies query = Isogenies.from(curve).ofDegree(101);
    String setup =
        "i = ffgen(Mod(1, "
            + Inputs.P251
            + ")*('i^2 + 1), 'i); f = "
            + ModularPolynomial.of(101).at(curve.j())
            + ";";
    Run pari = Timing.pari(setup, "polrootsmod(f)", 3, "#r");
    agree(query.list().stream().map(phi -> phi.codomain().j()).distinct().count(), pari.output());
    row(
        "All 102 isogenies of degree 101, supersingular, GF((5·2^248 − 1)²)",
        Timing.warm(1, query::list),
        "`polrootsmod` alone",
        pari.seconds());
  }

  private static BigInteger sumOfOrders(List<EllipticCurve> curves) {
    return curves.stream()
        .map(curve -> PointCounting.count(curve).order())
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static void counts(BigInteger p, int count) {
    List<EllipticCurve> curves = Inputs.curves(p, count);
    Run pari =
        Timing.pari(
            "curves = " + curves + ";",
            "vecsum([ellsea(ellinit(e, " + p + ")) | e <- curves])",
            1,
            "r");
    agree(sumOfOrders(curves), pari.output());
    row(
        "Counting " + count + " at " + p.bitLength() + " bits",
        Timing.once(1, () -> sumOfOrders(curves)),
        "`ellsea` with `seadata`",
        pari.seconds());
  }

  private static void threads() {
    threads("All 1009-isogenies of P-256", Isogenies.from(Inputs.p256()).ofDegree(1009)::list);
    List<EllipticCurve> curves = Inputs.curves(Inputs.P384, 1);
    threads("A count at 384 bits", () -> sumOfOrders(curves));
  }

  private static void threads(String name, Supplier<?> work) {
    double[] seconds = Timing.inTurn(5, () -> Timing.once(2, work), () -> Timing.once(1, work));
    row(name + ", two threads", seconds[0], "one thread", seconds[1]);
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(SideBySide.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void graphs() {
    int p = 9_999_991;
    Run pari = Timing.pari(resource("walk.gp"), "walk(" + p + ")", 1, "r");
    Run ours =
        Timing.crunode(
            3, "-Xmx1g", "graph --supersingular --degree 2 --no-kernels --threads 1 --field " + p);
    agree(ours.output().contains("vertices: " + pari.output() + "\n"), true);
    row(
        "2-isogeny graph, " + pari.output() + " vertices, whole process, 1 GiB",
        ours.seconds(),
        "the same walk in GP",
        pari.seconds());
    IntFunction<DoubleSupplier> walk =
        q ->
            () ->
                Timing.once(
                    1, IsogenyGraphs.supersingular(Field.finite(q), 2).withoutKernels()::build);
    double[] seconds = Timing.inTurn(5, walk.apply(999_983), walk.apply(p));
    row("The graph for p = 999983", seconds[0], "p = " + p, seconds[1]);
    Field k = Field.finite(Integer.MAX_VALUE, 2);
    Function<IsogenyGraphs, DoubleSupplier> ball =
        query -> () -> Timing.once(1, query.withoutKernels().withinRadius(15)::build);
    IsogenyGraphs usual = IsogenyGraphs.supersingular(k, 2);
    seconds =
        Timing.inTurn(
            9,
            ball.apply(usual),
            ball.apply(
                IsogenyGraphs.component(
                    EllipticCurve.withJ(usual.withinRadius(0).build().j(0)), 2)));
    row(
        "A ball of radius 15 in the supersingular graph",
        seconds[0],
        "the same around a given j",
        seconds[1]);
  }
}

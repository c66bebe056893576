package org.crunode.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crunode.algebra.Field;
import org.crunode.count.PointCounting;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Isogenies;
import org.crunode.modular.ModularPolynomial;

/** The rows for small degrees, small characteristic and special counts. */
final class Small {
  private Small() {}

  /** Writes out a field's element one, and its generator w, in GP. */
  static String gpField(Field k) {
    return k.degree() == 1
        ? "one = Mod(1, " + k.characteristic() + ");"
        : "w = ffgen(Mod(1, "
            + k.characteristic()
            + ")*("
            + k.modulus().orElseThrow().toString("'t")
            + "), 'w); one = w^0;";
  }

  static void degrees() {
    for (int bits : new int[] {127, 256, 1279, 4253}) {
      BigInteger p = bits == 256 ? Inputs.P256 : Inputs.integer("2^" + bits + " - 1");
      List<EllipticCurve> curves = Inputs.curves(p, bits < 1000 ? 20 : bits < 2000 ? 6 : 2);
      for (int l : bits < 2000 ? new int[] {5, 11, 23} : new int[] {11}) {
        int repeats = bits < 1000 ? 10 : 1;
        String setup =
            "p = "
                + p
                + "; fs = "
                + curves.stream().map(curve -> ModularPolynomial.of(l).at(curve.j())).toList()
                + ";";
        Timing.Run pari =
            Timing.pari(
                setup,
                "vector(" + repeats + ", i, vecsum([#polrootsmod(f, p) | f <- fs]))",
                3,
                "r[1]");
        SideBySide.agree(
            curves.stream()
                .mapToInt(curve -> Isogenies.from(curve).ofDegree(l).list().size())
                .sum(),
            pari.output());
        SideBySide.row(
            "All isogenies at l = " + l + ", " + bits + " bits",
            Timing.warm(1, Workloads.isogenies(curves, l)) / curves.size(),
            "`polrootsmod` alone",
            pari.seconds() / repeats / curves.size());
      }
    }
  }

  private static void count(String name, EllipticCurve curve, int repeats) {
    Timing.Run pari =
        Timing.pari(
            gpField(curve.field()) + "e = one*" + curve + ";",
            "vector(" + repeats + ", i, ellcard(ellinit(e)))",
            2,
            "r[1]");
    Supplier<Object> work = Workloads.counts(List.of(curve));
    SideBySide.agree(work.get(), pari.output());
    SideBySide.row("Counting " + name, Timing.warm(1, work), "`ellcard`", pari.seconds() / repeats);
  }

  static void counts() {
    count("FourQ", Inputs.named("FourQ"), 1);
    for (int[] size :
        new int[][] {{2, 64}, {2, 163}, {2, 571}, {2, 2003}, {3, 509}, {7, 200}, {101, 23}}) {
      Field k = Field.finite(size[0], size[1]);
      count(
          "over GF(" + size[0] + "^" + size[1] + ")",
          Inputs.ordinary(k),
          size[1] < 200 && size[0] == 2 ? 50 : 1);
    }
  }

  /** Returns the first prime from a bound on for which a curve has two isogenies. */
  static int splitPrime(EllipticCurve curve, int from) {
    BigInteger discriminant =
        PointCounting.count(curve).trace().pow(2).subtract(curve.field().order().shiftLeft(2));
    return Stream.iterate(
            BigInteger.valueOf(from - 1L).nextProbablePrime(), BigInteger::nextProbablePrime)
        .filter(l -> discriminant.modPow(l.shiftRight(1), l).equals(BigInteger.ONE))
        .findFirst()
        .orElseThrow()
        .intValue();
  }

  private static double isogenies(EllipticCurve curve, int l) {
    return Timing.warm(1, Workloads.isogenies(List.of(curve), l));
  }

  static void lifted() {
    EllipticCurve binary = Inputs.named("sect233r1");
    int l = splitPrime(binary, 100);
    SideBySide.row(
        "P-256, l = " + l,
        isogenies(Inputs.p256(), l),
        "sect233r1, with two isogenies",
        isogenies(binary, l));
    for (Field k : List.of(Field.finite(5), Field.finite(2, 8))) {
      EllipticCurve curve = Inputs.ordinary(k);
      int low = splitPrime(curve, 100);
      int high = splitPrime(curve, 1000);
      SideBySide.row(
          "An ordinary curve over GF(" + k.order() + "), l = " + low,
          isogenies(curve, low),
          "l = " + high,
          isogenies(curve, high));
      String field =
          k.degree() == 1
              ? "5"
              : "GF(2^8) --modulus " + k.modulus().orElseThrow().toString("w").replace(" ", "");
      SideBySide.row(
          "The same at l = " + high + ", whole process, 1 GiB",
          Timing.crunode(
                  1,
                  "-Xmx1g",
                  "isogenies --threads 1 --field "
                      + field
                      + " --curve "
                      + curve.toString().replace(" ", "")
                      + " --degree "
                      + high)
              .seconds());
    }
    EllipticCurve special = EllipticCurve.withJ(Field.finite(1019, 2).element(1728));
    SideBySide.row(
        "GF(1019²), j = 1728, l = 251",
        isogenies(special, 251),
        "l = 257",
        isogenies(special, 257));
    SideBySide.row(
        "GF(101^100), l = 5",
        isogenies(Inputs.ordinary(Field.finite(101, 100)), 5),
        "GF(101^1000)",
        isogenies(Inputs.ordinary(Field.finite(101, 1000)), 5));
  }
}

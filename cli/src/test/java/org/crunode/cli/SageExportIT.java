package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crunode.jobs.internal.command.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the exported code of every command in SageMath, and lets it check the claims. */
class SageExportIT {
  private static final String ISOGENIES =
      "all(f.domain() == E for f in isogenies) and [(f.degree(), f.codomain().ainvs(), f.kernel_polynomial().radical())"
          + " for f in isogenies] == [(f['degree'], tuple(Fq(read(a)) for a in f['codomain']),"
          + " x.parent()(read(f['kernel']))) for f in answer['isogenies']] != []";
  private static final String DUAL =
      "phi.codomain().ainvs() == tuple(Fq(read(a)) for a in answer['isogeny']['codomain'])"
          + " and all(phidual(phi(P)) == phi.degree() * P for P in E.points())";

  /** Each command, and what must hold after its code has run. */
  private static final List<List<String>> CLAIMS =
      List.of(
          List.of("isogenies --field 137^2 --curve [19,65] --degree 5", ISOGENIES),
          List.of("isogenies --field 431^2 --curve [0,6,0,1,0] --degree 12 --hex", ISOGENIES),
          List.of("isogenies --field 2^4 --curve [1,0,0,0,w] --degree 8", ISOGENIES),
          List.of("isogenies --field QQ --curve [1,0,1,4,-6] --degree 6", ISOGENIES),
          List.of("isogenies --field QQ --modulus I^2+7 --curve [-35,98] --degree 2", ISOGENIES),
          List.of("isogenies --field 13^2 --curve [1,4] --degree 5 --to-curve [1,4]", ISOGENIES),
          List.of(
              "isogenies --field 7^2 --modulus lambda^2+1 --curve [lambda,0] --degree 2",
              ISOGENIES),
          List.of("isogenies --field 7^2 --modulus E^2+1 --curve [E,0] --degree 2", ISOGENIES),
          List.of("isogenies --field 7^2 --modulus phi^2+1 --curve [phi,0] --degree 2", ISOGENIES),
          List.of(
              "isogenies --field 7^2 --modulus zeta^2+1 --curve [zeta,0] --degree 2", ISOGENIES),
          List.of("from-kernel --dual --field 101 --curve [4,0] --kernel x^2-2*x", DUAL),
          List.of("from-kernel --dual --field 101 --curve [0,1] --kernel x^3-x^2-2*x", DUAL),
          List.of("from-kernel --dual --field 101 --curve [4,0] --kernel x^3+4*x", DUAL),
          List.of(
              "from-kernel --dual --field 7 --curve [1,6,1,4,3] --kernel x^3+4*x^2+6*x+3", DUAL),
          List.of(
              "from-kernel --field QQ --curve [0,-1,1,0,0] --point (0,0) --map (1,0)",
              "phi(E(1, 0)) == Q"),
          List.of(
              "modpoly --field 1000003 --degree 137",
              "len(Phi.dict()) > 18000 and Phi == Phi(y, x) and Phi(5, 77) == pari.polmodular(137, 0, Fq(5)).sage({'y': 77})"),
          List.of(
              "count --field 1009^3 --j w",
              "Eorder == E.order() and Etrace == E.trace_of_frobenius()"),
          List.of(
              "graph --field 83 --supersingular --degree 3",
              "[[curves.index(f.domain()), curves.index(f.codomain())] for f in isogenies] == edges"),
          List.of(
              "singular --field 137^2 --degree 5",
              "all(classical_modular_polynomial(5).derivative(v)(a, b) == 0 for a, b, m in points for v in classical_modular_polynomial(5).parent().gens()) and len(points) == len(answer['points']) > 0"),
          List.of(
              "path --field 431^2 --curve [1,0] --to-curve [0,1] --dual",
              "phi.codomain().ainvs() == (0, 0, 0, 0, 1) and phidual(phi(E.gens()[0])) == phi.degree() * E.gens()[0]"),
          List.of(
              "path --field 419 --curve [1,0] --exponents 3:2,7:-1 --model montgomery --map [(0,0),[0]]",
              "phi.degree() == 63 and phi.codomain().a4() == 1 and images == [phi(E(0, 0)), phi(E(0))]"),
          List.of(
              "group --field 101 --curve [1,0] --torsion 6 --extend",
              "basis[0].weil_pairing(basis[1], 6) == Epairing and [P.order() for P in generators] == Einvariants"),
          List.of(
              "endomorphisms --field 1033 --j 171",
              "Ediscriminant == E.endomorphism_order().discriminant()"),
          List.of(
              "graph --field QQ --curve [1,0,1,4,-6] --model minimal",
              "set(curves) == set(curves[0].isogeny_class().curves) and sorted(Edegrees[0]) == sorted(curves[0].isogeny_class().matrix()[0])"),
          List.of("curves", "'P-256' in names"));

  @TempDir Path folder;

  @Test
  void everyCommandIsTried() {
    assertThat(CLAIMS.stream().map(claim -> claim.get(0).split(" ", 2)[0]))
        .containsAll(
            Arrays.stream(Command.values())
                .filter(command -> command != Command.BATCH)
                .map(command -> command.key)
                .toList());
  }

  @Test
  void sageMathConfirmsEveryClaim() throws Exception {
    Run.assumeInstalled("sage");
    StringBuilder script =
        new StringBuilder(
            """
            import json, re
            def check(i, claim):
                scope = dict(vars(sage.all), sage=sage, answer=json.load(open(f'{i}.json')))
                exec(preparse(open(f'{i}.sage').read()), scope)
                def read(text):
                    return eval(preparse(re.sub(r'\\b(?!x\\b)[A-Za-z]\\w*', 'Fq.gen()', text)), scope)
                scope['read'] = read
                print(i, bool(eval(preparse(claim), scope)))
            """);
    for (int i = 0; i < CLAIMS.size(); i++) {
      for (String format : List.of("sage", "json")) {
        String arguments = "'" + CLAIMS.get(i).get(0).replace(" ", "' '") + "'";
        Run run = Run.shell(folder, "./crunode " + arguments + " --output " + i + "." + format);
        assertThat(run.status()).as(run.err()).isZero();
      }
      script.append("check(" + i + ", \"" + CLAIMS.get(i).get(1) + "\")\n");
    }
    Files.writeString(folder.resolve("all.sage"), script);
    Run sage = Run.shell(folder, "sage all.sage");
    assertThat(sage.out().lines().toList())
        .as(sage.err())
        .isEqualTo(IntStream.range(0, CLAIMS.size()).mapToObj(i -> i + " True").toList());
  }
}

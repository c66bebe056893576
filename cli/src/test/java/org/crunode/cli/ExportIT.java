package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crunode.algebra.Field;
import org.crunode.graph.IsogenyGraph;
import org.crunode.graph.IsogenyGraphs;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.GraphFormats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands the output formats to the programs that they are meant for. */
class ExportIT {
  private static final String GRAPH = "graph --field 83 --supersingular --degree 2 --format ";

  @TempDir Path folder;

  private String inPari(String line, String checks) throws Exception {
    Run.assumeInstalled("gp");
    Run ours = Run.line(line + " --format gp");
    assertThat(ours.status()).as(ours.err()).isZero();
    Files.writeString(folder.resolve("script.gp"), ours.out() + checks + "\n");
    Run pari = Run.shell(folder, "gp -q -f -s 200M < script.gp");
    assertThat(pari.err()).isEmpty();
    return pari.out().strip();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--field 137^2 --curve [19,65] --degree 5",
        "--field 2^4 --curve [0,0,1,0,0] --degree 5",
        "--field 431^2 --curve [0,6,0,1,0] --degree 6",
        "--field QQ --curve [1,0,1,4,-6] --degree 6",
        "--field QQ --modulus a^2+7 --curve [-35,98] --degree 2",
        "--field 137 --curve [19,65] --degree 5 --to-j 22 --extend",
        "--field 13^2 --curve [1,4] --degree 5 --to-curve [1,4]",
        "--field 2^4 --curve [1,0,0,0,w] --degree 4",
        "--field 2^4 --curve [1,w,w,1,w^3] --degree 8",
        "--field 2^4 --curve [1,w,w,1,w^3] --degree 2",
        "--field 3^2 --curve [0,0,0,1,0] --degree 4",
        "--field 431^2 --curve [0,6,0,1,0] --degree 8",
        "--curve P-256 --degree 11 --hex"
      })
  void pariRebuildsEachIsogeny(String options) throws Exception {
    List<?> isogenies =
        (List<?>) Run.line("isogenies --maps --format json " + options).json().get("isogenies");
    StringJoiner checks =
        new StringJoiner(" && ", "print(#isogenies == " + isogenies.size() + " && ", ")");
    for (int i = 1; i <= isogenies.size(); i++) {
      Map<?, ?> ours = (Map<?, ?>) isogenies.get(i - 1);
      Map<?, ?> maps = (Map<?, ?>) ours.get("maps");
      String phi = "isogenies[" + i + "]";
      checks.add(phi + "[1] == one*" + ours.get("codomain"));
      checks.add(
          phi
              + "[2][1]/"
              + phi
              + "[2][3]^2 == "
              + maps.get("x").toString().replace("/(", "/(one*0 + "));
      checks.add("ellinit(" + phi + "[1]).j == " + ours.get("j"));
      checks.add("ellisoncurve(ellinit(" + phi + "[1]), ellisogenyapply(" + phi + "[2], P))");
    }
    assertThat(isogenies).isNotEmpty();
    String point =
        "P = if(type(one) == \"t_FFELT\" || type(one) == \"t_INTMOD\", random(E), [0]); ";
    assertThat(inPari("isogenies " + options, point + checks)).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zeta", "theta", "I", "E", "phi", "lambda", "one", "ax", "Pi", "α"})
  void anyNameOfTheGeneratorIsSafeInPari(String name) throws Exception {
    String job = "count --field 7^2 --modulus " + name + "^2+1 --curve [" + name + ",1]";
    assertThat(inPari(job, "print([Eorder == ellcard(E), E.a4^2 == -1])")).isEqualTo("[1, 1]");
  }

  @Test
  void pariReadsASumOfManyTerms() throws Exception {
    assertThat(
            inPari(
                "modpoly --field 1000003 --degree 137",
                "print(subst(Phi, x, 5) == polmodular(137, 0, 5*one, y))"))
        .isEqualTo("1");
  }

  @Test
  void graphvizReadsLongKernels() throws Exception {
    Run.assumeInstalled("dot");
    Run run =
        Run.shell(
            folder,
            "./crunode graph --field 2^256-189 --j -3375 --degree 659 --radius 0 --output g.dot && dot -Tplain g.dot");
    assertThat(Files.size(folder.resolve("g.dot"))).isGreaterThan(16_384);
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.out().lines().filter(line -> line.startsWith("edge 0 0"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--field 101 --curve [5,5] --kernel x^3+95*x^2+17*x+100",
        "--field 7 --curve [1,6,1,4,3] --kernel x^3+4*x^2+6*x+3"
      })
  void pariAgreesThatTheDualMultiplies(String options) throws Exception {
    String checks =
        "F = ellinit(E[1..5], ffgen(one.mod^5, 't)); P = random(F);"
            + " print(ellisogenyapply(phidual[2], ellisogenyapply(phi[2], P)) == ellmul(F, P, 7))";
    assertThat(inPari("from-kernel --dual " + options, checks)).isEqualTo("1");
  }

  @Test
  void pariAgreesOnModularPolynomialsCountsAndGraphs() throws Exception {
    assertThat(inPari("modpoly --degree 13", "print(Phi == polmodular(13))")).isEqualTo("1");
    assertThat(inPari("count --field 1009^3 --j w", "print(Eorder == ellcard(E))")).isEqualTo("1");
    assertThat(
            inPari(
                "graph --field 83 --supersingular --degree 3",
                "print(prod(e = 1, #edges, isogenies[e][1] == curves[edges[e][2] + 1][1..5]))"))
        .isEqualTo("1");
  }

  @Test
  void graphFormatsHoldEveryEdge() throws Exception {
    byte[] xml = Run.line(GRAPH + "graphml").out().getBytes(StandardCharsets.UTF_8);
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    assertThat(document.getElementsByTagName("edge").getLength()).isEqualTo(24);
    assertThat(Run.line(GRAPH + "dot").out().lines().filter(line -> line.contains(" -> ")))
        .hasSize(24);
    List<String> matrix =
        Run.line(GRAPH + "matrix").out().lines().filter(line -> !line.startsWith("%")).toList();
    assertThat(matrix.get(0)).isEqualTo("8 8 " + (matrix.size() - 1));
    assertThat(
            matrix.stream()
                .skip(1)
                .mapToInt(line -> Integer.parseInt(line.split(" ", -1)[2]))
                .sum())
        .isEqualTo(24);
  }

  @Test
  void markupInNamesStaysText() {
    StringWriter page = new StringWriter();
    IsogenyGraph graph = IsogenyGraphs.supersingular(Field.finite(13), 2).build();
    String name = "</script>\"<b>&";
    GraphFormats formats =
        new GraphFormats(
            graph,
            name,
            v -> new HashMap<>(Map.of("j", name)),
            e -> new HashMap<>(),
            new Lines(page));
    formats.graphMl();
    assertThat(page.toString()).doesNotContain(name).contains("&lt;/script&gt;");
    formats.dot();
    assertThat(page.toString()).contains("digraph \"</script>\\\"<b>&\" {");
  }
}

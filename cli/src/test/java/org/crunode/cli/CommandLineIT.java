package org.crunode.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.crunode.jobs.internal.command.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT {
  @TempDir Path folder;

  @Test
  void frontEndsUseOnlyThePublicApiOfTheLibrary() {
    noClasses()
        .should()
        .dependOnClassesThat(
            com.tngtech.archunit.base.DescribedPredicate.describe(
                "are internal to the library, and not for sharing a count",
                type ->
                    type.getPackageName().matches("org\\.crunode\\.(?!jobs)(\\w+\\.)?internal.*")
                        && !type.getName()
                            .matches(".*\\.count\\.internal\\.(Counter|Finding|Helpers|Ledger).*")))
        .check(new ClassFileImporter().importPackages("org.crunode.cli", "org.crunode.jobs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "isogenies --field GF(91) --curve [2,3] --degree 5; 2; 91 is not prime",
        "isogenies --field GF(137^2) --modulus w^2-1 --curve [2,3] --degree 5; 2; reducible",
        "isogenies --field GF(137^3) --modulus w^2+131*w+3 --curve [2,3] --degree 5; 2; degree 2",
        "isogenies --field GF(101) --curve [0,0] --degree 5; 2; singular",
        "isogenies --field GF(101) --curve [2,3] --degree 5 --to-j 2+*3; 2; to-j: expected a number, a name or a bracket (at character 3",
        "isogenies --field GF(101) --curve [2,3] --degree 0; 2; positive",
        "isogenies --field GF(101) --curve [2,3]; 2; needs --degree",
        "count --curve P-256 --checkpoint c.json --max-cofactor 4; 2; does not go with",
        "isogenies --field GF(101) --curve [2,3] --degre 5; 2; --degre",
        "isogenies --field GF(101) --curve [2,3] --degree 1000000007; 3; limit of 2000000",
        "isogenies --curve P-256 --degree 10007; 3; MiB of heap",
        "isogenies --curve 11a1 --degree 5; 2; a-invariants",
        "isogenies --curve 11.a2 --degree 5; 2; a-invariants",
        "isogenies --curve P-257 --degree 5; 2; did you mean P-256",
        "isogenies --curve P-256 --degree 2^128; 3; limit of 2000000",
        "modpoly --degree 2^128; 3; limit of 30000",
        "cuont --curve P-256; 2; unknown command \"cuont\" (did you mean count?)",
        "count --curve [2,3]; 2; --field",
        "count --field GF((2^255-19)^2) --j w; 2; --modulus",
        "isogenies --curve @nowhere --degree 5; 2; no such file",
        "from-kernel --field GF(101) --curve [2,3] --kernel x^99999999999; 3; limit",
        "from-kernel --field GF(101) --curve [2,3] --point (1,1); 2; not on the curve",
        "count --field GF(9^9^9) --curve [2,3]; 3; limit",
        "count --field QQ --curve [2,3]; 2; finite field",
        "count --field 2^9689-1 --curve [2,3]; 3; limit of 5120",
        "count --curve P-256 --format dot; 2; unknown format",
        "modpoly --degree 0; 2; 0",
        "graph --field 2^127-1 --supersingular --degree 2; 3; --radius"
      })
  void refusalsNameTheirCause(String line, int status, String cause) {
    Run run = Run.line(line);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void deepNestingIsRefused() {
    assertThat(Run.of("count", "--field", "7", "--curve", "(".repeat(100_000)).status())
        .isEqualTo(3);
    assertThat(Run.batch("{\"curve\":" + "[".repeat(100_000)).status()).isEqualTo(3);
  }

  @Test
  void everyCommandHasAnExampleThatRuns() throws Exception {
    Files.writeString(folder.resolve("jobs.jsonl"), "{\"job\":\"modpoly\",\"degree\":2}");
    for (Command command : Command.values()) {
      assertThat(Run.of(command.key, "--help").out()).contains(command.example());
      Run run = Run.shell(folder, "./" + command.example());
      assertThat(run.status()).as(run.err()).isZero();
    }
    assertThat(Run.of("completion").out()).contains("from-kernel", "--max-cofactor", "graphml");
  }

  @Test
  void aFailureLeavesTheOldOutputFile() throws IOException {
    Path file = Files.writeString(folder.resolve("result"), "good");
    assertThat(Run.of("count", "--field", "91", "--j", "1", "--output", file.toString()).status())
        .isEqualTo(2);
    assertThat(file).hasContent("good");
    assertThat(
            Run.of(
                    "count",
                    "--field",
                    "101",
                    "--curve",
                    "2,3",
                    "--hex",
                    "--output",
                    file.toString())
                .out())
        .isEmpty();
    assertThat(file).content().contains("order          0x60");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void longPolynomialsAreShortenedUnlessAskedFor() {
    assertThat(Run.line("isogenies --curve P-256 --degree 101").out())
        .contains("--full")
        .hasSizeLessThan(2000);
    assertThat(Run.line("isogenies --curve P-256 --degree 101 --full").out())
        .contains("*x^17 + ")
        .doesNotContain("--full");
  }

  @Test
  void aClosedPipeEndsItQuietly() throws Exception {
    assertThat(Run.shell(folder, "./crunode modpoly --degree 23 | head -c 5"))
        .isEqualTo(new Run(0, "field", ""));
  }

  /** A heap this small makes products split and the inversion advance in blocks. */
  @ParameterizedTest
  @CsvSource({"-XX:-UseFMA, 101", "-Xmx72m, 401"})
  void aLesserMachineGivesTheSameAnswer(String option, int level) throws Exception {
    String line = "modpoly --curve P-256 --derivatives 1 --degree " + level;
    assertThat(Run.shell(folder, "JAVA_OPTS=" + option + " ./crunode " + line))
        .isEqualTo(Run.line(line));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-param_enc explicit",
        "-param_enc explicit -text -noout",
        "-param_enc explicit -outform DER",
        "-outform DER",
        "-text",
        "-genkey -noout"
      })
  void openSslParametersAreRead(String options) throws Exception {
    Run.assumeInstalled("openssl");
    for (String name : List.of("secp256k1", "prime256v1", "sect163r2")) {
      assertThat(
              Run.shell(folder, "openssl ecparam -out curve -name " + name + " " + options)
                  .status())
          .isZero();
      assertThat(Run.shell(folder, "./crunode modpoly --degree 2 --curve @curve").out())
          .isNotEmpty()
          .isEqualTo(
              Run.of("modpoly", "--degree", "2", "--curve", name.toUpperCase(Locale.ROOT)).out());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ed25519", "Ed448", "X25519", "X448"})
  void modernKeysNameTheirCurves(String name) throws Exception {
    Run.assumeInstalled("openssl");
    String script =
        "openssl genpkey -algorithm "
            + name
            + " -out key && openssl pkey -in key -pubout -outform DER -out der"
            + " && openssl pkey -in key -text -noout > text && for curve in @key @der @text "
            + name
            + "; do"
            + " echo '{\"job\":\"modpoly\",\"degree\":2,\"curve\":\"'$curve'\"}'; done | ./crunode batch -";
    Run run = Run.shell(folder, script);
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out().lines()).hasSize(4).containsOnly(run.out().lines().toList().get(3));
  }

  @Test
  void aCertificateGivesTheCurveOfItsKeyAndNotOfItsSigner() throws Exception {
    Run.assumeInstalled("openssl");
    String script =
        "openssl genpkey -algorithm Ed25519 -out signer && openssl ecparam -name prime256v1 -genkey"
            + " | openssl pkey -pubout -out key && openssl x509 -new -key signer -force_pubkey key"
            + " -subj /CN=test -out certificate";
    // Newer versions of OpenSSL warn that the two keys differ, so its output is kept apart.
    assertThat(Run.shell(folder, script).status()).isZero();
    assertThat(Run.shell(folder, "./crunode modpoly --degree 2 --curve @certificate"))
        .isEqualTo(Run.line("modpoly --degree 2 --curve P-256"));
  }

  /** The Edwards curve has 8 affine points, and is complete. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "{'type':'Prime','p':'0x65'}; Weierstrass; 'a':{'raw':'0x2'},'b':{'raw':'0x3'}; 96",
        "{'type':'Prime','p':'0xd'}; Edwards; 'c':{'raw':'0x1'},'d':{'raw':'0x2'}; 8",
        "{'type':'Prime','p':'0x1af'}; Montgomery; 'a':{'raw':'0x6'},'b':{'raw':'0x1'}; 432",
        "{'type':'Binary','basis':'poly','poly':[{'power':2,'coeff':'0x1'},{'power':1,'coeff':'0x1'},{'power':0,'coeff':'0x1'}]}; Weierstrass; 'a':'0x0','b':'0x1'; 8",
        "{'type':'Extension','base':'0x7','degree':2,'poly':[{'power':2,'coeff':'1'},{'power':0,'coeff':'1'}]}; Weierstrass; 'a':{'poly':[{'power':0,'coeff':'1'}]},'b':'0'; 64"
      })
  void stdCurvesJsonIsRead(String field, String form, String parameters, String order) {
    String job =
        "{'job':'count','curve':{'field':"
            + field
            + ",'form':'"
            + form
            + "','params':{"
            + parameters
            + "}}}";
    assertThat(Run.batch(job.replace('\'', '"')).json()).containsEntry("order", order);
  }
}

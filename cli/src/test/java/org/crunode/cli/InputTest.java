package org.crunode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crunode.jobs.internal.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input is read as its author meant it, with a note where that took a choice, or is refused. */
class InputTest {
  private static final String PART = "12345678901234567890123";

  @TempDir Path folder;

  private static Run count(String field, String modulus, String curve) {
    Map<String, String> job =
        Map.of("job", "count", "field", field, "modulus", modulus, "curve", curve);
    return Run.batch(Json.text(job).replace("~", "\\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "2^8; 0x11b; [1,0,0,0,0x53]; w^6 + w^4 + w + 1; the modulus is read as a bit string",
        "2^8; w^8+0x1b; [1,0,0,0,0b101]; w^2 + 1; read as bit strings",
        "2^8; ``; [1,0,0,0,83]; \"0\",\"1\"]; reduced modulo 2",
        "3^5; ``; [1,1000]; \"1\",\"1\"]; reduced modulo 3",
        "GF(431^2,'i',modulus='conway'); ``; [i,1]; i^2 + 430*i + 7; Conway",
        "GF(431^2,'i','conway'); ``; [i,1]; i^2 + 430*i + 7; Conway",
        "K.<a> = GF(431^2); ``; [1,1]; a^2 + 430*a + 7; as in SageMath",
        "1000003^2; ``; [w,1]; w^2 + ; SageMath uses another",
        "g = ffgen(Mod(1,7)*(t^2+1), 't); ``; [g+t,1]; 2*g; t is printed as g",
        "2^255-19; ``; [0," + PART + "~" + PART + "]; " + PART + PART + "; 2 lines are joined",
        "7^2; ``; [w+1~w,1]; 2*w; one product",
        "103; ``; EllipticCurve(j=5); \"95\",\"12\"; another twist",
        "``; ``; bn254; \"3\"]; alt_bn128",
        "101; ``; Montgomery(5, 3); \"0\",\"69\",\"0\",\"45\"; c = 34",
        "101; ``; 11 a 1 [0,-1,1,-10,-20] 0 5; \"100\",\"1\",\"91\"; 11a1",
        "2^8; ``; Elliptic Curve defined by y^2+xy=x^3+ax over Finite Field in ax of size 2^8; \"ax\"]; Conway"
      })
  void whatIsAssumedIsSaid(String field, String modulus, String curve, String value, String note) {
    Run run = count(field, modulus, curve);
    assertThat(run.out()).contains(value);
    assertThat(run.json().get("notes").toString()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "2^8; ``; [1,0,0,0,0x153]; 9 bits does not fit",
        "2^8; 283; [1,0,0,0,1]; starts with 0x",
        "GF(49,'a',modulus='conway'); a^2+1; [a,1]; another modulus",
        "GF(49,'a',modulus='primitive'); ``; [a,1]; not known",
        "GF(2^64,'a',modulus='conway'); ``; [1,0,0,0,1]; written out",
        "K.<a> = GF(431^2); ``; [i,1]; unknown name",
        "K.<a> = GF(49,'b'); ``; [1,1]; named both",
        "Finite Field in a of size 110017^2; ``; [a,1]; no Conway polynomial",
        "ffgen(7^2,'a); ``; [a,1]; a.mod",
        "2^89-1; ``; [0," + PART + "~" + PART + "]; each fit the field",
        "2^8; ``; [1,0,0,0,1a2b3c]; 0x in front",
        "101; ``; [ff,1]; 0x in front",
        "fffffffb; ``; [1,1]; 0x in front",
        "101; ``; 2*x^2 + 3*y^2 = 1 + 7*x^2*y^2; no point",
        "101; ``; x^2 + y^2 = 1 + x^2*y^2; singular"
      })
  void whatIsInDoubtIsRefused(String field, String modulus, String curve, String cause) {
    assertThat(count(field, modulus, curve).out()).contains("invalid-input", cause);
  }

  @Test
  void aCurveFromPariMayCarryItsPeriods() {
    String curve =
        "[0, -1, 1, -10, -20, -4, -20, -79, -21, 496, 20008, -161051, -122023936/161051, Vecsmall([1]),"
            + " [Vecsmall([128, -1])], [[1.2692093042795534217, 0.63460465213977671085 - 1.4588166169384952293*I],"
            + " 0, [4.3463 + 0.E-38*I, 1.0 E-5]~, 0]]";
    assertThat(Run.of("isogenies", "--degree", "5", "--curve", curve).out())
        .contains("2 isogenies");
  }

  /** Every point of the equation goes to a point of the model, and no two to the same. */
  @ParameterizedTest
  @CsvSource({
    "3*y^2 = x^3 + 5*x^2 + x, 3, 0, 0, 0",
    "-x^2 + y^2 = 1 + 7*x^2*y^2, -1, 1, 1, 7",
    "x^2 + 2*y^2 = 1 + 7*x^2*y^2, 1, 2, 1, 7",
    "x^2 + y^2 = 9*(1 + 2*x^2*y^2), 1, 1, 9, 18"
  })
  void pointsAreConvertedWithTheirCurve(String equation, long a, long b, long c, long d) {
    List<Object> images = new ArrayList<>();
    for (long x = 0; x < 29; x++) {
      for (long y = 0; y < 29; y++) {
        long excess =
            b == 0
                ? a * y * y - x * (x * x + 5 * x + 1)
                : a * x * x + b * y * y - c - d * x * x * y * y;
        if (excess % 29 == 0) {
          Run run =
              Run.of(
                  "from-kernel",
                  "--field",
                  "29",
                  "--curve",
                  equation,
                  "--kernel",
                  "1",
                  "--map",
                  x + "," + y,
                  "--format",
                  "json");
          assertThat(run.err()).contains("the map is converted");
          images.add(run.json().get("image"));
        }
      }
    }
    assertThat(images).hasSizeGreaterThan(15).doesNotHaveDuplicates();
  }

  @Test
  void oneCurveIsPickedFromAFile() throws IOException {
    String curve =
        "{'name':'%s','field':{'type':'Prime','p':'%d'},'form':'Weierstrass','params':{'a':'2','b':'3'}}";
    String json =
        "{'curves':[" + curve.formatted("one", 103) + "," + curve.formatted("two", 101) + "]}";
    Path file = Files.writeString(folder.resolve("curves.json"), json.replace('\'', '"'));
    assertThat(Run.line("count --curve @" + file + "#Two").out()).contains("order          96");
    assertThat(Run.line("count --curve @" + file + "#2").out()).contains("order          96");
    assertThat(Run.line("count --curve @" + file).err()).contains("holds 2 curves", "#one");
    assertThat(Run.line("count --curve @" + file + "#twa").err()).contains("did you mean two");
  }

  @Test
  void ecgenGivesABinaryFieldByItsExponents() {
    String curve =
        "[{\"field\":{\"m\":\"0x8\",\"e1\":\"0x4\",\"e2\":\"0x3\",\"e3\":\"0x1\"},\"a\":\"0x1\",\"b\":\"0x53\"}]";
    assertThat(count("", "", curve).json()).containsEntry("order", "248");
  }

  @Test
  void aMultiplicityOutOfReachDoesNotCostTheAnswer() {
    assertThat(
            Run.line("isogenies --field QQ --j 1728 --degree 313 --to-j 1728 --format json").json())
        .containsEntry("isogenies", List.of());
  }

  @Test
  void tablesCutBetweenTerms() {
    assertThat(Run.line("isogenies --field 1000003 --j -3375 --degree 11").out())
        .containsPattern("  x\\^5 \\+ \\d+\\*x\\^4 \\+ 1264\\*x\\^3 \\+ \\.\\.\\.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "isogenies --degree 9..2; a range is LOW..HIGH",
        "isogenies --degree 2..3..4; a range is LOW..HIGH",
        "isogenies --degree 2,3 --extend; a single degree",
        "isogenies --degree 2 --to-curve [1,0] --model short; does not go with",
        "isogenies --degree 2 --model edwards; unknown model",
        "isogenies --degree 2 --model minimal; over QQ",
        "path; exactly one of",
        "path --exponents 3:1,3:2; the prime 3 twice",
        "path --exponents 3; takes pairs",
        "path --exponents 9:1; must be prime",
        "path --through 1,2; needs --degree",
        "path --exponents 3:1 --radius 2; needs --to-curve or --to-j",
        "from-kernel --kernel x --order 2; needs --point",
        "from-kernel --point [(0,0),(0,0)] --order 2,2,2; one for each generator",
        "group --torsion 8; add --extend",
        "group --factors 15; not prime",
        "count --twist; needs --max-cofactor",
        "graph; needs --degree"
      })
  void optionsThatDoNotFitAreRefusedWithTheCause(String arguments, String cause) {
    Run run = Run.line(arguments + " --field 419 --curve [1,0]");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}

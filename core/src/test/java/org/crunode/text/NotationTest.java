package org.crunode.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crunode.CrunodeException;
import org.crunode.CrunodeException.Code;
import org.crunode.Samples;
import org.crunode.algebra.Field;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Poly;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private static final List<String> PIECES =
      List.of(
          ("0 1 2 3 7 101 0x1F 9^9 w x y i z2 xy + - * / ^ ** ² ⁻ ₂ − ( ) ( ) [ ] [ ] , , : | = := ; . ' \" _ < > \\ $.1 GF( GF_ F7"
                  + " QQ Zmod( Mod( EllipticCurve( ellinit( NumberField( QuadraticField( Montgomery( modulus= name= j= over with"
                  + " Finite~Field~of~size Finite~Field~in Number~Field~in Elliptic~Curve~defined~by y^2=x^3+ infinity ~ \n 𝔽 \0")
              .split(" ", -1));
  private static final List<String> SOUND =
      List.of(
          "GF(7^2,'w',modulus=x^2+1)",
          "EllipticCurve(GF(49),[w,1])",
          "y^2+x*y=x^3+Mod(2,7)*x+w over GF(7,2)",
          "(1:w:1)",
          "x^2+1",
          "QQ",
          "[1,2]");

  private static String mutate(Random random) {
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? SOUND.get(random.nextInt(SOUND.size())) : "");
    for (int edits = random.nextInt(text.isEmpty() ? 10 : 3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())).replace('~', ' '));
    }
    return text.toString();
  }

  @Property(seed = "9", tries = 30_000)
  void anyTextGivesAValueOrAnErrorOfTheInterface(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, String> texts = new HashMap<>(Map.of("value", mutate(random)));
    texts.put(
        random.nextInt(5) == 0 ? "modulus" : "field",
        random.nextInt(3) == 0 ? mutate(random) : "GF(49)");
    List<Function<Notation, Object>> readers =
        List.of(
            n -> n.curve("value"),
            n -> n.element("value"),
            n -> n.polynomial("value"),
            n ->
                n.point(
                    "value", EllipticCurve.withJ(n.field().orElse(Field.rationals()).element(0))));
    try {
      assertThat(readers.get(random.nextInt(4)).apply(Notation.of(texts)).toString()).isNotEmpty();
    } catch (CrunodeException e) {
      assertThat(e.code()).as("%s", texts).isIn(Code.INVALID_INPUT, Code.TOO_LARGE);
    }
  }

  @Property(seed = "10", tries = 300)
  void whatIsPrintedReadsBackEqual(@ForAll long seed) {
    Random random = new Random(seed);
    Domain k =
        Samples.field(
            List.of("2", "GF(3^4,'e')", "GF((2^127-1)^2,'z2')", "QQ", "NumberField(a^3-a/2+5)")
                .get(random.nextInt(5)));
    Supplier<Elt> element =
        () ->
            k.isFinite()
                ? k.random(random)
                : k.generator()
                    .multiply(random.nextInt(5) - 2)
                    .add(random.nextInt(5) - 2)
                    .pow(3)
                    .divide(1 + random.nextInt(3));
    Poly f = Poly.of(k, random.nextInt(6), i -> element.get());
    assertThat(Samples.field(k.toString())).isEqualTo(k);
    assertThat(k.polynomial(f.toString())).isEqualTo(f);
    assertThat(k.polynomial(f.toHexString("x"))).isEqualTo(f);
    Curve curve = Models.withJ(element.get());
    assertThat(Samples.curve(k, curve.toString())).isEqualTo(curve);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "E := EllipticCurve([GF(7) | 1, 2, 3, 4, 5]); ! GF(7) [1, 2, 3, 4, 5]",
        "E: y² + xy + 3y = x³ + 2x² − 3x + 5 over 𝔽₇ ! GF(7) [1, 2, 3, 4, 5]",
        "-y^2 = -x(x - 1)(x + 1) over F_{7} ! GF(7) [0, 0, 0, 6, 0]",
        "Elliptic Curve defined by y^2 + y = x^3 - x over Rational Field ! QQ [0, 0, 1, -1, 0]",
        "ellinit([0,0,1,-1,0]) ! QQ [0, 0, 1, -1, 0]",
        "Elliptic Curve defined by y^2 = x^3 + $.1^2*x + 1 over GF(3^2) ! GF(3^2, modulus=w^2 + 2*w + 2) [0, 0, 0, w + 1, 1]",
        "EllipticCurve(GF(7^2, name='a', modulus=x^2+1), [a, 1]) ! GF(7^2, modulus=a^2 + 1) [0, 0, 0, a, 1]",
        "EllipticCurve(GF(7), j=0) ! GF(7) [0, 0, 0, 0, 1]",
        "Montgomery(6) over GF(431) ! GF(431) [0, 6, 0, 1, 0]",
        "[x + 1, 2^-1] over GF(49) ! GF(7^2, modulus=w^2 + 6*w + 3) [0, 0, 0, w + 1, 4]",
        "[Mod(t, t^2 - 5), 1] ! NumberField(t^2 - 5) [0, 0, 0, t, 1]",
        "[0xFFFFFFFF 00000001, 1_000] over QQ ! QQ [0, 0, 0, 18446744069414584321, 1000]",
        "Elliptic Curve defined by y^2 = x^3 + a over Number Field in a with defining polynomial x^2 - 5 with a = 2.23? ! NumberField(a^2 - 5) [0, 0, 0, 0, a]",
        "[Mod(0, 7), Mod(0, 7), Mod(0, 7), Mod(1, 7), Mod(0, 7), 0, 2, 0, 6, 1, 0, 6, 6, Vecsmall([3]), [7, [1, 0, [6, 0, 0, 0]]], [0, 0, 0, 0]] ! GF(7) [0, 0, 0, 1, 0]"
      })
  void curvesAreReadAsOtherSystemsWriteThem(String text, String expected) {
    EllipticCurve curve = Notation.of(Map.of("curve", text)).curve("curve");
    assertThat(curve.field() + " " + curve).isEqualTo(expected);
  }

  @Test
  void wrappedNumbersAreJoinedAndShortOnesAreNot() {
    assertThat(Notation.integers("n", "12\\\n  34, 12345678901234\r\n5678901"))
        .hasToString("[1234, 123456789012345678901]");
    Samples.assertRefused(Code.INVALID_INPUT, "character 4", () -> Notation.integers("n", "12 34"));
    Samples.assertRefused(
        Code.INVALID_INPUT, "floating-point", () -> Notation.integers("n", "1.1579e77"));
  }

  @Test
  void aChosenModulusIsAnnounced() {
    assertThat(Notation.of(Map.of("field", "137^2", "j", "w")).notes())
        .singleElement()
        .asString()
        .contains("w^2 + 131*w + 3", "Conway");
    assertThat(Notation.of(Map.of("field", "(2^127-1)^2", "j", "i")).notes())
        .singleElement()
        .asString()
        .contains("i^2 + 1");
    Samples.assertRefused(
        Code.INVALID_INPUT,
        "depends on a modulus",
        () -> Notation.of(Map.of("field", "(2^255-19)^2", "j", "i")));
    Samples.assertRefused(
        Code.INVALID_INPUT,
        "unknown name",
        () -> Notation.of(Map.of("field", "49", "modulus", "a^2+1", "j", "b")).element("j"));
  }
}

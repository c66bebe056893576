package org.crunode.jobs.internal.source;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Words;

/** Curves with names: those written here, and through {@link Standards} those of Bouncy Castle. */
public final class NamedCurves {
  private static final String BN = "36*u^4 + 36*u^3 + 24*u^2 + 6*u + 1";
  private static final String BLS12 = "(u - 1)^2*(u^4 - u^2 + 1)/3 + u";
  private static final String BLS12_381_SEED = "-0xd201000000010000";
  private static final String BN254 = at(BN, "4965661367192848881");
  private static final String BLS12_381 = at(BLS12, BLS12_381_SEED);
  private static final String BLS12_377 = at(BLS12, "0x8508c00000000001");

  /** The order of the prime subgroup of BLS12-381. */
  private static final String BLS12_381_SCALARS = at("u^4 - u^2 + 1", BLS12_381_SEED);

  private static final String P25519 = "2^255 - 19";
  private static final String P448 = "2^448 - 2^224 - 1";
  private static final String CSIDH =
      "4*3*5*7*11*13*17*19*23*29*31*37*41*43*47*53*59*61*67*71*73*79*83*89*97*101*103*107*109*113*127"
          + "*131*137*139*149*151*157*163*167*173*179*181*191*193*197*199*211*223*227*229*233*239*241"
          + "*251*257*263*269*271*277*281*283*293*307*311*313*317*331*337*347*349*353*359*367*373*587 - 1";
  private static final String WHICH_BN254 =
      "two curves are called BN254; this is Ethereum's alt_bn128, and the other is named Fp254BNb";

  /** Each row is a curve, its field, and its names. Bouncy Castle's Curve25519 is another model. */
  private static final List<List<String>> CURVES =
      List.of(
          List.of("[0, 486662, 0, 1, 0]", P25519, "Curve25519", "X25519"),
          List.of("[0, 156326, 0, 1, 0]", P448, "Curve448", "X448"),
          List.of("-x^2 + y^2 = 1 - 121665/121666*x^2*y^2", P25519, "Ed25519", "edwards25519"),
          List.of("x^2 + y^2 = 1 - 39081*x^2*y^2", P448, "Ed448", "edwards448", "Ed448-Goldilocks"),
          List.of(
              "-x^2 + y^2 = 1 + (0xe40000000000000142 + 0x5e472f846657e0fcb3821488f1fc0c8d*i)*x^2*y^2",
              quadratic("2^127 - 1", "i^2 + 1"),
              "FourQ"),
          List.of("[0, 5]", "2^254 + 0x224698fc094cf91b992d30ed00000001", "Pallas"),
          List.of("[0, 5]", "2^254 + 0x224698fc0994a8dd8c46eb2100000001", "Vesta"),
          List.of("-x^2 + y^2 = 1 - 10240/10241*x^2*y^2", BLS12_381_SCALARS, "Jubjub"),
          List.of(
              "-5*x^2 + y^2 = 1 + 0x6389c12633c267cbc66e3bf86be3b6d8cb66677177e54f92b369f2f5188d58e7*x^2*y^2",
              BLS12_381_SCALARS,
              "Bandersnatch"),
          List.of("[0, 3]", BN254, "BN254", "BN254-G1", "alt_bn128", "bn128"),
          List.of("[0, 3/(9 + u)]", quadratic(BN254, "u^2 + 1"), "BN254-G2", "alt_bn128-G2"),
          List.of("[0, 2]", at(BN, "-(2^62 + 2^55 + 1)"), "Fp254BNb"),
          List.of("[0, 4]", BLS12_381, "BLS12-381", "BLS12-381-G1"),
          List.of("[0, 4*(1 + u)]", quadratic(BLS12_381, "u^2 + 1"), "BLS12-381-G2"),
          List.of("[0, 1]", BLS12_377, "BLS12-377", "BLS12-377-G1"),
          List.of("[0, 1/u]", quadratic(BLS12_377, "u^2 + 5"), "BLS12-377-G2"),
          List.of("[1, 0]", CSIDH, "CSIDH-512"),
          List.of("[0, 6, 0, 1, 0]", quadratic("2^216*3^137 - 1", "i^2 + 1"), "SIKEp434"));

  private NamedCurves() {}

  private static String at(String polynomial, String seed) {
    return polynomial.replace("u", "(" + seed + ")");
  }

  private static String quadratic(String p, String modulus) {
    return "(" + p + ")^2, modulus=" + modulus;
  }

  /** Returns every name once, in alphabetical order. */
  public static List<String> names() {
    Map<String, String> byKey = new TreeMap<>(Map.of("sm2", "SM2"));
    CURVES.forEach(
        row -> row.subList(2, row.size()).forEach(name -> byKey.put(Words.fold(name), name)));
    Standards.names().forEach(name -> byKey.putIfAbsent(Words.fold(name), name));
    return List.copyOf(byKey.values());
  }

  /** Returns a curve in the library's notation. */
  static String text(String name, Consumer<String> notes) {
    String wanted = Words.fold(name);
    if (wanted.startsWith("bn254")) {
      notes.accept(WHICH_BN254);
    }
    for (List<String> row : CURVES) {
      for (String known : row.subList(2, row.size())) {
        if (Words.fold(known).equals(wanted)) {
          return row.get(0) + " over GF(" + row.get(1) + ")";
        }
      }
    }
    return Standards.named(wanted.equals("sm2") ? "sm2p256v1" : name)
        .orElseThrow(
            () ->
                Failure.invalid(
                    "no curve is named "
                        + Failure.quote(name)
                        + Words.suggestion(name, names())
                        + "; the command curves lists the names, and a curve can also be [a4,a6] or @file"));
  }
}

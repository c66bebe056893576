package org.crunode.jobs.internal.source;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.field.PolynomialExtensionField;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Words;

/** Named curves and ASN.1 parameters: the one class that loads Bouncy Castle. */
final class Standards {
  /** The algorithms of RFC 8410, each of which implies its curve. */
  private static final Map<String, String> MODERN =
      Map.of(
          "1.3.101.110",
          "X25519",
          "1.3.101.111",
          "X448",
          "1.3.101.112",
          "Ed25519",
          "1.3.101.113",
          "Ed448");

  private static final Pattern BLOCK = Pattern.compile("(?s)-----BEGIN ([^-]*)-----(.*?)-----END");

  private Standards() {}

  static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Iterator<?> known = ECNamedCurveTable.getNames().asIterator(); known.hasNext(); ) {
      names.add(known.next().toString());
    }
    return names;
  }

  static Optional<String> named(String name) {
    String wanted = Words.fold(name).replaceFirst("^nist", "");
    return Optional.ofNullable(ECNamedCurveTable.getByNameLazy(name))
        .or(
            () ->
                names().stream()
                    .filter(known -> Words.fold(known).equals(wanted))
                    .findFirst()
                    .map(ECNamedCurveTable::getByNameLazy))
        .map(known -> describe(known.getCurve()));
  }

  /** Reads the first block that holds a curve. */
  static String fromPem(String text, Consumer<String> notes) {
    Set<String> curves = new LinkedHashSet<>();
    String problem = "its -----END line is missing";
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      try {
        if (block.group(1).contains("ENCRYPTED") || block.group(2).contains("ENCRYPTED")) {
          throw new IOException("the key is encrypted; give its public half");
        }
        byte[] der = Base64.getMimeDecoder().decode(block.group(2));
        curves.add(
            find(ASN1Primitive.fromByteArray(der))
                .orElseThrow(() -> new IOException("it holds no elliptic curve")));
      } catch (IOException | RuntimeException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    if (curves.isEmpty()) {
      throw Failure.invalid("cannot read the curve as PEM or DER: " + problem);
    }
    if (curves.size() > 1) {
      notes.accept(
          "the PEM text holds " + curves.size() + " different curves, and the first is taken");
    }
    return curves.iterator().next();
  }

  /** Finds parameters on their own, or inside a key or certificate. */
  private static Optional<String> find(ASN1Encodable node) {
    if (node instanceof ASN1ObjectIdentifier identifier) {
      return Optional.ofNullable(ECNamedCurveTable.getByOIDLazy(identifier))
          .map(known -> describe(known.getCurve()));
    }
    if (node instanceof ASN1TaggedObject tagged) {
      return find(tagged.getBaseObject());
    }
    if (!(node instanceof ASN1Sequence sequence)) {
      return Optional.empty();
    }
    if (sequence.size() > 3
        && leadingIdentifier(sequence.getObjectAt(1))
            .startsWith(X9ObjectIdentifiers.id_fieldType + ".")) {
      return Optional.of(describe(X9ECParameters.getInstance(sequence).getCurve()));
    }
    return modernKey(sequence)
        .or(
            () ->
                Arrays.stream(sequence.toArray()).flatMap(part -> find(part).stream()).findFirst());
  }

  /** The same identifiers name a certificate's signature, which says nothing of its own key. */
  private static Optional<String> modernKey(ASN1Sequence key) {
    boolean secret =
        key.size() > 2 && key.getObjectAt(2) instanceof org.bouncycastle.asn1.ASN1OctetString;
    return key.size() == 2 || secret
        ? Optional.ofNullable(MODERN.get(leadingIdentifier(key.getObjectAt(secret ? 1 : 0))))
            .map(name -> NamedCurves.text(name, note -> {}))
        : Optional.empty();
  }

  private static String leadingIdentifier(ASN1Encodable node) {
    return node instanceof ASN1Sequence sequence
            && sequence.size() > 0
            && sequence.getObjectAt(0) instanceof ASN1ObjectIdentifier identifier
        ? identifier.getId()
        : "";
  }

  private static String describe(ECCurve curve) {
    BigInteger a = curve.getA().toBigInteger();
    BigInteger b = curve.getB().toBigInteger();
    if (curve.getField() instanceof PolynomialExtensionField binary) {
      BigInteger modulus = BigInteger.ZERO;
      for (int exponent : binary.getMinimalPolynomial().getExponentsPresent()) {
        modulus = modulus.setBit(exponent);
      }
      return CurveTexts.binary(modulus, a, b);
    }
    return CurveTexts.weierstrass(curve.getField().getCharacteristic(), a + ", " + b);
  }
}

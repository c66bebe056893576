package org.crunode.jobs.internal.io;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Field;
import org.crunode.count.internal.Finding;
import org.crunode.count.internal.Ledger;
import org.crunode.curve.EllipticCurve;

/** The file of a count's finished levels. docs/cluster.md describes its format. */
public final class Checkpoint implements Ledger {
  private static final String FORMAT = "crunode-checkpoint";
  private static final int VERSION = 1;
  private static final List<String> IDENTITY = List.of("characteristic", "modulus", "curve");

  private final String name;
  private final EllipticCurve curve;
  private final Map<Integer, Finding> findings = new TreeMap<>();

  private Checkpoint(String name, EllipticCurve curve) {
    this.name = name;
    this.curve = curve;
  }

  /** Reads the file, or makes it. Any other file is refused, and left as it is. */
  public static Checkpoint open(String name, EllipticCurve curve) {
    Checkpoint checkpoint = new Checkpoint(name, curve);
    String text = InputFiles.exists(name) ? InputFiles.read(name) : "";
    if (text.isEmpty()) {
      checkpoint.write();
    } else {
      checkpoint.read(text);
    }
    return checkpoint;
  }

  private void read(String text) {
    Map<String, Object> json = new LinkedHashMap<>();
    try {
      Json.parse(text, json);
    } catch (CrunodeException e) {
      throw refusal(
          (FORMAT.equals(json.get("format")) ? "is damaged: " : "is not a checkpoint: ")
              + e.getMessage());
    }
    if (!FORMAT.equals(json.get("format"))) {
      throw refusal("is not a checkpoint");
    }
    if (!String.valueOf(VERSION).equals(String.valueOf(json.get("version")))) {
      throw refusal(
          "has version " + json.get("version") + ", and this Crunode reads version " + VERSION);
    }
    Object sum = json.remove("crc32");
    if (!checksum(json).equals(sum) || !(json.get("levels") instanceof List<?> levels)) {
      throw refusal("is damaged: its checksum does not match");
    }
    Map<String, Object> own = contents();
    if (IDENTITY.stream()
        .anyMatch(
            key ->
                !Json.text(own.getOrDefault(key, ""))
                    .equals(Json.text(json.getOrDefault(key, ""))))) {
      throw refusal("belongs to another curve or field");
    }
    for (Object level : levels) {
      List<Integer> numbers =
          ((List<?>) level).stream().map(number -> Integer.valueOf(number.toString())).toList();
      findings.put(
          numbers.get(0),
          new Finding(
              numbers.get(0), numbers.get(1), List.copyOf(numbers.subList(2, numbers.size()))));
    }
  }

  private CrunodeException refusal(String reason) {
    return Failure.invalid(name + " " + reason + "; give --checkpoint another file");
  }

  @Override
  public synchronized Optional<Finding> saved(int level) {
    return Optional.ofNullable(findings.get(level));
  }

  @Override
  public synchronized void save(Finding finding) {
    findings.put(finding.level(), finding);
    write();
  }

  private void write() {
    Map<String, Object> json = contents();
    json.put("crc32", checksum(json));
    OutputFiles.writeDurably(name, out -> new Lines(out).add(Json.text(json)));
  }

  private Map<String, Object> contents() {
    Field field = curve.field();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    json.put("characteristic", field.characteristic().toString());
    // The power w^n, in terms of the lower ones, is the modulus.
    json.put(
        "modulus",
        field.degree() == 1
            ? List.of()
            : digits(field.generator().pow(BigInteger.valueOf(field.degree())).negate()));
    json.put("curve", curve.coefficients().stream().map(Checkpoint::digits).toList());
    json.put("levels", findings.values().stream().map(Checkpoint::row).toList());
    return json;
  }

  private static List<String> digits(Element element) {
    List<String> digits =
        new ArrayList<>(element.numerators().stream().map(BigInteger::toString).toList());
    while (digits.size() < element.field().degree()) {
      digits.add("0");
    }
    return digits;
  }

  private static List<Integer> row(Finding finding) {
    List<Integer> row = new ArrayList<>(List.of(finding.level(), finding.modulus()));
    row.addAll(finding.residues());
    return row;
  }

  private static String checksum(Map<String, Object> json) {
    CRC32 sum = new CRC32();
    sum.update(Json.text(json).getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }
}

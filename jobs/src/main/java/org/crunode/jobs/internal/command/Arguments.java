package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crunode.algebra.Element;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.InputFiles;
import org.crunode.jobs.internal.source.CurveSources;
import org.crunode.text.Notation;
import org.jspecify.annotations.Nullable;

/** The options of one command as they were written, and the reading of each into its type. */
public final class Arguments {
  private static final BigInteger LARGEST = BigInteger.valueOf(Integer.MAX_VALUE);

  final Command command;
  private final Map<Option, String> texts;
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Notation notation;

  public Arguments(Command command, Map<Option, String> texts) {
    this.command = command;
    this.texts = texts;
  }

  public boolean has(Option option) {
    return texts.containsKey(option);
  }

  public String text(Option option) {
    String text = texts.get(option);
    if (text == null) {
      throw Failure.invalid(command.key + " needs " + option);
    }
    return text;
  }

  /** Tells whether any value is to come from a file. */
  public boolean readsFiles() {
    return texts.values().stream().anyMatch(text -> text.startsWith("@"));
  }

  String contents(Option option) {
    String text = text(option);
    return text.startsWith("@") ? InputFiles.read(text.substring(1)) : text;
  }

  /** Reads an option if it is given. */
  <T> Optional<T> optional(Option option, Function<Option, T> reader) {
    return has(option) ? Optional.of(reader.apply(option)) : Optional.empty();
  }

  /** Returns which of several options is given, and refuses none or more than one. */
  Option oneOf(Option... options) {
    List<Option> given = Arrays.stream(options).filter(this::has).toList();
    if (given.size() != 1) {
      throw Failure.invalid(command.key + " needs exactly one of " + Arrays.toString(options));
    }
    return given.get(0);
  }

  List<BigInteger> bigIntegers(Option option) {
    return Notation.integers(option.key, contents(option));
  }

  BigInteger bigInteger(Option option) {
    List<BigInteger> read = bigIntegers(option);
    if (read.size() != 1) {
      throw Failure.invalid(option + " takes one integer, not " + Failure.quote(text(option)));
    }
    return read.get(0);
  }

  /** A value past the largest int becomes that, and the library then names its own limit. */
  private static int clamp(Option option, BigInteger value) {
    if (value.signum() < 0 && value.bitLength() > 31) {
      throw Failure.invalid(option + " must not be negative");
    }
    return value.min(LARGEST).intValue();
  }

  List<Integer> integers(Option option) {
    return bigIntegers(option).stream().map(value -> clamp(option, value)).toList();
  }

  public int integer(Option option) {
    return clamp(option, bigInteger(option));
  }

  /** Returns the values that live in a field, which are read together since any may name it. */
  Notation notation() {
    if (notation == null) {
      Map<String, String> values = new LinkedHashMap<>();
      for (Option option : texts.keySet()) {
        if (option.type == Option.Type.VALUE) {
          values.put(option.key, contents(option));
        } else if (option.type == Option.Type.CURVE) {
          values.put(option.key, curveText(option));
        }
      }
      notation = Notation.of(values);
    }
    return notation;
  }

  /** In @FILE#NAME, the name picks one curve, unless the whole is the name of a file. */
  private String curveText(Option option) {
    String text = text(option);
    int mark = text.lastIndexOf('#');
    return text.startsWith("@") && mark > 1 && !InputFiles.exists(text.substring(1))
        ? CurveSources.resolve(
            InputFiles.read(text.substring(1, mark)), text.substring(mark + 1), notes::add)
        : CurveSources.resolve(contents(option), "", notes::add);
  }

  Element element(Option option) {
    return notation().element(option.key);
  }

  EllipticCurve curve(Option option) {
    return notation().curve(option.key);
  }

  /** Returns the curve of --curve or --j. */
  EllipticCurve curve() {
    return oneOf(Option.CURVE, Option.J) == Option.J
        ? EllipticCurve.withJ(element(Option.J))
        : curve(Option.CURVE);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Returns what was assumed in reading. */
  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(notation == null ? List.of() : notation.notes());
    return all;
  }
}

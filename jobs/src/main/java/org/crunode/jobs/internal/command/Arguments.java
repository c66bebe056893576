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
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.count.internal.Helpers;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Model;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.InputFiles;
import org.crunode.jobs.internal.io.Words;
import org.crunode.jobs.internal.source.CurveSources;
import org.crunode.text.Notation;
import org.jspecify.annotations.Nullable;

/** The options of one command as they were written, and the reading of each into its type. */
public final class Arguments {
  private static final BigInteger LARGEST = BigInteger.valueOf(Integer.MAX_VALUE);

  private static final int LONGEST_RANGE = 100_000;
  private static final int CERTAINTY = 60;

  final Command command;
  final Optional<Helpers> helpers;
  private final Map<Option, String> texts;
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Notation notation;

  public Arguments(Command command, Map<Option, String> texts) {
    this(command, texts, Optional.empty());
  }

  /** Takes the machines that share a count. */
  public Arguments(Command command, Map<Option, String> texts, Optional<Helpers> helpers) {
    this.helpers = helpers;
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

  /** Reads integers among which may be ranges, such as 2..100. */
  List<BigInteger> ranges(Option option) {
    String text = contents(option).strip();
    if (!text.contains("..")) {
      return bigIntegers(option);
    }
    List<BigInteger> all = new ArrayList<>();
    for (String item : text.replaceAll("^\\[(.*)]$", "$1").split(",", -1)) {
      List<BigInteger> ends =
          Arrays.stream(item.split("\\.\\.", -1))
              .flatMap(end -> Notation.integers(option.key, end).stream())
              .toList();
      BigInteger more = ends.get(ends.size() - 1).subtract(ends.get(0));
      if (ends.size() > 2 || more.signum() < 0) {
        throw Failure.invalid("a range is LOW..HIGH, not " + Failure.quote(item.strip()));
      }
      if (more.add(BigInteger.valueOf(all.size())).compareTo(BigInteger.valueOf(LONGEST_RANGE))
          >= 0) {
        throw Failure.tooLarge(option + " has more values than the limit of " + LONGEST_RANGE);
      }
      Stream.iterate(ends.get(0), BigInteger.ONE::add)
          .limit(more.longValue() + 1)
          .forEach(all::add);
    }
    return all;
  }

  /** Reads prime degrees. A range stands for the primes in it. */
  List<Integer> primes(Option option) {
    if (!contents(option).contains("..")) {
      return integers(option);
    }
    List<Integer> primes = new ArrayList<>();
    for (String item : contents(option).strip().replaceAll("^\\[(.*)]$", "$1").split(",", -1)) {
      new Arguments(command, Map.of(option, item))
          .ranges(option).stream()
              .filter(n -> !item.contains("..") || (n.signum() > 0 && n.isProbablePrime(CERTAINTY)))
              .forEach(n -> primes.add(clamp(option, n)));
    }
    if (primes.isEmpty()) {
      throw Failure.invalid(option + " has no prime in its range");
    }
    return primes;
  }

  /** Reads pairs such as 3:2,5:-1, or a JSON object of them. */
  Map<Integer, Integer> exponents(Option option) {
    Map<Integer, Integer> exponents = new TreeMap<>();
    for (String item :
        contents(option)
            .strip()
            .replaceAll("(?s)^[{\\[](.*)[}\\]]$", "$1")
            .replace("\"", "")
            .strip()
            .split("\\s*(,|\\R)\\s*", -1)) {
      String[] halves = item.split(":", -1);
      if (halves.length != 2) {
        throw Failure.invalid(option + " takes pairs such as 3:2,5:-1, not " + Failure.quote(item));
      }
      int[] pair =
          Arrays.stream(halves)
              .mapToInt(
                  half ->
                      clamp(
                          option, Notation.integers(option.key, half).get(0).max(LARGEST.negate())))
              .toArray();
      if (exponents.put(pair[0], pair[1]) != null) {
        throw Failure.invalid(option + " has the prime " + pair[0] + " twice");
      }
    }
    return exponents;
  }

  Optional<Model> model() {
    return optional(
        Option.MODEL,
        option ->
            Arrays.stream(Model.values())
                .filter(model -> Words.of(model).equalsIgnoreCase(text(option).strip()))
                .findFirst()
                .orElseThrow(
                    () ->
                        Failure.invalid(
                            "unknown model "
                                + Failure.quote(text(option))
                                + "; choose from short, montgomery and minimal")));
  }

  BigInteger[] factors() {
    return optional(Option.FACTORS, this::bigIntegers).orElse(List.of()).toArray(BigInteger[]::new);
  }

  /** Refuses an option that is given without one of those that it needs. */
  void requireWith(Option option, Option... needed) {
    if (has(option) && Arrays.stream(needed).noneMatch(this::has)) {
      throw Failure.invalid(
          option
              + " needs "
              + Arrays.stream(needed).map(Option::toString).collect(Collectors.joining(" or ")));
    }
  }

  /** Refuses two options together. */
  void requireApart(Option option, Option other) {
    if (has(option) && has(other)) {
      throw Failure.invalid(option + " does not go with " + other);
    }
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
        } else if (option.type == Option.Type.VALUES) {
          String text = contents(option).strip();
          values.put(option.key, text.contains(",") ? text : text.replaceAll("\\s*\\R\\s*", ", "));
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

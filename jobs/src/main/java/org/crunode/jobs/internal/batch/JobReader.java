package org.crunode.jobs.internal.batch;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crunode.CrunodeException;
import org.crunode.jobs.internal.command.Arguments;
import org.crunode.jobs.internal.command.Command;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.command.Option;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.InputFiles;
import org.crunode.jobs.internal.io.Json;
import org.crunode.jobs.internal.io.Words;
import org.crunode.jobs.internal.print.Format;
import org.jspecify.annotations.Nullable;

/** Reads a job from its JSON object, with the options of the batch as its defaults. */
final class JobReader {
  private static final List<Option> INHERITED = List.of(Option.FORMAT, Option.HEX, Option.FULL);
  private static final Map<String, Command> COMMANDS = byKey(Command.values());
  private static final Map<String, Option> OPTIONS = byKey(Option.values());

  private final Arguments defaults;

  JobReader(Arguments defaults) {
    this.defaults = defaults;
  }

  private static <T extends Enum<T>> Map<String, T> byKey(T[] constants) {
    Map<String, T> map = new HashMap<>();
    for (T constant : constants) {
      map.put(Words.fold(constant.name()), constant);
    }
    return map;
  }

  /** Reads a job. The map gets its keys as far as they can be read, even if this fails. */
  Job read(JobFramer.Frame frame, Map<String, Object> keys) {
    try {
      Json.parse(frame.text(), keys);
    } catch (CrunodeException e) {
      if (!frame.oversized()) {
        throw e;
      }
    }
    if (frame.oversized()) {
      throw Failure.tooLarge(
          "the job is longer than the limit of "
              + JobFramer.LIMIT
              + " characters"
              + (JobFramer.LIMIT < InputFiles.MAX_LENGTH ? ", which a larger heap raises" : ""));
    }
    Map<String, Map.Entry<String, Object>> folded = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : keys.entrySet()) {
      if (folded.put(Words.fold(entry.getKey()), entry) != null) {
        throw Failure.invalid("the key " + Failure.quote(entry.getKey()) + " is given twice");
      }
    }
    folded.remove("id");
    folded.values().removeIf(entry -> isEmpty(entry.getValue()));
    Command command = command(folded.remove("job"));
    Map<Option, String> values = new EnumMap<>(Option.class);
    Stream.concat(
            INHERITED.stream(),
            folded.containsKey("field") ? Stream.of() : Stream.of(Option.FIELD, Option.MODULUS))
        .filter(defaults::has)
        .forEach(option -> values.put(option, defaults.text(option)));
    Set<Option> allowed = command.options();
    folded.forEach(
        (key, entry) -> {
          Option option = OPTIONS.get(key);
          if (option == null || !allowed.contains(option)) {
            throw Failure.invalid(
                command.key
                    + " has no option "
                    + Failure.quote(entry.getKey())
                    + Words.suggestion(key, allowed.stream().map(known -> known.key).toList()));
          }
          Object value = entry.getValue();
          values.compute(
              option, (same, old) -> option.isFlag() && !isSet(option, value) ? null : text(value));
        });
    return new Job(new Arguments(command, values), Format.JSON);
  }

  private static boolean isEmpty(Object value) {
    return value.equals(Json.Literal.NULL) || (value instanceof String text && text.isBlank());
  }

  private static Command command(Map.@Nullable Entry<String, Object> entry) {
    Command command = entry == null ? null : COMMANDS.get(Words.fold(entry.getValue().toString()));
    if (command != null) {
      return command;
    }
    throw Failure.invalid(
        (entry == null
                ? "the key \"job\" is missing"
                : "unknown job " + Failure.quote(entry.getValue().toString()))
            + "; it is one of "
            + Arrays.stream(Command.values())
                .filter(known -> known != Command.BATCH)
                .map(known -> known.key)
                .collect(Collectors.joining(", ")));
  }

  private static boolean isSet(Option option, Object value) {
    return switch (Words.fold(value.toString())) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default ->
          throw Failure.invalid(
              option.key + " is true or false, not " + Failure.quote(value.toString()));
    };
  }

  private static String text(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(JobReader::text).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Json.Literal number && number.text().contains(".")) {
      // A small whole number that went through floating point is still exact.
      return number.text().replaceFirst("^(-?\\d{1,15})\\.0+$", "$1");
    }
    return value instanceof Map ? Json.text(value) : value.toString();
  }
}

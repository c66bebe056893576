package org.crunode.jobs.internal.io;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crunode.CrunodeException;

/** Errors as front ends state them. */
public final class Failure {
  /** The library knows no options. These name the one that mends each of its refusals. */
  private static final List<List<String>> REMEDIES =
      List.of(
          List.of("depends on a modulus", "give it with --modulus"),
          List.of("no field is given", "add --field"),
          List.of("a modulus needs a field", "add --field"),
          List.of("normalized needs a target", "add --to-curve"),
          List.of("extend needs a target", "see --to-j"),
          List.of("for a search with no target", "add --to-j or --to-curve"),
          List.of("lacks some points of order", "add --extend"),
          List.of("degrees in this isogeny class", "give the primes to try with --degree"),
          List.of("of Frobenius has a composite", "give its primes with --factors"),
          List.of("is not smooth enough", "give it with --order"),
          List.of("radius bounds it", "see --radius"),
          List.of("take a smaller radius", "see --radius and --max-vertices"));

  private static final Pattern HEAP_NEEDED = Pattern.compile("needs about (\\d+) MiB of heap");

  private Failure() {}

  public static CrunodeException invalid(String message) {
    return new CrunodeException(CrunodeException.Code.INVALID_INPUT, message);
  }

  public static CrunodeException tooLarge(String message) {
    return new CrunodeException(CrunodeException.Code.TOO_LARGE, message);
  }

  public static CrunodeException file(String action, String name, Exception cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "no such file or folder"
            : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return invalid("cannot " + action + " " + name + ": " + reason);
  }

  public static String quote(String text) {
    return "\"" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "\"";
  }

  /** Gives anything that was thrown its code and message. */
  public static CrunodeException of(Throwable thrown) {
    if (thrown instanceof CrunodeException known) {
      return withRemedy(known);
    }
    if (thrown instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return tooLarge(
          "the heap limit of "
              + heap
              + " MiB is too small; raise it, as in JAVA_OPTS=-Xmx"
              + 4 * heap
              + "m");
    }
    return new CrunodeException(
        CrunodeException.Code.INTERNAL, thrown + "; --stack-trace shows where");
  }

  private static CrunodeException withRemedy(CrunodeException failure) {
    String message = String.valueOf(failure.getMessage());
    Matcher heap = HEAP_NEEDED.matcher(message);
    String remedy =
        heap.find()
            ? "; raise it with JAVA_OPTS=-Xmx" + heap.group(1) + "m"
            : REMEDIES.stream()
                .filter(entry -> message.contains(entry.get(0)))
                .map(entry -> "; " + entry.get(1))
                .findFirst()
                .orElse("");
    return new CrunodeException(failure.code(), message + remedy);
  }

  public static String code(CrunodeException failure) {
    return Words.of(failure.code());
  }

  public static int status(CrunodeException failure) {
    return switch (failure.code()) {
      case INTERNAL -> 1;
      case INVALID_INPUT -> 2;
      case TOO_LARGE -> 3;
      case UNSUPPORTED -> 4;
    };
  }
}

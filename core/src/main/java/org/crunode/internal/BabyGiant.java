package org.crunode.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The matching of Shanks's baby steps and giant steps, for any kind of step. */
public final class BabyGiant {
  /** The indices, each from zero, of a baby step and a giant step that are equal. */
  public record Meeting(int baby, long giant) {}

  private BabyGiant() {}

  /** Returns the first giant step that is a baby step, with the first such baby step. */
  public static <T> Optional<Meeting> meet(Stream<T> babies, Stream<T> giants) {
    Map<T, Integer> known = new HashMap<>();
    int index = 0;
    for (Iterator<T> steps = babies.iterator(); steps.hasNext(); index++) {
      known.putIfAbsent(steps.next(), index);
    }
    long giant = 0;
    for (Iterator<T> steps = giants.iterator(); steps.hasNext(); giant++) {
      Work.checkInterrupt();
      Integer baby = known.get(steps.next());
      if (baby != null) {
        return Optional.of(new Meeting(baby, giant));
      }
    }
    return Optional.empty();
  }

  /** Returns the least exponent, below the bound, that takes a group element to the target. */
  public static <T> OptionalLong logarithm(
      T base, T target, long bound, T one, BinaryOperator<T> times, UnaryOperator<T> invert) {
    int babies = (int) Math.sqrt((double) bound) + 1;
    List<T> powers =
        Stream.iterate(one, power -> times.apply(power, base)).limit(babies + 1L).toList();
    T back = invert.apply(powers.get(babies));
    return meet(
            powers.stream().limit(babies),
            Stream.iterate(target, rest -> times.apply(rest, back)).limit(babies))
        .map(meeting -> OptionalLong.of(meeting.giant * babies + meeting.baby))
        .orElse(OptionalLong.empty());
  }
}

package org.crunode.count.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Hands out the levels that the ledger lacks, the small ones several at a time. */
final class Groups implements Helpers.Plan {
  private final Schedule schedule;
  private final Ledger ledger;
  private final int weight;

  /** Takes the sum of levels that makes a group worth sending. */
  Groups(Schedule schedule, Ledger ledger, int weight) {
    this.schedule = schedule;
    this.ledger = ledger;
    this.weight = weight;
  }

  @Override
  public List<Integer> next() {
    List<Integer> group = new ArrayList<>();
    int sum = 0;
    while (sum < weight && !schedule.isDecided()) {
      int level = schedule.take();
      Optional<Finding> saved = ledger.saved(level);
      if (saved.isPresent()) {
        schedule.give(level, saved.get().outcome());
      } else {
        group.add(level);
        sum += level;
      }
    }
    return schedule.isDecided() ? List.of() : group;
  }

  @Override
  public void give(Finding finding) {
    ledger.save(finding);
    schedule.give(finding.level(), finding.outcome());
  }

  @Override
  public boolean isDecided() {
    return schedule.isDecided();
  }
}

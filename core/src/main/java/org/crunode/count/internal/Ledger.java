package org.crunode.count.internal;

import java.util.Optional;

/** Keeps the finished levels of one count. Any thread may call it. */
public interface Ledger {
  Ledger NONE =
      new Ledger() {
        @Override
        public Optional<Finding> saved(int level) {
          return Optional.empty();
        }

        @Override
        public void save(Finding finding) {}
      };

  Optional<Finding> saved(int level);

  void save(Finding finding);
}

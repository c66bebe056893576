package org.crunode.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value computed on first use, once, whichever thread asks. Waiting for it can be interrupted.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;
  private boolean computing;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private T compute() {
    synchronized (this) {
      while (computing) {
        try {
          wait();
        } catch (InterruptedException e) {
          throw Work.interrupted();
        }
      }
      if (value != null) {
        return value;
      }
      computing = true;
    }
    try {
      T computed = source.get();
      value = computed;
      return computed;
    } finally {
      synchronized (this) {
        computing = false;
        notifyAll();
      }
    }
  }
}

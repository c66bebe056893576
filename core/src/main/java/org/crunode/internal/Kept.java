package org.crunode.internal;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A few recent values that are dear to make and safe to share. A short heap drops them. */
public final class Kept<K, V> {
  private final int capacity;
  private final Map<K, SoftReference<V>> values = new LinkedHashMap<>(16, 0.75f, true);

  public Kept(int capacity) {
    this.capacity = capacity;
  }

  public synchronized @Nullable V find(K key) {
    SoftReference<V> known = values.get(key);
    return known == null ? null : known.get();
  }

  public synchronized void put(K key, V value) {
    values.put(key, new SoftReference<>(value));
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
  }

  /** Returns the kept value, or makes one. Threads that ask at once may each make their own. */
  public V get(K key, Supplier<V> maker) {
    V value = find(key);
    if (value == null) {
      value = maker.get();
      put(key, value);
    }
    return value;
  }
}

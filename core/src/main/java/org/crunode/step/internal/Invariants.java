package org.crunode.step.internal;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.internal.ring.Ring;
import org.crunode.internal.ring.Vec;

/**
 * A list of field elements in flat storage, behind a hash table. An element may be in it many
 * times.
 */
public final class Invariants {
  private final Domain field;
  private final Ring ring;
  private Vec values;

  /** A slot has an index plus one, and in the bits that this leaves free, more of the hash. */
  private int[] slots = new int[16];

  private int size;

  public Invariants(Domain field) {
    this.field = field;
    ring = field.ring();
    values = ring.allocate(slots.length / 2);
  }

  /** Returns about the heap that an element takes, at the worst moment. */
  public static double bytes(Domain field) {
    return 2.5 * (field.ring().bytes() + 2 * Integer.BYTES);
  }

  public int size() {
    return size;
  }

  public Elt get(int index) {
    return field.at(values, Objects.checkIndex(index, size));
  }

  /** Returns the first index of an element that passes a test, or -1. */
  public int find(Elt j, IntPredicate wanted) {
    long hash = ring.hash(j.vec(), 0);
    int mask = slots.length - 1;
    for (int slot = (int) hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      int index = (slots[slot] & mask) - 1;
      if ((slots[slot] & ~mask) == tag(hash)
          && ring.equal(values, index, j.vec(), 0, 1)
          && wanted.test(index)) {
        return index;
      }
    }
    return -1;
  }

  public int find(Elt j) {
    return find(j, any -> true);
  }

  public int add(Elt j) {
    if (2 * size == slots.length) {
      Vec larger = ring.allocate(2 * size);
      ring.copy(larger, 0, values, 0, size);
      values = larger;
      slots = new int[Math.multiplyExact(4, size)];
      for (int index = 0; index < size; index++) {
        enter(index);
      }
    }
    j.store(values, size);
    enter(size);
    return size++;
  }

  private int tag(long hash) {
    return (int) (hash >>> Integer.SIZE) & -slots.length;
  }

  private void enter(int index) {
    long hash = ring.hash(values, index);
    int slot = (int) hash & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = tag(hash) | (index + 1);
  }
}

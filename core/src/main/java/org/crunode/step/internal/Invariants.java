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
    for (int slot = home(j.vec(), 0); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int index = slots[slot] - 1;
      if (ring.equal(values, index, j.vec(), 0, 1) && wanted.test(index)) {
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

  private int home(Vec array, int at) {
    return (int) ring.hash(array, at) & (slots.length - 1);
  }

  private void enter(int index) {
    int slot = home(values, index);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = index + 1;
  }
}

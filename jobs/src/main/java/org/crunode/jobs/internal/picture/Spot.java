package org.crunode.jobs.internal.picture;

import java.math.BigDecimal;

/** A point of the plane, in pixels. */
record Spot(double x, double y) {
  static Spot polar(double radius, double angle) {
    return new Spot(radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle));
  }

  Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y);
  }

  Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  Spot towards(Spot other, double share) {
    return plus(other.minus(this).times(share));
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  Spot unit() {
    return times(1 / Math.max(length(), Double.MIN_NORMAL));
  }

  Spot normal() {
    return new Spot(-y, x);
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return number(x) + "," + number(y);
  }
}

package org.crunode.jobs.internal.picture;

import java.util.List;
import java.util.stream.IntStream;

/** A cubic Bezier curve. */
record Stroke(Spot a, Spot b, Spot c, Spot d) {
  /** Returns the arc whose middle is so far to the side of the straight line. */
  static Stroke bent(Spot from, Spot to, double bend) {
    Spot side = to.minus(from).unit().normal().times(bend * 4 / 3);
    return new Stroke(from, from.towards(to, 0.3).plus(side), from.towards(to, 0.7).plus(side), to);
  }

  static Stroke loop(Spot at, double angle, double size) {
    return new Stroke(
        at, at.plus(Spot.polar(size, angle - 0.5)), at.plus(Spot.polar(size, angle + 0.5)), at);
  }

  private Spot blossom(double r, double s, double t) {
    Spot middle = b.towards(c, r);
    return a.towards(b, r).towards(middle, s).towards(middle.towards(c.towards(d, r), s), t);
  }

  Spot at(double t) {
    return blossom(t, t, t);
  }

  Stroke part(double s, double t) {
    return new Stroke(at(s), blossom(s, s, t), blossom(s, t, t), at(t));
  }

  /** Returns points about so far apart. */
  List<Spot> samples(double spacing) {
    int count =
        2 + (int) ((b.minus(a).length() + c.minus(b).length() + d.minus(c).length()) / spacing);
    return IntStream.rangeClosed(0, count).mapToObj(i -> at(i / (double) count)).toList();
  }
}

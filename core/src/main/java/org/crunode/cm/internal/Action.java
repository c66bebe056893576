package org.crunode.cm.internal;

import java.util.ArrayList;
import java.util.List;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Domain;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Trace;
import org.crunode.internal.Integers;
import org.crunode.internal.Work;
import org.crunode.modular.internal.Rows;
import org.crunode.step.internal.Bmss;
import org.crunode.step.internal.Eigenvalue;
import org.crunode.step.internal.Neighbours;
import org.crunode.step.internal.Velu;

/** The action of a prime ideal, which is known by the eigenvalue of Frobenius on its kernel. */
public final class Action {
  private Action() {}

  /**
   * Returns so many normalized steps of degree r along the kernels with one of two distinct
   * eigenvalues.
   */
  public static List<Velu> steps(Curve start, Trace trace, int r, int eigenvalue, int count) {
    Neighbours neighbours = Neighbours.of(start.field(), r);
    int other = Math.floorMod(Integers.mod(trace.t(), r) - eigenvalue, r);
    List<Velu> path = new ArrayList<>();
    Curve curve = start;
    while (path.size() < count) {
      Work.checkInterrupt();
      Curve from = curve;
      List<Velu> both = Work.quietly(() -> neighbours.steps(from, trace, null));
      boolean first =
          path.isEmpty()
              ? new Eigenvalue(curve, both.get(0).kernel()).isRatherThan(eigenvalue, other, r)
              : !path.get(path.size() - 1).isUndoneBy(both.get(0));
      path.add(both.get(first ? 0 : 1));
      curve = path.get(path.size() - 1).codomain();
    }
    return path;
  }

  /**
   * Returns about what one step takes at the first prime from a bound; composite levels cost more.
   */
  public static double seconds(Domain field, int bound) {
    int r = Integers.nextPrime(bound - 1);
    return Rows.cost(field.one(), r, 1).seconds()
        + 2 * Conjugation.seconds(field, r + 1)
        + 2 * Bmss.seconds(field, r, false);
  }
}

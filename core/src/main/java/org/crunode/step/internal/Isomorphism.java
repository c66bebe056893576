package org.crunode.step.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;

/** The change of coordinates x = u^2 x' + r, y = u^3 y' + s u^2 x' + t. */
public record Isomorphism(Curve domain, Elt u, Elt r, Elt s, Elt t) implements Step {
  /** Returns every isomorphism over the field, the identity first if it is one. */
  public static List<Isomorphism> all(Curve from, Curve to) {
    Domain field = from.field();
    if (!from.j().equals(field.own(to.j()))) {
      return List.of();
    }
    List<Isomorphism> all = new ArrayList<>();
    for (Elt u : scalings(from, to)) {
      all.addAll(withScaling(from, to, u));
    }
    all.sort(
        Comparator.comparing((Isomorphism m) -> !m.u.isOne())
            .thenComparing(m -> !(m.r.isZero() && m.s.isZero() && m.t.isZero())));
    return all;
  }

  private static List<Elt> scalings(Curve from, Curve to) {
    if (!from.field().inverts(3)) {
      return Roots.nth(from.discriminant().divide(to.discriminant()), 12);
    }
    if (from.c4().isZero()) {
      return Roots.nth(from.c6().divide(to.c6()), 6);
    }
    if (from.c6().isZero()) {
      return Roots.nth(from.c4().divide(to.c4()), 4);
    }
    return Roots.nth(from.c6().multiply(to.c4()).divide(to.c6().multiply(from.c4())), 2);
  }

  /** Solves the transformation laws for r, s and t. Above characteristic 3 they are linear. */
  public static List<Isomorphism> withScaling(Curve from, Curve to, Elt u) {
    Domain field = from.field();
    Curve scaled =
        new Isomorphism(to, u.inverse(), field.zero(), field.zero(), field.zero()).codomain();
    List<Isomorphism> found = new ArrayList<>();
    if (field.hasCharacteristic(2)) {
      binary(from, scaled, u, found);
    } else {
      Elt s = scaled.a1.subtract(from.a1).divide(2);
      List<Elt> shifts =
          field.hasCharacteristic(3)
              ? Roots.of(from.twoTorsion().add(scaled.b6().negate()))
              : List.of(scaled.b2().subtract(from.b2()).divide(12));
      for (Elt r : shifts) {
        found.add(
            new Isomorphism(from, u, r, s, scaled.a3.subtract(from.line().evaluate(r)).divide(2)));
      }
    }
    found.removeIf(candidate -> !candidate.codomain().equals(to));
    return found;
  }

  private static void binary(Curve e, Curve scaled, Elt u, List<Isomorphism> found) {
    Elt one = e.field().one();
    Poly shift = Poly.of(e.a2.add(scaled.a2), e.a1, one);
    Poly condition =
        e.a1.isZero()
            ? shift.square().add(Poly.of(e.a4.add(scaled.a4), e.a3))
            : shift.multiply(e.a1).add(e.a3.add(scaled.a3));
    for (Elt s : Roots.of(condition)) {
      Elt r = shift.evaluate(s);
      for (Elt t :
          Roots.of(Poly.of(e.cubic().evaluate(r).add(scaled.a6), e.line().evaluate(r), one))) {
        found.add(new Isomorphism(e, u, r, s, t));
      }
    }
  }

  @Override
  public Curve codomain() {
    Curve e = domain;
    Elt v = u.inverse();
    Elt a1 = e.a1.add(s.multiply(2));
    Elt a2 = e.a2.add(r.multiply(3)).subtract(s.multiply(s.add(e.a1)));
    Elt a3 = e.line().evaluate(r).add(t.multiply(2));
    Elt a4 = e.cubic().derivative().evaluate(r).subtract(s.multiply(a3)).subtract(t.multiply(e.a1));
    Elt a6 = e.cubic().evaluate(r).subtract(t.multiply(a3.subtract(t)));
    return new Curve(
        a1.multiply(v),
        a2.multiply(v.pow(2)),
        a3.multiply(v.pow(3)),
        a4.multiply(v.pow(4)),
        a6.multiply(v.pow(6)));
  }

  @Override
  public BigInteger degree() {
    return BigInteger.ONE;
  }

  @Override
  public Elt scaling() {
    return u;
  }

  @Override
  public Pt image(Pt point) {
    return expanded().apply(point, codomain());
  }

  @Override
  public Poly preimage(Poly kernel) {
    return kernel.degree() == 0 ? kernel : expanded().pull(kernel).monic();
  }

  @Override
  public Maps expanded() {
    Elt v = u.inverse();
    Poly one = Poly.one(u.field());
    Poly x = Poly.linear(r);
    Poly offset = x.multiply(s).add(t).multiply(v.pow(3).negate());
    return new Maps(x.multiply(v.square()), one, Poly.of(v.pow(3)), offset, one);
  }

  public Isomorphism inverse() {
    Elt v = u.inverse();
    return new Isomorphism(
        codomain(),
        v,
        r.multiply(v.square()).negate(),
        s.multiply(v).negate(),
        r.multiply(s).subtract(t).multiply(v.pow(3)));
  }

  @Override
  public Step over(FieldMap f) {
    return new Isomorphism(domain.map(f::apply), f.apply(u), f.apply(r), f.apply(s), f.apply(t));
  }
}

package org.crunode.jobs.internal.command;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crunode.algebra.Element;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Subgroup;
import org.crunode.jobs.internal.io.Failure;

/** The command {@code from-kernel}. It has either a kernel polynomial or generators. */
record FromKernelRequest(
    EllipticCurve curve,
    Optional<Polynomial> kernel,
    Optional<Subgroup> generators,
    MapOptions asked)
    implements Request {
  static final List<Option> OPTIONS =
      Stream.concat(
              Stream.of(
                  Option.CURVE, Option.J, Option.KERNEL, Option.POINT, Option.ORDER, Option.CHAIN),
              MapOptions.OPTIONS.stream())
          .toList();

  static FromKernelRequest read(Arguments given) {
    EllipticCurve curve = given.curve();
    given.oneOf(Option.KERNEL, Option.POINT);
    given.requireWith(Option.ORDER, Option.POINT);
    return new FromKernelRequest(
        curve,
        given.optional(Option.KERNEL, option -> given.notation().kernel(option.key, curve)),
        given.optional(Option.POINT, option -> subgroup(given, curve)),
        MapOptions.read(given, curve));
  }

  private static Subgroup subgroup(Arguments given, EllipticCurve curve) {
    List<List<Element>> generators = given.notation().generators(Option.POINT.key, curve);
    List<BigInteger> orders = given.optional(Option.ORDER, given::bigIntegers).orElse(List.of());
    if (given.has(Option.ORDER) && orders.size() != 1 && orders.size() != generators.size()) {
      throw Failure.invalid(Option.ORDER + " takes one order, or one for each generator");
    }
    Subgroup subgroup = Subgroup.trivial(curve);
    for (int i = 0; i < generators.size(); i++) {
      List<Element> c = generators.get(i);
      subgroup =
          c.size() == 1
              ? subgroup.plusX(c.get(0))
              : subgroup.plus(c.isEmpty() ? curve.infinity() : curve.point(c.get(0), c.get(1)));
      subgroup = orders.isEmpty() ? subgroup : subgroup.ofOrder(orders.get(i % orders.size()));
    }
    return subgroup;
  }

  @Override
  public Result run() {
    return asked.apply(
        kernel.isPresent()
            ? Isogenies.fromKernel(curve, kernel.get())
            : generators.orElseThrow().quotient(),
        false);
  }
}

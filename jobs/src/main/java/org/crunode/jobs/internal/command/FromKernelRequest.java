package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crunode.algebra.Polynomial;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.isogeny.Isogenies;
import org.crunode.isogeny.Isogeny;

/** The command {@code from-kernel}. It has either a kernel polynomial or a generator. */
record FromKernelRequest(
    EllipticCurve curve,
    Optional<Polynomial> kernel,
    Optional<Point> generator,
    boolean dual,
    Optional<Point> point)
    implements Request {
  static final List<Option> OPTIONS =
      List.of(
          Option.CURVE,
          Option.J,
          Option.KERNEL,
          Option.POINT,
          Option.DUAL,
          Option.MAP,
          Option.MAPS);

  static FromKernelRequest read(Arguments given) {
    EllipticCurve curve = given.curve();
    given.oneOf(Option.KERNEL, Option.POINT);
    Function<Option, Point> point = option -> given.notation().point(option.key, curve);
    return new FromKernelRequest(
        curve,
        given.optional(Option.KERNEL, option -> given.notation().kernel(option.key, curve)),
        given.optional(Option.POINT, point),
        given.has(Option.DUAL),
        given.optional(Option.MAP, point));
  }

  @Override
  public Result run() {
    Isogeny isogeny =
        kernel.isPresent()
            ? Isogenies.fromKernel(curve, kernel.get())
            : Isogenies.fromPoint(generator.orElseThrow());
    return new MapResult(
        isogeny, dual ? Optional.of(isogeny.dual()) : Optional.empty(), point.map(isogeny::apply));
  }
}

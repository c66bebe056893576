package org.crunode.isogeny.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.internal.Domain;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.FieldMap;
import org.crunode.algebra.internal.Fields;
import org.crunode.algebra.internal.Poly;
import org.crunode.count.internal.Counter;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.curve.internal.Pt;
import org.crunode.internal.Errors;
import org.crunode.internal.Integers;
import org.crunode.internal.Lazy;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.Isogeny;
import org.crunode.isogeny.RationalMaps;
import org.crunode.step.internal.Frobenius;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Maps;
import org.crunode.step.internal.PrimeSteps;
import org.crunode.step.internal.Step;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/** A composition of steps: the one implementation of {@link Isogeny}. */
public final class Chain implements Isogeny, Step {
  private static final int EXACT_EQUALITY = 1000;

  private final List<Step> steps;
  private final Lazy<Poly> kernel = new Lazy<>(this::findKernel);

  /** The bound on threads under which this was made, which holds for what it works out later. */
  private final int threads = Work.threads();

  /** The dual, where this chain was made as a dual. */
  private final @Nullable Step origin;

  Chain(List<? extends Step> steps, @Nullable Step origin) {
    this.steps = List.copyOf(steps);
    this.origin = origin;
  }

  public static Chain of(Step... steps) {
    return new Chain(List.of(steps), null);
  }

  /** Returns the composition of steps from a curve, of which there may be none. */
  public static Chain of(Curve start, List<? extends Step> steps) {
    return steps.isEmpty() ? identity(start) : new Chain(steps, null);
  }

  /** Returns the power of Frobenius that fixes a curve's finite field. */
  public static Chain frobenius(Curve curve) {
    curve.field().requireFinite();
    return of(
        curve,
        Stream.iterate(new Frobenius(curve), step -> new Frobenius(step.codomain()))
            .limit(curve.field().degree())
            .toList());
  }

  /** Returns this followed by an isomorphism onto a curve, if there is one. */
  public Optional<Chain> onto(Curve target) {
    return codomain().equals(target)
        ? Optional.of(this)
        : Isomorphism.all(codomain(), target).stream().findFirst().map(this::then);
  }

  @Override
  public BigInteger trace() {
    if (!domain().equals(codomain())) {
      throw Errors.invalid("only an isogeny from a curve to itself has a trace");
    }
    return Work.later(
        threads,
        () ->
            steps.stream().allMatch(Frobenius.class::isInstance)
                    && steps.size() == domain().field().degree()
                ? Counter.trace(domain()).t()
                : EndomorphismTrace.of(this));
  }

  static Chain identity(Curve curve) {
    return of(new Velu(curve, Poly.one(curve.field())));
  }

  /** Returns this followed by a step, nesting no deeper than it must. */
  public Chain then(Step next) {
    List<Step> all = new ArrayList<>();
    for (Step part : List.of(this, next)) {
      all.addAll(part instanceof Chain chain && chain.origin == null ? chain.steps : List.of(part));
    }
    return new Chain(all, null);
  }

  @Override
  public Curve domain() {
    return steps.get(0).domain();
  }

  @Override
  public Curve codomain() {
    return steps.get(steps.size() - 1).codomain();
  }

  @Override
  public BigInteger degree() {
    return steps.stream().map(Step::degree).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Override
  public Elt scaling() {
    return steps.stream().map(Step::scaling).reduce(domain().field().one(), Elt::multiply);
  }

  @Override
  public boolean isSeparable() {
    return !scaling().isZero();
  }

  @Override
  public List<Isogeny> steps() {
    return steps.stream()
        .flatMap(
            step ->
                step instanceof Chain chain ? chain.steps().stream() : Stream.<Isogeny>of(of(step)))
        .toList();
  }

  @Override
  public List<Isogeny> primeSteps() {
    List<Isogeny> all = new ArrayList<>();
    for (Isogeny factor : steps()) {
      if (((Chain) factor).steps.get(0) instanceof Velu velu) {
        PrimeSteps.of(velu).forEach(step -> all.add(of(step)));
      } else {
        all.add(factor);
      }
    }
    return List.copyOf(all);
  }

  private void requireExpandable() {
    if (degree().compareTo(BigInteger.valueOf(Limits.DEGREE)) > 0) {
      throw Errors.tooLarge(
          "polynomials for an isogeny of degree "
              + Errors.brief(degree())
              + " are above the limit of degree "
              + Limits.DEGREE);
    }
  }

  @Override
  public Poly kernelPolynomial() {
    requireExpandable();
    return Work.later(threads, kernel);
  }

  private Poly findKernel() {
    Poly whole = preimage(Poly.one(domain().field()));
    // Each step has been checked. Where it is cheap, so is the subgroup that they make up.
    if (steps.stream().filter(step -> step.degree().bitLength() > 1).count() > 1
        && isSeparable()
        && domain().field().isFinite()) {
      Velu.checked(domain(), whole, degree().intValueExact());
    }
    return whole;
  }

  @Override
  public Poly preimage(Poly subgroup) {
    Poly result = subgroup;
    for (int i = steps.size() - 1; i >= 0; i--) {
      result = steps.get(i).preimage(result);
    }
    return result;
  }

  @Override
  public RationalMaps maps() {
    requireExpandable();
    return MapsView.of(Work.later(threads, this::expanded));
  }

  @Override
  public Maps expanded() {
    return steps.stream().map(Step::expanded).reduce(Maps::then).orElseThrow();
  }

  @Override
  public Pt apply(Point point) {
    Pt image = image(domain().own(point));
    Errors.check(image.isOnCurve(), "an image lies on the codomain");
    return image;
  }

  @Override
  public Pt image(Pt point) {
    Pt image = point;
    for (Step step : steps) {
      Work.checkInterrupt();
      image = step.image(image);
    }
    return image;
  }

  @Override
  public Chain andThen(Isogeny next) {
    if (!codomain().equals(next.domain())) {
      throw Errors.invalid("the second isogeny does not start from the codomain of the first");
    }
    return then((Chain) next);
  }

  @Override
  public Chain dual() {
    if (origin != null) {
      return of(origin);
    }
    List<Step> duals =
        new ArrayList<>(Work.later(threads, () -> steps.stream().map(Duals::of).toList()));
    Collections.reverse(duals);
    return new Chain(duals, null);
  }

  @Override
  public Chain over(Embedding embedding) {
    return over((FieldMap) embedding);
  }

  @Override
  public Chain over(FieldMap embedding) {
    return new Chain(
        steps.stream().map(step -> step.over(embedding)).toList(),
        origin == null ? null : origin.over(embedding));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Chain that
            && domain().equals(that.domain())
            && codomain().equals(that.codomain())
            && degree().equals(that.degree())
            && scaling().equals(that.scaling())
            && isSameMap(that));
  }

  private boolean isSameMap(Chain that) {
    Domain field = domain().field();
    if (!field.isFinite()) {
      // In characteristic 0 an isogeny is determined by its action on differentials.
      return true;
    }
    if (field.inverts(3)
        && isSeparable()
        && degree().compareTo(BigInteger.valueOf(EXACT_EQUALITY)) <= 0) {
      return kernel.get().equals(that.kernel.get());
    }
    // A difference that is not zero has at most 4 deg points in its kernel.
    int bits = degree().bitLength() + 36;
    FieldMap embedding =
        Fields.extend(field, Integers.ceilDiv(bits, field.order().bitLength() - 1));
    Chain left = over(embedding);
    Chain right = that.over(embedding);
    Random random = ThreadLocalRandom.current();
    return Stream.generate(() -> left.domain().randomPoint(random))
        .limit(4)
        .allMatch(point -> left.image(point).equals(right.image(point)));
  }

  @Override
  public int hashCode() {
    return Objects.hash(domain(), codomain(), degree());
  }

  @Override
  public String toString() {
    return "isogeny of degree " + degree() + " from " + domain() + " to " + codomain();
  }
}

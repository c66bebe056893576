package org.crunode.isogeny;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crunode.CrunodeException;
import org.crunode.algebra.Element;
import org.crunode.algebra.Polynomial;
import org.crunode.algebra.internal.Elt;
import org.crunode.curve.EllipticCurve;
import org.crunode.curve.Point;
import org.crunode.curve.internal.Curve;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.crunode.internal.Work;
import org.crunode.isogeny.internal.Chain;
import org.crunode.isogeny.internal.CyclicIsogenies;
import org.crunode.isogeny.internal.KnownTrace;
import org.crunode.isogeny.internal.Multiplication;
import org.crunode.isogeny.internal.Query;
import org.crunode.isogeny.internal.Search;
import org.crunode.step.internal.Isomorphism;
import org.crunode.step.internal.Velu;
import org.jspecify.annotations.Nullable;

/**
 * An immutable query for every separable cyclic isogeny of one degree, or of several, from a curve,
 * and the ways to make a single isogeny.
 *
 * <p>Codomains are Velu's, with the domain's a1, a2 and a3, unless a target curve is given. A prime
 * degree l costs a few products of length l^2, or of length l where the class group is in reach.
 */
public final class Isogenies {
  private final Query query;
  private final List<BigInteger> degrees;
  private final boolean least;

  private Isogenies(Query query, List<BigInteger> degrees, boolean least) {
    this.query = query;
    this.degrees = degrees;
    this.least = least;
  }

  /**
   * Starts a query. Until {@link #ofDegree} is called its degree is one, and it lists the identity.
   */
  public static Isogenies from(EllipticCurve domain) {
    return new Isogenies(
        new Query((Curve) domain, BigInteger.ONE, null, null, false, false, Query.Filter.NONE),
        List.of(BigInteger.ONE),
        false);
  }

  /**
   * Returns the isogeny with the given kernel polynomial, by the formulas of Velu and Kohel. It
   * costs a gcd of the size of the polynomial.
   *
   * @throws CrunodeException unless its roots are the x-coordinates of a subgroup, each once
   */
  public static Isogeny fromKernel(EllipticCurve domain, Polynomial kernel) {
    Curve curve = (Curve) domain;
    return Work.call(() -> Chain.of(Velu.ofUserKernel(curve, curve.field().own(kernel))));
  }

  /**
   * Returns the isogeny whose kernel a point generates, as {@link Subgroup#quotient} does.
   *
   * @throws CrunodeException if the order of the point is infinite, or not smooth
   */
  public static Isogeny fromPoint(Point generator) {
    return Subgroup.trivial(generator.curve()).plus(generator).quotient();
  }

  /**
   * Returns multiplication by n, as an isogeny from a curve to itself.
   *
   * @throws CrunodeException if n is zero
   */
  public static Isogeny multiplication(EllipticCurve curve, BigInteger n) {
    if (n.signum() == 0) {
      throw Errors.invalid("multiplication by zero is no isogeny");
    }
    return Chain.of(new Multiplication((Curve) curve, n));
  }

  /**
   * Returns the endomorphism from (x, y) to (x^q, y^q), over a field with q elements.
   *
   * @throws CrunodeException if the field is infinite
   */
  public static Isogeny frobenius(EllipticCurve curve) {
    return Chain.frobenius((Curve) curve);
  }

  /**
   * Returns every isomorphism over the field between two curves, the identity first if it is one.
   *
   * @throws CrunodeException if the curves lie over different fields
   */
  public static List<Isogeny> isomorphisms(EllipticCurve domain, EllipticCurve codomain) {
    return Isomorphism.all((Curve) domain, (Curve) codomain).stream()
        .<Isogeny>map(Chain::of)
        .toList();
  }

  /**
   * Sets the degree, which may be composite. Above two million it must have no larger prime, and
   * the query needs a target; it then costs about the square root of the degree in steps.
   *
   * @throws CrunodeException if it is not positive, or too large
   */
  public Isogenies ofDegree(int degree) {
    return ofDegree(BigInteger.valueOf(degree));
  }

  /**
   * Sets the degree, as {@link #ofDegree(int)} does.
   *
   * @throws CrunodeException if it is not positive, or too large
   */
  public Isogenies ofDegree(BigInteger degree) {
    return ofDegrees(List.of(degree));
  }

  /**
   * Asks for the isogenies of every one of these degrees, in rising order of degree.
   *
   * @throws CrunodeException if there is none, or one is not positive, or too large
   */
  public Isogenies ofDegrees(Collection<BigInteger> all) {
    if (all.isEmpty()) {
      throw Errors.invalid("a search needs a degree");
    }
    Limits.require("the number of degrees", all.size(), Limits.DEGREES);
    for (BigInteger degree : all) {
      if (degree.signum() <= 0) {
        throw Errors.invalid("the degree must be positive, not " + Errors.brief(degree));
      }
      if (degree.compareTo(BigInteger.valueOf(Limits.DEGREE)) > 0
          && CyclicIsogenies.primes(degree).isEmpty()) {
        throw Errors.tooLarge(
            "the degree is " + Errors.brief(degree) + ", above the limit of " + Limits.DEGREE);
      }
    }
    return new Isogenies(query, all.stream().distinct().sorted().toList(), least);
  }

  /** Keeps only the isogenies of the least degree that has any. */
  public Isogenies least() {
    return new Isogenies(query, degrees, true);
  }

  /**
   * Leaves out the isogenies whose codomain has one of these invariants.
   *
   * @throws CrunodeException if one is not in the curve's field
   */
  public Isogenies avoiding(Collection<? extends Element> invariants) {
    return with(
        new Query.Filter(
            invariants.stream().map(query.domain().field()::own).collect(Collectors.toSet()),
            query.filter().eigenvalue()));
  }

  /** Keeps the kernels that Frobenius multiplies by this number. The degrees must be prime. */
  public Isogenies withEigenvalue(BigInteger eigenvalue) {
    return with(new Query.Filter(query.filter().avoided(), Optional.of(eigenvalue)));
  }

  private Isogenies with(Query.Filter filter) {
    return new Isogenies(
        new Query(
            query.domain(),
            query.degree(),
            query.j(),
            query.target(),
            query.normalized(),
            query.extend(),
            filter),
        degrees,
        least);
  }

  /**
   * Keeps the isogenies whose codomain has the given invariant.
   *
   * @throws CrunodeException if it is not in the curve's field
   */
  public Isogenies to(Element j) {
    Elt own = query.domain().field().own(j);
    return with(own, query.target(), query.normalized(), query.extend());
  }

  /**
   * Keeps the kernels whose quotient is isomorphic to the target, and maps onto that very curve.
   *
   * @throws CrunodeException if the target is over another field
   */
  public Isogenies to(EllipticCurve target) {
    Curve curve = (Curve) target;
    query.domain().field().own(curve.a1);
    return with(query.j(), curve, query.normalized(), query.extend());
  }

  /**
   * Keeps the isogenies whose Velu codomain is the target curve itself. Where the characteristic is
   * zero or above four times the degree, that takes quasi-linear time.
   */
  public Isogenies normalized() {
    return with(query.j(), query.target(), true, query.extend());
  }

  /**
   * Moves to the least extension that has all isogenies of a prime degree, or all to the given
   * invariant.
   */
  public Isogenies extend() {
    return with(query.j(), query.target(), query.normalized(), true);
  }

  private Isogenies with(
      @Nullable Elt j, @Nullable Curve target, boolean normalized, boolean extend) {
    return new Isogenies(
        new Query(query.domain(), query.degree(), j, target, normalized, extend, query.filter()),
        degrees,
        least);
  }

  /**
   * Returns the isogenies, one for each kernel, in a fixed order. The list is never partial.
   *
   * @throws CrunodeException if the options do not fit together, or the work is too large
   */
  public List<Isogeny> list() {
    return searches().stream().flatMap(search -> search.isogenies().stream()).toList();
  }

  /**
   * Returns the isogenies of the one degree, together with what is known about them.
   *
   * @throws CrunodeException as {@link #list} does, or if there are several degrees
   */
  public IsogenySearch search() {
    if (degrees.size() > 1) {
      throw Errors.invalid("a search has one degree; several have their searches");
    }
    return searches().get(0);
  }

  /**
   * Returns a search for each degree that had to be examined. A multiple of a degree with no
   * isogeny is not.
   *
   * @throws CrunodeException as {@link #list} does
   */
  public List<IsogenySearch> searches() {
    if (query.extend() && degrees.size() > 1) {
      throw Errors.invalid("extend needs a single degree");
    }
    return Work.call(this::searchAll);
  }

  private List<IsogenySearch> searchAll() {
    KnownTrace trace = new KnownTrace(query.domain());
    List<IsogenySearch> searches = new ArrayList<>();
    List<BigInteger> barren = new ArrayList<>();
    for (BigInteger degree : degrees) {
      if (barren.stream().noneMatch(divisor -> degree.mod(divisor).signum() == 0)) {
        Search search = Search.run(query.at(degree), trace);
        searches.add(search);
        if (search.isBarren()) {
          barren.add(degree);
        }
        if (least && !search.isogenies().isEmpty()) {
          break;
        }
      }
    }
    return List.copyOf(searches);
  }

  @Override
  public String toString() {
    return "isogenies of degree "
        + (degrees.size() == 1 ? degrees.get(0) : degrees)
        + " from "
        + query.domain();
  }
}

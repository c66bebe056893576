package org.crunode.step.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crunode.algebra.internal.Conjugation;
import org.crunode.algebra.internal.Elt;
import org.crunode.algebra.internal.Euclid;
import org.crunode.algebra.internal.Poly;
import org.crunode.algebra.internal.Roots;
import org.crunode.curve.internal.Models;
import org.crunode.internal.Cost;
import org.crunode.internal.Errors;
import org.crunode.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Roots of Phi_l, the fibre polynomial at each, and BMSS: all in the curve's own field. */
final class FibreRoute implements Route {
  /** From this level on, a half-gcd for each of two kernels is cheaper than the row for sigma. */
  private static final int SIGMA_LEVEL = 60;

  @Override
  public String name() {
    return "roots of the modular polynomial, and their fibre polynomials";
  }

  @Override
  public boolean applies(PrimeLevel level) {
    int l = level.l;
    return l > 3
        && l <= Limits.LEVEL
        && (level.field.inverts(4L * l)
            || (level.field.inverts(l + 2L) && Models.weight(level.curve.j()) == 1));
  }

  @Override
  public Cost cost(PrimeLevel level) {
    return level
        .rowsCost()
        .then(
            Cost.of(
                Conjugation.seconds(level.field, level.l + 1)
                    + level.expected() * Bmss.seconds(level.field, level.l, true)));
  }

  private record Branch(FibrePolynomial fibre, Elt root) {}

  @Override
  public Optional<List<Velu>> run(PrimeLevel level, @Nullable Elt j, double seconds) {
    boolean large = level.field.inverts(4L * level.l);
    List<Branch> branches = new ArrayList<>();
    for (Elt root : level.roots(j)) {
      FibrePolynomial fibre = level.fibre(root);
      Poly f = fibre.polynomial();
      Errors.check(
          !large || f.degree() == 1 || Euclid.gcd(f, f.derivative()).degree() == 0,
          "the fibre polynomial has simple roots");
      Roots.of(f).forEach(b -> branches.add(new Branch(fibre, b)));
    }
    if (!large && !branches.stream().allMatch(branch -> branch.fibre.hasSigma(branch.root))) {
      return Optional.empty();
    }
    boolean preferSigma = level.l < SIGMA_LEVEL || branches.size() > 2 || level.hasWhole();
    return Optional.of(level.each(branches, branch -> solve(level, branch, preferSigma)));
  }

  private static Velu solve(PrimeLevel level, Branch branch, boolean preferSigma) {
    Poly kernel = branch.fibre.kernel(branch.root, preferSigma).orElseThrow();
    Velu phi = Velu.checked(level.curve, level.curve.fromShortModel(kernel), level.l);
    Errors.check(phi.codomain().j().equals(branch.fibre.j2), "a kernel leads to its codomain");
    return phi;
  }
}

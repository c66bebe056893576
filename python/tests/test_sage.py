"""Compares each function with SageMath's own answer."""

import doctest
import pickle
import re
from pathlib import Path

import crunode
import pytest

sage = pytest.importorskip("sage.all")
GF, QQ, EllipticCurve = sage.GF, sage.QQ, sage.EllipticCurve
X = sage.polygen(QQ)


def curves():
    for field in (
        GF(101),
        GF(2**127 - 1),
        GF(2**9, "zeta"),
        GF(2**70, "b"),
        GF(3**4, "a", modulus=[2, 1, 0, 0, 1]),
        GF((2**61 - 1, 2), "i", modulus=[1, 0, 1]),
    ):
        yield EllipticCurve(field, [1, field.gen() + 2, 0, 1, field.gen() ** 3 + 4])
    yield EllipticCurve("14a1")
    field = sage.NumberField(2 * X**2 - 3, "s")
    yield EllipticCurve(field, [0, field.gen() / 5, 0, 1, 0])


@pytest.mark.parametrize("curve", list(curves()), ids=lambda e: str(e.base_ring())[:40])
def test_isogenies_are_sagemaths_own(curve):
    found = crunode.isogenies(curve, [2, 3, 5, 7])
    theirs = [phi for phi in curve.isogenies_prime_degree([2, 3, 5, 7]) if phi.is_separable()]
    assert {phi.kernel_polynomial() for phi in found} == {f.kernel_polynomial() for f in theirs}
    assert found
    for phi in found:
        own = curve.isogeny(phi.kernel_polynomial())
        assert phi.domain() is curve and phi.codomain() == own.codomain()
        assert phi.rational_maps() == own.rational_maps()
        assert phi.x_rational_map() == own.x_rational_map()
        if curve.base_ring().is_finite():
            point = curve.random_point()
            assert phi(point) == own(point) == -(-phi)(point)
            assert (phi.dual() * own)(point) == phi.degree() * point


def test_duals_are_right_at_a_multiple_edge():
    curve = EllipticCurve(GF(137**2, "w", modulus=[3, 131, 1]), [19, 65])
    for phi in crunode.isogenies(curve, 5, to_j=22):
        assert phi.dual() * phi == curve.scalar_multiplication(5)
        assert pickle.loads(pickle.dumps(phi)) == phi
        assert phi.multiplicity == 2


def test_paths_and_models_land_on_the_very_curve():
    field = GF(431**2, "i", modulus=[1, 0, 1])
    start = EllipticCurve(field, [1, 0])
    end = EllipticCurve(field, [0, 1]).change_weierstrass_model([field.gen() + 2, 3, 4, 5])
    phi = crunode.path(start, end)
    p, q = start.gens()
    assert phi.codomain() is end and phi(p + q) == phi(p) + phi(q)
    assert phi.dual()(phi(p)) == phi.degree() * p
    assert crunode.path(start, start.quadratic_twist()) is None
    found = crunode.isogenies(EllipticCurve("11a1"), 5, model="minimal")
    assert {f.codomain().label() for f in found} == {"11a2", "11a3"}


def test_a_huge_step_needs_no_kernel_polynomial():
    curve = EllipticCurve(GF(4 * 200003 - 1), [1, 0])
    kernel = next(p for _ in range(9) if (p := 4 * curve.random_point()))
    point = curve.random_point()
    result = crunode.from_kernel(curve, point=kernel, order=200003, map=point)
    own = curve.isogeny(kernel, algorithm="velusqrt")
    assert result.isogeny(point) == result.image
    assert result.image.curve().j_invariant() == own.codomain().j_invariant()


def test_numbers_and_polynomials():
    field = GF(1009**2, "a")
    curve = EllipticCurve(field, [field.gen(), 3])
    assert crunode.count(curve) == curve.order() and crunode.count(curve).parent() is sage.ZZ
    assert crunode.endomorphisms(curve).discriminant == curve.endomorphism_order().discriminant()
    whole = sage.classical_modular_polynomial(7)
    assert crunode.modpoly(7, field=QQ).dict() == whole.dict()
    assert crunode.modpoly(7, field.gen()).list() == whole(field.gen(), sage.polygen(field)).list()
    for j1, j2, _ in crunode.singular(7, field):
        assert all(f(j1, j2) == 0 for f in [whole, *whole.gradient()])
    group = crunode.group(curve, torsion=3, extend=True)
    assert group.invariants == sorted(curve.abelian_group().invariants(), reverse=True)
    assert [point.order() for point in group.generators] == group.invariants
    assert group.basis[0].weil_pairing(group.basis[1], 3) == group.weil_pairing


def test_graphs_keep_their_multiple_edges():
    graph = crunode.graph(degree=2, field=GF(11**2, "a"), supersingular=True)
    assert sorted(graph.adjacency_matrix().list()) == [0, 1, 2, 3]
    whole = crunode.graph(EllipticCurve("14a1"), model="minimal")
    theirs = EllipticCurve("14a1").isogeny_class()
    assert set(whole.get_vertices().values()) == set(theirs.curves)
    assert sorted(whole.degree_matrix.list()) == sorted(theirs.matrix().list())


def test_values_of_another_field_are_refused():
    curve = EllipticCurve(GF(137**2, "w", modulus=[3, 131, 1]), [19, 65])
    with pytest.raises(crunode.InvalidInputError, match="not in"):
        crunode.isogenies(curve, 5, to_j=GF(137**2, "w", modulus=[3, 0, 1]).gen())
    with pytest.raises(crunode.InvalidInputError, match="is not a finite field"):
        crunode.count(EllipticCurve(sage.Zmod(35), [1, 1]))


@pytest.mark.parametrize("page", ["README.md", "docs/sagemath.md"])
def test_the_docs_print_what_they_say(page):
    from sage.repl.preparse import preparse

    text = (Path(__file__).parents[2] / page).read_text(encoding="utf-8")
    blocks = "\n".join(re.findall(r"(?s)```sage\n(.*?)```", text))
    session = re.sub(r"(?m)^sage: (.*)$", lambda line: ">>> " + preparse(line[1]), blocks)
    test = doctest.DocTestParser().get_doctest(session, dict(vars(sage)), page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert attempted and not failed

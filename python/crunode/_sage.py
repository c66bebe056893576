"""Between SageMath's values and Crunode's, by lists of coefficients."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

from sage.all import GF, QQ, ZZ, DiGraph, EllipticCurve, NumberField, PolynomialRing, matrix
from sage.rings.number_field.number_field_base import NumberField as AnyNumberField
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.schemes.elliptic_curves.ell_generic import EllipticCurve_generic
from sage.schemes.elliptic_curves.ell_point import EllipticCurvePoint
from sage.structure.parent import Parent

from . import _plain, _text
from ._errors import InvalidInputError
from ._server import Json
from ._text import Number


def _number(value: Any) -> Number:
    if value.parent() is QQ:
        return Fraction(int(value.numerator()), int(value.denominator()))
    return int(value)


@lru_cache(maxsize=64)
def describe(parent: Any) -> _plain.Field:
    """Returns a field with its true modulus."""
    if parent is QQ:
        return _plain.Field(0)
    if isinstance(parent, AnyNumberField) and parent.is_absolute():
        modulus = parent.defining_polynomial()
    elif parent.is_finite() and parent.is_field() and hasattr(parent, "prime_subfield"):
        modulus = parent.modulus()
    elif parent.is_finite() and parent.is_field() and parent.order() == parent.characteristic():
        return _plain.Field(int(parent.order()))
    else:
        raise InvalidInputError(f"{parent} is not a finite field, QQ or an absolute number field")
    coefficients = tuple(map(_number, modulus.list())) if modulus.degree() > 1 else ()
    return _plain.Field(int(parent.characteristic()), coefficients)


def field_of(value: Any) -> Any:
    """Returns the field that a value names or lives in, or None for a mere number."""
    if isinstance(value, EllipticCurve_generic | Polynomial):
        parent = value.base_ring()
    elif isinstance(value, EllipticCurvePoint):
        parent = value.curve().base_ring()
    else:
        parent = value if isinstance(value, Parent) else value.parent()
    return None if parent is ZZ else parent


class Values(_plain.Values):
    """Makes values in the caller's own parents."""

    def __init__(self, parent: Any, curves: Sequence[Any] = ()) -> None:
        super().__init__(describe(parent))
        self.parent = parent
        self._curves = {tuple(e.ainvs()): e for e in curves if e.base_ring() is parent}

    def above(self, reply: Json) -> "Values":
        field = _plain.Field.of(reply)
        if field.degree == self.base.degree:
            return self
        prime = GF(field.characteristic) if field.characteristic else QQ
        modulus = prime["x"]([prime(c) for c in field.modulus])
        if field.characteristic:
            return Values(GF((field.characteristic, field.degree), field.name, modulus=modulus))
        return Values(NumberField(modulus, field.name))

    def write(self, value: Any) -> str:
        """Writes an element, polynomial, point or curve. It must coerce into this field."""
        if isinstance(value, EllipticCurve_generic):
            return f"[{', '.join(map(self.write, value.ainvs()))}]"
        if isinstance(value, EllipticCurvePoint):
            return "[0]" if value.is_zero() else f"({', '.join(map(self.write, value.xy()))})"
        if isinstance(value, Polynomial):
            return f"[{', '.join(map(self.write, value.list()))}]"
        if not self.parent.has_coerce_map_from(value.parent()) and value.parent() is not QQ:
            raise InvalidInputError(f"{value} is in {value.parent()}, not in {self.parent}")
        element = self.parent(value)
        if not self.base.modulus:
            return _text.write_number(
                int(element) if self.parent.is_finite() else _number(QQ(element))
            )
        coordinates = element.polynomial().list()
        return _text.write(list(map(_number, coordinates)), self.base.name)

    def integer(self, text: str | int) -> Any:
        return ZZ(_text.integer(text))

    def from_coordinates(self, coordinates: Sequence[Number]) -> Any:
        if not self.base.modulus:
            return self.parent(coordinates[0] if coordinates else 0)
        prime = self.parent.prime_subfield() if self.base.characteristic else QQ
        padding = [prime.zero()] * (self.base.degree - len(coordinates))
        return self.parent([*map(prime, coordinates), *padding])

    def polynomial(self, text: str, name: str = "x") -> Any:
        return PolynomialRing(self.parent, name)(self.coefficients(text))

    def bivariate(self, text: str) -> Any:
        return PolynomialRing(self.parent, "x,y")(super().bivariate(text))

    def curve(self, texts: Sequence[str]) -> Any:
        invariants = tuple(map(self.element, texts))
        known = self._curves.get(invariants)
        return EllipticCurve(self.parent, invariants) if known is None else known

    def point(self, curve: Any, texts: Sequence[str]) -> Any:
        if not texts:
            return curve(0)
        return curve.point([*map(self.element, texts), self.parent.one()], check=False)

    def isogeny(self, domain: Any, entry: Json, job: Json) -> Any:
        from ._morphism import assemble

        return assemble(self, domain, entry, job)

    def graph(self, reply: Json, picture: Any) -> Any:
        """Vertices are indices, with curves as their objects; an edge's label is its degree."""
        plain = super().graph(reply, picture)
        graph = DiGraph(len(plain.curves), loops=True, multiedges=True)
        graph.add_edges((edge.source, edge.target, ZZ(edge.degree)) for edge in plain.edges)
        graph.set_vertices(dict(enumerate(plain.curves)))
        graph.details = plain
        if plain.degree_matrix:
            graph.degree_matrix = matrix(ZZ, plain.degree_matrix)
        return graph

"""The values that come back without SageMath. Each can go in again."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from . import _text
from ._server import Json
from ._text import Number


@dataclass(frozen=True)
class Field:
    """A field. Its modulus has the lowest coefficient first, and is empty for a prime field."""

    characteristic: int
    modulus: tuple[Number, ...] = ()
    name: str = "w"

    @property
    def degree(self) -> int:
        return max(1, len(self.modulus) - 1)

    def keys(self) -> Json:
        """Returns the keys of a job over this field."""
        size = f"GF({_text.write_number(self.characteristic)}^{self.degree})"
        keys = {"field": size if self.characteristic else "QQ"}
        return {**keys, "modulus": _text.write(self.modulus, self.name)} if self.modulus else keys

    @staticmethod
    def of(reply: Json) -> "Field":
        size = reply["field"]
        p = 0 if size == "QQ" else int(size[3:-1].partition("^")[0], 0)
        if "modulus" not in reply:
            return Field(p)
        modulus = reply["modulus"]
        return Field(p, tuple(_text.read_modulus(modulus)), modulus.partition("^")[0])


@dataclass(frozen=True)
class Element:
    """An element of an extension, by its coordinates on the powers of the generator."""

    field: Field = field(repr=False)
    coordinates: tuple[Number, ...]

    def __str__(self) -> str:
        return _text.write(self.coordinates, self.field.name)


# In a prime field an element is an int, and in QQ a Fraction.
Value = int | Fraction | Element


@dataclass(frozen=True)
class Polynomial:
    """A polynomial in one variable, by its coefficients, lowest first."""

    coefficients: tuple[Value, ...]


@dataclass(frozen=True)
class Curve:
    """An elliptic curve, by a1, a2, a3, a4 and a6."""

    field: Field
    a_invariants: tuple[Value, ...]


@dataclass(frozen=True)
class Isogeny:
    """An isogeny. What the job did not give is None, or empty."""

    domain: Curve
    codomain: Curve
    degree: int
    j: Value
    kernel: Polynomial | None
    separable: bool
    multiplicity: int | None
    eigenvalue: int | None
    chain: tuple["Isogeny", ...]
    maps: Mapping[str, str] | None


@dataclass(frozen=True)
class Edge:
    """An edge of a graph, between two indices of vertices."""

    source: int
    target: int
    degree: int
    multiplicity: int
    kernel: Polynomial | None
    dual: int | None


@dataclass(frozen=True)
class Graph:
    """An isogeny graph, with one edge for each kernel."""

    curves: tuple[Curve, ...]
    j_invariants: tuple[Value, ...]
    edges: tuple[Edge, ...]
    summary: Mapping[str, Any]
    degree_matrix: tuple[tuple[int, ...], ...] | None
    picture: Any = field(repr=False, compare=False)

    def to_networkx(self) -> Any:
        """Returns a MultiDiGraph on the indices of the vertices."""
        import networkx

        graph = networkx.MultiDiGraph()
        for index, curve in enumerate(self.curves):
            graph.add_node(index, j=self.j_invariants[index], curve=curve)
        for index, edge in enumerate(self.edges):
            graph.add_edge(edge.source, edge.target, index, degree=edge.degree, kernel=edge.kernel)
        return graph

    def _repr_svg_(self) -> str | None:
        svg: str | None = self.picture()
        return svg


class Values:
    """Makes plain values of a reply over one field."""

    def __init__(self, base: Field) -> None:
        self.base = base

    def above(self, reply: Json) -> "Values":
        """Returns the maker for the field of a reply."""
        return Values(Field.of(reply))

    def integer(self, text: str | int) -> Any:
        return _text.integer(text)

    def from_coordinates(self, coordinates: Sequence[Number]) -> Any:
        padded = [*coordinates, *[0] * (self.base.degree - len(coordinates))]
        numbers = tuple(padded if self.base.characteristic else map(Fraction, padded))
        return Element(self.base, numbers) if self.base.modulus else numbers[0]

    def element(self, text: str) -> Any:
        return self.from_coordinates(_text.read(text)[0, 0])

    def coefficients(self, text: str) -> list[Any]:
        terms = {x + y: c for (x, y), c in _text.read(text).items() if any(c)}
        return [self.from_coordinates(terms.get(i, ())) for i in range(max(terms, default=-1) + 1)]

    def polynomial(self, text: str, name: str = "x") -> Any:
        return Polynomial(tuple(self.coefficients(text)))

    def bivariate(self, text: str) -> Any:
        return {powers: self.from_coordinates(c) for powers, c in _text.read(text).items()}

    def curve(self, texts: Sequence[str]) -> Any:
        return Curve(self.base, tuple(map(self.element, texts)))

    def point(self, curve: Any, texts: Sequence[str]) -> Any:
        return tuple(map(self.element, texts))

    def isogeny(self, domain: Any, entry: Json, job: Json) -> Any:
        chain: list[Isogeny] = []
        for step in entry.get("chain", ()):
            chain.append(self.isogeny(chain[-1].codomain if chain else domain, step, job))
        return Isogeny(
            domain,
            self.curve(entry["codomain"]),
            _text.integer(entry["degree"]),
            self.element(entry["j"]),
            self.polynomial(entry["kernel"]) if "kernel" in entry else None,
            entry.get("separable", True),
            entry.get("multiplicity"),
            entry.get("eigenvalue"),
            tuple(chain),
            entry.get("maps"),
        )

    def graph(self, reply: Json, picture: Any) -> Any:
        edges = tuple(
            Edge(
                edge["from"],
                edge["to"],
                edge["degree"],
                edge["multiplicity"],
                self.polynomial(edge["kernel"]) if "kernel" in edge else None,
                edge.get("dual"),
            )
            for edge in reply["edges"]
        )
        matrix = reply.get("degree-matrix")
        return Graph(
            tuple(self.curve(vertex["curve"]) for vertex in reply["vertices"]),
            tuple(self.element(vertex["j"]) for vertex in reply["vertices"]),
            edges,
            reply["summary"],
            matrix and tuple(tuple(map(self.integer, row)) for row in matrix),
            picture,
        )

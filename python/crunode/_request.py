"""A command with its options as a job, and the reply as values."""

import operator
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from types import SimpleNamespace
from typing import Any, NamedTuple

from . import _plain, _text
from ._call import ask
from ._errors import InvalidInputError, TooLargeError
from ._server import Json

# Options whose values live in the field, in the order in which they may name it.
IN_FIELD = (
    "field",
    "curve",
    "j",
    "to-curve",
    "to-j",
    "kernel",
    "point",
    "map",
    "through",
    "avoid-j",
)
WITH_ISOGENIES = ("isogenies", "from-kernel", "path")


class SingularPoint(NamedTuple):
    """A singular point of a modular polynomial."""

    j1: Any
    j2: Any
    multiplicity: int


class Result(SimpleNamespace):
    """Several results, under the names of their JSON keys with _ for -."""


def _leaves(value: object) -> Iterator[Any]:
    if isinstance(value, list | tuple):
        for item in value:
            yield from _leaves(item)
    else:
        yield value


def _is_sage(value: object) -> bool:
    return type(value).__module__.startswith("sage.")


@dataclass
class Request:
    """A job, and how to make values of its reply."""

    command: str
    options: Mapping[str, object]

    def __post_init__(self) -> None:
        given = {k.replace("_", "-"): v for k, v in self.options.items() if v is not None}
        self.sage: Any = None
        self.job: Json = {"job": self.command}
        self._find_field(given)
        for key, value in given.items():
            if key == "field" and "field" in self.job:
                continue
            self.job[key] = value if isinstance(value, bool) else self._write(key, value)
        self.raw = "format" in given or "output" in given
        if not self.raw:
            self.job["hex"] = True
            if self.sage is not None and self.command in WITH_ISOGENIES:
                self.job["parts"] = True
                self.job.setdefault("full", self.command == "path")

    def _find_field(self, given: Mapping[str, object]) -> None:
        leaves = [leaf for key in IN_FIELD for leaf in _leaves(given.get(key))]
        field = None
        if sage := list(filter(_is_sage, leaves)):
            from . import _sage

            parents = [p for p in map(_sage.field_of, sage) if p is not None]
            # Beside a field that is given as text, a rational number is only a number.
            named = isinstance(given.get("field"), str)
            if parents and not (
                named and parents[0].characteristic() == 0 and parents[0].absolute_degree() == 1
            ):
                curves = [leaf for leaf in sage if hasattr(leaf, "ainvs")]
                self.sage = _sage.Values(parents[0], curves)
                field = self.sage.base
        for leaf in leaves:
            if isinstance(leaf, _plain.Field | _plain.Curve | _plain.Element):
                own = leaf if isinstance(leaf, _plain.Field) else leaf.field
                if field not in (None, own):
                    raise InvalidInputError("the values lie in different fields")
                field = own
        if field is not None:
            if "modulus" in given or isinstance(given.get("field"), str | int):
                raise InvalidInputError("the values name their field; leave out field and modulus")
            self.job.update(field.keys())

    def _write(self, key: str, value: Any) -> str:
        if isinstance(value, str | _plain.Element | os.PathLike):
            return str(value)
        if isinstance(value, Mapping):
            return ",".join(
                f"{self._write(key, a)}:{self._write(key, b)}" for a, b in value.items()
            )
        if isinstance(value, _plain.Curve):
            value = value.a_invariants
        elif isinstance(value, _plain.Polynomial):
            value = value.coefficients
        if isinstance(value, list | tuple | range | set):
            return f"[{', '.join(self._write(key, item) for item in value)}]"
        if _is_sage(value) and self.sage is not None and key in IN_FIELD:
            return str(self.sage.write(value))
        if _is_sage(value) and hasattr(value, "as_integer_ratio") and value.parent().is_exact():
            value = Fraction(*map(int, value.as_integer_ratio()))
        if isinstance(value, Fraction):
            return _text.write_number(value if value.denominator > 1 else value.numerator)
        try:
            return _text.write_number(operator.index(value))
        except TypeError:
            raise TypeError(f"{key} cannot be a {type(value).__name__}") from None

    def _picture(self) -> str | None:
        try:
            return str(ask({**self.job, "format": "svg", "hex": False}, quiet=True)["text"])
        except TooLargeError:
            return None

    def result(self, reply: Json) -> Any:
        if self.raw:
            return reply.get("text", reply.get("output", reply))
        if self.command == "curves":
            return reply["names"]
        values = (self.sage or _plain.Values(_plain.Field(0))).above(reply)
        if self.command == "graph":
            return values.graph(reply, self._picture)
        if self.command == "singular":
            return [
                SingularPoint(values.element(p["j1"]), values.element(p["j2"]), p["multiplicity"])
                for p in reply["points"]
            ]
        if self.command == "modpoly":
            if "j" not in self.job and "curve" not in self.job:
                return values.bivariate(reply["polynomial"])
            rows = [reply["polynomial"], *reply.get("derivatives", ())]
            polynomials = [values.polynomial(row, "y") for row in rows]
            return polynomials if "derivatives" in reply else polynomials[0]
        if self.command == "count" and "rejected" not in reply:
            return values.integer(reply["order"]) if "order" in reply else reply["supersingular"]
        return self._about_curve(values, values.curve(reply["curve"]), reply)

    def _about_curve(self, values: Any, curve: Any, reply: Json) -> Any:
        if self.command == "isogenies":
            found = [values.isogeny(curve, entry, self.job) for entry in reply["isogenies"]]
            if "route" not in reply:
                return found
            return Result(isogenies=found, route=reply["route"], explanation=reply["explanation"])
        if self.command in WITH_ISOGENIES:
            return self._isogeny(values, curve, reply) if "isogeny" in reply else None
        facts: Json = {}
        for key, value in reply.items():
            if key == "generators":
                facts[key] = [values.point(curve, point) for point in value]
            elif key == "invariants":
                facts[key] = list(map(values.integer, value))
            elif key == "basis":
                facts.update(_basis(values, reply))
            elif key not in (
                "id",
                "field",
                "modulus",
                "curve",
                "notes",
                "extension",
                "weil-pairing",
            ):
                is_flag = isinstance(value, bool)
                facts[key.replace("-", "_")] = value if is_flag else values.integer(value)
        return Result(**facts)

    def _isogeny(self, values: Any, curve: Any, reply: Json) -> Any:
        facts = {"isogeny": values.isogeny(curve, reply["isogeny"], self.job)}
        end = values.curve(reply["isogeny"]["codomain"])
        if "dual" in reply:
            facts["dual"] = values.isogeny(end, reply["dual"], {})
        if "image" in reply:
            facts["image"] = values.point(end, reply["image"])
        if "images" in reply:
            facts["images"] = [values.point(end, point) for point in reply["images"]]
        return Result(**facts) if len(facts) > 1 else facts["isogeny"]


def _basis(values: Any, reply: Json) -> Json:
    extension = reply.get("extension")
    above = values.above(extension) if extension else values
    curve = above.curve(extension["curve"] if extension else reply["curve"])
    return {
        "basis": [above.point(curve, point) for point in reply["basis"]],
        "weil_pairing": above.element(reply["weil-pairing"]),
    }

"""Every isogeny of a given degree from an elliptic curve, for Python and SageMath.

There is a function for each command, with its options as keyword arguments. SageMath's values come
back in the caller's own parents; strings and integers give plain values. With `format`, the result
is that text.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from ._call import ask, settle
from ._errors import (
    CrunodeError,
    CrunodeWarning,
    InternalError,
    InvalidInputError,
    JavaNotFoundError,
    TooLargeError,
    UnsupportedError,
)
from ._plain import Curve, Edge, Element, Field, Graph, Isogeny, Polynomial
from ._request import Request, Result, SingularPoint
from ._server import KEEPER

__all__ = [
    "CrunodeError",
    "CrunodeWarning",
    "Curve",
    "Edge",
    "Element",
    "Field",
    "Graph",
    "InternalError",
    "InvalidInputError",
    "Isogeny",
    "JavaNotFoundError",
    "Polynomial",
    "Result",
    "SingularPoint",
    "TooLargeError",
    "UnsupportedError",
    "batch",
    "configure",
    "count",
    "curves",
    "endomorphisms",
    "from_kernel",
    "graph",
    "group",
    "isogenies",
    "modpoly",
    "path",
    "singular",
]


def _run(command: str, **options: object) -> Any:
    request = Request(command, options)
    return request.result(ask(request.job))


def isogenies(curve: object = None, degree: object = None, **options: object) -> Any:
    """Returns the list of every separable cyclic isogeny of a degree, or of several."""
    return _run("isogenies", curve=curve, degree=degree, **options)


def from_kernel(curve: object = None, kernel: object = None, **options: object) -> Any:
    """Returns the isogeny with a kernel polynomial or `point`; with `dual` or `map`, a Result."""
    return _run("from-kernel", curve=curve, kernel=kernel, **options)


def path(curve: object = None, to_curve: object = None, **options: object) -> Any:
    """Returns an isogeny as `from_kernel` does, or None if it is proved that there is none."""
    return _run("path", curve=curve, to_curve=to_curve, **options)


def modpoly(degree: object, j: object = None, **options: object) -> Any:
    """Returns a modular polynomial, whole or at j; with `derivatives`, a list of those too."""
    return _run("modpoly", degree=degree, j=j, **options)


def singular(degree: object, field: object = None, **options: object) -> Any:
    """Returns the list of the singular points of a modular polynomial."""
    return _run("singular", degree=degree, field=field, **options)


def count(curve: object = None, **options: object) -> Any:
    """Returns the order; with `supersingularity` a bool, and with `max_cofactor` a Result."""
    return _run("count", curve=curve, **options)


def group(curve: object = None, **options: object) -> Any:
    """Returns a Result with the order, invariants and generators of the group of points."""
    return _run("group", curve=curve, **options)


def endomorphisms(curve: object = None, **options: object) -> Any:
    """Returns a Result with the discriminant and conductor of the ring of endomorphisms."""
    return _run("endomorphisms", curve=curve, **options)


def graph(curve: object = None, degree: object = None, **options: object) -> Any:
    """Returns an isogeny graph: a Graph, or in SageMath a DiGraph."""
    return _run("graph", curve=curve, degree=degree, **options)


def curves(**options: object) -> Any:
    """Returns the list of the names that stand for curves."""
    return _run("curves", **options)


def batch(jobs: Iterable[Mapping[str, object]]) -> list[Any]:
    """Runs jobs side by side. Each has its function's name under "job", and its keyword arguments.

    The results are in the order of the jobs. A job that fails has its exception in its place.
    """
    requests: list[Request | Exception] = []
    for job in jobs:
        options = dict(job)
        try:
            requests.append(Request(str(options.pop("job", "")).replace("_", "-"), options))
        except (CrunodeError, TypeError) as error:
            requests.append(error)
    replies = iter(KEEPER.server().ask([r.job for r in requests if isinstance(r, Request)]))
    results: list[Any] = []
    for request in requests:
        try:
            if isinstance(request, Exception):
                results.append(request)
            else:
                results.append(request.result(settle(next(replies))))
        except CrunodeError as error:
            results.append(error)
    return results


def configure(heap: str | None = None, threads: int | None = None) -> None:
    """Sets the heap, such as "8g", and the bound on threads. It ends the running JVM."""
    if threads is not None and threads < 1:
        raise InvalidInputError(f"the number of threads must be at least 1, not {threads}")
    KEEPER.configure(heap, None if threads is None else int(threads))

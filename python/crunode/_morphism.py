"""Crunode's isogenies as morphisms of SageMath. Their images, duals and maps come from Crunode."""

from typing import Any

from sage.all import ZZ, PolynomialRing
from sage.schemes.elliptic_curves.hom import EllipticCurveHom
from sage.schemes.elliptic_curves.hom_composite import EllipticCurveHom_composite
from sage.schemes.elliptic_curves.weierstrass_morphism import WeierstrassIsomorphism

from ._call import ask
from ._sage import Values
from ._server import Json


class CrunodeIsogeny(EllipticCurveHom):
    """A normalized isogeny, given by its kernel polynomial or by the job that made it."""

    def __init__(self, values: Values, domain: Any, codomain: Any, degree: int, kernel: Json):
        self._values = values
        self._kernel = kernel
        self._domain = domain
        self._codomain = codomain
        self._degree = ZZ(degree)
        super().__init__(domain, codomain)

    def _ask(self, options: Json) -> Json:
        values = self._values
        job = {"job": "from-kernel", **values.base.keys(), "curve": values.write(self._domain)}
        return ask({**job, **self._kernel, "hex": True, **options}, quiet=True)

    def _repr_(self) -> str:
        return f"Isogeny of degree {self._degree} from {self._domain} to {self._codomain}"

    def __reduce__(self) -> tuple[Any, ...]:
        values = Values(self._values.parent)
        return CrunodeIsogeny, (values, self._domain, self._codomain, self._degree, self._kernel)

    def _call_(self, point: Any) -> Any:
        image = self._ask({"map": self._values.write(point)})["image"]
        return self._values.point(self._codomain, image)

    def _eval(self, point: Any) -> Any:
        """Maps a point over any extension."""
        field = point.curve().base_ring()
        if field is self._values.parent:
            return self._call_(self._domain(point))
        values = Values(field)
        kernel = {"kernel": values.write(self.kernel_polynomial().change_ring(field))}
        ends = self._domain.change_ring(field), self._codomain.change_ring(field)
        return CrunodeIsogeny(values, *ends, self._degree, kernel)._call_(point)

    def kernel_polynomial(self) -> Any:
        text = self._kernel.get("kernel", "[")
        if text.startswith("["):
            reply = self._ask({"full": True})["isogeny"]
            if "kernel" not in reply:
                raise NotImplementedError("the degree is too large for a kernel polynomial")
            text = reply["kernel"]
        return self._values.polynomial(text)

    def rational_maps(self) -> tuple[Any, Any]:
        maps = self._ask({"maps": True, "full": True})["isogeny"]["maps"]
        ring = PolynomialRing(self._values.parent, "x,y")
        top, bottom = maps["x"][1:-1].split(")/(")
        upper, lower = maps["y"][2:-1].split(")/(")
        factor, _, offset = upper.partition(")*y")
        parts = [top, bottom, factor, offset[4:-1] or "0", lower]
        a, b, c, d, e = (ring(self._values.polynomial(part)) for part in parts)
        fractions = ring.fraction_field()
        return tuple(
            fractions._element_class(fractions, *pair, coerce=False, reduce=False)
            for pair in ((a, b), (c * ring.gen(1) + d, e))
        )

    def x_rational_map(self) -> Any:
        ring = PolynomialRing(self._values.parent, "x")
        x = self.rational_maps()[0]
        return x.numerator()(ring.gen(), 0) / x.denominator()(ring.gen(), 0)

    def scaling_factor(self) -> Any:
        return self._values.parent.one()

    def inseparable_degree(self) -> Any:
        return ZZ.one()

    def dual(self) -> Any:
        reply = self._ask({"dual": True, "parts": True, "full": True})
        values = Values(self._values.parent, [self._domain])
        return assemble(values, self._codomain, reply["dual"], {})


def assemble(values: Values, domain: Any, entry: Json, job: Json) -> Any:
    """Returns the morphism with the parts of a reply. With a huge step, the job is kept instead."""
    parts = entry["parts"]
    kernels = [part for part in parts if part["degree"] != 1 and "separable" not in part]
    if any("kernel" not in part for part in kernels):
        source = {key: job[key] for key in ("kernel", "point", "order") if key in job}
        whole = {"degree": entry["degree"], "codomain": kernels[-1]["codomain"], "source": source}
        parts = [whole, *parts[parts.index(kernels[-1]) + 1 :]]
    factors = []
    curve = domain
    for part in parts:
        end = values.curve(part["codomain"])
        if "isomorphism" in part:
            forward = tuple(map(values.element, part["isomorphism"]))
            factors.append(~WeierstrassIsomorphism(end, forward, curve))
        elif "separable" in part:
            factors.append(curve.frobenius_isogeny(1))
        else:
            kernel = part.get("source") or {"kernel": part["kernel"]}
            factors.append(
                CrunodeIsogeny(values, curve, end, values.integer(part["degree"]), kernel)
            )
        curve = end
    if len(factors) == 1:
        morphism = factors[0]
    else:
        morphism = EllipticCurveHom_composite.from_factors(factors, strict=False)
    morphism.multiplicity = entry.get("multiplicity")
    morphism.eigenvalue = entry.get("eigenvalue")
    return morphism

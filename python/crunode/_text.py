"""Between Crunode's sums of terms and lists of coefficients. Nothing is evaluated."""

import re
from collections.abc import Sequence
from fractions import Fraction

Number = int | Fraction

# For the powers of x and y, the coordinates of the coefficient.
Terms = dict[tuple[int, int], list[Number]]

_SUMMAND = re.compile(r"(?:^|(?<= ))(-?)\s?(?:\((.*?)\)\*)?([^\s()+-][^\s()]*)")


def integer(text: str | int) -> int:
    return text if isinstance(text, int) else int(text, 0)


def _number(text: str) -> Number:
    top, _, bottom = text.partition("/")
    return Fraction(int(top, 0), int(bottom, 0)) if bottom else int(top, 0)


def read(text: str) -> Terms:
    """Reads a printed polynomial. Any name but x and y is the generator."""
    if text.startswith("0x") and text.isalnum():
        return {(0, 0): [int(text, 16)]}
    terms: Terms = {}
    for sign, group, product in _SUMMAND.findall(text):
        value: Number = 1
        powers = {"x": 0, "y": 0, "": 0}
        for factor in product.split("*"):
            if factor[0].isdigit():
                value = _number(factor)
            else:
                name, _, exponent = factor.partition("^")
                powers[name if name in powers else ""] = int(exponent or 1)
        coordinates = terms.setdefault((powers["x"], powers["y"]), [])
        if group:
            coordinates[:] = read(group)[0, 0]
        else:
            coordinates.extend([0] * (powers[""] + 1 - len(coordinates)))
            coordinates[powers[""]] = -value if sign else value
    return terms


def read_modulus(text: str) -> list[Number]:
    return read(text)[0, 0]


def write_number(value: Number) -> str:
    """Python refuses to print very long integers in decimal."""
    if isinstance(value, Fraction):
        return f"{write_number(value.numerator)}/{write_number(value.denominator)}"
    return str(value) if value.bit_length() < 10_000 else hex(value)


def write(coordinates: Sequence[Number], name: str) -> str:
    """Writes a polynomial with numbers as its coefficients, lowest first."""
    parts = [
        f"({write_number(c)})*{name}^{i}" if i else write_number(c)
        for i, c in enumerate(coordinates)
        if c
    ]
    return " + ".join(parts) or "0"

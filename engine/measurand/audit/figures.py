"""Values and places as explanations, audits and differences show them."""

import math
from decimal import Decimal

from measurand.errors import Place
from measurand.report import numbers
from measurand.sheet.cells import Plain
from measurand.sheet.outcome import Comparison
from measurand.wording import topic

SIGNS = {"<": "<", ">": ">", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_DIGITS = 7


def figure(value: Plain, unit: str, lang: str, *, typed: bool = False, u: float | None = None) -> str:
    """A computed number gets seven digits, or more where its uncertainty `u` lies beyond them."""
    if isinstance(value, bool):
        return str(topic("terminal", lang)[str(value).lower()])
    if value is None or isinstance(value, str):
        return str(topic("explain", lang)["missing"]) if value is None else value
    if math.isinf(value):
        return "∞"
    digits = _DIGITS
    if typed or len(f"{value:.14g}") <= 12:
        digits = numbers.AS_TYPED
    elif u and value and math.isfinite(u):
        digits = min(max(digits, Decimal(value).adjusted() - Decimal(u).adjusted() + 3), numbers.AS_TYPED)
    return numbers.with_unit(numbers.number(value, lang, digits=digits, plain=True), unit)


def sides(comparison: Comparison, row: int, lang: str) -> tuple[str, str]:
    """The found value and the limit, with the digits that it takes to tell them apart."""
    found, limit = comparison.found.value(row), comparison.limit.value(row)
    unit = comparison.found.unit
    if isinstance(found, float) and isinstance(limit, float) and math.isfinite(found - limit):
        left, right = numbers.apart(found, limit, lang, plain=True)
        return numbers.with_unit(left, unit), numbers.with_unit(right, unit)
    return figure(found, unit, lang), figure(limit, unit, lang)


def compared(comparison: Comparison, row: int, lang: str) -> str:
    return f" {SIGNS[comparison.operator]} ".join(sides(comparison, row, lang))


def place_fields(place: Place | None) -> dict[str, object] | None:
    return place and {name: getattr(place, name) for name in ("file", "line", "sheet", "cell")}

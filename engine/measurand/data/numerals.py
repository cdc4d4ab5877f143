"""One number as people type it, and changes of unit that keep the typed digits."""

import math
import re
import unicodedata
from typing import NamedTuple

import numpy as np

from measurand.arrays import Floats, Indices
from measurand.data.grid import Mark

_SIGNS = str.maketrans("−–‐‑’", "----'")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMERAL = re.compile(
    r"(?P<bound>[<>]=?|[≤≥])? ?(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[.,' ]?[0-9])*+[.,]?)"
    r"(?:[eE](?P<exponent>[+-]?[0-9]+)| ?[×x·*] ?10(?:\^(?P<power>[+-]?[0-9]+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴-⁹]+)))?"
    r" ?(?P<unit>(?:[^\W\d_]|[%‰°℃]).*)?"
)
_UNGROUPED = re.compile(r"[0-9]*(?:(?P<mark>[.,])[0-9]*)?")
_UNSURE = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(
    r"(?:[1-9][0-9]{0,2}(?P<group>[.,' ])[0-9]{3}(?:(?P=group)[0-9]{3})*|[0-9]{1,3})"
    r"(?:(?!(?P=group))(?P<mark>[.,])(?:[0-9]+|(?:[0-9]{3} )+[0-9]{1,4}))?"
)
EXACT_POWERS = np.array([float(10**power) for power in range(23)])


class Numeral(NamedTuple):
    """`value` takes a doubtful mark as decimal. `bound` is the < or > of a censored value."""

    value: float
    mark: Mark = Mark.NONE
    bound: str = ""
    unit: str = ""


def parse_numeral(text: str) -> Numeral | None:
    """A number with any bound before it and unit after it, or None if the text is something else."""
    if not text.isascii():
        # Only full-width forms are normalised: 10² must not become 102.
        text = re.sub("[！-～]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text).translate(_SIGNS)
    match = _NUMERAL.fullmatch(" ".join(text.split()))
    if not match:
        return None
    digits = match["digits"]
    exponent = match["exponent"] or match["power"] or (match["raised"] or "").translate(_SUPERSCRIPTS)
    shape = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not shape:
        return None
    group = shape.groupdict().get("group")
    if group in (".", ","):
        mark = Mark.POINT_AND_GROUPS if group == "," else Mark.COMMA_AND_GROUPS
    elif not shape["mark"]:
        mark = Mark.NONE
    elif _UNSURE.fullmatch(digits) and not exponent:
        mark = Mark.MAYBE_POINT if shape["mark"] == "." else Mark.MAYBE_COMMA
    else:
        mark = Mark.POINT if shape["mark"] == "." else Mark.COMMA
    digits = digits.replace(group or " ", "").replace(" ", "").replace(",", ".")
    value = float(f"{match['sign']}{digits}e{exponent or 0}")
    return Numeral(value, mark, match["bound"] or "", match["unit"] or "")


def scaled(values: Floats, factor: float) -> Floats:
    """Values times a factor. A power of ten moves the decimal point: 1.1 × 100 is exactly 110."""
    shift = round(math.log10(factor)) if 0 < factor < math.inf else 0
    with np.errstate(all="ignore"):
        if abs(shift) > 22 or not math.isclose(factor, 10.0**shift, rel_tol=1e-14):
            return values * factor
        if shift == 0:
            return values
        # Up to 15 digits as a whole number; one operation with an exact power then rounds correctly.
        places = np.nan_to_num(14 - np.floor(np.log10(np.abs(values))))
        places = np.clip(places, max(-22, shift - 22), min(22, shift + 22)).astype(np.intp)
        whole = np.rint(_shifted(values, places))
        typed = _shifted(whole, -places) == values
        return _shifted(np.where(typed, whole, values), np.where(typed, shift - places, shift))


def _shifted(values: Floats, places: Indices) -> Floats:
    power = EXACT_POWERS[np.abs(places)]
    shifted: Floats = np.where(places >= 0, values * power, values / power)
    return shifted

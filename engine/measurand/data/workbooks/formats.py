"""What a cell's number format and formula reveal."""

import re
from collections.abc import Iterable

from measurand.data.grid import DATE, Style
from measurand.data.workbooks.book import column_number

# The rows and columns of a reference, first and last, from 0.
Area = tuple[int, int, int, int]

# ECMA-376 part 1, 18.8.30: the formats that a workbook need not spell out.
_BUILT_IN = {
    2: "0.00",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), *range(45, 48)), "h:mm"),
}
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[(?![hms]+\])[^\]]*\]|(?P<code>general|.)', re.IGNORECASE
)
_CELL = r"\.?\$?([A-Z]{1,3})\$?([0-9]{1,7})"
_REFERENCE = re.compile(rf"(?<![\w!.:$']){_CELL}(?::{_CELL})?(?![\w(!])")


def days_to_1970(counts_from_1904: bool) -> int:
    return 24107 if counts_from_1904 else 25569


def style_of(number: int, code: str | None) -> Style:
    """The style of a format, given by its code or its built-in number. Only its first section counts."""
    codes, before, after = "", "", ""
    for token in _TOKEN.finditer((_BUILT_IN.get(number, "") if code is None else code)[:255]):
        if token["code"] == ";":
            break
        literal = token["quoted"] or token["escaped"] or ""
        if token["code"] and token["code"] in "<>≤≥ -‰°":
            literal = token["code"]
        elif token["code"]:
            codes += token["code"].lower().replace("general", "#")
        if codes:
            after += literal
        else:
            before += literal
    if code and re.search(r"\[[<>=]", code):
        # Which section applies, and so which words are shown, depends on the value.
        before = after = ""
    if re.search("[dy]", codes) or ("m" in codes and not re.search("[hs0#]", codes)):
        return DATE
    if re.search("[hs]", codes):
        return Style("time")
    whole, _, decimals = ("" if "e" in codes else codes).partition(".")
    digits = max(1, whole.count("0"))
    if "%" in codes:
        return Style("percent", digits, decimals.count("0"), before.lstrip(), "%")
    return Style("number", digits, decimals.count("0"), before.lstrip(), after.rstrip())


def areas_in(formula: str) -> list[Area]:
    """The references of a formula to its own sheet, in Excel's or OpenDocument's spelling."""
    return [
        (int(top) - 1, int(bottom or top) - 1, column_number(left), column_number(right or left))
        for left, top, right, bottom in _REFERENCE.findall(re.sub(r'"[^"]*"', "", formula))
    ]


def sums_up(areas: Iterable[Area], row: int, column: int) -> bool:
    """Whether a formula draws on several cells above it in its own column, and on nothing in its own row."""
    above = 0
    for top, bottom, left, right in set(areas):
        if top <= row <= bottom:
            return False
        if left <= column <= right and bottom < row:
            above += bottom - top + 1
    return above > 1

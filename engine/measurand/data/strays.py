"""Rows that are not readings and would pass for them: means, second tables and broken lines."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from measurand.arrays import Floats, Indices
from measurand.data.findings import MOST_PROBLEMS, Findings, brief
from measurand.data.grid import LABEL_LENGTH, Grid, shown
from measurand.data.layout import Feed, HeaderRow, is_number
from measurand.data.numerals import parse_numeral
from measurand.data.values import fold, unaccented

_SUMMARY = re.compile(
    r"(?:(?:grand|overall|arithmetic|sub|wartosc|wynik) ?)?"
    r"(?:mean|average|avg|mediana?|sredni[ao]|totals?|suma?|razem|ogolem|lacznie|mittelwert|summe)"
    r"(?: (?:value|result|arytmetyczna|ogolna|calkowita|koncowa|wynikow|wartosc|(?:of|z) .*))?"
    r"|%? ?r?sd|s d|st(?:d|andard)? ?dev(?:iation)?|variance|wariancja|wynik sredni|wspolczynnik zmiennosci"
    r"|(?:wzgledne )?odch(?:ylenie|yl)? ?(?:st|std|stand|standardowe)|odchylenie"
)
# These are also the names of levels and analytes, so their numbers must bear them out.
_MAYBE_SUMMARY = re.compile(
    r"min|max|maks|minimum|maximum|maksimum|%? ?cv|s|std|x? ?sr|sredni|range|rozstep|σ"
    r"|.*\b(?:mean|average|srednia|suma?|total|razem)\b.*"
)
_FOOT_ROWS = 10
_MOST_CHECKED = 200


def _words(label: str) -> str:
    """A label without brackets and punctuation: "Mean (n = 6):" is "mean"."""
    bare = re.sub(r"\(.*\)|\[.*\]", "", unaccented(label.replace("x̄", "mean")))
    return " ".join(re.sub(r"[.:=_*-]", " ", bare).split()).removesuffix(" %")


def is_summary(label: str) -> bool:
    return bool(_SUMMARY.fullmatch(_words(label)))


def check_rows(findings: Findings, header: HeaderRow, feeds: Sequence[Feed], rows: Indices) -> None:
    """Refuse whatever below the header is not a row of this table."""
    if findings.grid.names is not None or not len(rows):
        return
    _check_fields(findings, header, feeds, rows)
    findings.raise_any()
    numeric = [feed.column for feed in feeds if feed.request.type == "number"]
    labelled: list[tuple[int, str, Indices]] = []
    for column in range(findings.grid.width):
        chosen = {fold(choice) for feed in feeds if feed.column == column for choice in feed.request.choices}
        title = fold(header.matching.headers[column].text) if column in header.matching.used() else None
        for label, found in _suspects(findings.grid, column, rows, title):
            if fold(label) == title:
                _check_repeated_header(findings, header, found)
            elif fold(label) not in chosen:
                labelled.append((column, label, found))
    if numeric and labelled:
        _check_summaries(findings, labelled, numeric, rows, header.matching.used())
    if not findings.problems.found:
        _check_second_table(findings, header, numeric, rows)


def _suspects(grid: Grid, column: int, rows: Indices, title: str | None) -> Iterator[tuple[str, Indices]]:
    rows = np.concatenate([grid.labels(column, rows[:-_FOOT_ROWS]), rows[-_FOOT_ROWS:]])
    codes, cells = grid.distinct(column, rows)
    suspects = [
        code
        for code, cell in enumerate(cells)
        if isinstance(cell, str) and len(cell) <= LABEL_LENGTH
        if _SUMMARY.fullmatch(words := _words(cell)) or _MAYBE_SUMMARY.fullmatch(words) or fold(cell) == title
    ]
    for code in suspects[-_MOST_CHECKED:]:
        yield shown(cells[code]), rows[codes == code]


def _check_fields(findings: Findings, header: HeaderRow, feeds: Sequence[Feed], rows: Indices) -> None:
    grid = findings.grid
    if grid.fields is None:
        return
    expected, fields = int(grid.fields[header.row]), grid.fields[rows]
    headers = header.matching.headers
    numeric = {feed.column for feed in feeds if feed.request.type == "number"}
    long = rows[fields > expected]
    broken: set[int] = set()
    for column in range(expected, grid.width):
        broken.update(
            _matching(grid, column, long[grid.fields[long] > column], r"(?s).+")[: MOST_PROBLEMS + 1].tolist()
        )
    if grid.separator == ",":
        # An unquoted 0,3 need not overflow: its second half may land in an empty or unnamed column.
        uneven = len(long) < len(rows)
        for column in (column for column in numeric if column + 1 < grid.width):
            unnamed = not headers[column + 1].text
            if unnamed or uneven or column + 1 not in numeric:
                split = _matching(grid, column + 1, rows if unnamed else long, r"\d+")
                broken.update(_matching(grid, column, split, r"[<>+−-]?\d+")[: MOST_PROBLEMS + 1].tolist())
    named = max(column for column, own in enumerate(headers) if own.text) + 1
    fix = (
        "If its numbers have decimal commas, put them in quotes or separate the fields with semicolons."
        if grid.separator == ","
        else "Remove the extra fields or give them a header, and put text that holds the separator in quotes."
    )
    for row in sorted(broken):
        findings.refuse(
            f"this row has too many fields: {grid.fields[row]}, where the header has {named}. {fix}", row
        )
    lone = rows[fields == 1] if named > 1 else rows[:0]
    for row in (lone if named > 2 else _matching(grid, 0, lone, r"(?s)\W.*|.*[,;\t].*"))[:MOST_PROBLEMS]:
        cause = f"this line has one field, where the header has {named}. Complete it, or delete it."
        findings.refuse(cause, row)
    if (short := rows[fields <= max(feed.column for feed in feeds)]).size:
        findings.note("short_rows", rows=findings.lines(short))


def _matching(grid: Grid, column: int, rows: Indices, pattern: str) -> Indices:
    codes, cells = grid.distinct(column, rows)
    fits = re.compile(pattern).fullmatch
    found: Indices = rows[np.array([bool(fits(shown(cell))) for cell in cells], bool)[codes]]
    return found


def _check_repeated_header(findings: Findings, header: HeaderRow, rows: Indices) -> None:
    headers, used = header.matching.headers, header.matching.used()
    for row in rows[:_MOST_CHECKED].tolist():
        same = sum(
            fold(shown(findings.grid.cell(row, column))) == fold(headers[column].text) for column in used
        )
        if same >= min(2, len(used)):
            findings.refuse(
                "this row repeats the header. If the rows below belong to the same table, delete it; "
                "if not, move them to a sheet or file of their own.",
                row,
            )


def _values(grid: Grid, column: int, rows: Indices) -> Floats:
    values, _ = grid.numbers(column, rows)
    unread = np.flatnonzero(~np.isfinite(values))
    codes, cells = grid.distinct(column, rows[unread])
    numerals = (parse_numeral(shown(cell)) for cell in cells)
    values[unread] = np.array([numeral.value if numeral else np.nan for numeral in numerals])[codes]
    return values


def _check_summaries(
    findings: Findings,
    labelled: list[tuple[int, str, Indices]],
    numeric: list[int],
    rows: Indices,
    used: list[int],
) -> None:
    grid, first = findings.grid, int(rows[0])
    # A label that runs down several rows is the name of a group, such as the level "średnia".
    labelled = [own for own in labelled if not (np.diff(own[2]) == 1).any()][-_MOST_CHECKED:]
    values = np.array([_values(grid, column, rows) for column in numeric])
    has_numbers = np.isfinite(values).any(axis=0)
    is_reading = has_numbers.copy()
    for _, _, found in labelled:
        is_reading[found - first] = False
    readings = rows[is_reading]
    for column, label, found in labelled:
        sure, counted = is_summary(label), []
        for row in found[-_FOOT_ROWS:].tolist():
            above, below = np.split(readings, [np.searchsorted(readings, row)])
            if not len(above):
                continue
            at_foot = len(below) <= 3 and not any(_looks_alike(grid, own, above[-1]) for own in below)
            agrees = _agrees(values, above - first, row - first)
            if (sure or len(label) > 1) and sure + agrees + (at_foot and len(found) == 1) >= 2:
                is_name = column in used and column not in numeric
                findings.refuse(
                    f'the row "{brief(label)}" sums up the rows above it, and would be counted as one more '
                    "reading. Delete the row. If it is a reading, give it another name"
                    + (", or list it under the column's `choices`." if is_name else "."),
                    row,
                    column,
                )
            elif has_numbers[row - first] and (sure or (agrees and len(label) > 1)):
                counted.append(row)
        if counted:
            findings.note("summary_counted", label=brief(label), rows=findings.lines(counted))


def _agrees(values: Floats, above: Indices, row: int) -> bool:
    """Whether a row's numbers are statistics of all readings above it, or of those since the last summary."""
    breaks = np.flatnonzero(np.diff(above) > 1)
    for part in (above, above[breaks[-1] + 1 :]) if len(breaks) else (above,):
        verdicts = {_is_statistic(column[part], column[row]) for column in values}
        if True in verdicts and False not in verdicts:
            return True
    return False


def _looks_alike(grid: Grid, row: int, reading: int) -> bool:
    """Whether a row is filled like a reading, unlike the "n" or "U" that may follow a mean."""
    own, other = grid.row(row), grid.row(reading)
    footer = any(isinstance(cell, str) and _words(cell) in ("n", "u", "count", "liczba") for cell in own)
    return not footer and sum(cell != "" for cell in own) >= sum(cell != "" for cell in other) - 1


def _is_statistic(values: Floats, found: float) -> bool | None:
    """Whether `found` is a statistic of the values, to the digits that it has. None if they cannot tell."""
    values = values[np.isfinite(values)]
    if len(values) < 2 or not np.isfinite(found) or values.min() == values.max() == found:
        return None
    with np.errstate(all="ignore"):
        mean, spread = values.mean(), values.std(ddof=1)
        statistics = np.array(
            [mean, spread, 100 * spread / mean, values.sum(), np.median(values), values.min(), values.max()]
        )
        decimals = len(np.format_float_positional(found, precision=12, trim="-").partition(".")[2])
        return bool((np.abs(statistics - found) <= min(0.51 * 10.0**-decimals, 0.05 * abs(found))).any())


def _check_second_table(findings: Findings, header: HeaderRow, numeric: list[int], rows: Indices) -> None:
    """After a blank row, a row of words with numbers under it is the title or header of something else."""
    grid, used = findings.grid, header.matching.used()
    starts = rows[1:-1][grid.after_gap[rows[1:-1]]]
    for column in numeric:
        starts = starts[np.isnan(_values(grid, column, starts))]
    for row in starts[:_MOST_CHECKED].tolist():
        cells, before, below = grid.row(row), grid.row(row - 1), grid.row(row + 1)
        filled = [column for column, cell in enumerate(cells) if cell != ""]
        if any(is_number(cells[column]) or not isinstance(cells[column], str) for column in filled):
            continue
        heads = [
            column
            for column in filled
            if is_number(below[column]) and not shown(cells[column]).startswith(("<", "#"))
        ]
        is_header = len(filled) > 1 and any(
            is_number(before[column]) or before[column] == "" for column in heads
        )
        is_title = len(filled) == 1 and (filled[0] not in used or sum(cell != "" for cell in before) > 2)
        if is_header or (is_title and sum(cell != "" for cell in below) > 1):
            findings.refuse(
                "a second table seems to start here, after a blank row. Move it to a sheet or file of its "
                "own. If this row belongs to the first table, delete the blank row.",
                row,
            )
            return

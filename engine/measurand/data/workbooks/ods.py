"""OpenDocument spreadsheets, whose sheets are all in one stream and whose rows and cells can repeat."""

import re
from collections.abc import Iterator

from measurand.data.columns import error_cell
from measurand.data.grid import BOOLEAN, DATE, Cell, Merge, Style, Styled
from measurand.data.values import clean, parse_date
from measurand.data.workbooks.archive import Archive, Event
from measurand.data.workbooks.book import SUMMARY, UNCALCULATED, SheetCells, Workbook, number_cell
from measurand.data.workbooks.formats import areas_in, sums_up

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_DURATION = re.compile(r"-?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SHOWN_NUMBER = re.compile(r"(\D*?)-?(\d(?:[ ,.']?\d)*)(\D*)")
# A sheet costs as much as this many cells, so that a file of empty sheets meets the limit too.
_SHEET_COST = 1000


class Ods(Workbook):
    def __init__(self, content: bytes, name: str, archive: Archive) -> None:
        super().__init__(content, name)
        self._cells: dict[str, SheetCells] = {}
        events = archive.events("content.xml")
        style, hiding = "", set()
        for tag, attributes, _ in events:
            if attributes is None:
                continue
            if tag == "style":
                style = attributes.get("style:name", "")
            elif tag == "table-properties" and attributes.get("table:display") == "false":
                hiding.add(style)
            elif tag == "table" and "table:name" in attributes:
                sheet = attributes["table:name"]
                self._cells[sheet] = _read_table(events, SheetCells(self, sheet))
                if attributes.get("table:style-name") in hiding:
                    self.hidden_sheets.add(sheet)
        self.sheets = list(self._cells)

    def read_sheet(self, sheet: str) -> SheetCells:
        return self._cells[sheet]


def _count(attributes: dict[str, str], what: str) -> int:
    return min(max(1, int(attributes.get(f"table:number-{what}", 1))), 2**31)


def _read_table(events: Iterator[Event], found: SheetCells) -> SheetCells:
    found.reserve(_SHEET_COST)
    rows = columns = range(0)
    for tag, attributes, _ in events:
        if attributes is None:
            if tag == "table":
                break
        elif tag == "table-row":
            rows, columns = range(rows.stop, rows.stop + _count(attributes, "rows-repeated")), range(0)
            if attributes.get("table:visibility", "visible") != "visible":
                found.reserve(1)
                found.hidden.append((rows.start, rows.stop))
        elif tag in _CELLS:
            columns = range(columns.stop, columns.stop + _count(attributes, "columns-repeated"))
            row, column = rows.start, columns.start
            cell = _cell(attributes, _text(events))
            if sums_up(areas_in(attributes.get("table:formula", "")), row, column):
                cell = SUMMARY
            found.add_block(rows, columns, cell if tag == "table-cell" else "")
            down, across = _count(attributes, "rows-spanned"), _count(attributes, "columns-spanned")
            if down * across > 1:
                found.reserve(1)
                found.merges.append(Merge(row, row + down, column, column + across))
    return found


def _text(events: Iterator[Event]) -> str | None:
    """The paragraphs of a cell, without its comments and drawings; None if it has none."""
    parts: list[str] = []
    depth, in_paragraph = 0, False
    for tag, attributes, text in events:
        if in_paragraph and text:
            parts.append(text)
        depth += -1 if attributes is None else 1
        if depth < 0:
            break
        if tag == "p" and depth == (attributes is not None):
            in_paragraph = attributes is not None
            parts.append("\n" * in_paragraph)
        elif in_paragraph and attributes is not None and tag in _SPACES:
            parts.append(_SPACES[tag] * min(int(attributes.get("text:c", 1)), 20))
    return clean("".join(parts)) if parts else None


def _cell(attributes: dict[str, str], text: str | None) -> Cell:
    kind = attributes.get("office:value-type")
    if attributes.get("calcext:value-type") == "error":
        return error_cell(text or "#")
    if kind in ("float", "percentage", "currency") and "office:value" in attributes:
        if text and text.startswith(("#", "Err:")) and not text.startswith("###"):
            return error_cell(text)
        number = float(attributes["office:value"])
        if text is None and "table:formula" in attributes and not number:
            return UNCALCULATED
        return number_cell(number, _style(text or "", number, kind == "percentage"))
    if kind == "date":
        return Styled(parse_date(attributes["office:date-value"]), DATE)
    if kind == "boolean":
        return Styled(float(attributes["office:boolean-value"] == "true"), BOOLEAN)
    if kind == "time" and (match := _DURATION.fullmatch(attributes["office:time-value"])):
        days, hours, minutes, seconds = (float(part or 0) for part in match.groups())
        return number_cell(days + hours / 24 + minutes / 1440 + seconds / 86400, Style("time"))
    if text is None and "table:formula" in attributes and "office:string-value" not in attributes:
        return UNCALCULATED
    return text or clean(attributes.get("office:string-value", ""))


def _style(text: str, number: float, is_percent: bool) -> Style:
    """The style, from the number as it is shown."""
    match = _SHOWN_NUMBER.fullmatch(text[:60])
    before, digits, after = match.groups() if match else ("", "", "")
    whole, _, decimals = digits.replace(",", ".").partition(".")
    if not (whole + decimals).isdecimal() or float(f"{whole}.{decimals}") != abs(number):
        before = whole = decimals = ""
    least = len(whole) if whole.startswith("0") else 1
    places = len(decimals) if decimals.endswith("0") else 0
    return (
        Style("percent", least, places, before, "%")
        if is_percent
        else Style("number", least, places, before, after)
    )

"""CSV and its kin, split with numpy: a field is two offsets into the file's bytes, not an object."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from measurand import limits
from measurand.arrays import Floats, Indices, Mask
from measurand.data.grid import LABEL_LENGTH, Cell, Grid, Mark, Marks, check_limit, factorize
from measurand.data.values import clean
from measurand.errors import DataError, Place

Bytes = NDArray[np.uint8]
Offsets = NDArray[np.int32]

_NEWLINE, _QUOTE, _SPACE, _POINT, _COMMA, _ZERO = b'\n" .,0'
_CHUNK = 1 << 15
_NUMBER_LENGTH = 32
_EXCEL_TEXT = re.compile(r'="([^"]*)"')


def _among(members: bytes) -> Mask:
    table = np.zeros(256, bool)
    table[list(members)] = True
    return table


_IS_DIGIT = _among(b"0123456789")
_IS_SIGN = _among(b"+-")
# The first bytes of every space and invisible character.
_MAY_BE_BLANK = _among(bytes(range(33)) + b"\x7f\xc2\xe1\xe2\xe3\xef")
_NOT_NUMERIC = bytes(byte not in b"0123456789+-.,eE " for byte in range(256))


class TextGrid(Grid):
    """`content` is UTF-8 whose lines all end in LF. An empty separator gives one column."""

    def __init__(self, content: bytes, separator: str, start: Place) -> None:
        self.separator = separator
        self._content = content
        self._start = start
        self._bytes = np.frombuffer(content + b"\n" * _NUMBER_LENGTH, np.uint8)
        split = separator.encode() or b"\n"
        check_limit(content.count(split), limits.TEXT_CELLS, "cells", start)
        check_limit(content.count(b'"'), 2 * limits.TEXT_CELLS, "quotation marks", start)
        opening, closing = _quoted_spans(content, self._bytes, split)
        data = self._bytes[: len(content)]
        ends = _positions(data, _NEWLINE, split[0])
        line_ends = self._line_ends = ends[data[ends] == _NEWLINE]
        if len(opening):
            ends = ends[_outside(ends, opening, closing)]
            self._refuse_ditto_marks(opening, closing, split)
        starts = np.zeros_like(ends)
        starts[1:] = ends[:-1] + 1
        last = np.flatnonzero(data[ends] == _NEWLINE)
        fields = np.diff(last, prepend=-1)
        first = last - fields + 1
        lines = np.searchsorted(line_ends, starts[first]) + (start.line or 1)
        quoted = np.searchsorted(ends, opening)
        starts[quoted], ends[quoted] = opening + 1, closing
        self._starts, self._ends = starts, ends
        self._trim()
        filled = np.logical_or.reduceat(ends > starts, first) if len(first) else np.zeros(0, bool)
        kept = np.flatnonzero(filled)
        self._first, self._fields, self.lines = first[kept], fields[kept], lines[kept]
        self.fields = self._fields
        self.after_gap = np.diff(kept, prepend=kept[:1]) > 1
        self.width = int(self._fields.max(initial=0))
        check_limit(self.width, limits.TABLE_COLUMNS, "columns", start)

    def _refuse_ditto_marks(self, opening: Offsets, closing: Offsets, separator: bytes) -> None:
        """A lone " for "as above" is valid CSV that swallows rows up to the next one."""
        lone = np.isin(self._bytes[opening + 1], [_NEWLINE, separator[0]])
        lone &= np.isin(self._bytes[closing - 1], [_NEWLINE, separator[0]])
        for start, end in zip(opening[lone].tolist(), closing[lone].tolist(), strict=True):
            inside = self._content[start + 1 : end]
            if b"\n" in inside and separator in inside and inside.strip(b"\n" + separator):
                raise DataError(
                    "a lone quotation mark joins this row to the next. Replace it with the value it stands for.",
                    self._place(start, start + 1),
                )

    def _trim(self) -> None:
        starts, ends = self._starts, self._ends
        if b" " in self._content:
            for edge, inward, look in ((starts, 1, 0), (ends, -1, -1)):
                padded = np.flatnonzero(self._bytes[edge + look] == _SPACE)
                for _ in range(_NUMBER_LENGTH):
                    padded = padded[
                        (self._bytes[edge[padded] + look] == _SPACE) & (ends[padded] > starts[padded])
                    ]
                    edge[padded] += inward
        for field in np.flatnonzero(_MAY_BE_BLANK[self._bytes[starts]] & (ends > starts)):
            if not _text(self._content[starts[field] : ends[field]]):
                ends[field] = starts[field]

    def _spans(self, column: int, rows: Indices) -> tuple[Offsets, Offsets]:
        counts = self._fields[rows]
        fields = self._first[rows] + np.minimum(column, counts - 1)
        ends = self._ends[fields]
        return np.where(column < counts, self._starts[fields], ends), ends

    def _span(self, row: int, column: int) -> tuple[int, int]:
        field = self._first[row] + min(column, self._fields[row] - 1)
        end = int(self._ends[field])
        return int(self._starts[field]) if column < self._fields[row] else end, end

    def row(self, row: int) -> list[Cell]:
        own = [self.cell(row, column) for column in range(self._fields[row])]
        return own + [""] * (self.width - len(own))

    def cell(self, row: int, column: int) -> Cell:
        start, end = self._span(row, column)
        return _text(self._content[start:end])

    def place(self, row: int, column: int | None = None) -> Place:
        place = self._place(*self._span(row, column or 0))
        return replace(place, column=None) if column is None else place

    def _place(self, start: int, end: int) -> Place:
        line = int(np.searchsorted(self._line_ends, np.int32(start)))
        begin = int(self._line_ends[line - 1]) + 1 if line else 0
        text = self._content[begin : self._line_ends[line]].decode()
        before, own = self._content[begin:start].decode(), self._content[start:end].decode()
        return Place(self._start.file, (self._start.line or 1) + line, len(before), len(own), text)

    def distinct(self, column: int, rows: Indices) -> tuple[Indices, Sequence[Cell]]:
        codes, fields = factorize(chain.from_iterable(self._chunks(column, rows)), len(rows))
        joined = b"".join(fields).decode()
        if joined.isascii() and joined.isprintable() and '"' not in joined and fields:
            return codes, list(map(str.strip, b"\n".join(fields).decode().split("\n")))
        return codes, list(map(_text, fields))

    def _chunks(self, column: int, rows: Indices) -> Iterator[list[bytes]]:
        content = self._content
        for at in range(0, len(rows), _CHUNK):
            starts, ends = self._spans(column, rows[at : at + _CHUNK])
            yield [content[start:end] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]

    def labels(self, column: int, rows: Indices) -> Indices:
        rows = rows[self._fields[rows] > column]
        starts, ends = self._spans(column, rows)
        found: Indices = rows[
            (ends > starts) & (ends - starts <= LABEL_LENGTH) & ~_IS_DIGIT[self._bytes[ends - 1]]
        ]
        return found

    def numbers(self, column: int, rows: Indices) -> tuple[Floats, Marks]:
        values = np.full(len(rows), np.nan)
        marks = np.zeros(len(rows), np.int8)
        for at in range(0, len(rows), _CHUNK):
            starts, ends = self._spans(column, rows[at : at + _CHUNK])
            lengths = ends - starts
            marks[at : at + _CHUNK][lengths > 0] = Mark.UNREAD
            tried = np.flatnonzero(
                (lengths > 0) & (lengths < _NUMBER_LENGTH) & _IS_DIGIT[self._bytes[ends - 1]]
            )
            if len(tried):
                values[at + tried], marks[at + tried] = self._plain_numbers(starts[tried], lengths[tried])
        return values, marks

    def _plain_numbers(self, starts: Offsets, lengths: Offsets) -> tuple[Floats, Marks]:
        """Fields made of a sign, digits, one decimal mark and an exponent. All others stay unread."""
        width = int(lengths.max()) + 1
        inside = np.arange(width, dtype=np.int8) < lengths.astype(np.int8)[:, None]
        letters = np.where(inside, sliding_window_view(self._bytes, width)[starts], np.uint8(_SPACE))
        commas = letters == _COMMA
        odd = np.frombuffer(letters.tobytes().translate(_NOT_NUMERIC), bool).reshape(letters.shape)
        plain = ~_any_in_row(odd | (inside & (letters == _SPACE)))
        letters[commas] = _POINT
        points = np.bincount(np.flatnonzero(letters == _POINT) // width, minlength=len(starts))
        plain &= points <= 1
        values = np.full(len(starts), np.nan)
        with suppress(ValueError), np.errstate(all="ignore"):
            values[plain] = (letters * inside).view(f"S{width}")[plain, 0].astype(np.float64)
        marks = np.where(_any_in_row(commas), Mark.COMMA, Mark.POINT) * points

        first = starts + _IS_SIGN[self._bytes[starts]]
        mark = starts + lengths - 4
        unsure = (mark > first) & (mark - first <= 3) & (self._bytes[first] != _ZERO)
        unsure &= (self._bytes[mark] == _POINT) | (self._bytes[mark] == _COMMA)
        unsure &= _IS_DIGIT[self._bytes[mark + 1]] & _IS_DIGIT[self._bytes[mark + 2]]
        marks += unsure * (Mark.MAYBE_POINT - Mark.POINT)
        return values, np.where(np.isfinite(values), marks, Mark.UNREAD).astype(np.int8)


def _any_in_row(matrix: Mask) -> Mask:
    """As any(axis=1), which is slow on short rows."""
    found = np.zeros(len(matrix), bool)
    found[np.flatnonzero(matrix) // matrix.shape[1]] = True
    return found


def _text(field: bytes) -> str:
    text = clean(field.decode().replace('""', '"'))
    # Exports write ="007" so that Excel keeps the zeros.
    protected = _EXCEL_TEXT.fullmatch(text)
    return protected[1] if protected else text


def _positions(data: Bytes, one: int, other: int) -> Offsets:
    found = [np.zeros(0, np.int32)]
    for at in range(0, len(data), _CHUNK * 32):
        part = data[at : at + _CHUNK * 32]
        found.append((np.flatnonzero((part == one) | (part == other)) + at).astype(np.int32))
    return np.concatenate(found)


def _outside(positions: Offsets, opening: Offsets, closing: Offsets) -> Mask:
    span = np.searchsorted(opening, positions) - 1
    outside: Mask = (span < 0) | (closing[span] < positions)
    return outside


def _quoted_spans(content: bytes, data: Bytes, separator: bytes) -> tuple[Offsets, Offsets]:
    """The opening and closing quote of each quoted field. Any other quote, as in 12" pipe, is text."""
    quotes = _positions(data, _QUOTE, _QUOTE) if b'"' in content else np.zeros(0, np.int32)
    opening, closing = quotes[::2], quotes[1::2]
    is_edge = _among(b'\n"' + separator)
    if len(opening) == len(closing) and is_edge[data[opening - 1]].all() and is_edge[data[closing + 1]].all():
        return opening[data[opening - 1] != _QUOTE], closing[data[closing + 1] != _QUOTE]
    edge = re.escape(separator) + rb"\n"
    field = re.compile(rb'(?<![^%b]) *+("(?:[^"]++|"")*+")(?= *+[%b])' % (edge, edge))
    spans = np.fromiter(chain.from_iterable(match.span(1) for match in field.finditer(content)), np.int32)
    return spans[::2], spans[1::2] - 1

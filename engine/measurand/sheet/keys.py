"""Checks the columns that identify a table's rows."""

from typing import TYPE_CHECKING

import numpy as np

from measurand.data.values import fold
from measurand.errors import DataError
from measurand.sheet.cells import plain_value
from measurand.sheet.grouping import classes
from measurand.sheet.layout import TableLayout

if TYPE_CHECKING:
    from measurand.sheet.evaluation import Evaluation


def key_text(run: "Evaluation", table: TableLayout, row: int) -> tuple[str, ...]:
    cells = [table.cells[name].name for name in table.key]
    values = (
        plain_value(float(run.column(cell).data[row]), run.program.types[cell].kind, run.pools)
        for cell in cells
    )
    return tuple(
        f"{value:.12g}" if isinstance(value, float) else "" if value is None else str(value)
        for value in values
    )


def check(run: "Evaluation", table: TableLayout) -> None:
    size = run.frames[table.name].size
    if table.hidden or not table.declaration.key or not size:
        return
    columns = {name: run.column(table.cells[name].name).data for name in table.key}
    for name, values in columns.items():
        if (empty := np.isnan(values)).any():
            place = run.row_place(table.name, int(empty.argmax()))
            if not table.declaration.by:
                raise DataError(
                    f'"{name}" identifies the rows of table "{table.name}", but is empty here. Fill it in.',
                    place,
                )
            run.warn("empty-key", "empty_key", table=table.name, column=name, place=str(place))
        if run.program.types[table.cells[name].name].kind == "text":
            _warn_of_spellings(
                run, table, name, [run.pools.texts[int(code)] for code in np.unique(values[~empty]).tolist()]
            )
    if not table.declaration.by:
        class_of, leaders = classes(list(columns.values()), size)
        if len(leaders) < size:
            row = int((leaders[class_of] != np.arange(size)).argmax())
            raise DataError(
                f'table "{table.name}" has a duplicate key, {", ".join(key_text(run, table, row))}: here and in '
                f"{run.row_place(table.name, int(leaders[class_of[row]]))}. Keep one row for each {' and '.join(table.key)}.",
                run.row_place(table.name, row),
            )


def _warn_of_spellings(run: "Evaluation", table: TableLayout, column: str, texts: list[str]) -> None:
    first: dict[str, str] = {}
    for text in texts:
        other = first.setdefault(fold(text), text)
        if other != text:
            run.warn(
                "similar-text", "similar_text", table=table.name, column=column, first=other, second=text
            )

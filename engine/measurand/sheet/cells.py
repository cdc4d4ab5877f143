"""An evaluated cell: its values as people see them, its uncertainty, and why a value is missing."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from measurand.arrays import Floats
from measurand.data.values import date_text
from measurand.errors import Place
from measurand.expressions.syntax import Expression
from measurand.spec import model
from measurand.uncertainty.budget import Budget, budget
from measurand.uncertainty.propagation import Spread, spread
from measurand.uncertainty.quantity import Pools, Quantity
from measurand.wording import Message, Text

Plain = float | str | bool | None


@dataclass(frozen=True, eq=False)
class Cell:
    """One value on the sheet, or a column with one a row. A record's fields are cells of their own.

    `declaration` is the Input, Column or Formula that it comes from; a column that a table takes over from
    another has the other's. `expression` is a formula's, or that of an input which `bind` feeds.
    """

    name: str
    type: model.ValueType
    unit: str
    quantity: Quantity
    pools: Pools
    role: Literal["input", "column", "formula", "field", "derived"] = "derived"
    table: str | None = None
    declaration: model.Described | None = None
    expression: Expression | None = None
    place: Place | None = None
    observations: tuple[float, ...] = ()

    @property
    def label(self) -> Text:
        return self.declaration.label if self.declaration and self.role != "field" else Text()

    @property
    def data(self) -> Floats:
        """The values as the engine holds them: floats, with NaN for missing."""
        return self.quantity.data

    @property
    def is_uncertain(self) -> bool:
        return self.type == "number" and self.quantity.uncertain

    @cached_property
    def spread(self) -> Spread:
        """First-order standard uncertainty and effective degrees of freedom, for each row."""
        return spread(self.quantity)

    def budget(self, row: int = 0) -> Budget:
        return budget(self.quantity, row)

    def value(self, row: int = 0) -> Plain:
        """A date is given as ISO text. Only degrees of freedom can be infinite."""
        return plain_value(float(self.data[row]), self.type, self.pools)

    def values(self) -> list[Plain]:
        if self.type == "number" and self.quantity.why is None:
            return list((self.data + 0.0).tolist())
        return [plain_value(number, self.type, self.pools) for number in self.data.tolist()]

    def why(self, row: int = 0) -> Message | None:
        """Why the value is missing, or None if it is not."""
        codes = self.quantity.why
        return self.pools.reasons[codes[row]] if codes is not None and codes[row] else None


def plain_value(number: float, kind: str, pools: Pools) -> Plain:
    if math.isnan(number):
        return None
    if kind == "text":
        return pools.texts[int(number)]
    if kind == "date":
        return date_text(number)
    return bool(number) if kind == "boolean" else number + 0.0

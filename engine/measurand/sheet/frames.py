"""The rows for which a formula is being evaluated, and elementwise operations with missing values."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

import numpy as np

from measurand.arrays import Indices, Mask
from measurand.expressions.operations import Operation
from measurand.functions.declaration import Value
from measurand.sheet.grouping import Match
from measurand.uncertainty.quantity import Elementwise, Quantity


@dataclass
class Frame:
    """The sheet (one row), a table's rows, or within an aggregate the `rows` of a table, sorted into `groups`.

    `known` has what was already evaluated for these rows, by the id of its node.
    """

    size: int
    rows: Indices | None = None
    groups: Indices | None = None
    known: dict[int, Value] = field(default_factory=dict)
    matches: dict[Hashable, Match] = field(default_factory=dict)
    lookups: dict[Hashable, Indices] = field(default_factory=dict)


def mapped(value: Value, change: Callable[[Quantity], Quantity]) -> Value:
    """The same change to a quantity, or to each field of a record."""
    return {name: change(own) for name, own in value.items()} if isinstance(value, dict) else change(value)


def quantities(value: Value) -> list[Quantity]:
    return list(value.values()) if isinstance(value, dict) else [value]


def applied(
    operation: Operation, arguments: tuple[Quantity, ...], undefined: Callable[[str], int]
) -> Quantity:
    """`undefined` gives the reason for a kind of failure in this cell."""
    arrays = [argument.data for argument in arguments]
    data = operation.compute(*arrays)
    link, clean = None, True
    for argument in arguments:
        if argument.link is not None and link is None:
            link = Elementwise(operation, arguments)
        clean = clean and argument.why is None and argument.fault is None
    if clean and np.isfinite(data).all():
        return Quantity(data, link)
    size = np.broadcast_shapes(data.shape, *(array.shape for array in arrays))[0]
    data = np.broadcast_to(data, size)
    used = operation.used(*arrays) if operation.used else (True,) * len(arguments)
    why = _first_of([argument.why for argument in arguments], used, size)
    fault = _first_of([argument.fault for argument in arguments], used, size)
    lost = np.isnan(data) if operation.used else np.isnan(data) | (why != 0)
    if (infinite := np.isinf(data)).any():
        # Infinite degrees of freedom pass through; overflow does not.
        for array in arrays:
            infinite = infinite & ~np.isinf(array)
        lost = lost | infinite
    if (fresh := lost & (why == 0)).any():
        reason = undefined(operation.failure)
        why, fault = np.where(fresh, reason, why), np.where(fresh, reason, fault)
    faults = fault if fault.any() else None
    if not lost.any():
        return Quantity(data, link, None, faults)
    return Quantity(np.where(lost, np.nan, data), link, np.where(lost, why, 0), faults)


def _first_of(codes: list[Indices | None], used: tuple[Mask | bool, ...], size: int) -> Indices:
    first = np.zeros(size, np.intp)
    for own, matters in zip(codes, used, strict=True):
        if own is not None:
            first = np.where((first == 0) & matters, own, first)
    return first

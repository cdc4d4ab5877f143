"""The elementwise operations of formulas. Sympy differentiates each once; the chain rule joins them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, reduce
from typing import Any

import numpy as np

from measurand.arrays import Floats, Mask

Numeric = Callable[..., Any]
RELATIVE_TOLERANCE = 1e-12


@dataclass(frozen=True, eq=False)
class Operation:
    """`form(sympy, *symbols)` is the operation in sympy, and the source of its derivatives.

    `slopes` gives derivatives by argument position where sympy has none, None for an argument that only
    steers. An operation with neither is a step, with no derivative. `used` is for operations that can do
    without a missing argument: it says in which rows each argument matters. `failure` names the reason
    given where the result is undefined.
    """

    name: str
    numeric: Numeric
    form: Callable[..., Any] | None = None
    slopes: Mapping[int, Numeric | None] = field(default_factory=dict)
    used: Callable[..., tuple[Mask | bool, ...]] | None = None
    failure: str = "domain"

    @property
    def chooses(self) -> bool:
        return self.used is not None

    def compute(self, *arguments: Floats) -> Floats:
        return np.asarray(self.numeric(*arguments), np.float64)

    def partial(self, position: int, *arguments: Floats) -> Floats | None:
        if position in self.slopes:
            slope = self.slopes[position]
        else:
            slope = _derivative(self, position, len(arguments)) if self.form else None
        return None if slope is None else np.asarray(slope(*arguments), np.float64)


def symbolic_derivative(operation: Operation, position: int, count: int) -> tuple[Any, list[Any]]:
    """The derivative by one of `count` arguments as a sympy tree, and the arguments' symbols."""
    import sympy

    assert operation.form is not None
    symbols = [sympy.Symbol(f"x{index}", real=True) for index in range(count)]
    derivative = operation.form(sympy, *symbols).diff(symbols[position])
    # b·a^(b-1) in place of sympy's b·a^b/a, which fails at a = 0.
    return sympy.powsimp(derivative) if operation is POWER else derivative, symbols


@cache
def _derivative(operation: Operation, position: int, count: int) -> Numeric:
    if operation in _ARITHMETIC:
        return _ARITHMETIC[operation][position]
    return _compiled(*symbolic_derivative(operation, position, count))


def _compiled(tree: Any, symbols: list[Any]) -> Numeric:
    """A sympy tree as nested numpy calls; lambdify would generate and run source code."""
    if tree.is_Symbol:
        position = symbols.index(tree)
        return lambda *arguments: arguments[position]
    if tree.is_number:
        number = float(tree)
        return lambda *arguments: number
    parts = [_compiled(part, symbols) for part in tree.args]
    if tree.is_Add or tree.is_Mul or tree.is_Pow:
        join = np.add if tree.is_Add else np.multiply if tree.is_Mul else np.power
        return lambda *arguments: reduce(join, [part(*arguments) for part in parts])
    function = getattr(np, type(tree).__name__)
    return lambda *arguments: function(parts[0](*arguments))


def are_equal(left: Floats, right: Floats) -> Mask:
    gap = np.abs(left - right)
    close = (gap <= RELATIVE_TOLERANCE * np.maximum(np.abs(left), np.abs(right))) & (gap < np.inf)
    return np.asarray(close | (left == right))


def _comparison(name: str, holds: Callable[[Floats, Floats, Mask], Mask], relation: str) -> Operation:
    def numeric(left: Floats, right: Floats) -> Floats:
        return np.where(np.isnan(left) | np.isnan(right), np.nan, holds(left, right, are_equal(left, right)))

    return Operation(name, numeric, lambda sp, a, b: sp.Rel(a, b, relation, evaluate=False), _STEP)


_STEP = {0: None, 1: None}

ADD = Operation("+", np.add, lambda sp, a, b: a + b, failure="overflow")
SUBTRACT = Operation("-", np.subtract, lambda sp, a, b: a - b, failure="overflow")
MULTIPLY = Operation("*", np.multiply, lambda sp, a, b: a * b, failure="overflow")
DIVIDE = Operation("/", np.divide, lambda sp, a, b: a / b, failure="division")
POWER = Operation("^", np.power, lambda sp, a, b: a**b)
NEGATE = Operation("negate", np.negative, lambda sp, a: -a)
# The value times a ratio. Dividing keeps typed digits where multiplying by 0.001 would not.
RESCALE = Operation("rescale", lambda x, a, b: x * a / b, lambda sp, x, a, b: x * a / b, failure="overflow")

# Importing sympy takes longer than the rest of a small run, so what it gives for these is written out.
_ARITHMETIC: dict[Operation, tuple[Numeric, ...]] = {
    ADD: (lambda a, b: 1, lambda a, b: 1),
    SUBTRACT: (lambda a, b: 1, lambda a, b: -1),
    MULTIPLY: (lambda a, b: b, lambda a, b: a),
    DIVIDE: (lambda a, b: 1 / b, lambda a, b: -a / b / b),
    NEGATE: (lambda a: -1,),
    RESCALE: (lambda x, a, b: a / b,),
}

COMPARE = {
    "<": _comparison("<", lambda a, b, equal: (a < b) & ~equal, "<"),
    "<=": _comparison("<=", lambda a, b, equal: (a < b) | equal, "<="),
    ">": _comparison(">", lambda a, b, equal: (a > b) & ~equal, ">"),
    ">=": _comparison(">=", lambda a, b, equal: (a > b) | equal, ">="),
    "==": _comparison("==", lambda a, b, equal: equal, "=="),
    "!=": _comparison("!=", lambda a, b, equal: ~equal, "!="),
}

NOT = Operation("not", lambda a: 1 - a, lambda sp, a: sp.Not(a), _STEP)
AND = Operation(
    "and",
    lambda a, b: np.where((a == 0) | (b == 0), 0.0, a * b),
    lambda sp, a, b: sp.And(a, b),
    _STEP,
    used=lambda a, b: (True, a != 0),
)
OR = Operation(
    "or",
    lambda a, b: np.where((a == 1) | (b == 1), 1.0, a + b),
    lambda sp, a, b: sp.Or(a, b),
    _STEP,
    used=lambda a, b: (True, a != 1),
)
SELECT = Operation(
    "select",
    lambda test, a, b: np.where(test == 1, a, np.where(test == 0, b, np.nan)),
    slopes={0: None, 1: lambda test, a, b: test == 1, 2: lambda test, a, b: test == 0},
    used=lambda test, a, b: (True, test == 1, test == 0),
)

"""The unit rules of the operators."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal

import numpy as np

from measurand import limits
from measurand.errors import LimitError, did_you_mean
from measurand.expressions import operations
from measurand.expressions.inference import Inference, Typed
from measurand.expressions.nodes import (
    BOOLEAN,
    DATE,
    Apply,
    Compare,
    Constant,
    Fold,
    Invocation,
    Node,
    Type,
    folded,
)
from measurand.expressions.operations import Operation
from measurand.expressions.syntax import Chain, Syntax
from measurand.units.parser import builtin
from measurand.units.restating import OFFSET_ADVICE
from measurand.units.unit import PLAIN, Unit

_OPERATIONS = {
    "+": operations.ADD,
    "-": operations.SUBTRACT,
    "*": operations.MULTIPLY,
    "/": operations.DIVIDE,
}
_DAYS = builtin("d")


def _chained(chain: Chain, terms: Sequence[Typed]) -> tuple[Node, float | None]:
    steps = tuple(
        (_OPERATIONS[mark], term.node) for mark, term in zip(chain.operators, terms[1:], strict=True)
    )
    constant = terms[0].constant
    for mark, term in zip(chain.operators, terms[1:], strict=True):
        constant = constant_of(_OPERATIONS[mark], constant, term.constant)
    return Fold(terms[0].node, steps), constant


def constant_of(operation: Operation, *arguments: float | None) -> float | None:
    if None in arguments:
        return None
    with np.errstate(all="ignore"):
        value = float(operation.compute(*(np.array(argument) for argument in arguments)))
    return value if math.isfinite(value) else None


def negated(infer: Inference, value: Typed, where: Syntax) -> Typed:
    kind = infer.number(value).type
    # -5 [K] is as much a temperature as 5 [K].
    readings = kind.readings if value.constant is not None or not kind.readings else -kind.readings
    return replace(
        value,
        node=Apply(operations.NEGATE, (value.node,)),
        type=replace(kind, readings=readings),
        syntax=where,
        constant=constant_of(operations.NEGATE, value.constant),
    )


def sum_of(infer: Inference, chain: Chain, terms: list[Typed]) -> Typed:
    if terms[0].type.kind == "date":
        return _date_sum(infer, chain, terms)
    signs = [1, *(1 if mark == "+" else -1 for mark in chain.operators)]
    first = next((term for term in terms if not infer.number(term).is_zero), terms[0])
    scaled_number = next((t for t in terms if t.unit.settled().is_scaled_number and t.names_cell), None)
    for position, term in enumerate(terms):
        infer.refuse_mismatch(infer.number(term), first, "adds unlike things")
        # 1 + x, 1 - x and x - 1 are usual for a percentage.
        whole = term.constant == 1 and (position == 0 or signs[position] < 0)
        if scaled_number and not (whole and scaled_number.unit.settled().is_percent):
            infer.refuse_bare(term, scaled_number, "adds unlike things")
    kind = (
        _temperature_sum(infer, terms, signs, first)
        if first.unit.is_temperature
        else Type("number", first.unit)
    )
    converted = [infer.converted(term, kind.unit) for term in terms]
    node, constant = _chained(chain, converted)
    kept = [term.factors for term in terms if term.constant is None and term.unit == kind.unit]
    return Typed(node, kind, chain, constant, sum(kept, ())[:20], any(term.rescaled for term in terms))


def _temperature_sum(infer: Inference, terms: list[Typed], signs: list[int], first: Typed) -> Type:
    celsius = next((term for term in terms if term.type.is_celsius_reading), None)
    counted = [
        (sign, term)
        for sign, term in zip(signs, terms, strict=True)
        if term.type.readings and (celsius is None or term.unit.is_celsius)
    ]
    absolute = next((term for term in terms if term.type.absolute and term.type.readings), None)
    readings = sum(sign * (term.type.readings or 0) for sign, term in counted)
    in_kelvin = any(term.type.readings and not term.unit.is_celsius for term in terms)
    if celsius and (absolute or (readings < 0 and in_kelvin)):
        infer.fail(f"mixes a temperature in °C with one in K. {OFFSET_ADVICE}", absolute or celsius)
    if absolute and any(term.unit.is_celsius and term.constant is not None for term in terms):
        infer.fail(f"mixes a temperature in °C with one in K; write a gap in [K]. {OFFSET_ADVICE}", absolute)
    either = [
        s for s, term in zip(signs, terms, strict=True) if term.type.readings is None and not term.is_zero
    ]
    unit = (
        celsius.unit if celsius else counted[0][1].unit if counted and first.unit.is_celsius else first.unit
    )
    if either and (not readings or any(sign * readings < 0 for sign in either)):
        # T - 20 [°C] may be a gap or a corrected reading.
        return Type("number", unit)
    return Type("number", unit, round(readings, 12), absolute is not None)


def _date_sum(infer: Inference, chain: Chain, terms: list[Typed]) -> Typed:
    is_date, converted = True, [terms[0]]
    for mark, term in zip(chain.operators, terms[1:], strict=True):
        if term.type.kind == "date" and is_date and mark == "-":
            is_date = False
            converted.append(term)
        else:
            converted.append(infer.converted(term, _DAYS))
    return Typed(_chained(chain, converted)[0], DATE if is_date else Type("number", _DAYS), chain)


def product_of(infer: Inference, chain: Chain, terms: list[Typed]) -> Typed:
    unit, literal = PLAIN, 1.0
    factors: list[tuple[float, Syntax]] = []
    others: list[tuple[Typed, bool]] = []
    for mark, term in zip(("*", *chain.operators), terms, strict=True):
        divides = mark == "/"
        unit = unit / infer.number(term).unit if divides else unit * infer.number(term).unit
        own = term.factors
        if term.constant and term.unit.is_plain:
            own = ((abs(term.constant), term.syntax),)
            literal *= 1 / term.constant if divides else term.constant
        else:
            others.append((term, divides))
        factors += [(1 / effect if divides else effect, where) for effect, where in own]
    _limit_powers(infer, unit, chain)
    node, constant = _chained(chain, terms)
    readings = [term for term, _ in others if term.type.is_celsius_reading]
    only_scaled = len(others) == 1 and not others[0][1]
    for term in () if only_scaled else readings:
        infer.warn("celsius", term)
    kind = Type("number", unit, bare=only_scaled and others[0][0].is_bare)
    temperatures = [term for term, _ in others if term.unit.is_temperature]
    if len(temperatures) == 1 and unit.settled() == temperatures[0].unit:
        own_type = temperatures[0].type
        count = own_type.readings and own_type.readings * (literal if only_scaled else 1)
        kind = Type("number", unit, count, own_type.absolute)
    return Typed(node, kind, chain, constant, tuple(factors[:20]), only_scaled and bool(readings))


def power_of(infer: Inference, where: Syntax, base: Typed, exponent: Typed) -> Typed:
    exponent = infer.plain(exponent)
    base, unit = raised(infer, base, exponent.constant, where)
    constant = constant_of(operations.POWER, base.constant, exponent.constant)
    if constant is None and None not in (base.constant, exponent.constant) and (base.constant or 0) > 0:
        raise LimitError(
            f"{infer.subject} has the power {infer.quoted(where)}, which is beyond 1e308. Check it.",
            infer.expression.place_of(where),
        )
    return Typed(Apply(operations.POWER, (base.node, exponent.node)), Type("number", unit), where, constant)


def raised(infer: Inference, base: Typed, exponent: float | None, where: Syntax) -> tuple[Typed, Unit]:
    """The base as it must go in, and the unit that comes out."""
    if infer.number(base).type.is_celsius_reading:
        infer.warn("celsius", base)
    if base.unit.is_plain:
        return base, PLAIN
    ratio = None if exponent is None else Fraction(exponent).limit_denominator(12)
    if ratio is None or not math.isclose(ratio, exponent or 0, abs_tol=1e-12):
        if base.unit.dimension:
            infer.fail(
                f"raises {infer.quoted(base)}, which is in {base.unit}, to a power that is no simple number. "
                f"Divide it by 1 [{base.unit}] first.",
                base,
            )
        return infer.plain(base), PLAIN
    # There is no such unit as the root of %.
    whole = Unit(
        tuple(item for item in base.unit.factors if item[0].dimension or (item[1] * ratio).denominator == 1)
    )
    if whole != base.unit:
        base = infer.converted(base, whole, guarded=False)
    unit = base.unit**ratio
    _limit_powers(infer, unit, where)
    return base, unit


def _limit_powers(infer: Inference, unit: Unit, where: Syntax) -> None:
    if unit.has_excessive_power:
        raise LimitError(
            f"{infer.subject} raises a unit to a power beyond {limits.UNIT_POWER}. Check it.",
            infer.expression.place_of(where),
        )


def comparison_of(infer: Inference, chain: Chain, sides: list[Typed]) -> Typed:
    comparisons: list[Node] = []
    for position, mark in enumerate(chain.operators):
        left, right = sides[position], sides[position + 1]
        (left_node, right_node), kind = _comparable(infer, mark, left, right)
        middle: Literal["left", "right"] | None = None
        if len(sides) > 2:
            middle = "left" if position else "right"
        comparisons.append(Compare(mark, left_node, right_node, kind, (left.syntax, right.syntax), middle))
    return Typed(folded(operations.AND, comparisons), BOOLEAN, chain)


def _comparable(infer: Inference, mark: str, left: Typed, right: Typed) -> tuple[list[Node], Type]:
    verb = "compares unlike things"
    infer.of_kind(left, "number", "date", *(("text", "boolean") if mark in ("==", "!=") else ()))
    if left.type.kind != "number":
        for cell, literal in ((left, right), (right, left)):
            typed = literal.node.value if isinstance(literal.node, Constant) else None
            if isinstance(typed, str) and cell.type.choices and typed not in cell.type.choices:
                hint = (
                    did_you_mean(typed, cell.type.choices)
                    or f" Its choices are: {', '.join(cell.type.choices)}."
                )
                infer.fail(
                    f'compares {infer.quoted(cell)} with "{typed}", which it can never be.{hint}', literal
                )
        return infer.aligned([left, right], verb)
    settled_left, settled_right = infer.settled(left), infer.settled(infer.number(right))
    infer.refuse_mismatch(settled_right, settled_left, verb)
    infer.refuse_offset(settled_right, settled_left)
    for one, settled, other in ((left, settled_left, settled_right), (right, settled_right, settled_left)):
        infer.refuse_bare(one, other, verb)
        if (
            one.is_bare
            and (one.constant or 0) > 1
            and other.unit.is_plain
            and _is_relative_spread(other.node)
        ):
            infer.warn("bare-limit", one, "bare_percent", other=infer.quoted(other)[1:-1])
        for form in () if other.is_zero else (one, settled):
            infer.converted(form, other.unit)
    # The limit's unit reads best, and the limit is mostly on the right.
    shown = settled_left if settled_right.unit.is_plain or left.constant is not None else settled_right
    unit = shown.unit if not shown.unit.is_plain else settled_right.unit
    return [infer.converted(side, unit, guarded=False).node for side in (left, right)], Type("number", unit)


def _is_relative_spread(node: Node) -> bool:
    """U(c) / c or stdev(x) / mean(x), but not a ratio of two spreads."""
    if not isinstance(node, Fold) or [operation for operation, _ in node.steps] != [operations.DIVIDE]:
        return False
    above, below = (
        isinstance(own, Invocation) and own.function in ("u", "U", "stdev") for own in node.children()
    )
    return above and not below

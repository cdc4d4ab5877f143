"""Converting between units within a formula, and refusing what would come out silently wrong."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NoReturn

from measurand.errors import SpecError
from measurand.expressions import syntax
from measurand.expressions.nodes import Kind, Node, Type, scaled
from measurand.expressions.syntax import Expression, Syntax
from measurand.units.restating import OFFSET_ADVICE
from measurand.units.unit import PLAIN, Unit
from measurand.wording import Message


@dataclass(frozen=True)
class Typed:
    """A bound expression with its type.

    `constant` is its value if it is made of literals alone. `factors` are the plain literals that multiply
    it, each as its effect (1/1000 for a divisor). `rescaled` marks a Celsius reading times a literal.
    """

    node: Node
    type: Type
    syntax: Syntax
    constant: float | None = None
    factors: tuple[tuple[float, Syntax], ...] = ()
    rescaled: bool = False

    @property
    def unit(self) -> Unit:
        return self.type.unit

    @property
    def is_zero(self) -> bool:
        """A literal 0 fits any unit."""
        return self.constant == 0 and self.unit.is_plain

    @property
    def is_bare(self) -> bool:
        return self.unit.is_plain and not self.is_zero and (self.constant is not None or self.type.bare)

    @property
    def names_cell(self) -> bool:
        return self.constant is None and any(isinstance(node, syntax.Name) for node in self.syntax.walk())


class Inference:
    """The unit rules for one expression. `subject` is how errors call it: 'formula "c"'."""

    def __init__(self, expression: Expression, subject: str) -> None:
        self.expression = expression
        self.subject = subject
        self.warnings: list[tuple[str, Message]] = []

    def quoted(self, value: Typed | Syntax) -> str:
        text = self.expression.text_of(value.syntax if isinstance(value, Typed) else value)
        return f'"{text if len(text) <= 60 else text[:57] + "..."}"'

    def fail(self, message: str, value: Typed | Syntax) -> NoReturn:
        node = value.syntax if isinstance(value, Typed) else value
        raise SpecError(f"{self.subject} {message}", self.expression.place_of(node))

    def warn(self, code: str, value: Typed | Syntax, key: str | None = None, **details: object) -> None:
        message = Message.of(
            f"warnings.{key or code.replace('-', '_')}",
            place=str(self.expression.place),
            text=self.quoted(value)[1:-1],
            **details,
        )
        self.warnings.append((code, message))

    def of_kind(self, value: Typed, *kinds: Kind) -> Typed:
        if value.type.kind in kinds:
            return value
        wanted = " or ".join("a number" if kind == "number" else Type(kind).described() for kind in kinds)
        fix = "Check the name."
        if value.type.kind == "record":
            fix = (
                f"Name one of its fields: {', '.join(n for n in value.type.fields if not n.startswith('_'))}."
            )
        elif kinds == ("boolean",):
            fix = "Compare it with something, as in x > 0."
        elif value.type.kind == "boolean":
            fix = "Use if(condition, 1, 0) to make a number of it."
        found = "a number" if value.type.kind == "number" else value.type.described()
        self.fail(f"needs {wanted} where it has {self.quoted(value)}, which is {found}. {fix}", value)

    def number(self, value: Typed) -> Typed:
        return self.of_kind(value, "number")

    def condition(self, value: Typed) -> Typed:
        return self.of_kind(value, "boolean")

    def converted(self, value: Typed, unit: Unit, *, guarded: bool = True) -> Typed:
        """With `guarded`, a literal that does the same conversion by hand is an error."""
        factor = Fraction(1) if value.is_zero else self.number(value).unit.factor_to(unit)
        if factor is None:
            fix = "Check the units of what it names; a constant such as 8 g/mol needs its unit too."
            if value.unit.is_plain and value.constant is not None:
                fix = f"Write {self.quoted(value)[1:-1]} [{unit}]."
            elif unit.is_plain:
                fix = f"Divide it by a value in that unit, such as 1 [{value.unit}]."
            wanted = "a plain number" if unit.is_plain else unit
            self.fail(
                f"needs {wanted} where it has {self.quoted(value)}, which is {value.unit.described()}. {fix}",
                value,
            )
        if guarded and factor != 1:
            self.refuse_repeated(value, float(factor), unit)
        constant = None if value.constant is None else value.constant * float(factor)
        kind = replace(value.type, unit=unit, bare=value.type.bare and unit.is_plain)
        kind = kind if unit.is_plain else replace(kind, unitless_column=False)
        return replace(value, node=scaled(value.node, factor), type=kind, constant=constant)

    def refuse_repeated(self, value: Typed, factor: float, unit: Unit) -> None:
        if value.constant is not None or not value.factors:
            return
        overall = math.prod(effect for effect, _ in value.factors)
        for effect, literal in (*value.factors, (overall, value.factors[0][1])):
            if math.isclose(effect, factor, rel_tol=1e-9):
                self.fail(
                    "would be scaled twice: units are converted for you, from "
                    f"{str(value.unit) or 'a plain number'} "
                    f"to {str(unit) or 'a plain number'}, and the factor {self.quoted(literal)} repeats "
                    "that. Drop the "
                    "factor or, if it is meant, make it an input.",
                    literal,
                )

    def plain(self, value: Typed) -> Typed:
        return self.converted(value, PLAIN, guarded=False)

    def settled(self, value: Typed) -> Typed:
        """As at the end of a formula: a % beside another unit is multiplied out."""
        if value.type.kind != "number":
            return value
        if value.rescaled and value.type.is_celsius_reading and not math.isclose(value.type.readings or 0, 1):
            self.warn("celsius", value)
        unit = value.unit.settled()
        return value if unit is value.unit else self.converted(value, unit, guarded=False)

    def restated(self, value: Typed, unit: Unit) -> Typed:
        """In the unit that its formula states."""
        settled = self.settled(self.number(value))
        crosses = (
            value.unit.is_temperature and unit.is_temperature and value.unit.is_celsius != unit.is_celsius
        )
        if crosses and value.type.readings:
            self.fail(f"restates a temperature in {value.unit} in {unit}. {OFFSET_ADVICE}", value)
        result = self.converted(value, unit)
        # 100 * a / b in % is doubled even where a is in mg and b in g.
        self.converted(settled, unit)
        if value.unit.dimension or not settled.unit.is_plain:
            self.converted(value, settled.unit)
        whole = float(value.unit.factor_to(unit) or 1)
        for effect, literal in value.factors if value.constant is None else ():
            is_half = any(math.isclose(effect, step) and math.isclose(whole, step**2) for step in (1e3, 1e-3))
            # Standards fold a conversion into a constant: 8000 for 8 g/mol.
            if is_half or (whole >= 1000 and effect % whole == 0):
                self.warn("unit-factor", literal, "partial_factor", unit=str(unit))
        return result

    def as_difference(self, value: Typed, like: Typed) -> Typed:
        """An uncertainty or a spread of `like`, in its unit."""
        self.refuse_bare(self.number(value), like, "gives an uncertainty")
        return self.converted(value, like.unit)

    def refuse_bare(self, value: Typed, other: Typed, verb: str) -> None:
        unit = other.unit.settled()
        if value.type.unitless_column and unit.is_scaled_number and other.names_cell and not value.is_bare:
            self.warn("bare-limit", value, "bare_column", other=self.quoted(other)[1:-1], unit=str(unit))
        if value.is_bare and unit.is_scaled_number and other.names_cell:
            written = self.quoted(value)[1:-1]
            example = f"{written} %" if unit.is_percent else f"{written} [{unit}]"
            fix = f"Write {example}" if value.constant is not None else "Give it a unit"
            self.fail(
                f"{verb}: {self.quoted(other)} is in {unit}, but {self.quoted(value)} has no unit, and "
                f"would not be read in {unit}. {fix}.",
                value,
            )

    def refuse_mismatch(self, value: Typed, other: Typed, verb: str) -> None:
        if value.is_zero or other.is_zero or value.unit.dimension == other.unit.dimension:
            return
        fix = "Check the formula and the units of what it names."
        for one, two in ((value, other), (other, value)):
            if one.is_bare:
                written = self.quoted(one)[1:-1]
                fix = (
                    f"Write {written} [{two.unit}]."
                    if one.constant is not None
                    else f'Give "{written}" a unit.'
                )
        self.fail(
            f"{verb}: {self.quoted(other)} is {other.unit.described()} and {self.quoted(value)} is "
            f"{value.unit.described()}. {fix}",
            value,
        )

    def refuse_offset(self, value: Typed, other: Typed) -> None:
        for celsius, kelvin in ((value, other), (other, value)):
            if celsius.unit.is_celsius and kelvin.unit.is_temperature and not kelvin.unit.is_celsius:
                literal = celsius.constant is not None and kelvin.constant is None and kelvin.type.readings
                if celsius.type.readings or literal:
                    self.fail(
                        f"sets a temperature in °C against one in {kelvin.unit}. {OFFSET_ADVICE}", value
                    )

    def aligned(
        self, values: Sequence[Typed], verb: str, *, whole_fits: bool = False
    ) -> tuple[list[Node], Type]:
        """Alternatives, all in the first one's unit. With `whole_fits`, a literal 1 may stand for 100 %."""
        first = next((value for value in values if not value.is_zero), values[0])
        if first.type.kind != "number":
            for value in values:
                self.of_kind(value, first.type.kind)
                if _layout(value.type) != _layout(first.type):
                    self.fail(
                        f"{verb}: these records differ in their fields or units. Choose between fields.",
                        value,
                    )
            return [value.node for value in values], first.type.computed()
        scaled_number = next((v for v in values if v.unit.settled().is_scaled_number and v.names_cell), None)
        for value in values:
            self.refuse_mismatch(self.number(value), first, verb)
            self.refuse_offset(value, first)
            if scaled_number and not (whole_fits and value.constant == 1 and scaled_number.unit.is_percent):
                self.refuse_bare(value, scaled_number, verb)
        readings = next((v.type.readings for v in values if v.type.readings is not None), None)
        bare = any(v.is_bare for v in values) and all(v.is_bare or v.is_zero for v in values)
        kind = Type("number", first.unit, readings, first.type.absolute, bare)
        return [self.converted(value, first.unit).node for value in values], kind


def _layout(kind: Type) -> dict[str, Unit]:
    return {name: field.unit for name, field in kind.fields.items()}

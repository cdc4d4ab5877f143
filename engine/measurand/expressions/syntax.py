"""A formula as it was written. Every node knows its `start` and `end` in the text."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from measurand.errors import Place


@dataclass(frozen=True)
class Syntax:
    start: int = field(compare=False)
    end: int = field(compare=False)

    def children(self) -> tuple["Syntax", ...]:
        return ()

    def walk(self) -> Iterator["Syntax"]:
        yield self
        for child in self.children():
            yield from child.walk()


@dataclass(frozen=True)
class Number(Syntax):
    digits: str
    unit: str | None = None


@dataclass(frozen=True)
class Quoted(Syntax):
    text: str


@dataclass(frozen=True)
class Truth(Syntax):
    value: bool


@dataclass(frozen=True)
class Name(Syntax):
    """`x`, `samples.conc` or `part.fit.slope`."""

    path: tuple[str, ...]


@dataclass(frozen=True)
class Unary(Syntax):
    """The operator is `-` or `not`."""

    operator: str
    operand: Syntax

    def children(self) -> tuple[Syntax, ...]:
        return (self.operand,)


@dataclass(frozen=True)
class Chain(Syntax):
    """Operands joined by operators of one rank: `+ -`, `* /`, `^`, comparisons, `and` or `or`.

    It is flat, so that a sum of thousands of terms is no deeper than a sum of two.
    """

    operators: tuple[str, ...]
    operands: tuple[Syntax, ...]

    def children(self) -> tuple[Syntax, ...]:
        return self.operands


@dataclass(frozen=True)
class Call(Syntax):
    function: str
    positional: tuple[Syntax, ...]
    named: tuple[tuple[str, Syntax], ...] = ()

    def children(self) -> tuple[Syntax, ...]:
        return (*self.positional, *(value for _, value in self.named))


@dataclass(frozen=True)
class Field(Syntax):
    """A field of a call's record: `algorithm_a(x).mean`."""

    record: Syntax
    name: str

    def children(self) -> tuple[Syntax, ...]:
        return (self.record,)


@dataclass(frozen=True)
class Group(Syntax):
    """A list for `by =`, or a pair of Piecewise."""

    items: tuple[Syntax, ...]

    def children(self) -> tuple[Syntax, ...]:
        return self.items


COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True)
class Expression:
    """A formula's text, its tree and its place in the spec."""

    text: str
    tree: Syntax
    place: Place
    doubtful_comma: bool = False

    def text_of(self, node: Syntax) -> str:
        return " ".join(self.text[node.start : node.end].split())

    def place_of(self, node: Syntax) -> Place:
        return narrowed(self.place, self.text, node.start, node.end)


def narrowed(place: Place, text: str, start: int, end: int) -> Place:
    """The place of text[start:end]. Text that is not all on the place's line is shown by itself."""
    offset = place.text.find(text, place.column or 0)
    if offset < 0:
        return replace(place, text=text.replace("\n", " "), column=start, length=end - start)
    return replace(place, column=offset + start, length=end - start)

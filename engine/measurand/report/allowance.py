"""How much a template may do, so that a slip in one cannot hang the program or use up its memory."""

from collections.abc import Iterable, Iterator, Sized
from typing import Any, TypeVar

from jinja2 import TemplateRuntimeError

MOST_STEPS = 3_000_000
MOST_CHARACTERS = 20_000_000
# Macros hand their text on, so the same character is counted several times.
_MOST_HANDLED = 20 * MOST_CHARACTERS
_MOST_ITEMS = 100_000
_MOST_BITS = 1024

Item = TypeVar("Item")


class Allowance:
    def __init__(self) -> None:
        self._steps = 0
        self._handled = 0

    def spend(self, steps: int = 1) -> None:
        self._steps += steps
        if self._steps > MOST_STEPS:
            raise TemplateRuntimeError(
                f"the template takes more than {MOST_STEPS:,} steps. Shorten its loops, or show fewer rows."
            )

    def counted(self, items: Iterable[Item]) -> Iterator[Item]:
        for item in items:
            self.spend()
            yield item

    def reserve(self, characters: int) -> None:
        """Call this before making a text."""
        self._handled += characters
        if characters > MOST_CHARACTERS or self._handled > _MOST_HANDLED:
            raise TemplateRuntimeError(
                f"the template makes more than {MOST_CHARACTERS:,} characters of text. Show less."
            )

    def joined(self, pieces: Iterable[str], between: str = "") -> str:
        kept, size = [], 0
        for piece in pieces:
            kept.append(piece)
            size += len(piece) + len(between)
            if size > MOST_CHARACTERS:
                break
        self.reserve(size)
        return between.join(kept)

    def check_operation(self, operator: str, left: Any, right: Any) -> None:
        if operator == "%" and isinstance(left, str):
            raise TemplateRuntimeError('"%" does not format text here. Use the filters "number" and "fill".')
        if isinstance(left, int) and isinstance(right, int):
            bits = (
                (left.bit_length() - 1) * right
                if operator == "**"
                else left.bit_length() + right.bit_length()
            )
            if bits > _MOST_BITS:
                raise TemplateRuntimeError("this number is too large for a template. Compute in the spec.")
        elif isinstance(left, Sized) or isinstance(right, Sized):
            first, second = (len(side) if isinstance(side, Sized) else side for side in (left, right))
            size = max(0, first * second if operator == "*" else first + second)
            if isinstance(left, str) or isinstance(right, str):
                self.reserve(size)
            elif size > _MOST_ITEMS:
                raise TemplateRuntimeError(f"a list in a template may hold at most {_MOST_ITEMS:,} items.")
            else:
                self.spend(size // 100)

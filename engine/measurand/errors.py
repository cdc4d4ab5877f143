"""The errors that bad input raises, and the places that they point to."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice

from measurand import limits

_EXCERPT_WIDTH = 100
_WORDS_COMPARED, _LONGEST_WORD = 3000, 100


@dataclass(frozen=True)
class Place:
    """A line of a text file, or a cell of a workbook. `column` counts from 0 within `text`."""

    file: str
    line: int | None = None
    column: int | None = None
    length: int = 1
    text: str = ""
    cell: str | None = None
    sheet: str | None = None

    def __str__(self) -> str:
        where = self.file if self.line is None else f"{self.file}:{self.line}"
        if self.sheet is not None:
            where += f', sheet "{self.sheet}"'
        return where if self.cell is None else f"{where}, cell {self.cell}"

    def excerpt(self) -> str:
        """The offending line, with a marker under the offending text."""
        if not self.text.strip():
            return ""
        indent = len(self.text) - len(self.text.lstrip())
        start = max(
            indent, (self.column or 0) - _EXCERPT_WIDTH // 2 if len(self.text) > _EXCERPT_WIDTH else 0
        )
        shown = self.text[start : start + _EXCERPT_WIDTH].rstrip().replace("\t", " ")
        if self.column is None:
            return f"\n    {shown}"
        offset = max(0, self.column - start)
        return f"\n    {shown}\n    {' ' * offset}{'^' * max(1, min(self.length, len(shown) - offset))}"


@dataclass(frozen=True)
class Problem:
    """One mistake: its cause and likely fix, and where it is."""

    message: str
    place: Place | None = None

    def __str__(self) -> str:
        if self.place is None:
            return self.message
        return f"{self.place}: {self.message}{self.place.excerpt()}"


class MeasurandError(Exception):
    """Bad input. `problems` lists every mistake that was found in one pass."""

    def __init__(self, problems: str | Iterable[Problem], place: Place | None = None) -> None:
        found = [Problem(problems, place)] if isinstance(problems, str) else problems
        self.problems: tuple[Problem, ...] = tuple(dict.fromkeys(found))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class SpecError(MeasurandError):
    """A mistake in a spec, or in an input given at run time."""


class DataError(MeasurandError):
    """A data file that is broken, ambiguous or does not fit the spec."""


class ReportError(MeasurandError):
    """A mistake in a template, or an output that cannot be written."""


class LimitError(MeasurandError):
    """Input beyond one of the stated limits."""


class Problems:
    """Gathers mistakes, so that the user hears of all of them at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []
        self.failed = False

    def add(self, message: str, place: Place | None) -> None:
        self.failed = True
        self.found.append(Problem(message, place))
        self._stop_if_many()

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except (SpecError, DataError) as error:
            # An error with no problems follows from one that was reported elsewhere.
            self.failed = True
            self.found.extend(error.problems)
            self._stop_if_many()

    def _stop_if_many(self) -> None:
        if len(self.found) > limits.MISTAKES_LISTED:
            first = sorted(self.found, key=_position)[: limits.MISTAKES_LISTED]
            raise LimitError([*first, Problem("there are more mistakes. Mend these first.")])

    def raise_any(self, kind: type[MeasurandError] = SpecError) -> None:
        if self.failed:
            raise kind(sorted(self.found, key=_position))


def merged_problems(earlier: Iterable[Problem], later: Iterable[Problem]) -> tuple[Problem, ...]:
    """In the order of their lines. A later stage's problem on an already faulty line is taken as its echo."""
    first = list(earlier)
    faulty = {_position(problem) for problem in first}
    return tuple(sorted([*first, *(p for p in later if _position(p) not in faulty)], key=_position))


def _position(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line or 0) if problem.place else ("", 0)


def closest(word: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    """The known word that was most likely meant. A zero and the letter O look alike."""
    by_folded = {
        name.casefold(): name
        for name in islice(known, _WORDS_COMPARED)
        if name != word and len(name) < _LONGEST_WORD
    }
    folded = word[:_LONGEST_WORD].casefold()
    lookalike = folded.replace("o", "0")
    close = [name for name in by_folded if name.replace("o", "0") == lookalike]
    close = close or difflib.get_close_matches(folded, by_folded, n=1, cutoff=likeness)
    return by_folded[close[0]] if close else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that names the closest known word, with a leading space; empty if none is close."""
    close = closest(word, known)
    return f' Did you mean "{close}"?' if close else ""


def listed(words: Iterable[str], last: str = "and") -> str:
    """Quoted words joined for a sentence: "a", "b" and "c"."""
    quoted = [f'"{word}"' for word in words]
    return f"{', '.join(quoted[:-1])} {last} {quoted[-1]}" if len(quoted) > 1 else "".join(quoted)

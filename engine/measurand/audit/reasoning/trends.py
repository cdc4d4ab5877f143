"""Which way a formula moves when one input rises. Truth counts as higher than falsehood."""

from collections.abc import Iterable

from measurand.audit.reasoning.algebra import Algebra, Atom, Form
from measurand.audit.reasoning.intervals import AMONG_VALUES

# 1 for never down, -1 for never up, 0 for not at all, None where it may go either way.
Trend = int | None

_RISING_IN_ALL = ("and", "or", "min", "max", "coalesce", "copy")
_RISING_IN_FIRST = AMONG_VALUES | {
    *(
        "sum",
        "all",
        "any",
        "sqrt",
        "exp",
        "ln",
        "log10",
        "atan",
        "tanh",
        "sinh",
        "round",
        "floor",
        "ceil",
        "sign",
    ),
    *(f"{family}_{kind}" for family in ("normal", "t", "chi2", "f") for kind in ("cdf", "quantile")),
}
_FALLING_IN = {"not": 0, "<": 0, "<=": 0, "grubbs_critical": 1, "cochran_critical": 2}


def agreed(trends: Iterable[Trend]) -> Trend:
    """Of a sum of terms with these trends."""
    found = set(trends) - {0}
    return found.pop() if len(found) == 1 else None if found else 0


def scaled(trend: Trend, sign: Trend) -> Trend:
    return 0 if trend == 0 else None if trend is None or sign is None else trend * sign


class Trends:
    """For the cell of this whole name."""

    def __init__(self, algebra: Algebra, cell: str) -> None:
        self._algebra = algebra
        self._cell = cell
        self._atoms: list[Trend] = []

    def of(self, form: Form) -> Trend:
        for atom in self._algebra.atoms[len(self._atoms) :]:
            self._atoms.append(self._of_atom(atom))
        return self._of_form(form)

    def _of_form(self, form: Form) -> Trend:
        algebra, found = self._algebra, []
        for product, multiple in form:
            for position, power in product:
                if self._atoms[position] != 0:
                    # The derivative by this factor. A negative power has a pole unless the factor keeps its sign.
                    rest = tuple((own, n - (own == position)) for own, n in product)
                    sign = algebra.range_of(tuple(pair for pair in rest if pair[1])).sign
                    sign = sign if power > 0 or algebra.ranges[position].sign else None
                    found.append(
                        scaled(self._atoms[position], scaled(1 if multiple * power > 0 else -1, sign))
                    )
        return agreed(found)

    def _of_atom(self, atom: Atom) -> Trend:
        if atom.name == "cell":
            return int(atom.tag == self._cell)
        trends = map(self._of_form, atom.arguments)
        return agreed(scaled(own, self._slope(atom, at)) for at, own in enumerate(trends) if own != 0)

    def _slope(self, atom: Atom, position: int) -> Trend:
        name, is_last = atom.name, position == len(atom.arguments) - 1
        if name in _RISING_IN_ALL or (name in _RISING_IN_FIRST and position == 0):
            return 1
        if name == "if":
            return 1 if position % 2 or is_last else None
        if name == "abs":
            return self._algebra.range(atom.arguments[0]).sign
        if name == "count" and is_last and isinstance(atom.tag, tuple) and atom.tag[-1]:
            return 1
        return -1 if _FALLING_IN.get(name) == position else None

"""Looks over a bound spec for what is allowed, but probably not meant."""

from collections.abc import Callable, Iterator, Mapping

from measurand.errors import closest
from measurand.expressions.nodes import Choice, Compare, Invocation, Lookup, Node, RowCell, SheetCell
from measurand.sheet.formulas import Formulas
from measurand.sheet.layout import Layout
from measurand.sheet.program import BoundCriterion, BoundResult
from measurand.spec import model
from measurand.wording import Message

_READERS = ("u", "U", "dof", "conformance")


def dropping(
    layout: Layout,
    formulas: Mapping[str, Node],
    results: Mapping[str, BoundResult],
    criteria: Mapping[str, BoundCriterion],
) -> frozenset[int]:
    """The ids of the aggregates that read values only, on the way to a result or to a criterion's u()."""
    judged = _reached(layout, formulas, [own.require for own in criteria.values()], Node.walk)
    read = [
        node.arguments[0][1] for node in judged if isinstance(node, Invocation) and node.function in _READERS
    ]
    flowing = _reached(
        layout, formulas, [*read, *(SheetCell(own.cell) for own in results.values())], _flowing_into
    )
    return frozenset(
        id(node)
        for node in flowing
        if isinstance(node, Invocation) and _is_statistic(node) and not node.carries
    )


def _reached(
    layout: Layout, formulas: Mapping[str, Node], starts: list[Node], within: Callable[[Node], Iterator[Node]]
) -> Iterator[Node]:
    """The nodes `within` these, and within the formulas of the cells that they lead to."""
    waiting, seen = list(starts), set()
    while waiting:
        for node in within(waiting.pop()):
            yield node
            if isinstance(node, SheetCell | RowCell | Lookup) and node.name not in seen:
                seen.add(node.name)
                waiting += (
                    [formulas[node.name]]
                    if node.name in formulas
                    else map(RowCell, layout.cells[node.name].copies)
                )


def _is_statistic(node: Invocation) -> bool:
    return (
        node.selection is not None
        and node.type.kind != "boolean"
        and node.function not in ("count", "distinct")
    )


def _flowing_into(node: Node) -> Iterator[Node]:
    """The nodes that a formula's value is made of, as against those that only choose between values."""
    yield node
    if isinstance(node, Choice):
        sources = [*(value for _, value in node.branches), *filter(None, [node.otherwise])]
    elif isinstance(node, Invocation):
        # The uncertainty of a weight, or of a stated u, is not meant to be carried.
        measured = [own for name, own in node.arguments if name in ("x", "y", "s", "fit")]
        sources = measured if node.carries or _is_statistic(node) else []
    else:
        sources = [] if isinstance(node, Compare | Lookup) else list(node.children())
    for source in sources:
        yield from _flowing_into(source)


def notices(formulas: Formulas) -> Iterator[tuple[str, model.Notice]]:
    """Each with the prefix of its part."""
    for prefix, own in formulas.layout.definitions.items():
        yield from ((prefix, notice) for notice in own.notices)
        inherited = [name for name, given in own.inputs.items() if not given.added_to_base]
        for name, given in own.inputs.items():
            # Most likely a misspelt limit, so that the inherited one silently stays in force.
            if given.added_to_base and prefix + name not in formulas.named:
                close = closest(name, inherited)
                key = "warnings.misspelt_input" if close else "warnings.unused_input"
                yield (
                    prefix,
                    model.Notice(
                        "unused-input", Message.of(key, place=str(given.place), name=name, close=close)
                    ),
                )
    for prefix, infer in formulas.inferences:
        yield from ((prefix, model.Notice(code, message)) for code, message in infer.warnings)

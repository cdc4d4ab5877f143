"""Looks over a bound spec for what is allowed, but probably not meant."""

from collections.abc import Iterator, Mapping

from measurand.errors import closest
from measurand.expressions.nodes import Choice, Compare, Invocation, Lookup, Node, RowCell, SheetCell
from measurand.sheet.formulas import Formulas
from measurand.sheet.layout import Layout
from measurand.sheet.program import BoundResult
from measurand.spec import model
from measurand.wording import Message


def dropping(
    layout: Layout, formulas: Mapping[str, Node], results: Mapping[str, BoundResult]
) -> frozenset[int]:
    """The ids of the aggregates that read values only, on the way to a result."""
    found: set[int] = set()
    waiting = [result.cell for result in results.values()]
    seen = set(waiting)
    while waiting:
        name = waiting.pop()
        nodes = list(_flowing_into(formulas[name])) if name in formulas else []
        found.update(
            id(node)
            for node in nodes
            if isinstance(node, Invocation) and _is_statistic(node) and not node.carries
        )
        named = {node.name for node in nodes if isinstance(node, SheetCell | RowCell | Lookup)}
        fresh = (named | set(layout.cells[name].copies)) - seen
        seen |= fresh
        waiting += fresh
    return frozenset(found)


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

"""Binds what a spec asks for once its cells are known: criteria, results and plots."""

from collections.abc import Iterator
from dataclasses import replace

from measurand.errors import Problems, SpecError, did_you_mean
from measurand.expressions.nodes import Node
from measurand.expressions.syntax import Expression
from measurand.sheet.formulas import Formulas
from measurand.sheet.layout import TableLayout
from measurand.sheet.plot_binding import bind_plot
from measurand.sheet.program import BoundCriterion, BoundPlot, BoundResult
from measurand.spec import model


def criteria(formulas: Formulas, problems: Problems) -> Iterator[tuple[str, BoundCriterion]]:
    layout = formulas.layout
    for prefix, own in layout.definitions.items():
        tables = [layout.tables[prefix + name] for name in own.tables if prefix + name in layout.tables]
        for table in (None, *tables):
            for criterion in (table.declaration if table else own).criteria.values():
                with problems.gathering():
                    bound = _criterion(formulas, prefix, table, criterion)
                    yield bound.name, bound


def _criterion(
    formulas: Formulas, prefix: str, table: TableLayout | None, criterion: model.Criterion
) -> BoundCriterion:
    name = f"{table.name}.{criterion.name}" if table else prefix + criterion.name

    def condition(written: Expression) -> Node:
        return formulas.condition(formulas.resolved(written, f'criterion "{name}"', prefix, table))

    require, when = condition(criterion.require), condition(criterion.when) if criterion.when else None
    return BoundCriterion(name, prefix, table.name if table else None, criterion, require, when)


def results(formulas: Formulas, problems: Problems) -> dict[str, BoundResult]:
    found: dict[str, BoundResult] = {}
    for prefix, own in formulas.layout.definitions.items():
        for short, result in own.results.items():
            with problems.gathering():
                outer = found.get(prefix + short)
                found[prefix + short] = _result(
                    formulas, prefix, _under(result, outer.declaration) if outer else result
                )
    return found


def _under(own: model.Result, outer: model.Result) -> model.Result:
    """A part's result, with the options that the spec which uses it states for it."""
    return replace(
        own,
        coverage=outer.coverage if outer.coverage.stated else own.coverage,
        rounding=outer.rounding if outer.rounding.stated else own.rounding,
        order=max(own.order, outer.order),
    )


def _result(formulas: Formulas, prefix: str, result: model.Result) -> BoundResult:
    cells, name = formulas.layout.cells, prefix + result.name
    cell, _, field = (name, "", "") if name in cells else name.rpartition(".")
    if cell not in cells or "#" in name:
        hint = did_you_mean(result.name, cells) or " Name an input or a formula, or table.column."
        raise formulas.layout.unknown(
            result.name, f'the result "{result.name}" is not defined.{hint}', result.place
        )
    if cell not in formulas.types:
        raise SpecError(())
    kind = formulas.types[cell].fields.get(field) if field else formulas.types[cell]
    if kind is None or kind.kind != "number" or field.startswith("_"):
        raise SpecError(
            f'the result "{result.name}" is no number. Name a numeric cell or field.', result.place
        )
    if result.order == 2 and cells[cell].table:
        raise SpecError('"order: 2" is for results on the sheet. Remove it.', result.place)
    formulas.named.add(cell)
    return BoundResult(name, cells[cell].prefix, cell, field or None, result)


def plots(formulas: Formulas, problems: Problems) -> Iterator[tuple[str, BoundPlot]]:
    for prefix, own in formulas.layout.definitions.items():
        for name, plot in own.plots.items():
            with problems.gathering():
                yield prefix + name, bind_plot(formulas, prefix, plot)

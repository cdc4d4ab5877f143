"""Binds a spec into a program: resolves names, orders the cells and checks their units."""

from collections.abc import Iterator
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter

from measurand.errors import Place, Problems, SpecError, did_you_mean, merged_problems
from measurand.expressions.nodes import Lookup, Node, RowCell, SheetCell, Type
from measurand.sheet import plot_binding
from measurand.sheet.formulas import Formulas, Pending, value_only_aggregates
from measurand.sheet.layout import CellLayout, Layout, TableLayout, visible
from measurand.sheet.program import BoundComponent, BoundCriterion, BoundPlot, BoundResult, Program, Step
from measurand.spec import model
from measurand.wording import Message


def bind(definition: model.Definition) -> Program:
    return _Binder(definition).program()


class _Binder:
    def __init__(self, definition: model.Definition) -> None:
        self.definition = definition
        self.problems = Problems()
        self.layout = Layout(definition, self.problems)
        self.formulas = Formulas(self.layout)
        self.types = self.formulas.types
        self.pending: dict[Step, Pending] = {}
        self.amounts: dict[str, list[dict[str, Pending]]] = {}
        self.nodes: dict[str, Node] = {}
        self.copy_factors: dict[str, tuple[Fraction, ...]] = {}
        self.components: dict[str, tuple[BoundComponent, ...]] = {}
        self.filters: dict[str, Node] = {}
        self.correlated = {
            prefix: [prefix + name for correlation in own.correlations for name in correlation.names]
            for prefix, own in self.layout.definitions.items()
        }

    def program(self) -> Program:
        self.check_correlations()
        steps = self.ordered(self.dependencies())
        for step in steps:
            with self.problems.gathering():
                self.check(step)
        criteria, results, plots = dict(self.criteria()), dict(self.results()), dict(self.plots())
        if self.problems.failed or self.definition.problems:
            raise SpecError(merged_problems(self.definition.problems, self.problems.found))
        return Program(
            definition=self.definition,
            layout=self.layout,
            steps=tuple(step for step in steps if step[0] != "spread"),
            types=self.types,
            formulas=self.nodes,
            needs={
                name: tuple(own.found.cells) for (kind, name), own in self.pending.items() if kind == "value"
            },
            copy_factors=self.copy_factors,
            components=self.components,
            filters=self.filters,
            criteria=criteria,
            results=results,
            plots=plots,
            watched=frozenset(self.formulas.watched),
            dropping=self.dropping(results),
            notices=tuple(self.notices()),
        )

    def dependencies(self) -> dict[Step, list[Step]]:
        """What each step needs first. A hidden table's formulas are bound only where something names them."""
        graph: dict[Step, list[Step]] = {}
        waiting: list[Step] = [("rows", name) for name in self.layout.tables]
        waiting += [
            ("spread", name)
            for name, cell in self.layout.cells.items()
            if "#" not in name or not cell.expression
        ]
        waiting.reverse()
        while waiting:
            step = waiting.pop()
            if step not in graph:
                graph[step] = []
                with self.problems.gathering():
                    graph[step] = list(self.needs(step))
                waiting += graph[step]
        return graph

    def needs(self, step: Step) -> Iterator[Step]:
        kind, name = step
        if kind == "rows":
            yield from self.rows_need(self.layout.tables[name])
        elif kind == "correlations":
            yield from (("components", cell) for cell in self.correlated[name] if cell in self.layout.sheet)
        elif kind == "value":
            yield from self.value_needs(self.layout.cells[name])
        elif kind == "components":
            yield from self.components_need(self.layout.cells[name])
        else:
            cell = self.layout.cells[name]
            yield ("value", name)
            if cell.measured:
                yield ("components", name)
            if name in self.correlated[cell.prefix]:
                yield ("correlations", cell.prefix)
            own = self.formula_of(cell)
            yield from (("spread", other) for other in (own.found.cells if own else cell.copies))

    def formula_of(self, cell: CellLayout) -> Pending | None:
        step: Step = ("value", cell.name)
        if cell.expression and step not in self.pending:
            subject = (
                f'formula "{cell.shown}"' if cell.scope == cell.prefix else f'the binding of "{cell.name}"'
            )
            self.pending[step] = self.formulas.resolved(
                cell.expression, subject, cell.scope, self.table_of(cell)
            )
        return self.pending.get(step)

    def table_of(self, cell: CellLayout) -> TableLayout | None:
        if cell.table and cell.table not in self.layout.tables:
            raise SpecError(())
        return self.layout.tables[cell.table] if cell.table else None

    def value_needs(self, cell: CellLayout) -> Iterator[Step]:
        if table := self.table_of(cell):
            yield ("rows", table.name)
        yield from (("value", other) for other in cell.copies)
        if own := self.formula_of(cell):
            yield from _before(own)

    def components_need(self, cell: CellLayout) -> Iterator[Step]:
        yield ("value", cell.name)
        subject = f'the uncertainty of "{cell.shown}"'
        amounts = []
        for component in cell.measured.components if cell.measured else ():
            written = {"amount": component.amount, **component.options}
            amounts.append(
                {
                    key: self.formulas.resolved(own, subject, cell.prefix, self.table_of(cell))
                    for key, own in written.items()
                }
            )
        self.amounts[cell.name] = amounts
        yield from (step for parts in amounts for own in parts.values() for step in _before(own))

    def rows_need(self, table: TableLayout) -> Iterator[Step]:
        yield from (("rows", base) for base in table.bases)
        if table.origin == "group":
            yield from (("value", table.cells[name].copies[0]) for name in table.key)
        if table.origin == "filter" and table.declaration.where:
            subject = f'"where" of table "{table.shown}"'
            own = self.formulas.resolved(
                table.declaration.where, subject, table.prefix, self.layout.tables[table.bases[0]]
            )
            self.pending["rows", table.name] = own
            yield from _before(own)

    def ordered(self, graph: dict[Step, list[Step]]) -> list[Step]:
        while True:
            try:
                return list(TopologicalSorter(graph).static_order())
            except CycleError as error:
                circle: list[Step] = error.args[1]
                self.report_circle(circle[::-1])
                for step in circle:
                    graph[step] = []
                    self.pending.pop(step, None)
                    self.amounts.pop(step[1], None)

    def report_circle(self, circle: list[Step]) -> None:
        if all(kind == "spread" for kind, _ in circle):
            return
        names = [
            f"the rows of {visible(name)}" if kind == "rows" else visible(name)
            for kind, name in circle
            if kind != "correlations"
        ]
        names = list(dict.fromkeys(names))
        cell = next(
            (self.layout.cells[name] for kind, name in circle if kind in ("value", "components")), None
        )
        place = (
            (cell.expression or cell.declaration).place
            if cell
            else self.layout.tables[circle[0][1]].declaration.place
        )
        through = (
            "" if all(kind in ("value", "rows") for kind, _ in circle) else ", through their uncertainty"
        )
        self.problems.add(
            f"these cells depend on one another in a circle{through}: {' → '.join([*names, names[0]])}. "
            "Make one of them an input, or give the new value a name of its own.",
            place,
        )

    def check(self, step: Step) -> None:
        kind, name = step
        if kind == "rows":
            self.check_rows(self.layout.tables[name])
        elif kind == "value":
            self.check_value(self.layout.cells[name])
        elif kind == "components" and (cell := self.layout.cells[name].measured) and name in self.amounts:
            pairs = zip(cell.components, self.amounts[name], strict=True)
            self.components[name] = tuple(self.formulas.component(cell, own, parts) for own, parts in pairs)

    def check_rows(self, table: TableLayout) -> None:
        if own := self.pending.get(("rows", table.name)):
            self.filters[table.name] = self.formulas.condition(own)

    def check_value(self, cell: CellLayout) -> None:
        if measured := cell.measured:
            readings = (0 if measured.difference else 1) if measured.unit.is_temperature else None
            bare = cell.table is None and measured.unit.is_plain and measured.alias is None
            self.types[cell.name] = Type(
                measured.type, measured.unit, readings, bare=bare, choices=measured.choices
            )
        elif cell.copies:
            self.check_copies(cell)
        elif own := self.pending.get(("value", cell.name)):
            value = self.formulas.cell(own, cell.declaration)
            self.nodes[cell.name], self.types[cell.name] = value.node, value.type.computed()
        if (
            cell.name in self.types
            and cell.table
            and cell.name.rpartition(".")[2] in self.layout.tables[cell.table].key
        ):
            if self.types[cell.name].kind == "record":
                self.problems.add(
                    f'"{cell.shown}" is a record, and cannot be a key. Name a field in a formula.',
                    cell.declaration.place,
                )
                del self.types[cell.name]

    def check_copies(self, cell: CellLayout) -> None:
        if not all(name in self.types for name in cell.copies):
            return
        first, factors = self.types[cell.copies[0]], []
        for name in cell.copies:
            other = self.types[name]
            factor = other.unit.factor_to(first.unit)
            offset = other.unit.is_celsius != first.unit.is_celsius and bool(other.readings or first.readings)
            if factor is None or offset or other.kind != first.kind or other.fields != first.fields:
                raise SpecError(
                    f'"{cell.copies[0]}" is {first.described()} and "{name}" is {other.described()}, so they cannot '
                    "be one column. Declare them alike.",
                    self.layout.tables[cell.table or ""].declaration.source_place,
                )
            factors.append(factor)
        self.copy_factors[cell.name] = tuple(factors)
        self.types[cell.name] = first if len(factors) == 1 else first.computed()

    def check_correlations(self) -> None:
        for prefix, own in self.layout.definitions.items():
            seen: set[frozenset[str]] = set()
            for correlation in own.correlations:
                with self.problems.gathering():
                    inputs = [self.correlated_input(prefix, name, correlation) for name in correlation.names]
                    if correlation.r is None and len({len(given.observations) for given in inputs}) > 1:
                        raise SpecError(
                            "inputs that are observed together need equally many observations.",
                            correlation.place,
                        )
                    pairs = {
                        frozenset((a, b))
                        for a in correlation.names
                        for b in correlation.names
                        if a != b or correlation.r is None
                    }
                    if seen & pairs:
                        raise SpecError(
                            "this correlation repeats or overlaps an earlier one. Merge them.",
                            correlation.place,
                        )
                    seen |= pairs

    def correlated_input(self, prefix: str, name: str, correlation: model.Correlation) -> model.Input:
        cell = self.layout.sheet.get(prefix + name)
        given = cell.measured if cell else None
        if not isinstance(given, model.Input):
            hint = (
                did_you_mean(name, self.layout.definitions[prefix].inputs)
                or " Formulas get theirs by themselves."
            )
            raise self.unless_excused(
                name, f'the correlation names "{name}", which is no input.{hint}', correlation.place
            )
        if correlation.r is None and not given.observations:
            raise SpecError(
                f'"{name}" has no observations to be paired. Use between and r.', correlation.place
            )
        if not given.observations and not given.components and not self.definition.problems:
            raise SpecError(
                f'the correlation names "{name}", which has no uncertainty. Give it one.', correlation.place
            )
        return given

    def unless_excused(self, name: str, message: str, place: Place) -> SpecError:
        return SpecError(()) if self.layout.is_excused(name.split(".")) else SpecError(message, place)

    def criteria(self) -> Iterator[tuple[str, BoundCriterion]]:
        for prefix, own in self.layout.definitions.items():
            tables = [
                self.layout.tables[prefix + name]
                for name in own.tables
                if prefix + name in self.layout.tables
            ]
            for table in (None, *tables):
                for short, criterion in (table.declaration if table else own).criteria.items():
                    name = f"{table.name}.{short}" if table else prefix + short
                    with self.problems.gathering():
                        require, when = (
                            written
                            and self.formulas.condition(
                                self.formulas.resolved(written, f'criterion "{name}"', prefix, table)
                            )
                            for written in (criterion.require, criterion.when)
                        )
                        assert require is not None
                        yield (
                            name,
                            BoundCriterion(name, prefix, table and table.name, criterion, require, when),
                        )

    def results(self) -> Iterator[tuple[str, BoundResult]]:
        for prefix, own in self.layout.definitions.items():
            for short, result in own.results.items():
                name = prefix + short
                cell, _, field = (name, "", "") if name in self.layout.cells else name.rpartition(".")
                with self.problems.gathering():
                    if cell not in self.layout.cells or "#" in name:
                        hint = (
                            did_you_mean(short, self.layout.cells)
                            or " Name an input or a formula, or table.column."
                        )
                        raise self.unless_excused(
                            short, f'the result "{short}" is not defined.{hint}', result.place
                        )
                    if cell not in self.types:
                        continue
                    kind = self.types[cell].fields.get(field) if field else self.types[cell]
                    if kind is None or kind.kind != "number" or field.startswith("_"):
                        raise SpecError(
                            f'the result "{short}" is no number. Name a numeric cell or field.', result.place
                        )
                    if result.order == 2 and self.layout.cells[cell].table:
                        raise SpecError('"order: 2" is for results on the sheet. Remove it.', result.place)
                    self.formulas.named.add(cell)
                    yield name, BoundResult(name, prefix, cell, field or None, result)

    def plots(self) -> Iterator[tuple[str, BoundPlot]]:
        for prefix, own in self.layout.definitions.items():
            for name, plot in own.plots.items():
                with self.problems.gathering():
                    yield prefix + name, plot_binding.bind_plot(self.formulas, prefix, plot)

    def dropping(self, results: dict[str, BoundResult]) -> frozenset[int]:
        found: set[int] = set()
        waiting = [result.cell for result in results.values()]
        seen = set(waiting)
        while waiting:
            name = waiting.pop()
            aggregates, nodes = value_only_aggregates(self.nodes[name]) if name in self.nodes else ([], [])
            found.update(map(id, aggregates))
            named = {node.name for node in nodes if isinstance(node, SheetCell | RowCell | Lookup)}
            fresh = (named | set(self.layout.cells[name].copies)) - seen
            seen |= fresh
            waiting += fresh
        return frozenset(found)

    def notices(self) -> Iterator[tuple[str, model.Notice]]:
        for prefix, own in self.layout.definitions.items():
            yield from ((prefix, notice) for notice in own.notices)
            for name, given in own.inputs.items():
                # Most likely a misspelt limit, so that the inherited one silently stays in force.
                if given.added_to_base and prefix + name not in self.formulas.named:
                    close = did_you_mean(
                        name, [other for other in own.inputs if not own.inputs[other].added_to_base]
                    )
                    key = "warnings.misspelt_input" if close else "warnings.unused_input"
                    message = Message.of(
                        key, place=str(given.place), name=name, close=close.partition('"')[2].rstrip('"?')
                    )
                    yield prefix, model.Notice("unused-input", message)
        for prefix, infer in self.formulas.inferences:
            yield from ((prefix, model.Notice(code, message)) for code, message in infer.warnings)


def _before(pending: Pending) -> Iterator[Step]:
    found = pending.found
    yield from (("value", name) for name in found.cells)
    yield from (("rows", name) for name in found.tables)
    yield from (("spread", name) for name in found.spreads)

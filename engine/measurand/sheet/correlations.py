"""Checks that a spec's correlations name inputs that can have them."""

from itertools import combinations

from measurand import limits
from measurand.errors import LimitError, Problems, SpecError, did_you_mean
from measurand.sheet.layout import Layout
from measurand.spec import model


def check_correlations(layout: Layout, problems: Problems) -> None:
    for prefix, own in layout.definitions.items():
        named = sum(len(correlation.names) for correlation in own.correlations if correlation.r is None)
        if max(named, len({name for c in own.correlations for name in c.names})) > limits.CORRELATED_INPUTS:
            raise LimitError(
                f"at most {limits.CORRELATED_INPUTS} inputs may be correlated. Model what they share "
                "as an input of its own.",
                own.correlations[0].place,
            )
        seen: set[frozenset[str]] = set()
        for correlation in own.correlations:
            with problems.gathering():
                for name in correlation.names:
                    _check_input(layout, prefix, name, correlation)
                claims = set(map(frozenset, combinations(correlation.names, 2)))
                if correlation.r is None:
                    # An input's observations belong to one set only.
                    claims |= {frozenset([name]) for name in correlation.names}
                if seen & claims:
                    raise SpecError(
                        "this correlation repeats or overlaps an earlier one. Merge them.", correlation.place
                    )
                seen |= claims


def _check_input(layout: Layout, prefix: str, name: str, correlation: model.Correlation) -> None:
    cell = layout.sheet.get(prefix + name)
    given = cell.measured if cell else None
    if not isinstance(given, model.Input):
        hint = did_you_mean(name, layout.definitions[prefix].inputs) or " Formulas get theirs by themselves."
        raise layout.unknown(
            name, f'the correlation names "{name}", which is no input.{hint}', correlation.place
        )
    # An input with no value may get observations at run time.
    if given.observations or given.value is None or layout.definitions[""].problems:
        return
    if correlation.r is None:
        raise SpecError(f'"{name}" has no observations to be paired. Use between and r.', correlation.place)
    if not given.components:
        raise SpecError(
            f'the correlation names "{name}", which has no uncertainty. Give it one.', correlation.place
        )

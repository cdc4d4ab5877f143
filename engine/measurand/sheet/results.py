"""Works out the results: their expanded uncertainty, and what the reader must be warned of."""

from collections.abc import Mapping

import numpy as np

from measurand.sheet.cells import Cell
from measurand.sheet.evaluation import Evaluation
from measurand.sheet.outcome import Result
from measurand.sheet.program import BoundResult
from measurand.sheet.uncertainties import uncertainty_of

# Below this, k = 2 covers clearly less than 95 % (EA-4/02, section 5).
_FEW_DOF = 10


def results_of(run: Evaluation, cells: Mapping[str, Cell]) -> dict[str, Result]:
    return {name: _result(run, bound, cells[name]) for name, bound in run.program.results.items()}


def _result(run: Evaluation, bound: BoundResult, cell: Cell) -> Result:
    known = uncertainty_of(run, cell.quantity, bound.name, bound.prefix)
    result = Result(cell, bound.declaration, known.u, known.dof, known.k, known.k * known.u, cell.budget)
    _warn(run, result)
    return result


def _warn(run: Evaluation, result: Result) -> None:
    name, k = result.cell.name, result.options.coverage.k
    has_value = ~np.isnan(result.cell.data)
    if (has_value & np.isnan(result.U)).any():
        run.warn("undefined", "undefined_uncertainty", cell=name)
    if k is not None and (few := result.dof < _FEW_DOF * (1 - 1e-9)).any():
        run.warn("low-dof", "low_dof", cell=name, dof=float(result.dof[few].min()), k=k)
    if (result.u == 0).any():
        run.warn("no-uncertainty", "no_uncertainty", cell=name)

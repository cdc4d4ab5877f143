"""A quantity's u, dof and k under the options that apply to it, for u(), U() and the results alike."""

from typing import TYPE_CHECKING

from measurand.functions.declaration import Uncertainty
from measurand.uncertainty.factors import coverage_factor
from measurand.uncertainty.propagation import spread
from measurand.uncertainty.quantity import Quantity

if TYPE_CHECKING:
    from measurand.sheet.evaluation import Evaluation


def uncertainty_of(run: "Evaluation", quantity: Quantity, cell: str | None, prefix: str) -> Uncertainty:
    """With the options of the result `cell`, if there is one, else those of the part `prefix`."""
    result = run.program.results.get(cell or "")
    coverage = result.declaration.coverage if result else run.program.layout.definitions[prefix].coverage
    found = spread(quantity)
    return Uncertainty(found.u, found.dof, coverage_factor(found.dof, coverage.k, coverage.probability))

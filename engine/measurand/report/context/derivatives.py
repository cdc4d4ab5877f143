"""Sensitivity coefficients as formulas."""

from dataclasses import dataclass

from measurand.report.context.scope import Scope


@dataclass(frozen=True)
class Derivative:
    symbol: str
    formula: str
    value: float | None
    unit: str


def derivatives(scope: Scope, name: str) -> list[Derivative]:
    return []

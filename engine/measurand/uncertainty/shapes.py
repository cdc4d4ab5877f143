"""The ways to state a component of uncertainty (GUM 4.3, JCGM 101 6.4)."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Shape:
    """`options` are the keys that may stand beside the amount."""

    description: str
    distribution: str
    divisor: float = 1.0
    options: tuple[str, ...] = ()


SHAPES = {
    "standard": Shape("A standard uncertainty.", "normal"),
    "expanded": Shape(
        "An expanded uncertainty; give k or probability too.", "normal", options=("k", "probability")
    ),
    "rectangular": Shape(
        "The half-width of a rectangular distribution.", "rectangular", math.sqrt(3), ("inexact",)
    ),
    "triangular": Shape("The half-width of a triangular distribution.", "triangular", math.sqrt(6)),
    "trapezoidal": Shape(
        "The half-width of a trapezoid's base; give beta too.", "trapezoidal", options=("beta",)
    ),
    "u_shaped": Shape("The half-width of a U-shaped (arcsine) distribution.", "u_shaped", math.sqrt(2)),
    "resolution": Shape("The whole step of a display or scale.", "rectangular", math.sqrt(12)),
}

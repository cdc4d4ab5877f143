"""Draws the errors of independent components (JCGM 101, 6.4).

Drawing is most of a simulation's time. So arrays are changed in place, a uniform number takes 32 random bits,
and normal and t variates come from whole-array formulas, which are two to four times as fast as numpy's own.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from measurand.arrays import Floats, Indices
from measurand.uncertainty.quantity import Source

# Gives a new array with a row for each element and a column for each of so many trials.
Sampler = Callable[[Generator, int], Floats]
Size = tuple[int, ...]


def sampler(source: Source, elements: Indices) -> Sampler:
    u, dof = source.u[elements, None], source.dof[elements, None]
    parameter = np.zeros(1) if source.parameter is None else source.parameter[elements, None]
    draw: Callable[..., Floats]
    figures: tuple[Floats, ...]
    if source.shape == "normal":
        draw, figures = (_student, (u, np.minimum(dof, 1e18))) if np.isfinite(dof).any() else (normal, (u,))
    elif source.shape == "u_shaped":
        draw, figures = _arcsine, (u * math.sqrt(2),)
    elif source.shape in ("triangular", "trapezoidal"):
        draw, figures = _trapezoid, (u * np.sqrt(6 / (1 + parameter**2)), parameter)
    elif source.parameter is None:
        draw, figures = _rectangle, (u * math.sqrt(3),)
    else:
        draw, figures = _curvilinear, (u / np.sqrt(1 / 3 + parameter**2 / 9), parameter)
    return lambda generator, trials: draw(generator, (len(elements), trials), *figures)


def _integers(generator: Generator, size: Size) -> NDArray[np.int32]:
    count = math.prod(size)
    bits: NDArray[np.uint64] = generator.bit_generator.random_raw((count + 1) // 2)
    return bits.view(np.int32)[:count].reshape(size)


def _rectangle(generator: Generator, size: Size, half_width: Floats | float) -> Floats:
    values = _integers(generator, size).astype(np.float64)
    values *= half_width / 2**31
    return values


def _trapezoid(generator: Generator, size: Size, half_width: Floats, beta: Floats) -> Floats:
    """The sum of two rectangles (6.4.4); a triangle where beta is 0."""
    values = _rectangle(generator, size, half_width * (1 + beta) / 2)
    values += _rectangle(generator, size, half_width * (1 - beta) / 2)
    return values


def _curvilinear(generator: Generator, size: Size, half_width: Floats, inexactness: Floats) -> Floats:
    """A rectangle whose half-width is itself rectangular (6.4.3)."""
    values = _rectangle(generator, size, inexactness)
    values += 1
    values *= _rectangle(generator, size, half_width)
    return values


def _tangent(generator: Generator, size: Size) -> tuple[Floats, Floats]:
    """t = tan(θ/2) for a uniform angle, and 1 + t². numpy's tangent is much faster than its sine."""
    tangent = _rectangle(generator, size, math.pi / 2)
    np.tan(tangent, out=tangent)
    divisor = tangent * tangent
    divisor += 1
    return tangent, divisor


def _arcsine(generator: Generator, size: Size, half_width: Floats) -> Floats:
    """The sine of a uniform angle (6.4.6): sin θ = 2t/(1 + t²)."""
    values, divisor = _tangent(generator, size)
    values /= divisor
    values *= 2 * half_width
    return values


def _log_uniform(generator: Generator, size: Size) -> Floats:
    """ln U, for U strictly between 0 and 1."""
    values = _rectangle(generator, size, 0.5)
    values += 0.5 + 2**-33
    return np.log(values, out=values)


def normal(generator: Generator, size: Size, u: Floats | None = None) -> Floats:
    """Box and Muller's pairs (C.4): r·sin θ and r·cos θ, with r = √(-2 ln U)."""
    count = math.prod(size)
    half = ((count + 1) // 2,)
    radius = _log_uniform(generator, half)
    radius *= -2
    np.sqrt(radius, out=radius)
    tangent, divisor = _tangent(generator, half)
    sines, cosines = pairs = np.empty((2, *half))
    np.divide(radius, divisor, out=cosines)
    cosines *= 2
    np.multiply(cosines, tangent, out=sines)
    cosines -= radius
    values = pairs.reshape(-1)[:count].reshape(size)
    if u is not None:
        values *= u
    return values


def _student(generator: Generator, size: Size, u: Floats, dof: Floats) -> Floats:
    """The scaled t distribution (6.4.9) in polar form, √(ν·(U^(-2/ν) - 1))·sin θ, which holds for any ν."""
    values = _log_uniform(generator, size)
    values *= -2 / dof
    np.expm1(values, out=values)
    np.sqrt(values, out=values)
    values *= _arcsine(generator, size, u * np.sqrt(dof))
    return values

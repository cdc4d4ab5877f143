"""Draws the errors of independent components (JCGM 101, 6.4). Arrays are changed in place, for speed."""

import math
from collections.abc import Callable

import numpy as np
from numpy.random import Generator

from measurand.arrays import Floats, Indices
from measurand.uncertainty.quantity import Source

# Gives a new array with a row for each element and a column for each of so many trials.
Sampler = Callable[[Generator, int], Floats]
Size = tuple[int, int]

# sin(πx)/x as a series in x², highest power first; good to 1e-11 for |x| ≤ ½.
_SINE = [(-1) ** k * math.pi ** (2 * k + 1) / math.factorial(2 * k + 1) for k in reversed(range(8))]


def sampler(source: Source, elements: Indices) -> Sampler:
    u, dof = source.u[elements, None], source.dof[elements, None]
    parameter = None if source.parameter is None else source.parameter[elements, None]
    draw: Callable[[Generator, Size], Floats]
    if source.shape == "normal":
        draw, scale = _normal_or_t(dof), u
    elif source.shape == "u_shaped":
        draw, scale = _arcsine, u * math.sqrt(2)
    elif source.shape == "triangular":
        draw, scale = _triangle, u * math.sqrt(6)
    elif parameter is None:
        draw, scale = _rectangle, u * math.sqrt(12)
    elif source.shape == "trapezoidal":
        draw, scale = _trapezoid(parameter), u * np.sqrt(6 / (1 + parameter**2)) * (1 + parameter)
    else:
        draw, scale = _curvilinear(parameter), 2 * u / np.sqrt(1 / 3 + parameter**2 / 9)

    def errors(generator: Generator, trials: int) -> Floats:
        values = draw(generator, (len(elements), trials))
        values *= scale
        return values

    return errors


def _rectangle(generator: Generator, size: Size) -> Floats:
    """From -½ to ½."""
    values = generator.random(size)
    values -= 0.5
    return values


def _triangle(generator: Generator, size: Size) -> Floats:
    values = generator.random(size)
    values -= generator.random(size)
    return values


def _trapezoid(beta: Floats) -> Callable[[Generator, Size], Floats]:
    """The sum of two rectangles (6.4.4), the wider of width 1."""
    ratio = (1 - beta) / (1 + beta)

    def draw(generator: Generator, size: Size) -> Floats:
        values = _rectangle(generator, size)
        values *= ratio
        values += _rectangle(generator, size)
        return values

    return draw


def _curvilinear(inexactness: Floats) -> Callable[[Generator, Size], Floats]:
    """A rectangle whose width is itself rectangular, 1 ± inexactness (6.4.3)."""

    def draw(generator: Generator, size: Size) -> Floats:
        values = generator.random(size)
        values *= 2 * inexactness
        values += 1 - inexactness
        values *= _rectangle(generator, size)
        return values

    return draw


def _arcsine(generator: Generator, size: Size) -> Floats:
    """The sine of a uniform angle (6.4.6). The series takes a fraction of the time of numpy's sine."""
    angle = _rectangle(generator, size)
    square = angle * angle
    values: Floats = square * _SINE[0]
    for coefficient in _SINE[1:-1]:
        values += coefficient
        values *= square
    values += _SINE[-1]
    values *= angle
    return values


def _normal_or_t(dof: Floats) -> Callable[[Generator, Size], Floats]:
    """Student's t (6.4.9) by the polar form √(ν·(U^(-2/ν) - 1))·sin θ, which is exact for any ν."""
    if not np.isfinite(dof).any():
        return lambda generator, size: generator.standard_normal(size)
    nu = np.minimum(dof, 1e18)

    def draw(generator: Generator, size: Size) -> Floats:
        values = generator.random(size)
        np.subtract(1, values, out=values)
        np.log(values, out=values)
        values *= -2 / nu
        np.expm1(values, out=values)
        values *= nu
        np.sqrt(values, out=values)
        values *= _arcsine(generator, size)
        return values

    return draw

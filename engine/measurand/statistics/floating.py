"""Keeping the accidents of floating point (warnings, infinities, rounding noise) out of results."""

import math

import numpy as np

from measurand.arrays import Floats

Numbers = Floats | float

# Relative error that a few operations leave behind; just under one step of a 15th digit.
NOISE = 4 * math.ulp(1.0)

# A decorator: the functions that use it turn invalid results into NaN themselves.
quiet = np.errstate(all="ignore")


def finite(x: Floats) -> Floats:
    return np.where(np.isfinite(x), x, np.nan)


def number(x: Numbers) -> float:
    """A plain float, NaN in place of infinity."""
    return float(x) if math.isfinite(x) else math.nan


def ratio(top: Numbers, bottom: Numbers) -> float:
    """The quotient, or NaN unless the denominator is positive."""
    return number(float(top) / float(bottom)) if 0 < bottom < math.inf else math.nan


def denoised(x: Floats, noise: Numbers) -> Floats:
    """Exactly zero wherever x cannot be told from the rounding error of its terms."""
    return np.where((np.abs(x) <= noise) & np.isfinite(x), 0.0, x)

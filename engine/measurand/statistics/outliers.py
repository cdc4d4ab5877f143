"""Tests for outlying values and outlying variances."""

import math
from dataclasses import dataclass

import numpy as np

from measurand.arrays import Floats, Mask
from measurand.statistics.centring import deviations
from measurand.statistics.distributions import chi2_tail, f_quantile, t_quantile
from measurand.statistics.floating import NOISE, Numbers, number, quiet, ratio

# Distances that agree this closely are a tie, whatever their last bits say.
_TIE = 1 - 1e-9


@dataclass(frozen=True)
class Bartlett:
    statistic: float
    df: float
    p: float


@quiet
def grubbs_critical(n: Numbers, alpha: Numbers, sides: Numbers = 2) -> Floats:
    """The limit of max|x - mean|/s for one outlier among n (NIST/SEMATECH e-Handbook, 1.3.5.17.1)."""
    t = t_quantile(np.divide(alpha, sides * n), n - 2)
    valid = (n >= 3) & (alpha > 0) & (alpha < 1) & ((sides == 1) | (sides == 2))
    return np.where(valid, (n - 1) / np.sqrt(n * (1 + (n - 2) / t**2)), np.nan)


@quiet
def cochran_critical(groups: Numbers, n: Numbers, alpha: Numbers) -> Floats:
    """The limit of the largest variance's share of their sum, for groups of n (ISO 5725-2, 7.3.3)."""
    # The lower quantile with its degrees of freedom swapped is the reciprocal of the upper one.
    reciprocal = f_quantile(np.divide(alpha, groups), (groups - 1) * (n - 1), n - 1)
    valid = (groups >= 2) & (alpha > 0) & (alpha < 1)
    return np.where(valid, 1 / (1 + (groups - 1) * reciprocal), np.nan)


@quiet
def grubbs_outlier(x: Floats, alpha: float, sides: int = 2) -> Mask:
    """The values that Grubbs' test removes, repeated until it passes or fewer than three are left.

    The value farthest from the mean is tested, whichever its side; `sides` only sets the limit. Values that
    are equally far go together. Where the test cannot be made, nothing is an outlier.
    """
    kept = np.argsort(x)
    while len(kept) >= 3:
        distances = np.abs(deviations(x[kept]).values)
        farthest = distances.max()
        s = math.sqrt(distances @ distances / (len(kept) - 1))
        if not ratio(farthest, s) > grubbs_critical(len(kept), alpha, sides):
            break
        kept = kept[distances < farthest * _TIE]
    outliers = np.ones(len(x), dtype=np.bool_)
    outliers[kept] = False
    return outliers


@quiet
def bartlett(s: Floats, n: Floats) -> Bartlett:
    """Bartlett's test of equal variances, with its correction (NIST/SEMATECH e-Handbook, 1.3.5.7).

    A standard deviation of zero has no logarithm, so it leaves the statistic and p undefined.
    """
    df = len(s) - 1.0 if len(s) else math.nan
    if not (df > 0 and s.min() > 0 and n.min() > 1):
        return Bartlett(math.nan, df, math.nan)
    dofs, variances = n - 1, (s / s.max()) ** 2
    total = dofs.sum()
    relative = variances / (dofs @ variances / total)
    # The weighted sum of relative - 1 is zero; adding it makes every term positive, so nothing cancels.
    terms = relative - 1 - np.log(relative)
    correction = 1 + ((1 / dofs).sum() - 1 / total) / (3 * df)
    statistic = 0.0 if terms.max() <= NOISE else number(dofs @ terms / correction)
    return Bartlett(statistic, df, chi2_tail(statistic, df))


@quiet
def bartlett_kept(s: Floats, n: Floats, alpha: float) -> Mask:
    """The groups left after dropping the one whose ln s² is farthest from the median, until the test passes.

    Of groups equally far, the smaller goes first, and then the more scattered; identical groups go together.
    Groups of one are never kept, nor is a zero s beside others. With an invalid alpha nothing is kept.
    """
    kept = (n > 1) & (s >= 0) & (0 < alpha < 1)
    if (s[kept] > 0).any():
        kept &= s > 0
    while bartlett(s[kept], n[kept]).p < alpha:
        logs = np.log(s)
        distances = np.where(kept, np.abs(logs - np.median(logs[kept])), -1.0)
        worst = distances >= distances.max() * _TIE
        worst &= n == n[worst].min()
        kept &= ~(worst & (s >= s[worst].max() * _TIE))
    return np.asarray(kept)

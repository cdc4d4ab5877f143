"""The slope that minimises chi-squared when x and y are both uncertain (York et al. 2004)."""

import math
from dataclasses import dataclass

import numpy as np

from measurand.arrays import Floats
from measurand.statistics.floating import NOISE, ratio

_MAX_ITERATIONS = 60
_DIRECTIONS = 64
_ANGLE_STEP = math.pi / _DIRECTIONS
_ANGLES = (np.arange(_DIRECTIONS) + 0.5) * _ANGLE_STEP - math.pi / 2
_SCAN_CELLS = 100_000


@dataclass(frozen=True)
class YorkProblem:
    """Points about their plain means, with the variances and covariance of each."""

    x: Floats
    y: Floats
    var_x: Floats
    var_y: Floats
    covariance: Floats

    def weights(self, slope: Floats | float) -> Floats:
        return 1 / (self.var_y + slope * (slope * self.var_x - 2 * self.covariance))

    def adjusted_x(self, slope: float, weights: Floats, dx: Floats, dy: Floats) -> Floats:
        """York's β: where the points most likely lie on the line, from the weighted mean of x."""
        return dx + weights * (slope * self.var_x - self.covariance) * (dy - slope * dx)

    def best_slope(self) -> float:
        """York's iteration from the ordinary slope, checked against a scan of all directions.

        On widely scattered points the iteration can cycle, or settle in a minimum that is not the least.
        """
        sxx = self.x @ self.x
        typical = math.sqrt(ratio(self.y @ self.y, sxx))
        if not typical > 0:
            return typical
        slope = self._iterate(ratio(self.x @ self.y, sxx), typical)
        trials = np.append(typical * np.tan(_ANGLES), slope)
        step = max(1, _SCAN_CELLS // len(self.x))
        chi2 = np.concatenate([self._chi2(trials[i : i + step]) for i in range(0, len(trials), step)])
        best = int(chi2[:-1].argmin())
        if chi2[-1] <= chi2[best] * (1 + 1e-9):
            return slope
        return self._bisect(_ANGLES[best] - _ANGLE_STEP, _ANGLES[best] + _ANGLE_STEP, typical)

    def _chi2(self, slopes: Floats) -> Floats:
        weights = self.weights(slopes[:, None])
        residuals = self.y - slopes[:, None] * self.x
        residuals -= (weights * residuals).sum(axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)
        return np.asarray((weights * residuals * residuals).sum(axis=1))

    def _sums(self, slope: float) -> tuple[float, float]:
        """ΣWβV and ΣWβU, whose ratio is York's next slope."""
        weights = self.weights(slope)
        shares = weights / weights.sum()
        dx, dy = self.x - shares @ self.x, self.y - shares @ self.y
        weighted = weights * self.adjusted_x(slope, weights, dx, dy)
        return weighted @ dy, weighted @ dx

    def _iterate(self, slope: float, typical: float) -> float:
        for _ in range(_MAX_ITERATIONS):
            top, bottom = self._sums(slope)
            previous, slope = slope, ratio(top, bottom)
            if not abs(slope - previous) > 4 * NOISE * max(abs(slope), typical):
                return slope
        return math.nan

    def _descends(self, slope: float) -> bool:
        """The derivative of chi-squared by the slope is -2·ΣWβ(V - slope·U)."""
        top, bottom = self._sums(slope)
        return top > slope * bottom

    def _bisect(self, low: float, high: float, typical: float) -> float:
        """The minimum between two directions; NaN if there is none, or if the line is vertical."""
        if not self._descends(typical * math.tan(low)) or self._descends(typical * math.tan(high)):
            return math.nan
        for _ in range(_MAX_ITERATIONS):
            middle = (low + high) / 2
            low, high = (middle, high) if self._descends(typical * math.tan(middle)) else (low, middle)
        return typical * math.tan(low) if abs(math.cos(low)) > 1e-7 else math.nan

"""The stopping rule of the adaptive procedure (JCGM 101, 7.9.4)."""

import math

import numpy as np

from measurand.uncertainty.montecarlo.tally import Batch, tolerance

# Two or three batches may agree by chance.
FEWEST_BATCHES = 10
# A check of the GUM interval needs results that are five times finer than its tolerance (8.2).
_FINER = 5
_LARGEST_BATCH = 1_000_000


def batch_size(probability: float) -> int:
    return min(max(math.ceil(round(100 / (1 - probability), 6)), 10_000), _LARGEST_BATCH)


class Stability:
    """Follows the batches' means, standard deviations and symmetric intervals.

    Without a finite variance only the intervals can settle, and a quarter of their length stands in for u.
    """

    def __init__(self, *, has_variance: bool) -> None:
        self._has_variance = has_variance
        self._seen = self._count = 0
        self._means, self._squares = np.zeros(4), np.zeros(4)

    def add(self, batch: Batch) -> None:
        self._seen += 1
        if batch.ends and batch.defined > 1:
            figures = np.array([*batch.ends, batch.offset, math.sqrt(batch.squares / (batch.defined - 1))])
            self._count += 1
            gaps = figures - self._means
            self._means += gaps / self._count
            self._squares += gaps * (figures - self._means)

    def is_reached(self, u: float) -> bool:
        if self._count < FEWEST_BATCHES:
            # Where hardly a trial is defined, more of them will not help.
            return self._seen >= FEWEST_BATCHES and self._count < self._seen / 2
        errors = np.sqrt(self._squares / (self._count * (self._count - 1)))
        if not self._has_variance:
            errors, u = errors[:2], (self._means[1] - self._means[0]) / 4
        return bool((2 * errors <= tolerance(u) / _FINER).all())

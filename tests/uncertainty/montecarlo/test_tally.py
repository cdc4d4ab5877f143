"""Summaries from the tails against JCGM 101, 7.7, applied to all the values sorted."""

import numpy as np
import pytest
from pytest import approx

from measurand.uncertainty.montecarlo.tally import TailsTooShortError, Tally, tolerance

SAMPLES = {
    "skewed": lambda z: np.exp(z),
    "far from zero": lambda z: 1e9 + z,
    "half on one value": lambda z: np.maximum(z, 0),
    "steps": np.floor,
    "constant": lambda z: 0 * z + 3,
    "partly undefined": lambda z: np.where(z > 0.3, np.nan, z),
}


def tallied(values, probability, pilot):
    tally = Tally(pilot, probability)
    for batch in np.array_split(values, 7):
        tally.add(tally.batch(batch, with_ends=False))
    return tally.summary()


@pytest.mark.parametrize("probability", [0.3, 0.95, 0.9973])
@pytest.mark.parametrize("name", SAMPLES)
def test_the_tails_give_what_sorting_everything_gives(name, probability):
    values = SAMPLES[name](np.random.default_rng(2).standard_normal(50_001))
    found = tallied(values, probability, values[:5000])
    y = np.sort(values[~np.isnan(values)])
    q = int(probability * len(y) + 0.5)
    r, shortest = (len(y) - q + 1) // 2, (y[q:] - y[:-q]).argmin()
    assert found.symmetric == (y[r - 1], y[r - 1 + q])
    assert found.shortest == (y[shortest], y[shortest + q])
    assert (found.mean, found.u) == approx((y.mean(), y.std(ddof=1)), rel=1e-9)
    assert found.undefined == len(values) - len(y)


def test_histogram():
    values = np.random.default_rng(3).standard_normal(50_000)
    found = tallied(values, 0.95, values[:5000])
    assert found.counts == approx(np.histogram(values, found.edges)[0], abs=1)
    assert found.counts.sum() > 0.995 * len(values)


def test_a_misleading_pilot_is_noticed():
    values = np.random.default_rng(4).standard_normal(50_000)
    with pytest.raises(TailsTooShortError):
        tallied(values, 0.95, 5 * values[:5000])


@pytest.mark.parametrize(("u", "expected"), [(0.00035, 0.000005), (2.0, 0.05), (0.0996, 0.005), (36, 0.5)])
def test_tolerance(u, expected):
    assert tolerance(u) == expected

import statistics
from decimal import Decimal

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from measurand.statistics import grouped, spread

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

# Each aggregate's oracle, and the fewest rows that it needs.
ORACLES = {
    grouped.total: (np.sum, 1),
    grouped.mean: (np.mean, 1),
    grouped.variance: (lambda x: np.var(x, ddof=1), 2),
    grouped.stdev: (lambda x: np.std(x, ddof=1), 2),
    grouped.median: (np.median, 1),
    grouped.mad_e: (lambda x: 1.483 * stats.median_abs_deviation(x), 2),
    grouped.niqr: (lambda x: 0.7413 * stats.iqr(x), 2),
    grouped.distinct: (lambda x: len(set(x)), 0),
}


def whole(function, values):
    return function(np.array(values, dtype=float), np.array([len(values)]))[0]


@pytest.mark.parametrize("function", ORACLES)
@pytest.mark.parametrize("sizes", [[], [0], [1], [9], [0, 0], [0, 3, 0, 1, 2, 8, 5, 0], [4] * 30])
def test_aggregates_agree_with_numpy_group_by_group(function, sizes):
    rng = np.random.default_rng(1)
    groups = [(rng.choice([0, -5000, 200]) + rng.normal(size=n)).round(1) for n in sizes]
    oracle, least = ORACLES[function]
    found = function(np.concatenate([[], *groups]), np.array(sizes, dtype=np.intp))
    assert_allclose(found, [oracle(x) if len(x) >= least else np.nan for x in groups], rtol=1e-9, atol=1e-12)


def test_positions_are_the_first_of_ties_and_skip_empty_groups():
    x, sizes = np.array([2.0, 1, 1, 2, 7, 5, 9, 9]), np.array([0, 4, 1, 0, 3, 0])
    assert_array_equal(grouped.position_of_min(x, sizes), [-1, 1, 4, -1, 5, -1])
    assert_array_equal(grouped.position_of_max(x, sizes), [-1, 0, 4, -1, 6, -1])
    assert_array_equal(grouped.position_of_max(np.empty(0), np.array([0])), [-1])


@pytest.mark.parametrize("value", [0.0, 0.1, -7.3, 1 / 3, 1e12 + 0.4, 1.7e-30, 6.02214076e23, 1e300])
def test_identical_readings_have_their_own_mean_and_no_spread(value):
    assert whole(grouped.mean, [value] * 7) == value
    assert [whole(f, [value] * 7) for f in (grouped.stdev, grouped.mad_e, grouped.niqr)] == [0, 0, 0]


def test_rounding_error_is_not_reported_as_a_result():
    assert whole(grouped.stdev, [0.3, 0.1 + 0.2, 0.3]) == 0
    assert whole(grouped.mad_e, [0.3, 0.1 + 0.2, 0.3, 0.1 + 0.2, 9]) == 0
    assert whole(grouped.total, [0.1, 0.2, -0.3]) == 0
    assert whole(grouped.mean, [0.1, 0.2, -0.3]) == 0


def test_nist_numacc4():
    """NIST Statistical Reference Datasets, NumAcc4: certified values."""
    x = [10000000.2] + [10000000.1, 10000000.3] * 500
    assert whole(grouped.mean, x) == pytest.approx(10000000.2, rel=1e-15)
    assert whole(grouped.stdev, x) == pytest.approx(0.1, rel=1e-14)


@pytest.mark.parametrize("digits", [5, 10, 14, 15])
def test_stiff_groups_agree_with_decimal_arithmetic(digits):
    rng = np.random.default_rng(digits)
    groups = [
        [Decimal(int(sign * (base + k))).scaleb(exponent) for k in rng.integers(0, 30, 6)]
        for base in (10 ** (digits - 1), 10**digits - 31)
        for sign in (1, -1)
        for exponent in range(-20, 10, 3)
    ]
    found = grouped.stdev(np.array(groups, dtype=float).ravel(), np.full(len(groups), 6))
    assert_allclose(found, [float(statistics.stdev(group)) for group in groups], rtol=1e-13)


def test_overflow_is_missing():
    assert np.isnan(whole(grouped.total, [1e308, 1e308]))
    assert np.isnan(whole(grouped.variance, [1e200, -1e200]))


def test_pearson_agrees_with_scipy_and_is_exact_on_a_line():
    x, y = np.random.default_rng(2).normal(size=(2, 20))
    assert spread.pearson(x, y) == pytest.approx(stats.pearsonr(x, y).statistic, rel=1e-12)
    assert spread.pearson(x, 0.7 - 0.3 * x) == -1


@pytest.mark.parametrize("x", [[], [1.0], [0.1, 0.1, 0.1]])
def test_pearson_needs_spread(x):
    assert np.isnan(spread.pearson(np.array(x), np.arange(float(len(x)))))


def test_pooled_stdev_weights_groups_by_their_degrees_of_freedom():
    x, group = np.array([1.0, 10, 3, 12, 14, 99]), np.array([7.5, -1, 7.5, -1, -1, 3])
    assert spread.pooled_stdev(x, group) == pytest.approx(np.sqrt((2 + 8) / 3))
    assert np.isnan(spread.pooled_stdev(x, x))
    assert np.isnan(spread.pooled_stdev(x[:0], group[:0]))

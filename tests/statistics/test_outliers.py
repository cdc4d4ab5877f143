import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from measurand.statistics.outliers import (
    bartlett,
    bartlett_kept,
    cochran_critical,
    grubbs_critical,
    grubbs_outlier,
)

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

SYNTHETIC = np.linspace(9.5, 10.5, 40).round(2)


def test_nist_handbook_grubbs():
    """NIST/SEMATECH e-Handbook, 1.3.5.17.1."""
    x = np.array([199.31, 199.53, 200.19, 200.82, 201.92, 201.95, 202.18, 245.57])
    assert grubbs_critical(8, 0.05, sides=1) == pytest.approx(2.032, abs=5e-4)
    assert_array_equal(grubbs_outlier(x, 0.05), x > 245)


def test_critical_values_broadcast_and_agree_with_scipy():
    n, alpha = np.array([[3.0], [10], [40]]), np.array([0.01, 0.05])
    t = stats.t.isf(alpha / (2 * n), n - 2)
    assert_allclose(grubbs_critical(n, alpha), (n - 1) * t / np.sqrt(n * (n - 2 + t**2)), rtol=1e-9)
    assert_allclose(cochran_critical(n, 4, alpha), stats.beta.isf(alpha / n, 1.5, 1.5 * (n - 1)), rtol=1e-9)


def test_critical_values_of_impossible_tests_are_missing():
    assert np.isnan(grubbs_critical(*np.array([[2, 0.05, 2], [0, 0.05, 2], [9, 5, 2], [9, 0.05, 3]]).T)).all()
    assert np.isnan(cochran_critical(*np.array([[1, 2, 0.05], [5, 1, 0.05], [5, 2, 0], [9, 2, 5]]).T)).all()


@pytest.mark.parametrize("outliers", [[], [100, 20], [15, 15], [5, 15]])
def test_grubbs_repeats_in_any_row_order(outliers):
    for seed in range(4):
        x = np.random.default_rng(seed).permutation(np.append(SYNTHETIC, outliers))
        assert_array_equal(grubbs_outlier(x, 0.01), np.isin(x, outliers))


@pytest.mark.parametrize("x", [[], [1], [1, 99], [0.1] * 9, [0.3] * 9 + [0.1 + 0.2]])
def test_grubbs_needs_three_values_and_real_spread(x):
    assert_array_equal(grubbs_outlier(np.array(x, dtype=float), 0.05), [False] * len(x))


@pytest.mark.parametrize("seed", range(5))
def test_bartlett_agrees_with_scipy(seed):
    rng = np.random.default_rng(seed)
    samples = [rng.normal(0, rng.uniform(1, 3), n) for n in rng.integers(2, 15, 6)]
    found = bartlett(np.array([x.std(ddof=1) for x in samples]), np.array([float(len(x)) for x in samples]))
    assert_allclose([found.statistic, found.p, found.df], [*stats.bartlett(*samples), 5], rtol=1e-10)


def test_bartlett_of_equal_variances_is_exactly_zero():
    found = bartlett(np.array([0.3, 0.1 + 0.2, 0.3]), np.array([4.0, 7, 9]))
    assert (found.statistic, found.p) == (0, 1)


@pytest.mark.parametrize(("s", "n"), [([], []), ([1], [5]), ([0, 1], [5, 5]), ([1, 2], [1, 5])])
def test_bartlett_of_degenerate_groups_is_missing(s, n):
    found = bartlett(np.array(s, dtype=float), np.array(n, dtype=float))
    assert np.isnan([found.statistic, found.p]).all()


@pytest.mark.parametrize(
    ("s", "n", "kept"),
    [
        ([], [], []),
        ([1, 1.1, 0.9], [10, 10, 10], [1, 1, 1]),
        ([1, 1.1, 0.9, 9, 0.1], [10] * 5, [1, 1, 1, 0, 0]),
        ([1, 1.1, 0.9, 9, 9], [10] * 5, [1, 1, 1, 0, 0]),
        ([0.5, 1, 1, 2], [10] * 4, [1, 1, 1, 0]),
        ([1, 9], [10, 20], [0, 1]),
        ([0, 1, 1, 1], [10, 1, 10, 10], [0, 0, 1, 1]),
    ],
)
def test_bartlett_drops_the_farthest_groups_in_any_row_order(s, n, kept):
    s, n = np.array(s, dtype=float), np.array(n, dtype=float)
    assert_array_equal(bartlett_kept(s, n, 0.01), kept)
    assert_array_equal(bartlett_kept(s[::-1] * 1e-3, n[::-1], 0.01), kept[::-1])

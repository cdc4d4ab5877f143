from dataclasses import astuple

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from measurand.statistics.robust import algorithm_a, algorithm_s, q_hampel

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

# ISO 13528:2022, E.3: atrazine in drinking water.
ATRAZINE = np.fromstring(
    "0.04 0.055 0.178 0.202 0.206 0.227 0.228 0.23 0.23 0.235 0.236 0.237 0.243 0.244 0.245 0.2555 0.26 "
    "0.264 0.267 0.27 0.273 0.274 0.274 0.278 0.2811 0.287 0.287 0.288 0.289 0.295 0.296 0.311 0.331 0.4246",
    sep=" ",
)


def q_by_listing_all_pairs(whole_numbers):
    i, j = np.triu_indices(len(whole_numbers), 1)
    steps, counts = np.unique(abs(whole_numbers[i] - whole_numbers[j]), return_counts=True)
    h = counts.cumsum() / len(i)
    tied = h[0] if steps[0] == 0 else 0
    g = (h + np.append(0, h[:-1])) / 2
    quartile = np.interp(0.25 + 0.75 * tied, np.append(0, g[steps > 0]), np.append(0, steps[steps > 0]))
    return quartile / (2**0.5 * stats.norm.ppf(0.625 + 0.375 * tied))


def psi_sum(x, mean, s):
    return np.interp((x - mean) / s, [-4.5, -3, -1.5, 1.5, 3, 4.5], [0, -1.5, -1.5, 1.5, 1.5, 0]).sum()


def test_iso_13528_atrazine():
    assert_allclose(astuple(algorithm_a(ATRAZINE)), [0.2570, 0.0395, 6], atol=5e-5)
    assert_allclose(astuple(q_hampel(ATRAZINE)), [0.2600, 0.0426], atol=5e-5)


def test_converged_algorithm_a_is_a_fixed_point():
    found = algorithm_a(ATRAZINE, converge=True)
    clipped = ATRAZINE.clip(found.mean - 1.5 * found.stdev, found.mean + 1.5 * found.stdev)
    assert_allclose([found.mean, found.stdev], [clipped.mean(), 1.134 * clipped.std(ddof=1)], rtol=1e-11)


def test_algorithm_a_starts_from_s_when_the_mad_is_zero():
    assert algorithm_a(np.array([7.0, 7, 7, 7, 6.8, 7.1, 7.3])).stdev > 0.05


def test_algorithm_a_has_no_stdev_when_ties_collapse_it():
    assert_array_equal(astuple(algorithm_a(np.array([7.1] * 9 + [7.3])))[:2], [7.1, np.nan])


@pytest.mark.parametrize("estimator", [lambda x: algorithm_a(x, converge=True), q_hampel])
def test_order_units_offset_and_the_size_of_a_blunder_change_nothing(estimator):
    mean, s = astuple(estimator(ATRAZINE))[:2]
    assert_allclose(astuple(estimator(ATRAZINE[::-1] * 1e-6))[:2], [mean * 1e-6, s * 1e-6], rtol=1e-11)
    assert estimator(ATRAZINE + 1e9).stdev == pytest.approx(s, rel=1e-11)
    mild, wild = (astuple(estimator(np.append(ATRAZINE, blunder)))[:2] for blunder in (-10, -1e15))
    assert_allclose(wild, mild, rtol=1e-11)


@pytest.mark.parametrize("estimator", [algorithm_a, q_hampel])
@pytest.mark.parametrize(
    ("x", "expected"), [([], [np.nan] * 2), ([0.1], [0.1, np.nan]), ([0.1] * 3, [0.1, 0])]
)
def test_too_few_or_identical_results(estimator, x, expected):
    assert_array_equal(astuple(estimator(np.array(x)))[:2], expected)


@pytest.mark.parametrize("n", [2, 3, 4, 7, 12, 40, 300])
@pytest.mark.parametrize("width", [1, 5, 1000])
def test_q_hampel_agrees_with_its_definition_in_whole_numbers(n, width):
    rng = np.random.default_rng(n)
    for offset in [0, 70, 700, 10**6] * 3:
        hundredths = np.append(np.rint(width * rng.standard_t(2, n - 2)), [-1, 2]) + offset
        found = q_hampel(hundredths / 100)
        assert found.stdev == pytest.approx(q_by_listing_all_pairs(hundredths) / 100, rel=1e-9)
        is_root = abs(psi_sum(hundredths / 100, found.mean, found.stdev)) < 1e-7
        assert is_root or found.mean == pytest.approx(np.median(hundredths) / 100)


def test_q_hampel_recovers_a_large_normal_sample():
    assert_allclose(astuple(q_hampel(np.random.default_rng(6).normal(10, 2, 20_000))), [10, 2], rtol=0.02)


@pytest.mark.parametrize(("dof", "eta", "xi"), [(1, 1.645, 1.097), (2, 1.517, 1.054), (5, 1.359, 1.027)])
def test_algorithm_s_is_the_limit_of_the_standards_iteration(dof, eta, xi):
    """The factors are those tabulated in ISO 13528, C.4; the data are synthetic."""
    s = np.array([0.0, 0.28, 0.4, 0.35, 1.98, 0.8, 0.32, 0.95, 0.49])
    pooled = np.median(s)
    for _ in range(200):
        pooled = xi * np.sqrt(np.mean(np.minimum(s, eta * pooled) ** 2))
    assert algorithm_s(s, dof) == pytest.approx(pooled, rel=2e-3)


@pytest.mark.parametrize(
    ("s", "dof", "expected"),
    [([], 1, np.nan), ([1, 2], 0, np.nan), ([-1, 2], 1, np.nan), ([0] * 9 + [1], 1, np.nan), ([0, 0], 1, 0)],
)
def test_algorithm_s_on_degenerate_input(s, dof, expected):
    assert_array_equal(algorithm_s(np.array(s, dtype=float), dof), expected)

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from measurand.statistics import distributions as d

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

X = np.array([[-2], [0.01], [0.7], [1], [3], [40]])
P = np.array([[1e-6], [0.05], [0.5], [0.975]])
DF = np.array([1, 2, 4.5, 30, 1000])

FAMILIES = [
    (d.normal_cdf, d.normal_pdf, d.normal_quantile, stats.norm, ()),
    (d.t_cdf, d.t_pdf, d.t_quantile, stats.t, (DF,)),
    (d.chi2_cdf, d.chi2_pdf, d.chi2_quantile, stats.chi2, (DF,)),
    (d.f_cdf, d.f_pdf, d.f_quantile, stats.f, (DF, DF[::-1])),
]


@pytest.mark.parametrize(("cdf", "pdf", "quantile", "oracle", "df"), FAMILIES)
def test_distributions_agree_with_scipy(cdf, pdf, quantile, oracle, df):
    assert_allclose(cdf(X, *df), oracle.cdf(X, *df), rtol=1e-9)
    assert_allclose(pdf(X, *df), oracle.pdf(X, *df), rtol=1e-9)
    assert_allclose(quantile(P, *df), oracle.ppf(P, *df), rtol=1e-9, atol=1e-15)
    assert np.isnan(quantile(np.array([[-0.1], [1], [95]]), *df)).all()


@pytest.mark.parametrize("family", FAMILIES[1:])
def test_degrees_of_freedom_must_be_positive(family):
    *functions, _, df = family
    for function in functions:
        assert np.isnan(function(0.5, *[np.array([0, -1, -np.inf])] * len(df))).all()


@pytest.mark.parametrize(
    ("functions", "limit", "near"),
    [
        (FAMILIES[1][:3], (np.inf,), (1e8,)),
        (FAMILIES[3][:3], (3, np.inf), (3, 1e8)),
        (FAMILIES[3][:3], (np.inf, 3), (1e8, 3)),
    ],
)
def test_infinite_degrees_of_freedom_are_the_limit(functions, limit, near):
    at = np.array([0.2, 0.6, 0.95])
    for function in functions:
        assert_allclose(function(at, *limit), function(at, *near), rtol=1e-5, equal_nan=False)


def test_power_agrees_with_the_noncentral_distributions():
    shift = np.array([[0.1], [5], [40]])
    expected = stats.ncf.sf(stats.f.isf(0.05, 3, DF), 3, DF, shift)
    assert_allclose(d.f_power(3, DF, shift, 0.05), expected, rtol=1e-9)
    assert_allclose(d.f_power(3, np.inf, shift, 0.05), stats.ncx2.sf(stats.chi2.isf(0.05, 3), 3, shift))


def test_power_rises_from_alpha_to_one_without_gaps():
    power = d.f_power(2, np.array([[4], [30], [324], [np.inf]]), np.append(0, np.logspace(-3, 12, 300)), 0.05)
    assert_array_equal(power[:, [0, -1]], [[0.05, 1]] * 4)
    assert (np.diff(power) >= 0).all()


@pytest.mark.parametrize("alpha", [0.01, 0.05])
def test_noncentrality_inverts_power(alpha):
    power, df2 = np.array([[alpha], [0.2], [0.8], [0.9999]]), np.append(DF, np.inf)
    reached = d.f_power(4, df2, d.f_noncentrality(4, df2, power, alpha), alpha)
    assert_allclose(reached, np.broadcast_to(power, reached.shape), rtol=1e-9)


def test_impossible_power_questions_are_missing():
    assert np.isnan(
        d.f_power(*np.array([[2, 9, -1, 0.05], [2, 9, 0, 0], [2, 9, 1, 1], [0, 9, 0, 0.05]]).T)
    ).all()
    assert np.isnan(d.f_noncentrality(2, 9, np.array([0.01, 1, 80]), 0.05)).all()

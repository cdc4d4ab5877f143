import numpy as np
import pytest
from scipy import stats

from studies import ALIASES, adopted, close, replicates, report, status


def run(data, conc="mg/kg", **inputs):
    return adopted("precision", conc).run({"replicates": data}, inputs)


def grubbs(n, alpha):
    t = stats.t.ppf(alpha / n, n - 2)
    return (n - 1) / np.sqrt(n) * np.sqrt(t**2 / (n - 2 + t**2))


@pytest.mark.parametrize("conc", ALIASES)
def test_figures_of_unequal_series_in_any_unit(conc):
    data = replicates()
    groups, n = np.split(data["result"], [10, 22]), np.array([10, 12, 11])
    within = sum(group.var() * len(group) for group in groups) / 30
    between = within * (stats.f_oneway(*groups).statistic - 1) / ((33 - np.sum(n**2) / 33) / 2)
    mean, s_r, s_i = data["result"].mean(), np.sqrt(within), np.sqrt(within + between)
    horwitz = 2 ** (1 - 0.5 * np.log10(mean * 1e-6))
    expected = {
        "s_r": s_r,
        "s_between": np.sqrt(between),
        "s_I": s_i,
        "cv_r": 100 * s_r / mean,
        "cv_I": 100 * s_i / mean,
        "repeatability_limit": 2.8 * s_r,
        "horwitz": horwitz,
        "horrat": 100 * s_i / mean / horwitz,
    }
    tables = run(data, conc, unit_fraction=1e-6).tables
    assert [tables["levels"][name][0] for name in expected] == close(list(expected.values()))
    series = tables["series_summary"]
    assert series["grubbs_low"] == close([-stats.zscore(group, ddof=1).min() for group in groups])
    assert series["grubbs_high"] == close([stats.zscore(group, ddof=1).max() for group in groups])
    assert series["grubbs_limit"] == close(grubbs(n, 0.05))


def test_two_sided_grubbs():
    limits = run(replicates(), grubbs_sides=2).tables["series_summary"]["grubbs_limit"]
    assert limits == close(grubbs(np.array([10, 12, 11]), 0.025))


@pytest.mark.parametrize("mean", [10, -10])
@pytest.mark.parametrize(("limit", "expected"), [(1, "fail"), (10, "pass")])
def test_limits_judge_the_size_of_the_cv(mean, limit, expected):
    found = run(replicates(mean=mean), cv_r_max=limit, cv_I_max=limit)
    assert status(found, "levels.repeatable") == status(found, "levels.reproducible") == expected


def test_a_gross_error_is_named_and_kept(tmp_path):
    data = replicates()
    assert run(data).verdict == "pass"
    data["result"][12] = 7
    found = run(data)
    assert status(found, "series_summary.no_gross_error") == "fail"
    assert found.tables["levels"]["mean"] == close([data["result"].mean()])
    assert "series B: Grubbs' test points to a gross error" in report(found, tmp_path).replace("’", "'")


def test_duplicates_pass_only_where_the_laboratory_allows_them():
    data = replicates((2, 2, 2))
    assert status(run(data), "series_summary.enough_replicates") == "fail"
    assert run(data, min_replicates=2).verdict == "pass"


def test_one_series_gives_no_intermediate_precision(tmp_path):
    found = run(replicates((10,)), cv_r_max=10, cv_I_max=10)
    assert (status(found, "levels.repeatable"), found.verdict) == ("pass", "incomplete")
    assert "only one series" in report(found, tmp_path)


def test_identical_results_never_pass(tmp_path):
    found = run({**replicates(), "result": [0.1] * 33}, cv_r_max=10)
    assert (status(found, "levels.repeatable"), found.verdict) == ("not_evaluated", "incomplete")
    assert "identical or too few" in report(found, tmp_path)

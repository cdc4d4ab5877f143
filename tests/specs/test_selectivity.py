import pytest
from scipy import stats

from studies import ALIASES, adopted, close, normal, report, status

PURE = normal(1, 10, 0.05, 6)


def run(results, pure=PURE, conc="mg/kg"):
    interferences = {"component": ["iron"] * len(results), "result": results}
    return adopted("selectivity", conc).run(
        {"pure_solution": {"result": pure}, "interferences": interferences}
    )


@pytest.mark.parametrize("conc", ALIASES)
def test_welch_test_in_any_unit(conc):
    results = normal(2, 9.9, 0.2, 4)
    welch, row = stats.ttest_ind(results, PURE, equal_var=False), run(results, conc=conc).tables["components"]
    assert [row[name][0] for name in ("relative_difference", "t", "df", "t_critical")] == close(
        [
            100 * (results.mean() / PURE.mean() - 1),
            abs(welch.statistic),
            welch.df,
            stats.t.ppf(0.975, welch.df),
        ]
    )


@pytest.mark.parametrize(
    ("mean", "s", "verdict", "insignificant"),
    [
        (10, 0.05, "pass", "pass"),
        (10.3, 0.05, "pass", "fail"),
        (9, 0.05, "fail", "fail"),
        (9, 2, "fail", "pass"),
    ],
)
def test_size_decides_and_significance_advises(mean, s, verdict, insignificant):
    found = run([mean - s, mean, mean + s])
    assert status(found, "components.no_interference") == found.verdict == verdict
    assert status(found, "components.not_significant") == insignificant


def test_too_few_results_fail():
    assert status(run([10, 10.1]), "components.enough_replicates") == "fail"
    assert status(run(PURE, pure=[10]), "components.enough_replicates") == "fail"


@pytest.mark.parametrize("pure", [[0.1] * 3, [-1, 0, 1]])
def test_identical_results_or_a_zero_mean_are_not_judged(pure, tmp_path):
    found = run([0.1] * 3, pure)
    assert found.verdict == "incomplete"
    assert "iron cannot be judged" in report(found, tmp_path)

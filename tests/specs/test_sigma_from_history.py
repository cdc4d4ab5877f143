import numpy as np
import pytest

import measurand
import proficiency_oracle as oracle
from proficiency_rounds import assert_rows, columns, earlier_results, run, status

SPEC = measurand.load("sigma-from-history")


def history(spreads, size=8, score=0):
    return [
        {"measurand": "m", "round": f"R{number}", "result": 10 + spread * (-1) ** index, "score": score}
        for number, spread in enumerate(spreads)
        for index in range(size)
    ]


def line(points, name="m"):
    return [
        {"measurand": name, "round": f"R{k}", "x_pt": x, "sigma_pt": y} for k, (x, y) in enumerate(points)
    ]


@pytest.mark.parametrize("unit", ["1", "mg/L", "mg/kg", "%", "°C"])
def test_agrees_with_the_oracle_in_every_unit(unit, tmp_path):
    (tmp_path / "own.yaml").write_text(
        f"extends: sigma-from-history\nunits: {{unit: '{unit}'}}", encoding="utf-8"
    )
    rng, tables, expected = np.random.default_rng(3), {"history": [], "rounds": [], "measurands": []}, []
    for name in "abcdefghijkl":
        results = earlier_results(rng, name, 20, rng.choice([1, 1, 1, 0.1, 6], 6))
        rounds = line([(x, x / 20 + rng.uniform(0, 0.2)) for x in (5, 12, 30, 41)], name)
        tables["history"] += results
        tables["rounds"] += rounds
        tables["measurands"].append({"measurand": name, "x_pt": 20})
        pooled, read = oracle.sigma_history(results), oracle.sigma_regression(rounds, 20)
        expected.append({"sigma_history": pooled, "sigma_regression": read, "sigma_pt": pooled or read})
    outcome = run(measurand.load(tmp_path / "own.yaml"), **tables)
    assert_rows(outcome, "statistics", expected)
    assert not outcome.warnings


@pytest.mark.parametrize("spreads", [[1, 1, 1], [1, 1, 1, 20], [0, 1, 1, 1], [0.01, 1, 1, 1, 50]])
def test_rounds_that_differ_are_dropped(spreads):
    outcome = run(SPEC, history=history(spreads))
    assert columns(outcome, "history_rounds", "kept") == [spread == 1 for spread in spreads]
    assert columns(outcome, "statistics", "sigma_pt") == pytest.approx([(8 / 7) ** 0.5])
    assert outcome.verdict == "pass"


@pytest.mark.parametrize(
    "rows",
    [
        history([1, 1]),
        history([1, 1, 20]),
        history([0, 0, 0]),
        history([1] * 4, size=7),
        history([1] * 3, score=-2),
    ],
)
def test_too_little_history_gives_no_sigma(rows):
    outcome = run(SPEC, history=rows)
    assert (status(outcome, "statistics.sigma_found"), outcome.verdict) == ("fail", "fail")


def test_the_least_number_of_results():
    assert run(SPEC, {"history_min_results": 25}, history=history([1, 1, 1])).verdict == "fail"


@pytest.mark.parametrize(
    ("points", "x_pt", "sigma", "within"),
    [
        ([(1, 0.1), (3, 0.3)], 2, 0.2, "pass"),
        ([(1, 0.1), (2, 0.2), (3, 0.3)], 5, 0.5, "fail"),
        ([(1, 0.3), (2, 0.2), (3, 0.1)], 5, None, "fail"),
        ([(2, 0.1), (2, 0.2), (2, 0.3)], 2, None, "not_applicable"),
    ],
)
def test_the_line(points, x_pt, sigma, within):
    outcome = run(SPEC, rounds=line(points), measurands=[{"measurand": "m", "x_pt": x_pt}])
    assert columns(outcome, "statistics", "sigma_pt") == pytest.approx([sigma])
    assert status(outcome, "statistics.not_extrapolated") == within


def test_no_data_is_no_pass():
    assert status(run(SPEC), "has_data") == "fail"

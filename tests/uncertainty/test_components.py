import math

import pytest
from scipy import stats

from sheets import codes, error, run


def spec(entry):
    return f"inputs:\n  x: {entry}\n  cv: 2 %\n  n: 4\nresults: [x]"


@pytest.mark.parametrize(
    ("component", "u"),
    [
        ("standard: 0.3", 0.3),
        ("standard: 0,3", 0.3),
        ("expanded: 0.3, k: 3", 0.1),
        ("expanded: 0.3, probability: 95 %", 0.3 / stats.norm.ppf(0.975)),
        ("expanded: 0.3, probability: 0.99, dof: n + 1", 0.3 / stats.t.ppf(0.995, 5)),
        ("rectangular: 0.3", stats.uniform(scale=0.6).std()),
        ("rectangular: 0.3, inexact: 0.06", math.sqrt(0.03 + 0.0004)),
        ("triangular: 0.3", stats.triang(0.5, scale=0.6).std()),
        ("trapezoidal: 0.3, beta: 0.5", stats.trapezoid(0.25, 0.75, scale=0.6).std()),
        ("u_shaped: 0.3", stats.arcsine(scale=0.6).std()),
        ("resolution: 0.1", stats.uniform(scale=0.1).std()),
        ("standard: 5 mg", 0.005),
        ("standard: '5 [mg]'", 0.005),
        ("standard: 2 %", 1),
        ("standard: cv", 1),
        ("standard: 0.02, relative: true", 1),
        ("standard: abs(x) * 2 %", 1),
        ("standard: cv / sqrt(n), relative: true", 0.5),
    ],
)
def test_standard_uncertainty(component, u):
    assert run(spec(f"{{value: -50, unit: g, uncertainty: {{{component}}}}}")).results[
        "x"
    ].u == pytest.approx(u)


@pytest.mark.parametrize(
    ("entry", "advice"),
    [
        ("{value: 95 %, uncertainty: {standard: 2 %}}", "relative"),
        ("{value: 5, uncertainty: {standard: x * 2 %}}", "relative"),
        ("{value: 5 g, uncertainty: {standard: cv / sqrt(n)}}", "relative"),
        ("{value: 5 g, uncertainty: {standard: 2 %, relative: false}}", "in g"),
        ("{value: 5 g, uncertainty: {standard: 2 mL}}", "mL"),
        ("{value: 5, uncertainty: {standard: 1 - n}}", "negative"),
        ("{value: 5, uncertainty: 0.1}", "standard: 0.05"),
        ("{value: 5, uncertainty: {label: Drift}}", "no amount"),
        ("{value: 5, uncertainty: {standard: 1, k: 2}}", "expanded"),
        ("{value: 5, uncertainty: {expanded: 1, k: 0}}", "k must"),
        ("{value: 5, uncertainty: {expanded: 1, probability: 95}}", "95 %"),
        ("{value: 5, uncertainty: {trapezoidal: 1}}", "beta"),
        ("{value: 5, uncertainty: {standard: 1, dof: 0}}", "dof"),
        ("{value: 5, uncertainty: {standard: u(x)}}", "circle"),
        ("{value: 5, observations: [1, 2]}", "both"),
    ],
)
def test_mistake(entry, advice):
    message = error(spec(entry))
    assert advice in message
    assert "spec.yaml:2" in message


def test_an_amount_may_name_what_is_computed_from_its_input():
    result = run(
        "inputs: {x: {value: 3, uncertainty: {standard: y / 60}}}\nformulas: {y: 2 * x}\nresults: [y]"
    )
    assert result.results["y"].u == pytest.approx(0.2)


def test_an_amount_that_is_a_ratio_of_masses_is_converted():
    text = "inputs: {x: {value: 50 mg/kg, uncertainty: {standard: s / m}}, s: 2 µg, m: 1 g}\nresults: [x]"
    assert run(text).results["x"].u == pytest.approx(2)


def test_a_missing_amount_is_no_zero():
    result = run("inputs: {x: {value: 3, uncertainty: {standard: s}}, s: {optional: true}}\nresults: [x]")
    assert (result.results["x"].u, result.verdict) == (None, "incomplete")


def test_a_derivative_that_does_not_exist_is_no_pass():
    result = run(
        "inputs: {x: {value: 0, uncertainty: {standard: 1}}}\nformulas: {y: sqrt(x)}\nresults: "
        "[y]\ncriteria: {ok: U(y) < 9}"
    )
    assert (result.criteria["ok"].status, result.verdict) == ("not_evaluated", "incomplete")
    assert "undefined" in codes(result)


def test_an_untaken_branch_does_not_spoil_the_derivative():
    result = run(
        "inputs: {x: {value: -4, uncertainty: {standard: 0.1}}}\nformulas: {y: 'if(x > 0, sqrt(x), 3 "
        "* x)'}\nresults: [y]"
    )
    assert result.results["y"].u == pytest.approx(0.3)


def test_a_budget_keeps_zero_sensitivities_but_not_untaken_branches():
    result = run("""
        inputs:
          a: {value: 0, uncertainty: {standard: 1}}
          b: {value: 1, uncertainty: {standard: 0.01}}
          c: {value: 1, uncertainty: {standard: 1}}
        formulas: {y: 'if(b > 0, a * b, c)'}
        results: [y]
    """)
    assert [(line.input, line.sensitivity) for line in result.results["y"].budget] == [("a", 1), ("b", 0)]


def test_infinite_degrees_of_freedom_compare():
    result = run(
        "inputs: {x: {value: 1, uncertainty: {standard: 1}}}\n"
        "formulas: {nu: dof(x), many: nu >= 10, few: nu <= 10, t: 't_quantile(0.975, nu)'}"
    )
    assert [result.values[name] for name in ("nu", "many", "few")] == [None, True, False]
    assert result.values["t"] == pytest.approx(stats.norm.ppf(0.975))


def test_whole_inputs_keep_their_stated_correlation():
    result = run("""
        inputs:
          a: {value: 1, uncertainty: [{standard: 3}, {standard: 4, dof: 20}]}
          b: {observations: [1, 2, 3], uncertainty: {rectangular: 2}}
        correlations: [{between: [a, b], r: -0.7}]
        formulas: {r: 'correlation(a, b)', u_a: u(a), nu: dof(a + b), alone: dof(a)}
    """)
    assert [result.values[name] for name in ("r", "u_a", "nu")] == pytest.approx([-0.7, 5, 2])
    assert result.values["alone"] == pytest.approx(5**4 / (4**4 / 20))


def test_full_correlation_cancels():
    result = run("""
        inputs:
          a: {value: 1, uncertainty: {standard: 0.3}}
          b: {value: 1, uncertainty: {standard: 0.3}}
        correlations: [{between: [a, b], r: 1}]
        formulas: {y: u(a - b)}
    """)
    assert result.values["y"] == pytest.approx(0, abs=1e-15)


def test_u_follows_the_results_own_coverage():
    result = run("""
        inputs: {x: {value: 1, uncertainty: {standard: 1, dof: 4.9}}}
        formulas: {own: U(x), general: U(x + 0)}
        results: {x: {coverage: {probability: 95 %}}}
        coverage: {k: 3}
    """)
    assert (result.values["own"], result.values["general"]) == (pytest.approx(stats.t.ppf(0.975, 4)), 3)
    assert "low-dof" not in codes(result)


@pytest.mark.parametrize(
    ("value", "u", "rounding", "statement"),
    [
        (10.05762, 0.0498, "{}", "10.06 ± 0.10"),
        (12345.6, 117, "{}", "12350 ± 230"),
        (2.675, 0.0625, "{}", "2.68 ± 0.13"),
        (-0.001, 0.25, "{}", "0.00 ± 0.50"),
        (-2.5, 5, "{}", "-3 ± 10"),
        (1.23456, 0.035, "{digits: 1, mode: up}", "1.23 ± 0.07"),
        (1.23456, 0.0455, "{digits: 1, mode: up}", "1.2 ± 0.1"),
        (6.02214e23, 5e18, "{}", "(6.02214 ± 0.00010)e23"),
    ],
)
def test_statement(value, u, rounding, statement):
    text = f"inputs: {{x: {{value: {value}, uncertainty: {{standard: {u}}}}}}}\nresults: [x]\nrounding: {rounding}"
    assert run(text).results["x"].statement == statement

"""The worked examples against the same models written for GTC."""

from functools import cache
from math import sqrt

import GTC
import pytest
from GTC import type_a, ureal

import measurand

load = cache(measurand.load)


def rectangular(value, half_width, dof=GTC.inf):
    return ureal(value, half_width / sqrt(3), dof)


def triangular(value, half_width):
    return ureal(value, half_width / sqrt(6))


def cadmium():
    volume = triangular(100, 0.1) + ureal(0, 0.02) + rectangular(0, 100 * 2.1e-4 * 4)
    return {"c": 1000 * ureal(100.28, 0.05) * rectangular(0.9999, 0.0001) / volume}


def end_gauge():
    standard = ureal(50000623, 25, 18)
    difference = ureal(215, 5.8, 24) + ureal(0, 3.9, 5) + ureal(0, 6.7, 8)
    theta = ureal(-0.1, 0.2) + ureal(0, 0.5 / sqrt(2))
    strain = rectangular(0, 1e-6, 50) * theta + rectangular(11.5e-6, 2e-6) * rectangular(0, 0.05, 2)
    return {"l": standard + difference - standard * strain}


def impedance():
    volts, milliamperes, phase = type_a.multi_estimate_real(
        [
            [5.007, 4.994, 5.005, 4.990, 4.999],
            [19.663, 19.639, 19.640, 19.685, 19.678],
            [1.0456, 1.0438, 1.0468, 1.0428, 1.0433],
        ]
    )
    ohms = 1000 * volts / milliamperes
    return {"R": ohms * GTC.cos(phase), "X": ohms * GTC.sin(phase), "Z": ohms}


def thermometer():
    points = load("gum-h3-thermometer").run().tables["points"]
    intercept, slope = type_a.line_fit((points["t"] - 20).tolist(), points["b"].tolist()).a_b
    return {"b_x": intercept + 10 * slope}


def titration():
    atoms = [(8, 12.0107, 8e-4), (5, 1.00794, 7e-5), (4, 15.9994, 3e-4), (1, 39.0983, 1e-4)]
    molar_mass = sum(count * rectangular(mass, limit) for count, mass, limit in atoms)
    mass = rectangular(0.3888, 0.15e-3) - rectangular(0, 0.15e-3)
    volume = triangular(18.64, 0.03) + ureal(0, 0.006)
    return {"c": 1000 * mass * rectangular(1, 5e-4) * ureal(1, 5e-4) / (molar_mass * volume)}


def weight():
    corrections = rectangular(0, 0.015) + rectangular(0, 0.01) + rectangular(0, 0.01)
    return {"m_X": ureal(10000.005, 0.0225) + ureal(0.02, 0.025 / sqrt(3)) + corrections}


def solids():
    clean, loaded = (ureal(mass, 0.15, independent=False) for mass in (124.6, 142.9))
    GTC.set_correlation(0.8, clean, loaded)
    blank = type_a.estimate([-0.2, -0.1, -0.3, 0.0, -0.2, -0.1])
    litres = (triangular(500, 2.5) + rectangular(0, 2.5)) / 1000
    return {"rho": (loaded - clean - blank) / litres * ureal(1, 0.025, 20)}


def pipette():
    readings = [998.42, 997.65, 999.10, 998.03, 998.77, 997.31, 998.58, 999.24, 997.92, 998.36]
    mass = type_a.estimate(readings) + ureal(0, 0.03) + rectangular(0.04, 0.02)
    t, air = rectangular(21.4, 0.3), rectangular(1.19, 0.03)
    water = 999.97495 * (1 - (t - 3.983035) ** 2 * (t + 301.797) / (522528.9 * (t + 69.34881)))
    expansion = 1 - rectangular(2.4e-4, 1.2e-4) * (t - 20)
    return {"V": 1000 * mass * (1 - air / 8000) / (water - air) * expansion + rectangular(0, 0.7)}


MODELS = {
    "cadmium-standard": cadmium,
    "gum-h1-end-gauge": end_gauge,
    "gum-h2-impedance": impedance,
    "gum-h3-thermometer": thermometer,
    "naoh-titration": titration,
    "weight-calibration": weight,
    "suspended-solids": solids,
    "pipette-calibration": pipette,
}


@pytest.mark.parametrize("name", MODELS)
def test_results_agree_with_gtc(name):
    run, expected = load(name).run(), MODELS[name]()
    assert set(run.results) == set(expected)
    for cell, oracle in expected.items():
        found = run.results[cell]
        assert (found.value, found.u) == pytest.approx((oracle.x, oracle.u), rel=1e-9)
        assert (found.dof or GTC.inf) == pytest.approx(oracle.df, rel=1e-9)
    assert run.verdict == "pass"
    # The GUM itself discusses the second-order terms of the end gauge.
    assert {warning.code for warning in run.warnings} <= ({"nonlinear"} if "h1" in name else set())


@pytest.mark.parametrize(
    ("name", "inputs", "criterion"),
    [
        ("cadmium-standard", {"m": 10}, "fit_for_purpose"),
        ("gum-h1-end-gauge", {"U_max": "0.09 µm"}, "fit_for_purpose"),
        ("gum-h2-impedance", {"U_max": 0.7}, "fit_for_purpose"),
        ("gum-h3-thermometer", {"t_x": 35}, "fit_for_purpose"),
        ("naoh-titration", {"m": 0.1, "V": 4.8}, "fit_for_purpose"),
        ("weight-calibration", {"MPE": 160}, "fit_for_purpose"),
        ("weight-calibration", {"delta_m": -460}, "conforms"),
        ("suspended-solids", {"m_2": 129}, "enough_residue"),
        ("suspended-solids", {"m_2": 123}, "fit_for_purpose"),
        ("pipette-calibration", {"V_set": 1009}, "accurate"),
        ("pipette-calibration", {"cv_max": 0.05}, "repeatable"),
    ],
)
def test_each_criterion_can_fail(name, inputs, criterion):
    run = load(name).run(inputs=inputs)
    assert (run.criteria[criterion].status, run.verdict) == ("fail", "fail")


@pytest.mark.parametrize(("reading", "status"), [(24, "pass"), (30, "fail"), (21, "fail")])
def test_extrapolating_the_thermometer_is_pointed_out(reading, status):
    assert load("gum-h3-thermometer").run(inputs={"t_x": reading}).criteria["in_range"].status == status

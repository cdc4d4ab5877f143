"""What the tests of the validation studies share."""

from functools import cache

import numpy as np
import pytest

from sheets import load

ALIASES = ['"1"', "mg/L", "mg/kg", '"%"', "°C"]


@cache
def adopted(name, conc="mg/kg", more=""):
    return load(f"extends: {name}\nunits: {{conc: {conc}}}\n{more}")


def close(expected):
    return pytest.approx(np.asarray(expected, float), rel=1e-8, abs=1e-12, nan_ok=True)


def status(run, name):
    return run.criteria[name].status


def report(run, tmp_path, lang="en"):
    """The report's text, with plain spaces."""
    run.save(tmp_path / "report.md", lang=lang)
    return " ".join((tmp_path / "report.md").read_text(encoding="utf-8").replace("\\", "").split())


def normal(seed, mean, s, n):
    return np.random.default_rng(seed).normal(mean, s, n)


def standards(levels=(1, 2, 4, 6, 8, 10), n=6, slope=20.0, bend=0.0, s=0.3):
    conc = np.repeat(np.array(levels, float), n)
    return {"conc": conc, "signal": slope * conc + bend * conc**2 + normal(1, 0, s, len(conc))}


def replicates(sizes=(10, 12, 11), shifts=(0, 0.3, -0.2), mean=10.0):
    series = np.repeat(list("ABC")[: len(sizes)], sizes)
    result = np.repeat(shifts[: len(sizes)], sizes) + normal(2, mean, 0.2, sum(sizes))
    return {"series": series.tolist(), "result": result}


def recoveries(recovery=1.0, reference=5.0, cv=0.02, level="spike", n=6):
    result = normal(1, reference * recovery, reference * cv, n) + 0.5
    return [
        {
            "level": level,
            "result": x,
            "reference": reference,
            "u_reference": reference / 100,
            "background": 0.5,
        }
        for x in result.tolist()
    ]

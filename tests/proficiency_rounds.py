"""Data and comparisons shared by the tests of proficiency-test and its parts. Tables are lists of dicts."""

import math

import pytest


def run(spec, inputs=None, **tables):
    data = {
        name: {
            key: [row.get(key) for row in rows] for key in dict.fromkeys(key for row in rows for key in row)
        }
        for name, rows in tables.items()
        if rows
    }
    return spec.run(data=data, inputs=inputs or {})


def columns(outcome, table, name):
    values = outcome.tables[table][name].tolist()
    return [None if isinstance(value, float) and math.isnan(value) else value for value in values]


def rows_of(outcome, table):
    found = {name: columns(outcome, table, name) for name in outcome.tables[table]}
    return [dict(zip(found, row, strict=True)) for row in zip(*found.values(), strict=True)]


def status(outcome, criterion):
    return outcome.criteria[criterion].status


def assert_rows(outcome, table, expected):
    for found, row in zip(rows_of(outcome, table), expected, strict=True):
        for name, value in row.items():
            wanted = pytest.approx(value, rel=1e-8, abs=1e-10) if isinstance(value, float) else value
            assert found[name] == wanted, (name, row)


def item_readings(rng, measurand, level, within, between=0, items=10):
    return [
        {"measurand": measurand, "item": f"B{item}", "result": float(mean + rng.normal(0, within))}
        for item, mean in enumerate(rng.normal(level, between, items))
        for _ in range(2)
    ]


def earlier_results(rng, measurand, level, sigmas):
    return [
        {"measurand": measurand, "round": f"R{number}", "result": float(level + z * sigma), "score": float(z)}
        for number, sigma in enumerate(sigmas)
        for z in rng.normal(size=rng.integers(7, 16))
    ]

import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from measurand.report import numbers
from measurand.uncertainty.rounding import Rounded


@pytest.mark.parametrize(
    ("value", "options", "english"),
    [
        (0.835199, {}, "0.8352"),
        (1002.69972, {}, "1002.70"),
        (0.1 + 0.2, {}, "0.3"),
        (123456789.4, {}, "123456789"),
        (0.999964, {}, "0.999964"),
        (-1.23456e-9, {}, "−1.235×10⁻⁹"),
        (-1.23456e-9, {"plain": True}, "-1.235e-9"),
        (2.675, {"places": 2}, "2.68"),
        (-0.0001, {"places": 2}, "0.00"),
        (0.10004, {"digits": 3}, "0.100"),
        (1.7e308, {}, "1.7×10³⁰⁸"),
        (0.0, {}, "0"),
        (1000000, {}, "1000000"),
    ],
)
def test_number(value, options, english):
    assert numbers.number(value, **options) == english
    assert numbers.number(value, "pl", **options) == english.replace(".", ",")


@pytest.mark.parametrize("value", [None, math.nan, math.inf, -math.inf])
def test_what_is_not_a_number_is_a_dash(value):
    assert numbers.number(value) == numbers.beside(value, 0.1) == "–"
    assert numbers.apart(value, 2.0) == ("–", "2")


def test_entered_digits_are_kept():
    assert numbers.as_typed(1000000000000.4) == "1000000000000.4"


def test_a_value_ends_at_the_third_digit_of_its_uncertainty():
    assert numbers.beside(50000838.1234, 31.7) == "50000838.1"


@pytest.mark.parametrize(
    ("found", "limit", "shown"),
    [
        (2.0004, 2, ("2.0004", "2")),
        (0.9989999, 0.999, ("0.9989999", "0.999")),
        ((10.4 - 10) / 0.2, 2, ("2", "2")),
        (2.30601, 2.306004135, ("2.30601", "2.30600")),
        (1, 12.34567, ("1", "12.34567")),
    ],
)
def test_found_beside_its_limit(found, limit, shown):
    assert numbers.apart(found, limit) == shown


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.floats(-1e20, 1e20).filter(lambda x: abs(x) > 1e-20), st.floats(-11.5, 0), st.sampled_from([-1, 1]))
def test_found_is_printed_on_its_own_side_of_the_limit(limit, gap, side):
    found = limit + side * abs(limit) * 10**gap
    first, second = map(Decimal, numbers.apart(found, limit, plain=True))
    assert first.compare(second) == side


@pytest.mark.parametrize(
    ("values", "typed", "shown"),
    [
        ([1.5, 2.0, None, 10.25], True, ["1.50", "2.00", "–", "10.25"]),
        ([10.000123456, 10.000345678], False, ["10.00012", "10.00035"]),
        ([1234.5678, 0.00123456], False, ["1234.57", "0.00123456"]),
        ([3.0, 12.0], False, ["3", "12"]),
        ([1000000000000.4, 0.123456789], True, ["1000000000000.4", "0.123456789"]),
    ],
)
def test_columns(values, typed, shown):
    style = numbers.column_format(values, typed=typed)
    assert [numbers.number(value, **style) for value in values] == shown


def test_degrees_of_freedom_are_never_rounded_up():
    assert [numbers.dof(dof) for dof in (9.99, 4.0, 3.9999999999, 250.7, math.inf)] == [
        "9.9",
        "4",
        "4",
        "250",
        "∞",
    ]


def test_statements():
    assert numbers.statement(Rounded("1002.7", "1.7"), "mg/L {Cd}", "pl") == "(1002,7 ± 1,7) mg/L Cd"
    assert numbers.statement(Rounded("-1.60", "0.12", -19), "C") == "(−1.60 ± 0.12)×10⁻¹⁹ C"
    assert numbers.statement(None, "C") == "–"


def test_two_limits_are_told_apart_from_each_other():
    limits = [100.000312345, 100.000412345]
    digits = numbers.digits_apart(100.00212, limits)
    assert [numbers.number(limit, digits=digits) for limit in limits] == ["100.0003", "100.0004"]


def test_binary_noise_and_carries_add_no_digits():
    assert numbers.column_format([0.935 - 0.932, 0.768 - 0.772], typed=False) == {"places": 3}
    assert numbers.number(6.415 - 6.416, digits=3) == "−0.001"
    assert numbers.number(0.09996, digits=2) == "0.10"

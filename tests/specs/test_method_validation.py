import numpy as np
import openpyxl
import pytest

from studies import ALIASES, adopted, close, normal, recoveries, replicates, report, standards, status


def rows(columns):
    plain = (np.asarray(column).tolist() for column in columns.values())
    return [dict(zip(columns, row, strict=True)) for row in zip(*plain, strict=True)]


DATA = {
    "blanks": rows({"result": normal(3, 0.02, 0.01, 10)}),
    "standards": rows(standards()),
    "replicates": rows(replicates()),
    "recoveries": recoveries(),
    "pure_solution": rows({"result": [5.0, 5.1, 4.9]}),
    "interferences": rows({"component": ["iron"] * 3, "result": [5.05, 5.1, 4.9]}),
}
FIT = "is fit for its intended use"


def run(data=DATA, conc="mg/kg", **inputs):
    return adopted("method-validation", conc).run(data, inputs)


def without(*names):
    return {name: table for name, table in DATA.items() if name not in names}


@pytest.mark.parametrize("conc", ALIASES)
def test_the_parts_feed_the_uncertainty_in_any_unit(conc):
    cv = adopted("precision").run({"replicates": DATA["replicates"]}).tables["levels"]["cv_I"][0]
    biases = np.array([20 * (row["result"] - 5.5) for row in DATA["recoveries"]])
    found = run(conc=conc)
    assert found.values["U"] == close(2 * np.sqrt(cv**2 + biases.mean() ** 2 + biases.var(ddof=1) / 6 + 1))
    assert found.verdict == "pass"


def test_a_workbook_with_polish_names_gives_a_statement_of_fitness(tmp_path):
    sheets = ["Próbki ślepe", "Wzorce", "Precyzja", "Odzysk", "Czysty roztwór", "Selektywność"]
    polish = {"result": "Wynik", "conc": "Stężenie", "signal": "Sygnał", "series": "Seria", "level": "Poziom"}
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, table in zip(sheets, DATA.values(), strict=True):
        sheet = book.create_sheet(name)
        for row in ([polish.get(key, key) for key in table[0]], *(list(row.values()) for row in table)):
            sheet.append(row)
    book.save(tmp_path / "walidacja.xlsx")
    found = run(tmp_path / "walidacja.xlsx", range_low=1, range_high=10)
    assert (found.verdict, found.warnings) == ("pass", ())
    text = report(found, tmp_path, "pl")
    assert "Metoda została zwalidowana" in text
    assert "Następujących wymagań nie ustalono" in text


@pytest.mark.parametrize(
    ("absent", "study", "verification"),
    [
        (["blanks"], "detection", "pass"),
        (["standards"], "linearity", "incomplete"),
        (["replicates"], "precision", "incomplete"),
        (["recoveries"], "trueness", "incomplete"),
        (["pure_solution", "interferences"], "selectivity", "pass"),
    ],
)
def test_a_study_that_the_purpose_needs_cannot_be_skipped(absent, study, verification):
    found = run(without(*absent))
    assert (status(found, f"{study}_studied"), found.verdict) == ("not_evaluated", "incomplete")
    assert all(own.status != "pass" for name, own in found.criteria.items() if name.startswith(f"{study}."))
    assert run(without(*absent), purpose="verification").verdict == verification


@pytest.mark.parametrize("data", [{}, without("blanks")])
def test_an_incomplete_report_names_the_gaps_and_declares_nothing(data, tmp_path):
    text = report(run(data), tmp_path)
    assert "LOD and LOQ: **NOT STUDIED, although required**" in text
    assert FIT not in text


def test_standards_are_a_study_of_the_limits_only_when_chosen():
    assert run(without("blanks"), lod_method="residual").verdict == "pass"
    assert run(without("blanks"), purpose="verification", loq_max=1).verdict == "incomplete"


def test_the_limits_can_have_standards_of_their_own():
    low = standards((0.1, 0.2, 0.3), slope=10, s=0.01)
    values = run({**DATA, "detection.standards": low}).values
    assert (round(values["detection.b"]), round(values["linearity.slope"])) == (10, 20)


@pytest.mark.parametrize(
    ("name", "failing", "passing", "criterion"),
    [
        ("loq_max", 0.01, 1, "detection.loq_low_enough"),
        ("range_high", 11, 10, "linearity.covers_range"),
        ("range_low", 0.01, 1, "range_quantifiable"),
        ("cv_r_max", 1, 5, "precision.levels.repeatable"),
        ("cv_I_max", 1, 5, "precision.levels.reproducible"),
        ("interference_max", 0.1, 1, "selectivity.components.no_interference"),
        ("U_max", 1, 20, "uncertainty.meets_target"),
    ],
)
def test_limits_reach_the_parts(name, failing, passing, criterion):
    assert [status(run(**{name: limit}), criterion) for limit in (failing, passing)] == ["fail", "pass"]


def test_each_analyte_has_its_own_limits_and_gaps(tmp_path):
    data = {
        name: [
            {**row, "analyte": analyte}
            for analyte in ("Cd", "Pb", "Zn")
            for row in table
            if (analyte, name) != ("Zn", "recoveries")
        ]
        for name, table in DATA.items()
    }
    limits = "each: analyte\ntables: {limits: {rows: [{analyte: Pb, cv_r_max: 1}]}}"
    found = adopted("method-validation", more=limits).run(data, {"cv_r_max": 5})
    assert [one.verdict for one in found.each.values()] == ["pass", "fail", "incomplete"]
    text = report(found, tmp_path)
    assert text.index("Summary") < text.index("Analyte: Cd")
    for sentence in (f"{FIT} for: Cd.", "not met for: Pb.", "incomplete for: Zn."):
        assert sentence in text

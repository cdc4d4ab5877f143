import csv
import io

import numpy as np
import pytest

import sheets
from measurand.errors import ReportError
from measurand.report.csv_output import csv_output

SAMPLES = """
inputs: {f: 2}
tables:
  samples:
    columns:
      code: text
      day: {type: date, optional: true}
      spiked: {type: boolean, optional: true}
      x: {unit: "mg/L {N}", optional: true, uncertainty: {standard: 0.06}}
    formulas: {c: f * x}
    criteria: {low: "c < 3 [mg/L]"}
results: [samples.c]
"""
DATA = {"code": ["007", "żółć; b", "c"], "day": ["2026-01-31", "2026-02-01 10:30", None]}
DATA |= {"spiked": [True, False, None], "x": [1.234, 1.0, None]}


def run(folder, spec, data=None):
    return sheets.run(spec, folder, data=data)._outcome


def written(outcome, table=None, lang="en"):
    return b"".join(csv_output(outcome, table, lang))


def rows(content, separator=","):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=separator))


def test_a_table_has_units_uncertainties_statements_and_statuses(tmp_path):
    content = written(run(tmp_path, SAMPLES, {"samples": DATA}))
    assert content.startswith(b"\xef\xbb\xbf")
    header, first, second, third = rows(content)
    assert [name.removesuffix(" [mg/L {N}]") for name in header] == [
        *("code", "day", "spiked", "x", "c", "c.u", "c.U", "c.statement", "low.status")
    ]
    assert first == [
        "007",
        "2026-01-31",
        "TRUE",
        "1.234",
        "2.468",
        "0.12",
        "0.24",
        "(2.47 ± 0.24) mg/L {N}",
        "pass",
    ]
    assert second[:4] == ["żółć; b", "2026-02-01 10:30:00", "FALSE", "1"]
    assert third == ["c", *[""] * 7, "not evaluated"]


def test_polish_has_semicolons_and_decimal_commas(tmp_path):
    first = rows(written(run(tmp_path, SAMPLES, {"samples": DATA}), lang="pl"), ";")[1]
    assert first[2:] == ["PRAWDA", "1,234", "2,468", "0,12", "0,24", "(2,47 ± 0,24) mg/L {N}", "spełnione"]


@pytest.mark.parametrize("lang", ["en", "pl"])
def test_measurand_reads_it_back_exactly(tmp_path, lang):
    size = 9000
    random = np.random.default_rng(1)
    data = {name: values * (size // 3) for name, values in DATA.items()}
    data["x"] = random.normal(size=size) * 10.0 ** random.integers(-20, 20, size)
    data["code"][:4] = ['say "a"', "-20C", "=A1", "a;@b"]
    before = run(tmp_path, SAMPLES, {"samples": data})
    (tmp_path / "out.csv").write_bytes(written(before, lang=lang))
    after = run(tmp_path, SAMPLES, {"samples": tmp_path / "out.csv"})
    for name, cell in before.tables["samples"].columns.items():
        assert after.tables["samples"].columns[name].values() == cell.values()


@pytest.mark.parametrize("lang", ["en", "pl"])
@pytest.mark.parametrize("separator", ",;\t")
def test_no_text_starts_like_a_formula_however_the_file_is_split(tmp_path, lang, separator):
    codes = ["=1+1", "+A1", "-A1", "@SUM(A1)", "a;=A1", "a,=A1", "a\t=A1", "a\n=A1", 'a;"=A1']
    spec = "tables: {t: {columns: {code: text, x: {uncertainty: {standard: 1}}}}}\nresults: [t.x]"
    content = written(run(tmp_path, spec, {"t": {"code": codes, "x": [-5.0] * len(codes)}}), lang=lang)
    starts = {field for row in rows(content, separator) for field in row if field.startswith(tuple("=+-@"))}
    assert starts <= {"-5"}


def test_a_spec_without_tables_gives_its_cells(tmp_path):
    spec = """
inputs: {m: {label: =Mass, value: 4, unit: g, uncertainty: {standard: 0.5}}}
formulas: {half: m / 2}
results: [half]
"""
    assert rows(written(run(tmp_path, spec)))[1:] == [
        ["m", "'=Mass", "4", "g", "", "", "", "", ""],
        ["half", "", "2", "g", "0.25", "", "2", "0.5", "(2.00 ± 0.50) g"],
    ]


def test_the_last_table_is_the_default_and_an_unknown_one_is_refused_at_once(tmp_path):
    spec = SAMPLES.replace("results:", "  codes: {from: samples, by: code}\nresults:")
    outcome = run(tmp_path, spec, {"samples": DATA})
    assert rows(written(outcome))[0] == ["code"]
    with pytest.raises(ReportError, match='Did you mean "samples"'):
        csv_output(outcome, "sample", "en")


def test_the_runs_of_each_are_stacked(tmp_path):
    spec = "each: metal\ntables: {t: {columns: {x: number}, formulas: {d: x - mean(x)}}}"
    outcome = run(tmp_path, spec, {"t": {"metal": ["Pb", "Cd", "Pb"], "x": [1.0, 5.0, 2.0]}})
    assert rows(written(outcome)) == [
        ["metal", "x", "d"],
        ["Pb", "1", "-0.5"],
        ["Pb", "2", "0.5"],
        ["Cd", "5", "0"],
    ]


def test_a_decimal_comma_is_never_left_in_doubt(tmp_path):
    spec = "tables: {t: {columns: {code: text, x: number}}}"
    content = written(run(tmp_path, spec, {"t": {"code": ["a", "b"], "x": [1.234, 2.0]}}), lang="pl")
    (tmp_path / "out.csv").write_bytes(content)
    assert run(tmp_path, spec, {"t": tmp_path / "out.csv"}).tables["t"].columns["x"].values() == [1.234, 2.0]

"""Specs come from other people. Each of these must be refused with 2 GB of memory and 30 s of CPU."""

import subprocess
import sys
import zipfile

import pytest

from measurand import limits
from sheets import formula, run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux resource limits")

CAPPED = (
    "import os, resource, sys; os.environ['OPENBLAS_NUM_THREADS'] = '1';"
    "resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)); "
    "resource.setrlimit(resource.RLIMIT_CPU, (30, 30));"
    "from measurand.cli import main; sys.exit(main())"
)
ROWS = "tables:\n  t0: {rows: [{x: 1}, {x: 2}], columns: {x: {uncertainty: {standard: 1}}}}\n"


def refusal(folder, *arguments):
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *arguments], cwd=folder, capture_output=True, text=True
    )
    assert (done.returncode, done.stdout) == (2, "")
    assert "Traceback" not in done.stderr
    return done.stderr


def doubled(times):
    return ROWS + "".join(f"  t{i + 1}: {{from: [t{i}, t{i}]}}\n" for i in range(times))


def nested(pattern, times, core="1"):
    for _ in range(times):
        core = pattern.format(core)
    return core


HOSTILE = {
    "size": (lambda: "#" * (limits.SPEC_BYTES + 1), "bytes"),
    "aliases": (
        lambda: (
            "meta:\n  a0: &a0 [x, x]\n"
            + "".join(f"  a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(12))
        ),
        "items",
    ),
    "own alias": (lambda: "meta: &a {b: *a}", "alias"),
    "nesting": (lambda: "meta: " + "[" * 100_000, "nested"),
    "brackets": (lambda: formula("(" * 100_000), "nested"),
    "operators": (lambda: formula(nested("if(true or true and 0 < 1 + 2 * {}, 1)", 30)), "nested"),
    "signs": (lambda: formula("-" * 100_000 + "1"), "nested"),
    "tower": (lambda: formula("9^9^9^9"), "power"),
    "unit power": (lambda: formula("((1 [km])^2000)^2000"), "power"),
    "repeated operands": (lambda: formula(nested("if(0 < {} < 2, 1)", 35)), "operations"),
    "extends itself": (lambda: "extends: spec.yaml", "circle"),
    "uses itself": (lambda: "uses: {a: spec.yaml, b: spec.yaml}", "circle"),
    "many parts": (
        lambda: "uses:\n" + "".join(f"  p{i}: cadmium-standard\n" for i in range(5000)),
        "at most",
    ),
    "many mistakes": (
        lambda: "formulas:\n" + "".join(f"  a{i}: b{i}\n" for i in range(20_000)),
        "more mistakes",
    ),
    "rows": (lambda: doubled(38), "rows"),
    "pairs": (
        lambda: doubled(13) + "  a: {from: t13, formulas: {i: row(), n: 'count(t13.x, where = t13.x < i)'}}",
        "pairs",
    ),
    "trials": (lambda: "monte_carlo: {trials: 1e12}", "trials"),
    "device": (lambda: "tables: {d: {file: ., columns: {x: number}}}", "ordinary file"),
}


@pytest.mark.parametrize("kind", HOSTILE)
def test_refusal(kind, tmp_path):
    make, word = HOSTILE[kind]
    (tmp_path / "spec.yaml").write_text(make(), encoding="utf-8")
    assert word in refusal(tmp_path, "run", "spec.yaml", "--json")


@pytest.mark.parametrize(
    "command", [("verify", "bomb.zip"), ("run", "precision", "--data", "replicates=bomb.zip")]
)
def test_an_archive_that_unpacks_to_too_much(command, tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(1_000_000))
        archive.writestr("record.json", "{}")
        archive.filelist[0].file_size = limits.UNPACKED_BYTES + 1
    assert f"{limits.UNPACKED_BYTES:,}" in refusal(tmp_path, *command)


def test_the_deepest_formula_allowed_runs(tmp_path):
    deepest = nested("if(x > 9 or x > 0 and 0 < 1 + x * {}, x, 0)", limits.OPERATOR_DEPTH // 6, "x")
    result = run(formula(deepest, "{x: {value: 2, uncertainty: {standard: 0.1}}}") + "results: [y]")
    assert (result.values["y"], result.results["y"].u) == (2, 0.1)
    result.save(tmp_path / "report.md")

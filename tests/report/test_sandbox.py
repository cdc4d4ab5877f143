"""Mistakes in templates, and what a template may not do."""

import pytest

from measurand.errors import MeasurandError, ReportError
from measurand.report import allowance, templating
from measurand.report.documents import ReportOptions, render_template
from measurand.wording import Text, topic


@pytest.fixture
def render(tmp_path):
    folder = tmp_path / "own"
    folder.mkdir()

    def rendered(source, lang="en", encoding="utf-8", **context):
        (folder / "t.j2").write_bytes(source.encode(encoding))
        return render_template(str(folder / "t.j2"), context, "md", ReportOptions(lang)).decode().strip()

    rendered.folder = folder
    return rendered


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ nothing }}", '"nothing" is undefined'),
        ("{{ words.heading }}", 'Did you mean "headings"?'),
        ('{% extends "page" %}{% block bodi %}x{% endblock %}', 'Did you mean "body"?'),
        ("{% if %}", "Expected an expression"),
        ("{{ 1 | rounded }}", 'No filter named "rounded"'),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ show.fields(3) }}", "not iterable"),
        ("{{ 'a {b}' | fill(c=1) }}", "names {b}"),
        ("{{ 'a +' | math }}", "ends too early"),
        ("{% include 'absent.j2' %}", 'no template "absent.j2"'),
        ("{{ show }}", "cannot be printed"),
        ("{{ words.__class__.x }}", "__class__"),
        ("{{ words.clear() }}", "clear"),
        ("{{ '{}'.format(1) }}", "format"),
        ("{{ 'x'.center(10**10) }}", "center"),
        ("{{ '%9999999999s' % 'x' }}", "does not format"),
        ("{{ 9 ** (9 ** 9) }}", "too large"),
        ("{{ 'x' * 10**10 }}", "characters"),
        ("{{ ([1] * 10**10) | length }}", "at most"),
        ("{{ range(10**9) | list }}", "Range too big"),
        ("{% macro f() %}{{ f() }}{% endmacro %}{{ f() }}", "calls itself"),
        ("{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}", "steps"),
        (
            "{% set n = namespace(s='x') %}{% for a in range(99) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
            "characters",
        ),
        ("{% for a in range(9999) %}" + "x" * 9999 + "{% endfor %}", "characters"),
    ],
    ids=lambda value: value[:30],
)
def test_errors_give_file_line_and_cause(render, source, cause, monkeypatch):
    monkeypatch.setattr(allowance, "MOST_STEPS", 100_000)
    with pytest.raises(ReportError) as raised:
        render(f"First line\n\n{source}\n")
    (problem,) = raised.value.problems
    assert cause in problem.message
    assert problem.place.file.endswith("t.j2")
    assert problem.place.line == 3 or "characters" in cause


def test_includes_stay_in_the_templates_folder(render):
    (render.folder / "sub").mkdir()
    (render.folder / "sub" / "near.j2").write_text("near")
    (render.folder.parent / "far.j2").write_text("far")
    assert render("{% include 'sub/near.j2' %}{% include 'absent.j2' ignore missing %}") == "near"
    for name in ("../far.j2", (render.folder.parent / "far.j2").as_posix()):
        with pytest.raises(ReportError, match="no template"):
            render(f"{{% include '{name}' %}}")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_template_saved_by_notepad(render, encoding):
    assert render("**żółć**\r\n\r\n{{ 1.5 }}", "pl", encoding) == "**żółć**\n\n1,5"


def test_a_template_in_a_legacy_encoding_is_refused(render):
    with pytest.raises(MeasurandError, match=r"t\.j2:2: .*UTF-8"):
        render("a\nżółć", encoding="cp1250")


def test_fill(render):
    prose = Text((("en", "no"), ("pl", "{a:2}; {a:3f}; {{b}}; {$ s_r}; {c}")))
    filled = render("{{ prose | fill({'a': 1.23456}, c='*') }}", "pl", prose=prose)
    assert filled == r"1,2; 1,235; {b}; $s_{\text{r}}$; \*"


def test_a_field_may_share_its_name_with_a_method(render):
    assert render("{{ meta.items }}", meta={"items": "ten"}) == "ten"


def test_starter_is_a_bundled_template():
    assert {"protocol", "general"} <= set(templating.bundled_templates())
    assert '{% extends "base" %}' in templating.starter("protocol")
    with pytest.raises(ReportError, match='Did you mean "protocol"'):
        templating.starter("protokol")


def test_polish_has_every_word():
    def leaves(entry):
        return (
            [leaf for item in entry.values() for leaf in leaves(item)] if isinstance(entry, dict) else [entry]
        )

    pairs = zip(leaves(dict(topic("report"))), leaves(dict(topic("report", "pl"))), strict=True)
    assert {english for english, polish in pairs if english == polish} == {"Symbol", "Status"}

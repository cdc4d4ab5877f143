"""One HTML file that needs no network and runs no script."""

from html import escape

from measurand.report.formats import columns
from measurand.report.formats.document import Document
from measurand.report.formats.tree import Node, attributes, drop_heading, node
from measurand.report.pictures import data_address
from measurand.resources import TEMPLATES

_PAGE = """<!DOCTYPE html>
<html lang="{lang}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}@page {{ @top-left {{ content: {identity}; }} @bottom-right {{ content: {page}; }} }}
</style>
</head>
<body>
<main>
{body}</main>
</body>
</html>
"""


def write(document: Document) -> bytes:
    def rewrite(element: Node) -> list[Node] | None:
        if element["t"] == "Image":
            picture = document.picture(element)
            element["c"][0] = attributes(width=str(round(picture.width * 96)))
            element["c"][2][0] = data_address(picture, vector=True)
        elif element["t"] == "Table":
            drop_heading(element)
            size = columns.fit(element)
            return [node("Div", [attributes("table", f"size-{size:.0f}"), [element]])]
        return None

    before, rest = document.words["page"].split("{page}")
    middle, after = rest.split("{pages}")
    return _PAGE.format(
        lang=escape(document.lang),
        title=escape(document.identity),
        style=(TEMPLATES / "layout" / "report.css").read_text(encoding="utf-8"),
        identity=_css_text(document.identity),
        page=f"{_css_text(before)} counter(page) {_css_text(middle)} counter(pages) {_css_text(after)}",
        body=document.converted(rewrite, "html5", "--mathml").decode().replace("\r\n", "\n"),
    ).encode()


def _css_text(text: str) -> str:
    return (
        '"' + "".join(each if each.isalnum() or each == " " else f"\\{ord(each):06x} " for each in text) + '"'
    )

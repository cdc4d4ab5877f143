"""Reading the text back from each kind of document."""

import html
import io
import re
import zipfile

FORMATS = ("md", "html", "pdf", "docx")


def text_of(content, format):
    """The visible text, with each run of white space as one space."""
    if format == "pdf":
        from pypdf import PdfReader

        text = "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    elif format == "docx":
        text = _untagged(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode(), "w:p")
    elif format == "html":
        body = re.sub(r"<annotation.*?</annotation>", "", content.decode().partition("<body>")[2])
        text = _untagged(body.replace("<br>", " "), "p|td|th|li|h[1-6]")
    else:
        from markdown_it import MarkdownIt

        text = _untagged(
            MarkdownIt("commonmark").enable("table").render(content.decode()), "p|td|th|li|h[1-6]"
        )
    return " ".join(text.split())


def _untagged(markup, blocks):
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(rf"</(?:{blocks})>|<w:br ?/>", " ", markup)))

"""Keeps a template's Markdown apart from the text that is filled into it.

The punctuation and line ends that a template itself holds are moved to lone surrogates, which no decoded
file contains. Whatever punctuation is left when the template has run came from a value, and is escaped.
So no filter, macro or concatenation can forget to escape, or escape twice.
"""

import re
import string

_OFFSET = 0xD800
_MARKED = {ord(character): _OFFSET + ord(character) for character in string.punctuation + "\n"}
_UNMARKED = {_OFFSET + code: code for code in range(128)}
_NEWLINE, _SPACE, _HASH = (chr(_OFFSET + ord(character)) for character in "\n #")
_INDENT = re.compile(r"(?<=\n) +")
_SPECIAL = re.compile(rf"[\\`*_{{}}\[\]<>#+\-!|$^~&=:()]|\.(?=[ {_NEWLINE}]|$)")
_BLANK = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+")
# These would turn round the figures that follow them.
_DIRECTIONS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_NOT_TEXT = re.compile("[\ud800-\udfff\ufffe\uffff]")


def markdown(text: str) -> str:
    """`text` as Markdown to be obeyed."""
    return _INDENT.sub(lambda indent: _SPACE * len(indent[0]), text).translate(_MARKED)


# Markdown has no line break that works within a table's cell.
LINE_BREAK = markdown("[ ]{.break}")


def styled(text: str, style: str) -> str:
    return markdown("[") + text + markdown(f"]{{.{style}}}")


def strong(text: str) -> str:
    return styled(text, "strong")


def literal(text: str) -> str:
    """`text` without anything that could pass for markup; YAML's escapes can spell lone surrogates."""
    return _NOT_TEXT.sub("\ufffd", text)


def math(tex: str, *, display: bool = False) -> str:
    fence = "$$" if display else "$"
    return markdown(f"{fence}{tex}{fence}")


def trimmed(text: str) -> str:
    return text.strip(string.whitespace + _NEWLINE + _SPACE)


def on_one_line(text: str) -> str:
    return trimmed(text).replace(_NEWLINE, " ").replace(_SPACE, " ")


def demoted(text: str) -> str:
    """With every heading one level lower."""
    return re.sub(f"(?:^|(?<={_NEWLINE})){_HASH}(?={_HASH}{{0,4}} )", _HASH * 2, text)


def source(rendered: str) -> str:
    """The Markdown that a template's output stands for."""
    escaped = _SPECIAL.sub(
        lambda found: f"&#{ord(found[0])};", _BLANK.sub(" ", _DIRECTIONS.sub("", rendered))
    )
    return literal(escaped.translate(_UNMARKED))

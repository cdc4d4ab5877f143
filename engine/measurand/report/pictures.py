"""The only images that a document can hold: the run's plots and the laboratory's logo."""

import base64
import io
from dataclasses import dataclass
from pathlib import Path

from measurand import files
from measurand.errors import LimitError, ReportError
from measurand.report import markup
from measurand.report.plots import Picture

_MOST_PICTURES = 2_000
_LOGO_BYTES = 10_000_000
_LOGO_PIXELS = 900
_LOGO_INCHES = (1.9, 0.65)
_SCHEME = "picture"


@dataclass(frozen=True)
class Logo:
    content: bytes
    width: float
    height: float
    title: str = "Logo"

    def png(self) -> bytes:
        return self.content


class Gallery:
    def __init__(self) -> None:
        self._pictures: dict[str, Picture | Logo] = {}

    def add(self, picture: Picture | Logo) -> str:
        """The Markdown that shows the picture."""
        if len(self._pictures) >= _MOST_PICTURES:
            raise LimitError(f"a document may hold at most {_MOST_PICTURES:,} plots. Show fewer.")
        address = f"{_SCHEME}:{len(self._pictures)}"
        self._pictures[address] = picture
        return markup.markdown(f"![]({address})")

    def get(self, address: str) -> Picture | Logo | None:
        return self._pictures.get(address)


def encoded(picture: Picture | Logo, *, vector: bool) -> tuple[str, bytes]:
    """A file extension and the content."""
    return ("svg", picture.svg()) if vector and not isinstance(picture, Logo) else ("png", picture.png())


def data_address(picture: Picture | Logo, *, vector: bool) -> str:
    kind, content = encoded(picture, vector=vector)
    return f"data:image/{'svg+xml' if kind == 'svg' else kind};base64,{base64.b64encode(content).decode()}"


def read_logo(path: Path) -> Logo:
    """Always redrawn as a PNG, so that nothing in the file but its look reaches a document."""
    from PIL import Image, ImageOps

    content = files.read_bytes(path, None, _LOGO_BYTES)
    try:
        if path.suffix.lower() == ".svg":
            from measurand.report.formats.pdf import rasterised

            content = rasterised(content, _LOGO_PIXELS)
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as opened:
            image = (ImageOps.exif_transpose(opened) or opened).convert("RGBA")
    except (OSError, ValueError, RuntimeError, SyntaxError, Image.DecompressionBombError):
        raise ReportError(
            f'the logo "{path}" is not a PNG, JPEG or SVG picture that can be read. Save it again as PNG.'
        ) from None
    image.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
    image.info.clear()
    redrawn = io.BytesIO()
    image.save(redrawn, "PNG")
    scale = min(_LOGO_INCHES[0] / image.width, _LOGO_INCHES[1] / image.height)
    return Logo(redrawn.getvalue(), image.width * scale, image.height * scale)

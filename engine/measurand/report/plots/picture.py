"""A plot that is painted when its bytes are asked for, the same way on every machine."""

import io
import re
import threading
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure

WIDTH = 6.3
FONT_POINTS = 8.0

_DOTS_PER_INCH = {"svg": 200, "png": 250}
_METADATA: dict[str, dict[str, Any]] = {
    "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
    "png": {"Software": None},
}
_STYLE = {
    "font.size": FONT_POINTS,
    "text.parse_math": False,
    "svg.hashsalt": "measurand",
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#e2e2e2",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
    "agg.path.chunksize": 2000,
}
# matplotlib keeps its settings and its fonts in globals.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Picture:
    """`width` and `height` are in inches. `title` is the caption, which is not drawn."""

    title: str
    height: float
    paint: Callable[["Figure"], None]
    width: float = WIDTH

    def svg(self) -> bytes:
        """Letters are outlines, so the picture needs no font."""
        return _compact(self._saved("svg").decode()).encode()

    def png(self) -> bytes:
        return self._saved("png")

    def _saved(self, kind: str) -> bytes:
        with _ONE_AT_A_TIME:
            from matplotlib import rc_context
            from matplotlib.figure import Figure

            with rc_context(_settings()), warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
                figure = Figure((self.width, self.height))
                self.paint(figure)
                content = io.BytesIO()
                figure.savefig(content, format=kind, dpi=_DOTS_PER_INCH[kind], metadata=_METADATA[kind])
        return content.getvalue()


@cache
def _settings() -> Any:
    from matplotlib import rcParamsDefault

    return {key: rcParamsDefault[key] for key in rcParamsDefault if key != "backend"} | _STYLE


def _compact(svg: str) -> str:
    """Without comments, the document type, indents, and coordinates finer than a hundredth of a point."""

    def shortened(attribute: re.Match[str]) -> str:
        return re.sub(r"(\.\d\d)\d+", r"\1", attribute[0])

    svg = re.sub(r"<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r' (?:d|x|y)="[^"]*"|translate\([^)]*\)', shortened, svg)
    return re.sub(r"\s+", " ", svg).replace("> <", "><")

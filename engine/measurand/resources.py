"""Where the bundled specs and templates are: in the package when installed, else in the checkout."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent.parent

SPECS = _ROOT / "specs"
TEMPLATES = _ROOT / "templates"


def bundled_specs() -> dict[str, Path]:
    """Bundled specs by name. Files in subfolders are their data and shared parts."""
    return {path.stem: path for path in sorted(SPECS.glob("*.yaml"), key=lambda path: path.stem)}


def shown_name(path: Path) -> str:
    """What messages and reports call a file. Where Measurand is installed is nobody's business."""
    return path.name if is_bundled(path) else os.path.normpath(path)


def is_bundled(path: Path) -> bool:
    resolved = path.resolve()
    return resolved.is_relative_to(SPECS) or resolved.is_relative_to(TEMPLATES)

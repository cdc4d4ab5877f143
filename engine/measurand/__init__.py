"""Measurement models and acceptance criteria as YAML. Only the names in `__all__` are public."""

from typing import TYPE_CHECKING, Any

from measurand.errors import MeasurandError
from measurand.version import __version__

if TYPE_CHECKING:
    from measurand._api import Run, Spec, load

__all__ = ["MeasurandError", "Run", "Spec", "__version__", "load"]


def __getattr__(name: str) -> Any:
    # Late, so that `measurand --help` imports no numerics.
    if name in __all__:
        from measurand import _api

        return getattr(_api, name)
    raise AttributeError(f"module 'measurand' has no attribute {name!r}")

"""The versions of the software that takes part in a calculation."""

import platform
from importlib import metadata

from measurand.version import __version__

_LIBRARIES = ("numpy", "scipy", "sympy", "Pint", "PyYAML", "Jinja2")


def versions() -> dict[str, str]:
    """Nothing here names the computer or its user."""
    found = {"Measurand": __version__, "Python": platform.python_version()}
    for name in _LIBRARIES:
        try:
            found[name] = metadata.version(name)
        except metadata.PackageNotFoundError:
            continue
    return found | {"system": f"{platform.system()} {platform.machine()}"}

"""How shared code reads what differs between editions. It never tests an edition's name."""

import importlib
import importlib.util
from functools import cache
from types import ModuleType
from typing import TypeVar

from frpcalc.sheet.provenance import Edition

T = TypeVar("T")


@cache
def _module(package: str, name: str) -> ModuleType | None:
    path = f"{package}.{name}"
    return importlib.import_module(path) if package and importlib.util.find_spec(path) else None


def declared(edition: Edition, module: str, name: str, default: T) -> T:
    """Return the constant `name` from a module of the edition's own package, or `default` if it declares none."""
    return getattr(_module(edition.package, module), name, default)

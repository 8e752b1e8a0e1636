"""A hash of all that shapes an output other than its inputs: the program and its libraries."""

import sys
from functools import cache
from importlib.metadata import version

from frpcalc.cache import digest
from frpcalc.paths import PACKAGE, TEMPLATES

LIBRARIES = (
    "handcalcs", "pint", "papermill", "nbformat", "nbconvert", "jinja2", "pypandoc-binary", "typst", "pikepdf",
    "pypdfium2", "openpyxl", "numpy", "matplotlib", "pillow",
)  # fmt: skip


@cache
def fingerprint() -> str:
    files = list(PACKAGE.rglob("*.p[yo]"))  # modules and catalogues
    files += [path for path in (TEMPLATES / "report").rglob("*") if path.is_file()]
    code = (part for path in sorted(files) for part in (path.name, path.read_bytes()))
    return digest(sys.version, *map(version, LIBRARIES), *code)

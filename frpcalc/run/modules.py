"""Finds the Python modules that lie beside a project's own templates and that those import."""

import re
from collections.abc import Iterable
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place
from frpcalc.run.template import Template


def imported_modules(folder: Path, templates: Iterable[Template]) -> dict[Path, bytes]:
    """Return each such file with its text, in a fixed order, and with the same line endings on every system.

    A module or a package counts if its name stands anywhere in a template's code, or in a module that counts. That
    takes in `%run` and `importlib` too, and it does no harm to count one that is named and never imported.
    """
    templates = list(templates)
    places = {folder, *(template.path.parent for template in templates)}
    beside = [path for place in places for path in place.iterdir() if path.suffix == ".py" or path.is_dir()]
    unread = [cell.source for template in templates for cell in template.cells if cell.kind == "code"]
    found: dict[Path, bytes] = {}
    while unread:
        text = unread.pop()
        for path in (path for path in beside if re.search(rf"(?<!\w){re.escape(path.stem)}(?!\w)", text)):
            for file in _files(path) - found.keys():
                found[file] = _read(file)
                unread.append(found[file].decode("utf-8", "replace"))
    return {path: found[path] for path in sorted(found, key=Path.as_posix)}


def _files(module: Path) -> set[Path]:
    """Return a module's file, or those of a package, less hidden ones such as an editor's locks and checkpoints."""
    files = module.rglob("*.py") if module.is_dir() else [module]
    visible = (file for file in files if not any(part[0] == "." for part in file.relative_to(module.parent).parts))
    return set(filter(Path.is_file, visible))


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes().replace(b"\r\n", b"\n")
    except OSError as error:
        cause = f"a template imports it, and it cannot be read ({error.strerror})"
        raise InputError(Fault("", cause, "check that it is a file that you may read", Place(str(path)))) from None

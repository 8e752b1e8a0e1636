"""What an output folder remembers: the hash of each file that a command wrote there."""

import json
from collections.abc import Hashable
from pathlib import Path

from frpcalc.cache import digest

PRIVATE = ".frpcalc"


def hash_of(path: Path) -> str | None:
    """Return the hash of a file, or None if there is no such file."""
    return digest(path.read_bytes()) if path.is_file() else None


def identity(path: Path) -> Hashable:
    """Return a value that is equal for two paths to one file, whatever their case or the links on the way."""
    try:
        status = path.stat()
    except OSError:
        return path.absolute()
    return (status.st_dev, status.st_ino) if status.st_ino else path.resolve()  # some network drives number no files


def read_record(record: Path) -> dict[str, object]:
    """Return the entries of a JSON file. One that is missing or damaged has none."""
    try:
        return dict(json.loads(record.read_bytes()))
    except (OSError, ValueError, TypeError, RecursionError):
        return {}


def listed(folder: Path, record: Path) -> dict[str, object]:
    """Return a record's entries by file name, less any that would lead out of the folder."""
    root = folder.resolve()
    return {name: entry for name, entry in read_record(record).items() if (root / name).resolve().is_relative_to(root)}


def written(*folders: Path) -> set[tuple[str, str]]:
    """Return the name and the hash of every file that any command has recorded in these folders."""
    records = (read_record(record) for folder in folders for record in (folder / PRIVATE).glob("*.json"))
    return {(name, known) for record in records for name, known in record.items() if isinstance(known, str)}

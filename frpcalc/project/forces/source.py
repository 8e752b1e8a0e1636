"""The project file's key `forces`: where the table is, and which of its combinations to take."""

import glob
from dataclasses import dataclass
from pathlib import Path

from frpcalc.errors import Place, quote
from frpcalc.parsing.numerals import DecimalMark
from frpcalc.project import keys
from frpcalc.project.forces import limits
from frpcalc.project.forces.table import natural
from frpcalc.project.forces.units import FORCE, LENGTH, DeclaredUnits, Dimension, scale_of
from frpcalc.project.keys import STATES
from frpcalc.project.section import Section
from frpcalc.project.yaml_tree import Entries


@dataclass(frozen=True)
class ForceSource:
    """Each state holds names or patterns of combinations, in which only `*` is special."""

    files: tuple[Path, ...]
    strength: tuple[str, ...]
    service: tuple[str, ...]
    sustained: tuple[str, ...]
    place: Place
    decimal: DecimalMark | None = None
    units: DeclaredUnits | None = None


def force_source(top: Section, folder: Path) -> ForceSource | None:
    """None if the key is not given, or has faults, which are added to `top.faults`."""
    node = top.entries.get("forces")
    if not node:
        return None
    if not isinstance(node, Entries):
        remedy = 'write it like forces: {file: forces.xlsx, strength: "ULS*"}'
        top.fault("forces", "it must name both the file and its combinations", remedy)
        return None
    before = len(top.faults)
    options = top.section("forces", keys.FORCES)
    strength, service, sustained = (_texts(options, state) for state in STATES)
    if not any(node.get(state) for state in STATES):
        remedy = 'give strength, service or sustained, such as strength: "ULS*"'
        top.fault("forces", "no combination is chosen", remedy)
    if not node.get("file"):
        options.fault("file", "it is missing", "give the path of the workbook or the CSV file")
    files = {path.resolve(): path for text in _texts(options, "file") for path in _files(options, text, folder)}
    if len(files) > limits.MAX_FILES:
        options.fault("file", f"it names more than {limits.MAX_FILES:,} files, which is the limit", limits.SMALLER)
    mark = keys.DECIMAL_MARKS.get(options.choice("decimal", tuple(keys.DECIMAL_MARKS)) or "")
    units = _units(options)
    if len(top.faults) > before:
        return None
    return ForceSource(tuple(files.values()), strength, service, sustained, top.entries.at("forces"), mark, units)


def _units(options: Section) -> DeclaredUnits | None:
    """Read `forces.units`, which must give both a force and a length."""
    node = options.entries.get("units")
    if not node:
        return None
    if not isinstance(node, Entries) or not all(map(node.get, keys.FORCE_UNITS)):
        options.fault("units", "it must give both a force and a length", "write it like units: {force: kN, length: m}")
        return None
    units = options.section("units", keys.FORCE_UNITS)

    def name(key: str, dimension: Dimension) -> str:
        return units.text(key) if units.read(key, lambda text: scale_of(text, dimension)) else ""

    return DeclaredUnits(name("force", FORCE), name("length", LENGTH))


def _texts(options: Section, key: str) -> tuple[str, ...]:
    value = options.entries.get(key) or []
    items = value if isinstance(value, list) else [value]
    if all(isinstance(item, str) and item.strip() for item in items):
        return tuple(dict.fromkeys(item.strip() for item in items))
    options.fault(key, "this is not a name or a list of names", "put each name in quotes")
    return ()


def _files(options: Section, text: str, folder: Path) -> list[Path]:
    """The files that a path or a pattern names, with CO2 before CO10, and without spreadsheets' lock files."""
    name = text.replace("\\", "/")
    pattern = "*".join(map(glob.escape, name.split("*")))
    try:
        names = glob.glob(pattern, root_dir=folder) if "*" in name else [name]  # noqa: PTH207 (it may be absolute)
        found = [path for each in sorted(names, key=natural) if (path := folder / each).is_file()]
    except (OSError, ValueError):  # such as a name that is too long
        found = []
    found = [path for path in found if not path.name.startswith("~$")]
    if not found:
        cause = f"no file matches {quote(text)}" if "*" in name else f"there is no file {quote(text)}"
        options.fault("file", cause, "give its path from the project file's folder")
    return found

"""Writes the vocabulary's sets of parameters into the parameters cells of the shipped templates.

A cell names its sets under `parameter_sets` in its metadata. It is given each input of those sets that it lacks, as
an optional parameter. What it has already stays as it is: its examples, its comments and its own parameters. So does
their order, which is the order of the template's warnings and faults.
"""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from frpcalc.paths import TEMPLATES
from frpcalc.sheet.parameters import assignments
from frpcalc.vocabulary.parameter_sets import PARAMETER_SETS, ParameterSet


def _line_for(name: str, names: tuple[str, ...], source: str) -> int:
    """Find the index of a new parameter's line: after the one before it in its set, or else before the next one."""
    values = assignments(source)
    if before := [values[other] for other in names[: names.index(name)] if other in values]:
        return before[-1].end_lineno or before[-1].lineno
    return next(values[other].lineno - 1 for other in names if other in values)


def _with_set(source: str, parameters: ParameterSet) -> str:
    listed = assignments(source)
    lacking = [name for name in parameters.names if name not in listed]
    if len(lacking) == len(parameters.names):
        paragraph = "\n".join([f"# {parameters.heading}", *(f"{name} = None" for name in lacking)])
        return f"{source}\n\n{paragraph}".lstrip("\n")
    for name in lacking:
        lines = source.split("\n")
        lines.insert(_line_for(name, parameters.names, source), f"{name} = None")
        source = "\n".join(lines)
    return source


def completed(source: str, sets: Iterable[ParameterSet]) -> str:
    """Return a parameters cell with every input of some sets. A set that is new to it gets a paragraph at the end."""
    for parameters in sets:
        source = _with_set(source, parameters)
    return source


def current_text(template: Path) -> str:
    """Return a template's text, with every input of its sets in its parameters cell."""
    text = template.read_text(encoding="utf-8")
    notebook = json.loads(text)
    (cell,) = (cell for cell in notebook["cells"] if "parameters" in cell["metadata"].get("tags", ()))
    names = cell["metadata"].get("parameter_sets", [])
    if unknown := [name for name in names if name not in PARAMETER_SETS]:
        raise ValueError(f"{template} names the set {unknown[0]}, which is not in frpcalc/vocabulary/parameter_sets.py")
    before = "".join(cell["source"])
    after = completed(before, (PARAMETER_SETS[name] for name in names))
    if after == before:
        return text
    cell["source"] = after.splitlines(keepends=True)
    return json.dumps(notebook, indent=1, ensure_ascii=False) + "\n"


def templates() -> Iterator[tuple[Path, str]]:
    """Yield each shipped template, with the text that it should have."""
    for path in sorted(TEMPLATES.glob("*/*.ipynb")):
        yield path, current_text(path)

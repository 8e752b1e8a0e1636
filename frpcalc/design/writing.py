"""Writes a project again, with the reinforcement that was found."""

import os
import posixpath
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path, PureWindowsPath
from typing import Any

from frpcalc.design.brief import Changes, changed, located_inputs
from frpcalc.errors import BuildError, Fault, InputError, Place
from frpcalc.members.checker import Checker
from frpcalc.members.model import located
from frpcalc.project import limits
from frpcalc.project.decoding import decode
from frpcalc.project.editing import ProjectFile
from frpcalc.project.load import load_project, schedule_source
from frpcalc.project.model import Member, Project
from frpcalc.project.schedule import read_schedule
from frpcalc.project.section import Section
from frpcalc.project.yaml_tree import YamlReader

# The keys whose values are paths from the project file's folder.
_PATHS = ("templates", "project.logo", "forces.file", "attachments.file", "previous", "confirmed")
# Those whose values are paths where there is such a file, and otherwise texts.
_TEXTS = ("scope", "language", "defaults.commentary", "materials.*.commentary", "members.commentary")


def refuse_existing(target: Path) -> None:
    """Raise `InputError` unless `target` is a new YAML file."""
    if os.path.lexists(target):
        cause = "it exists already, and design never writes over a file"
        raise InputError(Fault("--write", cause, "give a new name", Place(str(target))))
    if target.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Fault("--write", "a project file is YAML", "end its name in .yaml", Place(str(target))))


def refuse_ambiguous(project: Project) -> None:
    """Raise `InputError` if a number can be read in two ways, since the new file would hide the doubt."""
    faults = [
        replace(fault, cause=f"{fault.cause}, and --write would hide that doubt")
        for member in project.members
        for fault in located(member.ambiguous, member)
    ]
    if faults:
        raise InputError(*faults)


def write_project(checker: Checker, changes: dict[str, Changes], target: Path) -> None:
    """Write the project to a new file, with the `changes` of each member, by its id.

    A schedule's rows join `members`, and all else stays as it was typed.
    """
    project, source = checker.project, checker.project.files[0]
    file = ProjectFile(source)
    tree = file.tree
    if rows := _scheduled(checker, source):
        tree["members"] = [*(tree.get("members") or ()), *rows]
    tree.pop("schedule", None)
    for keys in (*_PATHS, *_TEXTS):
        _rebase(tree, tuple(keys.split(".")), partial(_moved, source.parent.resolve(), target, keys in _TEXTS))
    file.become(tree)
    file.set_inputs(changes)
    file.save_as(target)
    if loss := _loss(project, changes, load_project(target, lambda _: checker.catalogue.fields)):
        target.unlink()
        raise BuildError(f"{target} was not written, since {loss}")


def _loss(project: Project, changes: dict[str, Changes], written: Project) -> str | None:
    """How the new file, as it is read back, differs from what was sized."""

    def inputs(member: Member) -> dict[str, Any]:
        at = {place: local for place, local in located_inputs(member).items() if local}
        return member.inputs | {"at": at, "commentary": None}

    if written.faults:
        return f"it would have a fault: {written.faults[0]}"
    if [inputs(changed(m, changes[m.id])) for m in project.members] != list(map(inputs, written.members)):
        return "the project changed while its members were being sized. Run design again."
    texts = [[prose and prose.digest for prose in (p.scope, *p.commentary.values())] for p in (project, written)]
    if texts[0] != texts[1]:
        return "its scope or commentary would lose images from there. Write it beside the project."
    return None


def _scheduled(checker: Checker, source: Path) -> list[Any]:
    tree = YamlReader(decode(limits.read_bytes(source), source.name).text, source.name).read()
    groups = [group for group in (tree.get("defaults"), *(tree.get("materials") or {}).values()) if group]
    names = {*checker.catalogue.fields, *(name for group in groups for name in group)}
    schedule = schedule_source(Section(tree, "", tree.place, []), source.parent)
    return read_schedule(schedule, names).rows if schedule else []


def _rebase(node: Any, keys: tuple[str, ...], moved: Callable[[str], str]) -> None:
    """`*` stands for every key of a mapping, and a list for each of its items."""
    for holder in node if isinstance(node, list) else [node]:
        for key in [key for key in holder if keys[0] in (key, "*")] if isinstance(holder, dict) else ():
            if keys[1:]:
                _rebase(holder[key], keys[1:], moved)
            elif typed := holder[key]:
                holder[key] = list(map(moved, typed)) if isinstance(typed, list) else moved(typed)


def _moved(folder: Path, target: Path, only_files: bool, path: str) -> str:
    """A path may be a pattern, so it is moved as text."""
    try:
        way = Path(os.path.relpath(folder, target.resolve().parent)).as_posix()
    except ValueError:  # on another drive
        way = folder.as_posix()
    plain = path.replace("\\", "/")
    if way == "." or PureWindowsPath(path).anchor or (only_files and not os.path.isfile(folder / plain)):  # noqa: PTH113 (a text may be too long for a path)
        return path
    return posixpath.normpath(posixpath.join(way, plain))

"""The project that an output is made from: which files are its inputs, and whether earlier output was its own."""

import json
import os
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from frpcalc.build.records import PRIVATE, identity, read_record
from frpcalc.errors import Fault, InputError, Place
from frpcalc.paths import TEMPLATES
from frpcalc.project.model import Project


@dataclass(frozen=True)
class Source:
    """A project, as the source of one command's output. `results` names the output that holds its input hash."""

    project: Project
    results: str

    def is_input(self, path: Path) -> bool:
        """Return whether the project reads this file, or would read it as a template once it was written."""
        among_templates = path.suffix == ".ipynb" and identity(path.parent) in self._template_folders
        return among_templates or identity(path) in self._files

    def refuse_to_replace(self, folder: Path, names: Iterable[str]) -> None:
        """Raise `InputError` if any of the files that are to be written is an input."""
        for path in filter(self.is_input, (folder / name for name in names)):
            if path.exists():
                cause = "it is an input of this project, and an output of the same name would replace it"
                remedy = "choose another folder with --out, or give the input another name"
            else:
                cause = "this output would lie among the project's templates, and be taken for one"
                remedy = "choose another folder with --out"
            raise InputError(Fault("", cause, remedy, Place(str(path))))

    def record(self, folder: Path, owner: str, staging: Path) -> None:
        """Add a note of the project file to the staged output."""
        note = staging / _note(owner)
        note.write_text(json.dumps({"project": self._path_from(folder)}), encoding="utf-8")

    def other_project(self, folder: Path, owner: str) -> str | None:
        """Describe the project that the folder's earlier output came from, unless it is known to be this one.

        The same path or the same inputs prove that, so a project can be edited or moved. A name and a number do not,
        since the parts of one job share them.
        """
        earlier = read_record(folder / _note(owner)).get("project")
        if isinstance(earlier, str) and identity(folder.resolve() / earlier) == identity(self.project.files[0]):
            return None
        if read_record(folder / self.results).get("input_hash") == self.project.input_hash:
            return None
        if isinstance(earlier, str):
            return f"another project file, {os.path.normpath(folder.resolve() / earlier)}"
        return "other inputs, by an earlier release that did not record the project file"

    def _path_from(self, folder: Path) -> str:
        """Return a relative path, which stays true when a job is moved together with its output."""
        file = self.project.files[0].resolve()
        try:
            return Path(os.path.relpath(file, folder.resolve())).as_posix()
        except ValueError:  # on another drive
            return file.as_posix()

    @cached_property
    def _files(self) -> set[Hashable]:
        return {identity(path) for path in self.project.files if os.path.lexists(path)}

    @cached_property
    def _template_folders(self) -> set[Hashable]:
        if not (root := self.project.templates):
            return set()
        codes = {str(member.inputs.get("code")).strip().lower() for member in self.project.members}
        of_codes = (path for path in root.iterdir() if path.name.lower() in codes or (TEMPLATES / path.name).is_dir())
        return {identity(path) for path in (root, *of_codes)}


def _note(owner: str) -> str:
    return f"{PRIVATE}/{owner}.source"

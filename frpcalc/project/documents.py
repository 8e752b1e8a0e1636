"""Reads the files that a project brings into its package, beside its members."""

from pathlib import Path

from frpcalc.errors import InputError, Place, Unreadable, quote
from frpcalc.project import keys
from frpcalc.project.attachments import read_attachment
from frpcalc.project.commentary import Prose, read_prose
from frpcalc.project.model import Project
from frpcalc.project.previous import read_results
from frpcalc.project.register import read_register
from frpcalc.project.section import Section


def read_documents(top: Section, folder: Path, project: Project) -> None:
    """`project` has its members. Each file that is read joins its `files`."""
    texts: dict[str, Prose] = {}

    def prose(typed: str, name: str, place: Place | None) -> Prose:
        if typed not in texts:  # many members may inherit one
            texts[typed], warnings = read_prose(typed, name, place, folder, project.faults)
            project.warnings += warnings
            project.files += texts[typed].files
        return texts[typed]

    if typed := top.text("scope"):
        project.scope = prose(typed, "scope", top.entries.at("scope"))
    for member in project.members:
        if isinstance(own := member.inputs.get("commentary"), str):
            project.commentary[member.id] = prose(own, "commentary", member.places["commentary"])
    for row in top.sections("attachments", keys.ATTACHMENT):
        if not row.entries.get("file"):
            row.fault("file", "it is missing", "give the path of a PDF or an image")
        elif path := row.path("file", folder):
            project.files += (path,)
            try:
                project.attachments += (read_attachment(path, " ".join(row.text("title").split()) or path.stem),)
            except Unreadable as error:
                row.fault("file", f"{quote(path.name)} {error.cause}", error.remedy)
    if typed := top.text("confirmed"):
        _read_register(top, folder / typed.replace("\\", "/"), project)
    if typed := top.text("previous"):
        path = folder / typed.replace("\\", "/")
        try:
            project.previous = dict(read_results(path))
        except InputError as error:
            top.fault("previous", f"{quote(typed)}: {error.faults[0].cause}", error.faults[0].remedy)
        else:
            project.previous_file = path / "results.json" if path.is_dir() else path
            project.files += (project.previous_file,)


def _read_register(top: Section, path: Path, project: Project) -> None:
    project.register_file = path
    project.files += (path,)
    try:
        project.register = read_register(path)
    except InputError as error:
        fault = error.faults[0]
        remedy = "write it with frpcalc provisions" if fault.cause.endswith("no such file") else fault.remedy
        top.fault("confirmed", f"{fault.place}: {fault.cause}", remedy)
    else:
        project.warnings += project.register.warnings

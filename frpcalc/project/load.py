"""Reads a project file and its schedule."""

import hashlib
import json
import re
from collections.abc import Callable, Iterable
from dataclasses import asdict
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place, Unreadable, quote, suggest
from frpcalc.parsing.dates import parse_date
from frpcalc.project import keys, limits
from frpcalc.project.decoding import decode
from frpcalc.project.documents import read_documents
from frpcalc.project.forces import force_source
from frpcalc.project.language import read_language
from frpcalc.project.logo import check_logo
from frpcalc.project.members import merge_members
from frpcalc.project.model import Project, Revision
from frpcalc.project.schedule import ScheduleSource, read_schedule
from frpcalc.project.section import Section
from frpcalc.project.yaml_tree import Entries, YamlReader
from frpcalc.units import INCH_POUND
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.validate import shadowed

_OPTIONAL = ("layout", "constants", *keys.FIRM, "previous")


def load_project(path: Path, own_inputs: Callable[[Path], Iterable[str]] | None = None) -> Project:
    """The project, with what is wrong in it under `faults`. Raises `InputError` if it cannot be read at all.

    `own_inputs` gives the parameters of the templates in a folder, so that a schedule can have them.
    """
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xls", ".xlsm", ".ods"):
        remedy = f"name it in a YAML project file, as in schedule: {path.name}"
        raise InputError(Fault("", "this is a schedule, not a project file", remedy, Place(path.name)))
    decoded = decode(limits.read_bytes(path), path.name)
    reader = YamlReader(decoded.text, path.name)
    tree = _checked(reader.read(), path.name)
    project = Project(files=(path,), faults=reader.faults, warnings=reader.warnings)
    project.warnings += decoded.notice(reader.beyond_ascii, path.name)
    top = Section(tree, "", tree.place, project.faults, keys.TOP_LEVEL)
    logo = _read_details(top, path.parent, project)
    language = read_language(top, path.parent, project)

    defaults = top.section("defaults").entries
    groups = top.section("materials")
    materials = {name: groups.section(name).entries for name in groups.entries}
    rows = [member.entries for member in top.sections("members")]
    for row in rows if decoded.code_page else ():
        if doubt := decoded.doubt("id", str(row.get("id")), row.at("id")):
            project.faults.append(doubt)
    names = set(FIELDS)
    if project.templates:  # only the user's own templates can take other inputs
        names.update(defaults, *materials.values(), own_inputs(project.templates) if own_inputs else ())
    project.own_names = shadowed(names)
    if source := schedule_source(top, path.parent):
        project.files += (source.path,)
        rows += _scheduled(source, names, project)
    project.forces = force_source(top, path.parent)
    project.files += project.forces.files if project.forces else ()
    if len(rows) > limits.MAX_MEMBERS:
        raise limits.too_many(rows[limits.MAX_MEMBERS].place, limits.MAX_MEMBERS, "members")
    if not rows and not project.faults:
        top.fault("members", "the project has no members", "list them under members, or name a schedule")
    project.members = merge_members(rows, defaults, materials, project.faults, project.own_names)
    project.working = _working(top, [member.id for member in project.members])
    _tell_of_constants(top, project)
    read_documents(top, path.parent, project)
    project.input_hash = _input_hash(project, logo, language)
    for found in (project.faults, project.warnings):
        if len(found) > limits.MAX_FAULTS:
            found[limits.MAX_FAULTS :] = [Fault("", "there are more like these", "mend these first")]
    return project


def _checked(tree: object, file: str) -> Entries:
    """The top level, if it is a mapping in a version of the format that this program reads."""
    if not isinstance(tree, Entries):
        cause = "the file is empty" if tree is None else "the file does not hold lines of the form name: value"
        raise InputError(Fault("", cause, "run frpcalc init for a file to start from", Place(file)))
    version = tree.get("frpcalc") or str(keys.FORMAT_VERSION)
    match = re.fullmatch(r"([1-9][0-9]{0,5})(?:\.([0-9]+))?", version) if isinstance(version, str) else None
    if not match:
        cause, remedy = (
            f"{quote(version)} is not a version of the format",
            f"write frpcalc: {keys.FORMAT_VERSION}",
        )
    elif float(match[0]) > keys.FORMAT_VERSION:
        cause = f"the file is in format {version}, and this program reads format {keys.FORMAT_VERSION}"
        remedy = "install a newer frpcalc"
    else:
        return tree
    raise InputError(Fault("frpcalc", cause, remedy, tree.at("frpcalc")))


def _read_details(top: Section, folder: Path, project: Project) -> bytes:
    """Fills in all but the members, and gives the logo's content."""
    title = top.section("project", keys.PROJECT)
    for key in (*keys.TITLE_TEXTS, *keys.FIRM):
        setattr(project, key, title.text(key))
    project.date = title.read("date", parse_date) or ""
    for row in title.sections("revisions", keys.REVISION):
        if not row.entries.get("revision"):
            row.fault("revision", "it is missing", "give each revision its mark, such as A")
        date = row.read("date", parse_date) or ""
        project.revisions += (Revision(row.text("revision"), date, row.text("description"), row.text("by")),)
    drafts = {top.flag("draft"), title.flag("draft")} - {None}
    if len(drafts) > 1:
        top.fault("draft", "it disagrees with project.draft", "keep one of them")
    project.draft = True in drafts
    project.strict = bool(top.flag("strict"))
    project.constants = top.choice("constants", keys.CONSTANTS) or project.constants
    project.units = top.choice("units", keys.UNITS) or ("US" if project.constants == INCH_POUND else project.units)
    project.paper = top.choice("paper", keys.PAPERS) or project.paper
    project.layout = top.choice("layout", keys.LAYOUTS) or project.layout
    project.templates = top.path("templates", folder, "folder")
    if logo := title.path("logo", folder):
        try:
            data = limits.read_bytes(logo)
            check_logo(logo, data)
        except Unreadable as error:
            title.fault("logo", error.cause, error.remedy)
        except InputError as error:
            title.fault("logo", error.faults[0].cause, "give a smaller file that you may read")
        else:
            project.logo = logo
            project.files += (logo,)
            return data
    return b""


def _tell_of_constants(top: Section, project: Project) -> None:
    codes = (str(member.inputs.get("code")).strip().lower() for member in project.members)
    if project.units == "US" and not top.entries.get("constants") and any(code.startswith("aci") for code in codes):
        cause = "the ACI equations have the constants of their SI editions"
        remedy = "add constants: inch-pound, or constants: SI to keep them"
        project.warnings.append(Fault("units", cause, remedy, top.entries.at("units")))


def schedule_source(top: Section, folder: Path) -> ScheduleSource | None:
    if not isinstance(top.entries.get("schedule"), Entries):
        path = top.path("schedule", folder)
        return ScheduleSource(path) if path else None
    options = top.section("schedule", keys.SCHEDULE)
    before = len(top.faults)
    if not options.entries.get("file"):
        options.fault("file", "it is missing", "give the path of the CSV file or the workbook")
    path, sheet = options.path("file", folder), options.text("sheet")
    encoding = options.read("encoding", _encoding) or ""
    mark = keys.DECIMAL_MARKS.get(options.choice("decimal", tuple(keys.DECIMAL_MARKS)) or "")
    return ScheduleSource(path, sheet, encoding, mark) if path and len(top.faults) == before else None


def _encoding(name: str) -> str:
    try:
        # Python's codecs include some that are no character sets.
        if not re.search("escape|idna|punycode", name, re.I) and "id".encode(name):
            return name
    except (LookupError, ValueError):
        pass
    raise Unreadable(f"{quote(name)} is not an encoding", "give one such as utf-8, cp1250, cp1251 or gbk")


def _scheduled(source: ScheduleSource, names: set[str], project: Project) -> list[Entries]:
    try:
        schedule = read_schedule(source, names)
    except InputError as error:
        project.faults += error.faults
        return []
    project.faults += schedule.faults
    project.warnings += schedule.warnings
    return schedule.rows


def _working(top: Section, ids: list[str]) -> str | tuple[str, ...]:
    typed = top.entries.get("working") or keys.WORKING[0]
    if isinstance(typed, str) and typed.lower() in keys.WORKING:
        return typed.lower()
    chosen = [str(name) for name in (typed if isinstance(typed, list) else [typed])]
    known = set(ids)
    unknown = [name for name in chosen if name not in known]
    for name in unknown[:10] if ids else ():
        remedy = suggest(name, ids if isinstance(typed, list) else [*keys.WORKING, *ids])
        top.fault("working", f"there is no member {quote(name)}", remedy)
    return tuple(dict.fromkeys(chosen))


def _input_hash(project: Project, logo: bytes, language: str) -> str:
    """Of the values read, so that comments, line ends, encodings and folders do not change it."""
    details = {key: getattr(project, key) for key in (*keys.TITLE_TEXTS, "date", "draft", "units", "paper", "working")}
    details["revisions"] = [asdict(revision) for revision in project.revisions]
    # These count only where they depart from the default, so that a project without them keeps its hash.
    details |= {key: value for key in _OPTIONAL if (value := getattr(project, key)) != getattr(Project, key)}
    if language:
        details["language"] = language
    if documents := project.documents:
        details["documents"] = [documents, [one.title for one in project.attachments]]
    if project.register:
        whole = (entry for entry in project.register.entries if not entry.flaw)
        details["confirmed"] = sorted({(one.fingerprint, one.by, one.date, one.clause or "") for one in whole})
    digest = hashlib.sha256(hashlib.sha256(logo).digest())
    for values in (details, *(member.inputs for member in project.members)):
        digest.update(json.dumps(values, sort_keys=True).encode("ascii"))
    return digest.hexdigest()

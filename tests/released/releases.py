"""The releases that are kept here, and what has been corrected since each of them.

A release's folder is never edited. Where a result is changed on purpose, add it to `corrected.json`, under the
release and one of the kinds below, as a name with the reason. A name may have `*` for any text.

| Kind        | Name                     | What may then differ                                            |
|-------------|--------------------------|-----------------------------------------------------------------|
| `templates` | `sp295/shear`            | The results of that template, which must still run              |
| `verdicts`  | `params/floor.yaml FB1`  | That member's verdict, but not its sheets                       |
| `sheets`    | `params/floor.yaml FB1`  | Which sheets that member has, and their status and resistance   |
| `rules`     | `sp295/anchorage`        | That rule's fingerprints, and so a register's row for that rule |
| `messages`  | `Least cover`            | Whether that entry of the stored catalogue is printed           |
"""

import json
import re
import zipfile
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from frpcalc.run.catalogue import read_template
from frpcalc.run.job import Job, evaluate
from tests.support import results_of

HERE = Path(__file__).parent
CORRECTED = json.loads((HERE / "corrected.json").read_text(encoding="utf-8"))
# These templates are not named after their check.
_CHECKS = {"members/spans": "loads", "members/bare-face": "flexure"}
# Release 2 refused this member of params/codes/bonded.yaml with copies: only its shipped template took `plies: 0`.
_NEEDS_NO_FRP = re.compile(r"  - id: B4\n    notes: A beam that needs no FRP\.\n(    .*\n)+")


@dataclass(frozen=True)
class Release:
    """A folder of files as one release wrote them. `shipped.zip` in it has what that release shipped."""

    name: str

    def __str__(self):
        return self.name

    @property
    def folder(self):
        return HERE / self.name

    @cached_property
    def archive(self):
        return zipfile.ZipFile(self.folder / "shipped.zip")

    @cached_property
    def cases(self):
        """For each template, inputs that reach every line of it, with what the release gave for them."""
        return json.loads(self.archive.read("cases.json"))

    def has_corrected(self, kind, name):
        return any(fnmatchcase(name, pattern) for pattern in CORRECTED[self.name].get(kind, ()))

    def advice(self, kind, name):
        return f'If this is on purpose, add "{name}" and the reason to corrected.json, under {self.name} and {kind}.'


FIRST, SECOND = Release("format-1"), Release("release-2")
RELEASES = (FIRST, SECOND)


def template_in(folder, name, own=True):
    """Read the template of a name such as `sp295/shear` from the `templates` in a folder."""
    check = "loads" if name.startswith("loads/") else _CHECKS.get(name, Path(name).name.removesuffix(".column"))
    return read_template(folder / "templates" / f"{name}.ipynb", check, own)


def run_case(template, changes, shown=True):
    """Run a template with some changes to its examples. It calls its drawings only if it is `shown`."""
    return evaluate(Job(template, {**template.examples, "id": "T", **changes}), show=[].append if shown else None)


def resistance_of(record):
    return record["resistance"] and record["resistance"]["value"]


def results_with_copies(folder, project):
    """Check one of the `params` in a folder, with the `templates` in that folder as the project's own."""
    original = folder / project
    templates = "../" * project.count("/") + "templates"
    with_copies = original.with_stem(f"{original.stem}-with-copies")
    text = _NEEDS_NO_FRP.sub("", original.read_text(encoding="utf-8"))
    with_copies.write_text(f"{text}\ntemplates: {templates}\n", encoding="utf-8")
    return results_of(with_copies)


def sheet_name(record):
    """Name a sheet among those of its member."""
    return ", ".join(filter(None, (record[key] for key in ("check", "location", "face"))))


def keys_of(item, path=""):
    """Return the path of every key in some results, at any depth."""
    if isinstance(item, list):
        return {path}.union(*(keys_of(part, path) for part in item))
    parts = item.items() if isinstance(item, dict) else ()
    return {path}.union(*(keys_of(part, f"{path}/{key}") for key, part in parts))

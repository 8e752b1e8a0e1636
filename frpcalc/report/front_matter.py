"""The cover and the contents."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from frpcalc.errors import BuildError, Unreadable
from frpcalc.project.model import Project
from frpcalc.report.document import read
from frpcalc.report.nodes import Node, PrintedSheet, table, title
from frpcalc.report.overview import Overview, count
from frpcalc.report.pdf import PDFPart
from frpcalc.report.pictures import picture


def cover(project: Project, view: Overview) -> list[PrintedSheet]:
    """The cover, and a sheet for the revision history if that is too long to go on it."""
    facts = [["Job", project.number], ["Client", project.client], ["Location", project.location]]
    # These are left blank to be filled in by pen.
    always = [
        ["Prepared by", project.prepared_by],
        ["Checked by", project.checked_by],
        ["Revision", project.revision],
        ["Date", project.date],
    ]
    history = [[row.revision, row.date, row.description, row.by] for row in project.revisions]
    name = "Revision history"
    revisions = table(["Revision", "Date", "Description", "By"], history, "llll")
    apart = sum(len(row.description) // 70 + row.description.count("\n") + 1 for row in project.revisions) > 9
    documents = ", ".join(dict.fromkeys(view.document(member["code"]) for member in view.members))
    node = {
        "type": "cover",
        "name": project.name,
        "firm": project.firm,
        "address": project.address.strip(),
        "scope": f"Concrete with FRP: {count(len(view.members), 'member')} to {documents}",
        "facts": [fact for fact in facts if fact[1]] + always,
        "logo": _logo(project.logo) if project.logo else None,
        "revisions": revisions | {"caption": name} if history and not apart else None,
    }
    sheets = [PrintedSheet("cover", "Cover", [node], cover=True)]
    return sheets + [PrintedSheet("revisions", name, [title(name), revisions])] * apart


def _logo(path: Path) -> Node:
    try:
        return picture(read(path))[0]
    except Unreadable as error:
        raise BuildError(
            f"The logo {path.name} cannot be printed: {error.cause}. Save it again as PNG, JPEG or SVG."
        ) from None


def contents(parts: Sequence[PDFPart]) -> PrintedSheet:
    """`parts` are all that follow the contents. The layout adds the pages of the cover and contents."""
    places, start = [], 1
    for part in parts:
        places += [(mark, start + mark.page) for mark in part.marks if mark.listed]
        start += part.pages
    entries = []
    for group, found in groupby(places, lambda place: place[0].group):
        for number, (mark, page) in enumerate(found):
            entry = {"link": mark.anchor, "page": page, "text": mark.title, "sticky": False}
            if group and not number:
                entries.append(entry | {"level": 1, "text": group, "sticky": True})
            entries.append(entry | {"level": 2 if group else mark.level})
    return PrintedSheet("contents", "Contents", [title("Contents"), {"type": "contents", "entries": entries}])

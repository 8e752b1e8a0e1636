"""The members' working as parts to make, in the project's layout."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from frpcalc.cache import digest
from frpcalc.project.model import Project
from frpcalc.report.changes import changed_members
from frpcalc.report.chapter.opening import CHANGED, opening
from frpcalc.report.commentary import member_commentary
from frpcalc.report.nodes import Node, Setup, note
from frpcalc.report.overview import Overview
from frpcalc.report.parts import Notebook, PartJob
from frpcalc.report.summary import member_notes
from frpcalc.report.user_text import UserText
from frpcalc.sheet.record import MemberRecord

# A part costs a pandoc call and a copy of the fonts; a larger one costs more to remake after a change.
_FEWEST, FULL_PART = 3, 5


def member_jobs(
    project: Project, view: Overview, sources: Sequence[Notebook], setup: Setup, user_text: UserText
) -> list[PartJob]:
    members, changed = {member["id"]: member for member in view.members}, changed_members(project, view.results)

    def first_nodes(member: MemberRecord) -> list[Node]:
        if project.layout == "sheets":
            nodes = member_notes(member, view.sheets(member)) + [note(CHANGED)] * (member["id"] in changed)
        else:
            nodes = opening(view, member, member["id"] in changed)
        return nodes + member_commentary(project, member)

    jobs = []
    for batch in _batches(sources):
        openings = {name: first_nodes(members[name]) for name in dict.fromkeys(source.member for source in batch)}
        jobs.append(PartJob(setup, batch, openings=openings, layout=project.layout, locale=user_text.of_members(batch)))
    return jobs


def _batches(sources: Sequence[Notebook]) -> Iterator[list[Notebook]]:
    """Whole members, cut where the ids say, so that adding a member leaves most batches as they were."""
    batch: list[Notebook] = []
    for member, sheets in groupby(sources, lambda source: source.member):
        batch += sheets
        if len(batch) >= (_FEWEST if digest(member)[0] < "4" else FULL_PART):
            yield batch
            batch = []
    if batch:
        yield batch

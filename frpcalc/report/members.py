"""The members' working as parts to make, in the project's layout."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from frpcalc.cache import digest
from frpcalc.project.model import Project
from frpcalc.report.changes import changed_members
from frpcalc.report.chapter.opening import CHANGED, opening
from frpcalc.report.commentary import member_commentary
from frpcalc.report.nodes import Node, Setup, note
from frpcalc.report.overview import Overview
from frpcalc.report.parts import Job, Source
from frpcalc.report.typed import Typed

# A part costs a pandoc call and a copy of the fonts; a larger one costs more to remake after a change.
_FEWEST, FULL_PART = 3, 5


def member_jobs(project: Project, view: Overview, sources: Sequence[Source], setup: Setup, typed: Typed) -> list[Job]:
    members, changed = {member["id"]: member for member in view.members}, changed_members(project, view.results)

    def said(name: str) -> list[Node]:
        return member_commentary(project, members[name])

    jobs = []
    for batch in _batches(sources):
        speech = typed.of_members(batch)
        first = {source.member: source for source in reversed(batch)}
        if project.layout == "sheets":
            more = {name: [note(CHANGED)] * (name in changed) + said(name) for name in first}
            batch = [replace(s, notes=s.notes + more[s.member]) if s is first[s.member] else s for s in batch]
            jobs.append(Job(setup, batch, speech=speech))
        else:
            openings = {name: opening(view, members[name], name in changed) + said(name) for name in first}
            jobs.append(Job(setup, batch, openings=openings, brief=project.layout == "brief", speech=speech))
    return jobs


def _batches(sources: Sequence[Source]) -> Iterator[list[Source]]:
    """Whole members, cut where the ids say, so that adding a member leaves most batches as they were."""
    batch: list[Source] = []
    for member, sheets in groupby(sources, lambda source: source.member):
        batch += sheets
        if len(batch) >= (_FEWEST if digest(member)[0] < "4" else FULL_PART):
            yield batch
            batch = []
    if batch:
        yield batch

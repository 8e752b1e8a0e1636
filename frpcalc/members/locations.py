"""Runs a check at each location of a member as built, and keeps the sheets that govern there."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from frpcalc.errors import InputError
from frpcalc.members.cross_section import Zone, of_web, placed
from frpcalc.members.inputs import Entry
from frpcalc.members.load_cases import LoadCases, follows_forces
from frpcalc.members.plan import missing_faults
from frpcalc.members.sections import Section, Sections
from frpcalc.members.sheets import Conditions, RowUse, SheetRun, governing
from frpcalc.members.sources.as_built import section_action
from frpcalc.notation import value_text
from frpcalc.run.catalogue import member_check
from frpcalc.run.check import Check
from frpcalc.sheet.context import Context
from frpcalc.units import SPAN

# A location, with the face that is checked there. A check of the web has no face.
Place = tuple[str | None, str]
P = TypeVar("P", bound=Place)


@dataclass(frozen=True, eq=False)
class Locations:
    """The locations of a member as built."""

    sections: Sections
    conditions: Conditions

    @cached_property
    def cases(self) -> LoadCases:
        """The actions at its sections."""
        return LoadCases(self.sections)

    def sheets(self, check: Check, where: Callable[[Section], bool] = lambda _: True) -> list[SheetRun]:
        """Run a check at each location, or on those of its sections that meet a condition."""
        places: dict[Place, list[Section]] = {}
        for section in self.sections.all:
            if section.has_bars and where(section):
                place = (self._web_location(section.zone), "") if check.runs == "web" else section.group
                places.setdefault(place, []).append(section)
        if not follows_forces(check):
            places = self._in_tension(places, check)
        tried = (self._runs(check, place[0], places[place]) for place in self._in_order(places))
        return [sheet for runs in tried for sheet in governing(runs)]

    def bare_faces(self) -> Iterator[SheetRun]:
        """Yield a sheet that fails for each location whose tension face has no bars."""
        diagram, check = self.sections.diagram, member_check("bare-face", "flexure")
        groups = self.sections.by_group
        for place in self._in_order(groups):
            bare = [section for section in groups[place] if not section.has_bars]
            peaks = [(section, int(section.rows[np.abs(diagram.rows.M[section.rows]).argmax()])) for section in bare]
            section, row = max(peaks, key=lambda peak: diagram.size(peak[1]), default=(None, 0))
            if section and diagram.size(row):
                context = self.context(section, place[0], row)
                sheet = self.run(section, check, {"M_u": diagram.size(row)}, context, expected=check.required)
                yield replace(sheet, rows=(RowUse(row, False),))

    def run(
        self,
        section: Section,
        check: Check,
        actions: Mapping[str, float],
        context: Context,
        more: Iterable[Entry] = (),
        expected: Collection[str] = (),
    ) -> SheetRun:
        """Run a check on a section, with actions in N and mm, and `more` inputs.

        `expected` are required inputs that its sheet finds for itself.
        """
        from_loads, inputs = self.sections.member.source.is_loaded, section.inputs
        expected = [*expected, *check.template.undecided.intersection(self.sections.member.inputs)]
        try:
            inputs = inputs.plus(*(section_action(name, size, from_loads) for name, size in actions.items()), *more)
            if faults := list(missing_faults([check], inputs, expected)):
                raise InputError(*faults)
            return self.sections.runner.run(check, inputs, context, self.conditions.items(check, section.open))
        except InputError as error:
            raise InputError(*(placed(fault, inputs, section.zone) for fault in error.faults)) from None

    def context(self, section: Section, location: str | None, row: int | None) -> Context:
        """Return what a sheet is told of its place in the member."""
        member, layout = self.sections.member, self.sections.diagram.layout
        context: Context = {"location": location, "face": section.zone.face, "opposite": section.opposite}
        if member.edition.strengthening:
            context |= {"factored": member.source.is_loaded, **self.conditions.context}
        if layout and section.zone.span is not None:
            ends = zip((0, len(layout.lengths) - 1), layout.ends, strict=True)
            context["pinned_end"] = (section.zone.span, "pinned") in ends
        if row is None:
            return context
        station, case = self._station(row), self.sections.diagram.rows.case_name(row)
        return context | {"location": location or station, "station": station if location else None, "case": case}

    def _station(self, row: int) -> str | None:
        """Return where a row lies, in words."""
        rows, layout = self.sections.diagram.rows, self.sections.diagram.layout
        frames = self.sections.member.source.frames
        part, x, fraction = rows.part[row], rows.x[row], rows.fraction[row]
        if not (x >= 0 or fraction >= 0):
            return None
        station = (
            f"x = {value_text(x, SPAN, self.sections.runner.units)}" if x >= 0 else f"{fraction:.2f} of the length"
        )
        name = layout.spans[part] if layout else frames[part].key if len(frames) > 1 else None
        return f"{name}, {station}" if name else station

    def _runs(self, check: Check, location: str | None, sections: list[Section]) -> Iterator[SheetRun]:
        """Yield every run of a check at one location."""
        for alike in _distinct([section for section in sections if self._is_asked_at(check, section)]):
            for case in self.cases.of(check, alike):
                context = self.context(alike[0], location, case.rows[0].row if case.rows else None)
                yield replace(self.run(alike[0], check, case.actions, context), rows=case.rows)

    def _is_asked_at(self, check: Check, section: Section) -> bool:
        """Return False where what asks for the check, such as an embedment, is given only at other locations."""
        return all(name in section.inputs for name in check.triggers if name in self.sections.member.local)

    def _in_tension(self, places: dict[Place, list[Section]], check: Check) -> dict[Place, list[Section]]:
        """Return the places of a check that takes no moment or shear: the faces in tension, or else the top.

        Punching is always checked at the top, since a column bends the slab over it whatever else does. A check that
        only accompanies the others, as detailing does, is for every face that has bars.
        """
        sections, layout = self.sections, self.sections.diagram.layout
        bent = {place: found for place, found in places.items() if any(map(sections.is_bent, found))}
        needs_top = not bent or check.purpose == "punching"
        spans = list(enumerate(layout.spans)) if layout else [(None, None)]
        for face in sections.faces[-1:] * needs_top if check.stands_alone else sections.faces:
            if not any(place[1] == face for place in bent):
                unloaded = (sections.section(Zone(face, number, name)) for number, name in spans)
                if found := [section for section in unloaded if section.has_bars]:
                    bent[None, face] = found
        return bent

    def _web_location(self, zone: Zone) -> str | None:
        """Return where a zone's shear is reported: at its support, or in its span if their stirrups differ."""
        has_own = not zone.support and zone.span is not None and of_web(self.sections.member.at(zone.nearest))
        return zone.span_name if has_own else zone.nearest

    def _in_order(self, places: Iterable[P]) -> list[P]:
        """Sort places from left to right."""
        layout = self.sections.diagram.layout
        return sorted(places, key=lambda place: (layout.position(place[0]) if layout else 0, place[1]))


def _distinct(sections: Sequence[Section]) -> list[list[Section]]:
    """Gather the sections that one sheet can serve."""
    found: list[list[Section]] = []
    for section in sections:
        if (alike := next((alike for alike in found if alike[0].is_like(section)), None)) is None:
            found.append(alike := [])
        alike.append(section)
    return found

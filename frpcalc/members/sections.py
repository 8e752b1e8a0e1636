"""The sections of a member as built, each with the rows of forces that it resists."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from frpcalc.codes.common.scope import out_of_scope
from frpcalc.members.cross_section import Zone, checked_inputs, has_bars, outer_bars
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.parameters import setting
from frpcalc.members.sheets import Runner
from frpcalc.members.sources.diagram import Diagram
from frpcalc.members.zones import zones
from frpcalc.sheet.context import DrawnBars, Face
from frpcalc.sheet.record import OpenItem
from frpcalc.typed import Integers
from frpcalc.vocabulary.topics.bars import describe_bars

# The bars of one face at one location. A member with no spans has no locations.
BarGroup = tuple[str | None, Face]
NO_ROWS: Integers = np.zeros(0, int)
# Concrete under a bar, in mm, beyond which it bonds less well: with SI constants, and with inch-pound ones.
_TOP_BAR = {False: 300.0, True: 304.8}


@dataclass(frozen=True, eq=False)
class Section:
    """One zone's section. `inputs` have no actions yet, and `rows` are numbers of the member's rows.

    `opposite` are the bars at its compression face, for its drawing. `open` is what no check of it can close.
    """

    zone: Zone
    inputs: Inputs
    rows: Integers
    opposite: list[DrawnBars]
    open: tuple[OpenItem, ...]

    @property
    def has_bars(self) -> bool:
        """Whether it has reinforcement at its tension face."""
        return has_bars(self.inputs)

    @property
    def group(self) -> BarGroup:
        """The location and the face whose bars it has."""
        return self.zone.owner, self.zone.face

    def is_like(self, other: "Section") -> bool:
        """Return whether another section has the same bars and inputs, so that one sheet can serve both."""
        return (self.group, self.open, self.inputs.values) == (other.group, other.open, other.inputs.values)


@dataclass(frozen=True, eq=False)
class Sections:
    """A member's sections, in `all`. `faces` are those that have bars."""

    member: MemberModel
    diagram: Diagram
    runner: Runner
    faces: tuple[Face, ...]
    all: tuple[Section, ...] = ()
    _known: dict[tuple[object, ...], Inputs] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, member: MemberModel, diagram: Diagram, runner: Runner) -> "Sections":
        """Divide a member into sections, or raise `InputError` if the inputs of one are at fault."""
        empty = cls(member, diagram, runner, member.faces)
        return replace(empty, all=tuple(empty.section(zone, rows) for zone, rows in zones(member, diagram)))

    def revised(self, member: MemberModel, groups: Collection[BarGroup] | None) -> "Sections":
        """Return the same zones with another member's reinforcement: all of them, or those of some groups of bars."""
        wanted = [section for section in self.all if groups is None or section.group in groups]
        faces = tuple(face for face in self.faces if any(section.zone.face == face for section in wanted))
        empty = Sections(member, self.diagram, self.runner, faces)
        return replace(empty, all=tuple(empty.section(section.zone, section.rows) for section in wanted))

    @cached_property
    def sags(self) -> bool:
        """Whether any moment puts the bottom face in tension."""
        return bool((self.diagram.rows.M > 0).any())

    @cached_property
    def by_group(self) -> dict[BarGroup, list[Section]]:
        """The sections that share each group of bars."""
        groups: dict[BarGroup, list[Section]] = {}
        for section in self.all:
            groups.setdefault(section.group, []).append(section)
        return groups

    def is_bent(self, section: Section) -> bool:
        """Return whether any of a section's rows has a moment."""
        return bool(self.diagram.rows.M[section.rows].any())

    def section(self, zone: Zone, rows: Integers = NO_ROWS) -> Section:
        """Return the section of any zone."""
        opposite = list(_drawn(self._inputs(zone.opposite), self.runner.units))
        inputs = self._inputs(zone)
        inputs = inputs.plus(setting("top_bar", bool(inputs.top_bar) or self._is_top_bar(inputs, zone.face)))
        layout = self.diagram.layout
        name = zone.span_name if layout and len(layout.lengths) > 1 else None
        return Section(zone, inputs, rows, opposite, tuple(out_of_scope(inputs.values, name)))

    def _inputs(self, zone: Zone) -> Inputs:
        """FRP that is given for the whole member is on its bottom face, unless that is nowhere in tension."""
        # Zones differ by their supports only where those give something.
        support, nearest = (name if name in self.member.locations else None for name in (zone.support, zone.nearest))
        if (key := (zone.face, zone.span, zone.owner, support, nearest)) not in self._known:
            self._known[key] = checked_inputs(self.member, zone, not self.sags)
        return self._known[key]

    def _is_top_bar(self, inputs: Inputs, face: Face) -> bool:
        depth, size = outer_bars(inputs)
        below = (depth or 0) - (size or 0) / 2
        return face == "top" and not self.member.kind.upright and below > _TOP_BAR[self.runner.inch_pound]


def rows_of(sections: Collection[Section]) -> Integers:
    """Return the numbers of the rows of some sections."""
    return np.concatenate([NO_ROWS, *(section.rows for section in sections)])


def _drawn(section: Inputs, system: str) -> Iterator[DrawnBars]:
    """Yield a section's bars, as they appear in the drawing of the opposite face's section."""
    for layer in section.bars or ():
        if (bars := layer.bars) and section.h and (depth := layer.depth or outer_bars(section)[0]):
            label = describe_bars(bars, system)
            yield DrawnBars(
                depth=section.h - depth, label=label, diameter=bars.diameter, count=bars.count, spacing=bars.spacing
            )

"""A member once it has been read. Every later stage takes it, and none changes it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from frpcalc.errors import Fault, quote
from frpcalc.members.inputs import NOTHING, Inputs
from frpcalc.project.model import Member
from frpcalc.run.catalogue import Catalogue
from frpcalc.sheet.context import Face
from frpcalc.sheet.provenance import Edition
from frpcalc.sheet.record import OpenItem
from frpcalc.vocabulary.member_types import MemberType
from frpcalc.vocabulary.topics.spans import Layout
from frpcalc.vocabulary.validate import typed_name

if TYPE_CHECKING:
    from frpcalc.members.sources.base import Source

FACES: tuple[Face, Face] = ("bottom", "top")
PLAIN_BARS = ("bars", "A_f", "A_s")


@dataclass(frozen=True, eq=False)
class Description:
    """A member's shape, reinforcement and materials.

    `inputs` hold along all of it, and `locations` has what differs at each span or support. `layout` is None where
    the member's spans play no part.
    """

    kind: MemberType
    inputs: Inputs
    locations: Mapping[str, Inputs]
    layout: Layout | None

    def at(self, location: str | None) -> Inputs:
        """Return the inputs that a location gives for itself."""
        return self.locations.get(location or "", NOTHING)

    @cached_property
    def local(self) -> Inputs:
        """Each input that some location gives."""
        return Inputs.of(entry for inputs in self.locations.values() for entry in inputs.entries.values())

    def gives(self, *names: str) -> bool:
        """Return whether any of some inputs is given, for the whole member or at a location."""
        return self.inputs.any_of(*names) or self.local.any_of(*names)

    @property
    def is_uniform(self) -> bool:
        """Whether one section serves the whole member, so that only its loads differ along it."""
        return all(entry.field.group == "loads" for entry in self.local.entries.values())

    @property
    def is_cantilever(self) -> bool:
        """Whether it is one span with a free end."""
        layout = self.layout
        return self.inputs.support == "cantilever" or bool(layout and len(layout.lengths) == 1 and layout.overhang(0))

    @cached_property
    def is_inverted(self) -> bool:
        """Whether `bars` are at the top, as in a cantilever that is described from its compression face."""
        return self.is_cantilever and not self.gives("bars_top", "bars_bottom")

    @cached_property
    def faces(self) -> tuple[Face, ...]:
        """The faces that have bars anywhere."""
        plain = "top" if self.is_inverted else "bottom"
        return tuple(face for face in FACES if self.gives(f"bars_{face}", *(PLAIN_BARS if face == plain else ())))

    def support_width(self, layout: Layout, joint: int) -> float | None:
        """Return the width of the support at a joint, or None if it is not given. A free end has no width."""
        if layout.is_free(joint):
            return 0.0
        return (self.inputs | self.at(layout.supports[joint])).support_width


@dataclass(frozen=True, eq=False)
class MemberModel(Description):
    """A whole member: its description, its code and the source of its forces.

    `typed` is the member as it stands in the project's files. `catalogue` has the templates by which its inputs were
    read. `doubts` are the open items for whatever could be read in two ways.
    """

    typed: Member
    edition: Edition
    source: "Source"
    catalogue: Catalogue
    doubts: tuple[OpenItem, ...] = ()

    @property
    def follows_frp(self) -> bool:
        """Whether its bonded FRP is followed along it and scheduled. One that names its checks has only those."""
        return self.edition.strengthening is not None and "checks" not in self.inputs


def located(faults: Iterable[Fault], member: Member) -> list[Fault]:
    """Return faults with the name of the member that has them, and the place of their field."""
    name = quote(member.id) if member.id else None
    named = (replace(fault, field=typed_name(fault.field)) for fault in faults)
    return [replace(f, place=f.place or member.places.get(f.field, member.place), member=name) for f in named]

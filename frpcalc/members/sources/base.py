"""What every source of forces offers to the other stages."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar, NamedTuple, Self

from frpcalc.errors import Fault
from frpcalc.members.inputs import NOTHING, Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.sheets import Runner, SheetRun
from frpcalc.project.forces import ForceTable, FrameForces
from frpcalc.run.check import Check
from frpcalc.sheet.context import Context
from frpcalc.sheet.provenance import Edition
from frpcalc.sheet.record import OpenItem
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.member_types import MemberType
from frpcalc.vocabulary.topics.actions import MOMENTS
from frpcalc.vocabulary.topics.spans import Layout

if TYPE_CHECKING:
    from frpcalc.codes.loads.analysis import Analysis
    from frpcalc.members.sources.diagram import Diagram
    from frpcalc.members.sources.envelope import Envelope

# The actions that a source can give to each section.
SECTION_ACTIONS = (*MOMENTS, "V_u", "V_dead", "V_live")
# Their definitions where a sign is allowed.
SIGNED_ACTIONS = {name: replace(FIELDS[name], signed=True) for name in SECTION_ACTIONS}
NOT_BOTH = "give loads or actions, and not both"


def loads_in(typed: Mapping[str, object]) -> list[str]:
    """Return the names of the loads that a member gives, for all of it or at a location."""
    locations = at.values() if isinstance(at := typed.get("at"), Mapping) else ()
    names = [*typed, *(name for inputs in locations if isinstance(inputs, Mapping) for name in inputs)]
    return [name for name in names if name in FIELDS and FIELDS[name].group == "loads" and FIELDS[name].trigger]


def first_load(inputs: Inputs) -> str | None:
    """Return the name of the first load that a member gives, by which messages refer to all of them."""
    return next(iter(loads_in({name: entry.typed for name, entry in inputs.entries.items()})), None)


def without_combinations(member: MemberModel) -> Iterator[Fault]:
    """Yield the fault of loads under a code that has no load combinations."""
    if not member.edition.loads:
        cause = f"{member.edition.code} has no load combinations"
        yield Fault(first_load(member.inputs) or "", cause, "give the actions directly")


class Reading(NamedTuple):
    """What a source is read from. `actions` are those of `SECTION_ACTIONS` that a member as built gives, as typed."""

    inputs: Inputs
    actions: Mapping[str, object]
    kind: MemberType
    edition: Edition | None
    table: ForceTable | None


@dataclass(frozen=True, eq=False)
class Source(ABC):
    """One way of giving a member's forces, as far as it is known before any sheet is run.

    `supplied` names the actions that it has for the member's sections. `actions` are the signed ones that are given
    by name. `loads` is the template that turns loads into actions, and `frames` are the member's in a table.
    """

    as_built: ClassVar[bool] = True  # its forces have signs, and may put either face in tension
    is_loaded: ClassVar[bool] = False  # frpcalc calculates the forces from loads
    is_sampled: ClassVar[bool] = False  # the forces are known only at the user's own stations

    supplied: tuple[str, ...] = ()
    actions: Inputs = NOTHING
    loads: Check | None = None
    frames: tuple[FrameForces, ...] = ()

    @classmethod
    @abstractmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Read the source from a member's inputs, and return it with its faults."""

    @abstractmethod
    def forces(self, member: MemberModel, runner: Runner, takes_rows: bool) -> "Forces":
        """Find the member's forces. `takes_rows` says whether some check will take their axial force."""

    @property
    def is_known_along(self) -> bool:
        """Whether it gives the forces along the member, and not only at one section."""
        return self.is_loaded or self.is_sampled

    @property
    def expected(self) -> tuple[str, ...]:
        """The inputs that a check can count on it to give."""
        return self.supplied

    @property
    def demanded(self) -> tuple[str, ...]:
        """The actions that some check must judge, besides those that the member gives by name."""
        return ()

    def layout(self, inputs: Inputs) -> Layout | None:
        """Return the spans that its forces lie along, if they play any part."""
        return None

    def layout_faults(self, inputs: Inputs, layout: Layout | None) -> Iterator[Fault]:
        """Yield what is wrong between the source and the member's spans."""
        if layout is None and (inputs.at or inputs.ends or self.is_loaded):
            yield Fault("spans", "it is missing, and the locations depend on it", "give spans, or span with support")

    def conflicts(self, member: MemberModel) -> Iterator[Fault]:
        """Yield a fault for each input that the source cannot be used with."""
        yield from ()


@dataclass(frozen=True, eq=False)
class Forces:
    """A member's forces. This class has those of a member that is one section, whose actions are its inputs.

    `sheet` calculated or listed them, and `actions` are those that it found for that one section. A member as built
    has a `diagram` instead, and with loads the `analysis` that it came from.
    """

    member: MemberModel
    sheet: SheetRun | None = None
    actions: Inputs = NOTHING
    diagram: "Diagram | None" = None
    analysis: "Analysis | None" = None

    @property
    def open(self) -> Sequence[OpenItem]:
        """What is wrong with the forces, and so with every check."""
        return ()

    @property
    def in_tension(self) -> bool | None:
        """Whether the member has more axial tension than may be neglected. None if only `P_u` can tell."""
        return None

    @property
    def envelope(self) -> "Envelope | None":
        """The design moments and shears along the whole member, if they are known."""
        return None

    def at_one_section(self, check: Check, inputs: Inputs) -> Iterator[tuple[Inputs, Context]]:
        """Yield the inputs and the context of each load case, for a check that is run at the member's one section."""
        yield inputs | self.actions, {"cantilever": True} if self.member.is_cantilever else {}

    def summary(self, sheets: Sequence[SheetRun]) -> SheetRun | None:
        """Return the member's first sheet, once it is known which forces govern its checks."""
        return self.sheet

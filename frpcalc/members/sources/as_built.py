"""What the sources of a member as built share: its spans, and its forces for a check of the whole member."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from frpcalc.errors import Fault, InputError
from frpcalc.members.inputs import Entry, Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.parameters import quantity, rounded, setting
from frpcalc.members.sources.base import Forces, Reading, Source
from frpcalc.members.sources.diagram import Diagram
from frpcalc.members.sources.rows import STATES, STRENGTH
from frpcalc.run.check import Check
from frpcalc.sheet.context import Context
from frpcalc.sheet.record import OpenItem
from frpcalc.units import MOMENT, Value
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.topics.rows import FORCES, MOST_ROWS, ROW, ActionRow, ForceName
from frpcalc.vocabulary.topics.spans import Layout, layout_of

AXIAL_ACTIONS = ("P_u", "M_u_minor", "M_u_other")
_OF_A_ROW: dict[str, ForceName] = {"P_u": "P", "M_u": "M", "M_at_shear": "M", "V_u": "V", "M_u_minor": "M_minor"}


@dataclass(frozen=True, eq=False)
class AsBuilt(Source):
    """A source whose forces have signs, and places along the member."""

    @property
    def demanded(self) -> tuple[str, ...]:
        """Each action that it supplies and that asks for a check."""
        return tuple(name for name in self.supplied if FIELDS[name].trigger) if self.is_known_along else ()

    def layout(self, inputs: Inputs) -> Layout | None:
        """Return the member's spans. Without any, each frame is a span of no stated length."""
        if not (self.is_loaded or inputs.spans or inputs.ends or inputs.at is not None):
            return None
        layout = layout_of(inputs.values)
        if layout is None and self.frames and "spans" not in inputs:
            return Layout((0.0,) * len(self.frames), inputs.ends or ("pinned", "pinned"))
        return layout

    def conflicts(self, member: MemberModel) -> Iterator[Fault]:
        """Yield the fault of arch action in a member that is checked along its length."""
        if self.is_known_along and member.inputs.arch_action:
            cause = "it is a claim about one section, and this member is checked all along"
            yield Fault("arch_action", cause, "give that section as a member of its own")


def given_too(reading: Reading, others: Iterable[str | None], source: str, remedy: str) -> list[Fault]:
    """Return a fault for each action that is given by name, and for each of `others`, beside another source."""
    names = [
        *reading.actions,
        *(name for name in others if name and (name in reading.inputs or name in reading.actions)),
    ]
    return [Fault(name, f"{source} is given too", remedy) for name in names]


def action_row(case: str, state: str, x: float, forces: Mapping[ForceName, float]) -> ActionRow:
    """Return a row of the input `actions`, from N and mm. It has a moment, and any other force that is not zero."""
    row = ActionRow(case=case, state=state)
    if x >= 0:
        row["x"] = rounded(ROW["x"], x)
    for name in FORCES:
        if (size := round(float(forces.get(name, 0)), 3)) or name == "M":
            row[name] = rounded(ROW[name], size)
    return row


def section_action(name: str, size: float, from_loads: bool) -> Entry:
    """Return the size of an action at a section as an input, to the nearest N·mm or mN."""
    size = round(size) if FIELDS[name].kind is MOMENT else round(size, 3)
    return quantity(name, size, from_loads=from_loads)


@dataclass(frozen=True, eq=False)
class ForcesAlong(Forces):
    """The forces of a member as built."""

    diagram: Diagram = None  # type: ignore[assignment]

    @property
    def open(self) -> Sequence[OpenItem]:
        """What the first sheet leaves open."""
        return self.sheet.record["open"] if self.sheet else ()

    @cached_property
    def concurrent(self) -> tuple[ActionRow, ...]:
        """Every set of forces that act together, as rows of the input `actions`."""
        return tuple(self._concurrent())

    @abstractmethod
    def _concurrent(self) -> Iterable[ActionRow]: ...

    def at_one_section(self, check: Check, inputs: Inputs) -> Iterator[tuple[Inputs, Context]]:
        """Yield all rows at once for a check that takes them, and otherwise each distinct row for strength.

        A check that takes one row gets the sizes of its moment and its shear, and the sign of its axial force.
        """
        rows = self.concurrent
        if len(rows) > MOST_ROWS:
            raise InputError(
                Fault("frames", f"they have over {MOST_ROWS} rows", "give each frame as a member of its own")
            )
        if self.member.is_inverted:  # its bars are given from the compression face, which is the bottom
            rows = tuple(row | {"M": Value(0 - row["M"], "M", MOMENT)} if "M" in row else row for row in rows)
        inputs = inputs.without(AXIAL_ACTIONS)
        context: Context = {"free_end": True} if self.member.is_cantilever else {}
        if check.runs == "member":
            yield inputs.plus(setting("actions", rows)), context
            return
        taken = {name: force for name, force in _OF_A_ROW.items() if name in check.fields}
        cases: dict[tuple[float, ...], str] = {}
        for row in (row for row in rows if row["state"] == "strength"):
            sizes = (row.get(force, 0.0) if force == "P" else abs(row.get(force, 0.0)) for force in taken.values())
            cases.setdefault(tuple(sizes), row["case"])
        for key, case in cases.items():
            actions = (
                setting(name, Value(size, name, FIELDS[name].kind)) for name, size in zip(taken, key, strict=True)
            )
            yield inputs.plus(*actions), context | {"case": case} if taken and case else context

    def _design_rows(self) -> Iterator[ActionRow]:
        """Yield the axial force that is given by name, with the maximum shear and each extreme design moment."""
        rows = self.diagram.given
        strength, M = np.nonzero(rows.state == STRENGTH)[0], np.nan_to_num(rows.M)
        shear: dict[ForceName, float] = {"V": np.abs(rows.V[strength]).max(initial=0)}
        moments = list(dict.fromkeys([M[strength].max(), M[strength].min()] if len(strength) else [0.0]))
        for x, moment in self._end_moments(moments):
            yield action_row("design load", STATES[STRENGTH], x, {"M": moment, **self._axial, **shear})

    @property
    def _axial(self) -> dict[ForceName, float]:
        return {"P": self.member.inputs.P_u or 0, "M_minor": self.member.inputs.M_u_minor or 0}

    def _end_moments(self, moments: list[float]) -> list[tuple[float, float]]:
        """Return each design moment with its place. One moment and `M_u_other` are those at the ends of the length."""
        member = self.member
        if (given := member.inputs.M_u_other) is None:
            return [(np.nan, moment) for moment in moments]
        other = -given if member.is_inverted else given
        if not member.source.is_known_along and len(moments) == 1 and (length := member.inputs.l_unsupported):
            return [(0.0, moments[0]), (length, other)]
        return [(np.nan, moment) for moment in (*moments, other)]

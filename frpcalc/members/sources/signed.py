"""Signed actions that are given by name, for a member with top and bottom bars."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from frpcalc.errors import Fault, Unreadable
from frpcalc.members.inputs import Entry, Inputs
from frpcalc.members.model import Description, MemberModel
from frpcalc.members.sheets import Runner
from frpcalc.members.sources import rows
from frpcalc.members.sources.as_built import AsBuilt, ForcesAlong, action_row
from frpcalc.members.sources.base import SIGNED_ACTIONS, Forces, Reading
from frpcalc.members.sources.diagram import diagram_of
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.strips import over_strip
from frpcalc.vocabulary.topics.actions import MOMENTS
from frpcalc.vocabulary.topics.rows import ActionRow, ForceName
from frpcalc.vocabulary.topics.spans import Layout, layout_of
from frpcalc.vocabulary.validate import check_together


@dataclass(frozen=True, eq=False)
class SignedActions(AsBuilt):
    """The actions at one section, where a negative moment puts the top face in tension."""

    @classmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Read each action with its sign."""
        sizes, faults = _read_signed(reading)
        faults += _service_faults(sizes)
        inputs, positive = reading.inputs, [name for name in MOMENTS if sizes.get(name, 0) > 0]
        # A cantilever's moment is a size with `bars`. With top and bottom bars, a positive one is most likely a slip.
        member = Description(reading.kind, inputs, {}, layout_of(inputs.values))
        if member.is_inverted:
            sizes |= {name: -sizes[name] for name in positive}
        elif member.is_cantilever and positive:
            cause = "it is positive, which sags, and a cantilever hogs"
            faults.append(
                Fault(positive[0], cause, "give it a minus sign; if it does sag, give it as a row of actions")
            )
        return cls(tuple(sizes), Inputs.of(Entry(FIELDS[name], size) for name, size in sizes.items())), faults

    def layout_faults(self, inputs: Inputs, layout: Layout | None) -> Iterator[Fault]:
        """Yield the fault of a member that has several locations, since the actions belong to none of them."""
        yield from super().layout_faults(inputs, layout)
        if layout and (inputs.at or len(layout.lengths) > 1):
            cause = "actions that are given by name belong to no one span or support"
            yield Fault("at" if inputs.at else "spans", cause, "give loads, or rows of actions with their x")

    def forces(self, member: MemberModel, runner: Runner, takes_rows: bool) -> Forces:
        """Return the actions as rows, which need no sheet."""
        return _Named(member, diagram=diagram_of(rows.from_names(self.actions), member))


def _read_signed(reading: Reading) -> tuple[dict[str, float], list[Fault]]:
    sizes, faults = {}, []
    for name, typed in reading.actions.items():
        try:
            sizes[name] = float(over_strip(SIGNED_ACTIONS[name].read(typed), reading.inputs.values))
        except Unreadable as error:
            faults.append(Fault(name, error.cause, error.remedy))
    return sizes, faults


def _service_faults(sizes: Mapping[str, float]) -> Iterator[Fault]:
    """Yield what is wrong among the unfactored moments. The vocabulary's rules are for their sizes."""
    service = {name: sizes[name] for name in MOMENTS[2:] if sizes.get(name)}
    if len({moment > 0 for moment in service.values()}) > 1:
        cause = f"{', '.join(service)} do not all have one sign"
        yield Fault(next(iter(service)), cause, "sagging is positive; for a moment that reverses, give rows of actions")
    yield from check_together({name: abs(moment) for name, moment in service.items()})


class _Named(ForcesAlong):
    def _concurrent(self) -> Iterator[ActionRow]:
        """Yield the design rows, then each service moment twice: with no axial force, and with the design one."""
        yield from self._design_rows()
        given = self.diagram.given
        bounds: dict[str, dict[ForceName, float]] = {"no axial force": {}, "the design axial force": self._axial}
        for state, M in zip(given.state.tolist(), np.nan_to_num(given.M).tolist(), strict=True):
            for words, forces in bounds.items() if (name := rows.STATES[state]) in ("service", "sustained") else ():
                yield action_row(f"{name} load, with {words}", name, np.nan, {"M": M, **forces})

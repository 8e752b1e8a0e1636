"""The sources of a member that is one section: its actions by name, or the loads on a lone span."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Self

from frpcalc.errors import Fault, InputError
from frpcalc.members.inputs import Inputs, read_together
from frpcalc.members.model import MemberModel
from frpcalc.members.parameters import result_as_typed
from frpcalc.members.sheets import Runner
from frpcalc.members.sources.base import NOT_BOTH, Forces, Reading, Source, first_load, without_combinations
from frpcalc.run.catalogue import loads_check
from frpcalc.sheet.record import CheckRecord
from frpcalc.vocabulary import FIELDS

if TYPE_CHECKING:
    from frpcalc.members.sources.envelope import Envelope


@dataclass(frozen=True, eq=False)
class SectionActions(Source):
    """The sizes of the actions at one section, which are among the member's inputs."""

    as_built = False

    @classmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Return the source, which has nothing more to read."""
        return cls(), []

    def forces(self, member: MemberModel, runner: Runner, takes_rows: bool) -> Forces:
        """Return the forces, which need no sheet."""
        return Forces(member)


@dataclass(frozen=True, eq=False)
class SimpleLoads(Source):
    """Loads on a simple span or a cantilever, whose maximum actions are all taken at one section."""

    as_built = False
    is_loaded = True

    @classmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Choose the template of the code's load combinations."""
        if not (reading.edition and reading.edition.loads):
            return cls(), []
        loads = loads_check(reading.edition.loads)
        return cls(loads.template.declaration.gives, loads=loads), []

    def conflicts(self, member: MemberModel) -> Iterator[Fault]:
        """Yield a fault for each action that is given as well as the loads."""
        yield from without_combinations(member)
        cause = f"{first_load(member.inputs)} is given too"
        yield from (Fault(name, cause, NOT_BOTH) for name in self.supplied if name in member.inputs)

    def forces(self, member: MemberModel, runner: Runner, takes_rows: bool) -> Forces:
        """Run the sheet of loads, and take its results as the section's actions."""
        assert self.loads is not None
        sheet = runner.run(self.loads, member.inputs, {"cantilever": True} if member.is_cantilever else {})
        return _OfLoneSpan(member, sheet, _actions_in(sheet.record, member.inputs), runner=runner)


def _actions_in(record: CheckRecord, given: Inputs) -> Inputs:
    """Return the values of a sheet of loads that are inputs of the checks."""
    typed = {
        name: result_as_typed(amount)
        for name, amount in record["values"].items()
        if name in FIELDS and FIELDS[name].group in ("actions", "loads") and name not in given
    }
    actions, faults = read_together(typed, FIELDS, {})
    if faults:
        raise InputError(*faults)
    return Inputs.of(entry._replace(origin=None, from_loads=True) for entry in actions.entries.values())


@dataclass(frozen=True, eq=False)
class _OfLoneSpan(Forces):
    runner: Runner = field(kw_only=True)

    @cached_property
    def envelope(self) -> "Envelope":
        """The span's own sheet has only its maximum actions, so it is analysed as a continuous member is."""
        from frpcalc.members.sources.envelope import of_analysis  # they bring numpy
        from frpcalc.members.sources.loads import analysis_of

        return of_analysis(analysis_of(self.member, self.runner, {}))

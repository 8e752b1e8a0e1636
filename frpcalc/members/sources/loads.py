"""Loads on a member as built, which is analysed as a continuous beam."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from frpcalc.codes import edition
from frpcalc.codes.loads.analysis import Analysis, analyse
from frpcalc.errors import Fault
from frpcalc.members.cross_section import minimum_depths
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.sheets import Runner, SheetRun
from frpcalc.members.sources import envelope, rows
from frpcalc.members.sources.as_built import AsBuilt, ForcesAlong, given_too
from frpcalc.members.sources.base import NOT_BOTH, SECTION_ACTIONS, Forces, Reading, without_combinations
from frpcalc.members.sources.diagram import diagram_of
from frpcalc.run.catalogue import member_check
from frpcalc.sheet.context import Context, GoverningCase
from frpcalc.sheet.output import Run, running
from frpcalc.sheet.sheet import Sheet
from frpcalc.vocabulary.topics.rows import ActionRow
from frpcalc.vocabulary.topics.spans import Layout


@dataclass(frozen=True, eq=False)
class ContinuousLoads(AsBuilt):
    """Gravity loads on one span or several, under every combination and pattern of the code of loads."""

    is_loaded = True

    @classmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Return the source, and a fault for each action that is given as well."""
        loads = member_check("spans", "loads") if reading.edition and reading.edition.loads else None
        return cls(SECTION_ACTIONS, loads=loads), given_too(reading, (), "a load", NOT_BOTH)

    @property
    def expected(self) -> tuple[str, ...]:
        """The actions, and the loads too, since the analysis checks those span by span."""
        return (*self.supplied, "w_dead", "w_live", "load_pattern")

    def layout_faults(self, inputs: Inputs, layout: Layout | None) -> Iterator[Fault]:
        """Yield the fault of a member whose supports are not known."""
        yield from super().layout_faults(inputs, layout)
        if layout and not inputs.any_of("spans", "ends") and inputs.support in (None, "other"):
            yield Fault("ends", "it is missing, and the loads need the supports", "give ends, or support: simple")

    def conflicts(self, member: MemberModel) -> Iterator[Fault]:
        """Yield the fault of a code that has no load combinations, and those of any member as built."""
        yield from without_combinations(member)
        yield from super().conflicts(member)

    def forces(self, member: MemberModel, runner: Runner, takes_rows: bool) -> Forces:
        """Analyse the member."""
        assert self.loads is not None
        context: Context = {"depths": minimum_depths(member)} if member.inputs.shear_at_d else {}
        sheet, analysis = runner.run(self.loads, member.inputs, context), analysis_of(member, runner, context)
        return _Analysed(member, sheet, diagram=diagram_of(rows.from_analysis(analysis), member), analysis=analysis)


def analysis_of(member: MemberModel, runner: Runner, context: Context) -> Analysis:
    """Return the analysis that the sheet of a continuous member's loads reports."""
    job = runner.job(member_check("spans", "loads"), member.inputs, context)
    with running(Run(None, "loads", values=job.values)):
        return analyse(Sheet(edition(member.edition.loads), "loads", {"__builtins__": None, **job.parameters}))[0]


class _Analysed(ForcesAlong):
    @cached_property
    def envelope(self) -> envelope.Envelope:
        assert self.analysis is not None
        return envelope.of_analysis(self.analysis)

    def _concurrent(self) -> Iterable[ActionRow]:
        return self._design_rows()

    def summary(self, sheets: Sequence[SheetRun]) -> SheetRun:
        """List each row that gave a check an action, once: those for strength first, and from left to right."""
        assert self.sheet is not None
        assert self.analysis is not None
        locations = {use.row: sheet.record["location"] or "" for sheet in sheets for use in sheet.rows}
        sheared = {use.row for sheet in sheets for use in sheet.rows if use.for_shear}
        found, load_cases, cases = self.diagram.rows, rows.load_cases(self.analysis), []
        for row in sorted(locations, key=lambda row: (found.state[row], found.part[row], found.x[row])):
            combination, pattern = load_cases[found.case[row]]
            case = GoverningCase(
                location=locations[row],
                shear=row in sheared,
                combination=combination,
                pattern=list(pattern),
                span=int(found.part[row]),
                x=float(found.x[row]),
                after=bool(found.after[row]),
            )
            cases.append(case)
        return self.sheet.printing({"cases": cases})

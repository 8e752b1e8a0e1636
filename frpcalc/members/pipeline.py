"""The fourth stage: runs each of a member's checks at each of its critical sections.

Every member comes this way. One that has a single section, as a column has, is a member with one location.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from frpcalc.errors import Fault, InputError
from frpcalc.members.coverage import demands_in
from frpcalc.members.cross_section import Zone
from frpcalc.members.plan import Plan, missing_faults
from frpcalc.members.reading import revised
from frpcalc.members.sheets import Conditions, Runner, SheetRun, governing
from frpcalc.members.sources.base import Forces
from frpcalc.project.model import Member
from frpcalc.run.check import Check
from frpcalc.sheet.record import OpenItem

if TYPE_CHECKING:
    from frpcalc.members.locations import Locations
    from frpcalc.members.sections import BarGroup, Sections

# The modules for a member with several locations are imported where they are needed, since they bring numpy.


@dataclass(frozen=True, eq=False)
class Calculation:
    """A member with its forces and its sections, ready for its checks. `locations` is None if it has only one."""

    plan: Plan
    forces: Forces
    runner: Runner
    conditions: Conditions
    locations: "Locations | None" = None

    @classmethod
    def of(cls, plan: Plan, runner: Runner) -> "Calculation":
        """Find a member's forces and divide it into sections. Raises `InputError` with its faults."""
        member = plan.model
        forces = member.source.forces(member, runner, plan.takes_rows)
        if axial := _axial_check_to_add(plan, forces, runner):
            plan = replace(plan, checks=(axial, *plan.checks))
            forces = member.source.forces(member, runner, True)
        conditions = _conditions(plan, forces)
        # The actions that the loads give must be judged, as those that the member gives must be.
        found = {name: field for name, field in demands_in(forces.actions, ()).items() if field.trigger}
        plan = replace(plan, demands={**plan.demands, **found})
        if forces.diagram is None or member.kind.caged:
            return cls(plan, forces, runner, conditions)
        from frpcalc.members.locations import Locations
        from frpcalc.members.sections import Sections

        return cls(plan, forces, runner, conditions, Locations(Sections.of(member, forces.diagram, runner), conditions))

    @property
    def sections(self) -> "Sections | None":
        """The sections of a member that has several."""
        return self.locations.sections if self.locations else None

    def revised(self, member: Member, groups: "Collection[BarGroup] | None" = None) -> "Calculation":
        """Return the same forces on a member with other reinforcement: all of it, or only some groups of its bars."""
        model = revised(self.plan.model, member)
        plan = replace(self.plan, model=model)
        if self.locations:
            sections = self.locations.sections.revised(model, groups)
            return replace(self, plan=plan, locations=replace(self.locations, sections=sections))
        if faults := model.inputs.validated()[1]:
            raise InputError(*faults)
        return replace(self, plan=plan)

    def is_of_whole(self, check: Check) -> bool:
        """Return whether a check is run once for the whole member, as one that needs its axial force must be."""
        needs_axial = "P_u" in check.required and "P_u" in self.plan.model.source.supplied
        return self.locations is None or check.runs == "member" or needs_axial

    def sheets(self, check: Check, zones: Collection[Zone] | None = None) -> list[SheetRun]:
        """Run one check, and return the sheets that govern: of the whole member, or of some of its zones."""
        if self.locations is None or self.is_of_whole(check):
            return _at_one_section(self.plan, self.forces, self.runner, self.conditions, check)
        if check.runs == "span":
            from frpcalc.members.deflection import deflections

            return deflections(self.locations, self.forces.analysis, check)
        return self.locations.sheets(check, lambda section: zones is None or section.zone in zones)

    def all_sheets(self) -> list[SheetRun]:
        """Run every check, and return the sheets in the order of the package. Refusals are raised together."""
        sheets, faults = list(self.locations.bare_faces()) if self.locations else [], list[Fault]()
        for check in self.plan.checks:
            try:
                sheets += self.sheets(check)
            except InputError as error:
                faults += error.faults
        if faults:
            raise InputError(*faults)
        if first := self._first_sheet(sheets):
            return [first, *sheets]
        if not sheets:
            cause = "there is nothing to check, since no action puts a face that has bars in tension"
            raise InputError(Fault("checks", cause, "give a moment with its sign, and the bars that resist it"))
        return sheets

    def gaps(self) -> list[OpenItem]:
        """Return what the member's locations leave open."""
        if self.sections is None:
            return []
        from frpcalc.members.gaps import gaps

        return list(gaps(self.sections))

    def _first_sheet(self, sheets: list[SheetRun]) -> SheetRun | None:
        sheet = self.forces.summary(sheets)
        if not (sheet and self.locations and self.forces.analysis):
            return sheet
        from frpcalc.members.deflection import top_bars

        return sheet.printing({"top_bars": top_bars(self.locations, self.plan.offered("development"))})


def _at_one_section(plan: Plan, forces: Forces, runner: Runner, conditions: Conditions, check: Check) -> list[SheetRun]:
    if not plan.model.is_uniform:
        cause = f"{check.name} takes one section, and this member differs along its length"
        raise InputError(Fault("at", cause, "give each part as a member of its own"))
    cases, items = forces.at_one_section(check, plan.model.inputs), conditions.items(check)
    return governing(runner.run(check, inputs, context | conditions.context, items) for inputs, context in cases)


def _conditions(plan: Plan, forces: Forces) -> Conditions:
    member, in_tension = plan.model, forces.in_tension
    if in_tension is None:  # an axial force that no check answers for is open already
        in_tension = (member.inputs.P_u or 0) < 0 and any("P_u" in check.answers for check in plan.checks)
    is_curtailed = member.follows_frp and any(check.laminate for check in plan.checks) and forces.envelope
    return Conditions(
        (*plan.open_on_every_check, *forces.open), in_tension, {"curtailed": True} if is_curtailed else {}
    )


def _axial_check_to_add(plan: Plan, forces: Forces, runner: Runner) -> Check | None:
    """Return the check for an axial force that a beam cannot neglect, if the member gives all that it needs."""
    member, check = plan.model, plan.offered("axial-flexure")
    if not (check and member.source.is_sampled and any(item["what"] == "axial-force" for item in forces.open)):
        return None
    if check in plan.checks or member.inputs.checks or any(missing_faults([check], member.inputs, ["actions"])):
        return None
    try:
        _at_one_section(plan, forces, runner, _conditions(plan, forces), check)
    except InputError:
        return None  # the item stays open
    return check

"""Checks the members of a project with display off, by taking each through the five stages."""

from collections.abc import Collection, Iterator
from itertools import islice
from pathlib import Path

from frpcalc.cache import digest
from frpcalc.codes import edition
from frpcalc.errors import Fault, InputError, Place, Unreadable
from frpcalc.members.model import located
from frpcalc.members.own_names import renamed, with_clash
from frpcalc.members.pipeline import Calculation
from frpcalc.members.plan import Plan, require
from frpcalc.members.reading import read_member
from frpcalc.members.sheets import Runner
from frpcalc.members.sources.base import SIGNED_ACTIONS
from frpcalc.members.verdict import Checked, judge, results_of, warn_of_idle_overrides, warn_of_idle_waivers
from frpcalc.paths import TEMPLATES
from frpcalc.project.forces import ForceTable, read_forces
from frpcalc.project.load import load_project
from frpcalc.project.model import Member, Project
from frpcalc.run.catalogue import Catalogue
from frpcalc.run.modules import imported_modules
from frpcalc.run.workers import Workers
from frpcalc.units import INCH_POUND

__all__ = [
    "Checked", "Checker", "open_project", "results_of", "untaken_frames", "warn_of_idle_overrides",
    "warn_of_idle_waivers",
]  # fmt: skip

# A refusal must come at once, so the search for more faults ends at this many faults, or members.
_MOST_TOLD = 300


def open_project(path: Path) -> Project:
    """Read a project file. Its inputs include its table of forces, its own templates and what those import."""
    project = load_project(path, lambda folder: Catalogue(folder).fields)
    if project.templates and (own := Catalogue(project.templates).own):
        modules = imported_modules(project.templates, own)
        project.files += tuple(modules)
        project.input_hash = digest(project.input_hash, *(template.text for template in own), *modules.values())
    if project.forces:
        try:
            project.table = read_forces(project.forces)
        except InputError as error:
            raise InputError(*project.faults, *error.faults) from None
        project.warnings += project.table.warnings
        project.input_hash = digest(project.input_hash, project.table.digest)
    beside = path.parent / "templates"
    unused = not project.templates and beside.resolve() != TEMPLATES
    if unused and any([*beside.glob("*.ipynb"), *beside.glob("*/*.ipynb")]):
        cause = "the notebooks in the folder beside this file are not used, since templates are code"
        project.warnings.append(Fault("templates", cause, "to run them, add templates: templates", Place(path.name)))
    return project


def plan_member(
    member: Member, catalogue: Catalogue, table: ForceTable | None, other_factors: Collection[str], inch_pound: bool
) -> Plan:
    """Read a member and choose its checks, with no sheet run. Raises `InputError` with every fault."""
    try:
        return require(*read_member(member, catalogue, table), other_factors, inch_pound)
    except InputError as error:
        raise InputError(*(with_clash(fault, member, catalogue) for fault in error.faults)) from None


class Checker:
    """Checks the members of a project, or variations of them. A user's own template runs in `workers`."""

    def __init__(self, project: Project, workers: Workers | None = None) -> None:
        self.project = project
        self.catalogue = Catalogue(project.templates)
        self.table = project.table
        self.workers = workers or Workers(1)
        codes = {str(member.inputs.get("code")).strip().lower() for member in project.members}
        codes &= set(self.catalogue.codes)
        self._factors = {name for code in codes for name in edition(code).factors} if len(codes) > 1 else set()

    def plan(self, member: Member) -> Plan:
        """Read a member and choose its checks. Raises `InputError` with every fault."""
        return plan_member(member, self.catalogue, self.table, self._factors, self.project.constants == INCH_POUND)

    def prepare(self, plan: Plan) -> Calculation:
        """Find a member's forces and its sections."""
        try:
            return Calculation.of(plan, Runner(plan.model, self.project.units, plan.inch_pound, self.workers))
        except InputError as error:
            raise InputError(*located(dict.fromkeys(error.faults), plan.member)) from None

    def run(self, plan: Plan) -> Checked:
        """Run a member's checks, and give its verdict. Raises `InputError` with every refusal."""
        calculation, member = self.prepare(plan), plan.model
        try:
            sheets = calculation.all_sheets()
            if member.follows_frp and (member.source.is_known_along or member.kind.caged):
                from frpcalc.members.strengthening.following import followed  # it brings numpy

                sheets = followed(calculation, sheets)
        except InputError as error:
            raise InputError(*located(dict.fromkeys(error.faults), plan.member)) from None
        return judge(calculation, sheets)

    def member(self, member: Member) -> Checked:
        """Check one member. Raises `InputError` with all of its faults, and every refusal of its checks."""
        return self.run(self.plan(member))

    def everything(self) -> list[Checked]:
        """Check the project. The faults of all members are raised together."""
        faults, checked = list(self.project.faults), []
        plans, is_whole = self._plans(faults)
        for plan in plans:
            # With faults in hand, shipped templates still run for their refusals; a user's code does not.
            if not (faults and any(check.own for check in plan.checks)):
                try:
                    checked.append(self.run(plan))
                except InputError as error:
                    faults += error.faults
        if not is_whole:
            faults.append(Fault("", "the search for faults stopped here, and there may be more", "mend these first"))
        if faults:
            raise InputError(*faults)
        warn_of_idle_overrides(checked)
        warn_of_idle_waivers(checked)
        return checked

    def _plans(self, faults: list[Fault]) -> tuple[list[Plan], bool]:
        """Plan the members, adding to `faults`, and say whether all were looked at. A large job may stop early."""
        members, plans = self.project.members, []
        if len(members) > _MOST_TOLD:
            unreadable = list(islice(self._unreadable(), _MOST_TOLD))
            members = unreadable or (members[:_MOST_TOLD] if faults else members)
        is_whole = members is self.project.members
        for member in members:
            if len(faults) >= _MOST_TOLD:
                is_whole = False
                break
            try:
                plans.append(self.plan(member))
            except InputError as error:
                faults += error.faults
        return ([], False) if faults and len(plans) > _MOST_TOLD else (plans, is_whole)

    def _unreadable(self) -> Iterator[Member]:
        """Yield the members with an unknown name or an unreadable text. This takes a small part of planning them.

        Only planning shows whether a member's actions may have signs, so here they all may.
        """
        fields = self.catalogue.fields | SIGNED_ACTIONS
        undecided = {name for template in self.catalogue.own for name in template.undecided}
        read: set[tuple[str, str]] = set()
        for member in self.project.members:
            try:
                for name, typed in renamed(member.inputs, self.catalogue).items():
                    field = fields[name]
                    if isinstance(typed, str) and (name, typed) not in read and name not in undecided:
                        field.read(typed)
                        read.add((name, typed))
            except (KeyError, Unreadable):
                yield member


def untaken_frames(table: ForceTable, checked: list[Checked]) -> list[str]:
    """Return the frames of a table that no member has taken."""
    taken = {frame.key for one in checked for frame in one.plan.model.source.frames}
    return [key for key in table.keys if key not in taken]

"""The fifth stage: the verdict on a member, from its sheets and from what they leave open."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from frpcalc.errors import Place, quote
from frpcalc.members import notices
from frpcalc.members.pipeline import Calculation
from frpcalc.members.plan import Plan
from frpcalc.members.sheets import SheetRun
from frpcalc.project.model import Member, Project
from frpcalc.run.job import Job
from frpcalc.sheet.record import CheckRecord, MemberRecord, Results, Status
from frpcalc.sheet.verdicts import settle, verdict_of, worst_verdict
from frpcalc.sheet.wording import Notice
from frpcalc.units import INCH_POUND
from frpcalc.version import FORMAT, __version__

T = TypeVar("T")

_PROJECT_KEYS = ("name", "number", "client", "location", "prepared_by", "checked_by", "revision", "date")


@dataclass(frozen=True)
class Checked:
    """A member's results. `sheets` has each job with its result, in the order of the package."""

    record: MemberRecord
    checks: list[CheckRecord]
    sheets: list[tuple[Job, CheckRecord]]
    plan: Plan

    @property
    def member(self) -> Member:
        """The member as it was typed."""
        return self.plan.member


def judge(calculation: Calculation, sheets: Sequence[SheetRun]) -> Checked:
    """Gather a member's sheets into its results."""
    plan, member, records = calculation.plan, calculation.plan.model, [sheet.record for sheet in sheets]
    has_first = calculation.forces.sheet is not None
    checks = [sheet.record for sheet in sheets[has_first:] if sheet.check.purpose != "schedule"]
    worst = max((check for check in checks if check["criteria"]), key=lambda check: check["utilisation"], default=None)
    judged = [sheet.check for sheet in sheets if sheet.record["criteria"] and sheet.check in plan.checks]
    own_open, own_waived = settle(plan.left_open(judged, calculation.gaps()), member.inputs.waive)
    still_open, status = _distinct(own_open, *(record["open"] for record in records)), _status(checks)
    record: MemberRecord = {
        "id": member.typed.id,
        "code": member.edition.code,
        "verdict": verdict_of(status, still_open),
        "status": status,
        "utilisation": worst["utilisation"] if worst else 0.0,
        "governing": worst["check"] if worst else None,
        "open": still_open,
        "waived": _distinct(own_waived, *(record["waived"] for record in records)),
        "not_checked": list(plan.not_checked),
        "not_available": plan.not_available,
        "inputs": {name: typed for name, typed in member.typed.inputs.items() if typed is not None},
        "loads": records[0] if has_first else None,
        "warnings": [*plan.warnings, *_untold_doubts(calculation, records)],
    }
    if sheets[-1].check.purpose == "schedule":
        record["installation"] = sheets[-1].job.context["items"]
    return Checked(record, checks, [(sheet.job, sheet.record) for sheet in sheets], plan)


def _untold_doubts(calculation: Calculation, records: Iterable[CheckRecord]) -> list[Notice]:
    """Return the doubts about inputs that no one sheet has together, which are therefore the member's."""
    runner, told = calculation.runner, {warning for record in records for warning in record["warnings"]}
    system = INCH_POUND if runner.inch_pound and runner.units == "US" else runner.units
    inputs = calculation.plan.model.inputs | calculation.forces.actions
    return [notice for notice in notices.doubtful_values(inputs, system) if notice not in told]


def _distinct(*lists: Sequence[T]) -> list[T]:
    items = [item for found in lists for item in found]
    return [item for number, item in enumerate(items) if item not in items[:number]]


def _status(records: Iterable[CheckRecord | MemberRecord]) -> Status:
    return "pass" if all(record["status"] == "pass" for record in records) else "fail"


def warn_of_idle_overrides(checked: Sequence[Checked]) -> None:
    """Warn of each override that no sheet uses. One that many members inherit is idle only if none of them uses it."""

    def origin(one: Checked) -> Place | None:
        return one.member.places.get("overrides")

    used = {(origin(one), item["name"]) for one in checked for _, sheet in one.sheets for item in sheet["overrides"]}
    for one in checked:
        told = {notice.factor for notice in one.plan.warnings}
        for name in one.plan.model.inputs.overrides or ():
            if (origin(one), name) not in used and name not in told:
                reason = "no check that was run has that factor in its working"
                one.record["warnings"].append(notices.unused_override(name, one.record["code"], reason))


def warn_of_idle_waivers(checked: Sequence[Checked]) -> None:
    """Warn of each waiver that closes nothing for any member that has it, since it is misspelt or out of date."""
    used = {(one.member.places.get("waive"), item["what"]) for one in checked for item in one.record["waived"]}
    for one in checked:
        for what in one.plan.model.inputs.waive or ():
            if (one.member.places.get("waive"), what) not in used:
                text = f"The waiver of {quote(what)} is not used: no such item is open."
                one.record["warnings"].append(Notice(text))


def results_of(project: Project, checked: Sequence[Checked]) -> Results:
    """Return the contents of `results.json`."""
    return {
        "frpcalc": FORMAT,
        "verdict": worst_verdict(member.record["verdict"] for member in checked),
        "status": _status(member.record for member in checked),
        "program": __version__,
        "input_hash": project.input_hash,
        "project": {key: getattr(project, key) for key in _PROJECT_KEYS},
        "members": [member.record for member in checked],
        "checks": [check for member in checked for check in member.checks],
    }

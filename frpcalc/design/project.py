"""Designs every member of a project, and gives the result as data."""

import json
from dataclasses import dataclass, replace
from operator import itemgetter
from typing import Any

from frpcalc.design.brief import BARS, CAGE, Brief, is_bonded, is_built
from frpcalc.design.columns import ColumnSearch
from frpcalc.design.laminates import Laminates
from frpcalc.design.places import Slot
from frpcalc.design.problem import Problem
from frpcalc.design.products import Materials, Products
from frpcalc.design.search import Search
from frpcalc.design.slots import Slots
from frpcalc.design.sweep import Sweep
from frpcalc.design.trials import Candidate, Outcome, Trial
from frpcalc.errors import InputError
from frpcalc.members.checker import Checker
from frpcalc.notation import quantity_text
from frpcalc.project.editing import ProjectFile
from frpcalc.project.model import Member
from frpcalc.sheet.places import place_name
from frpcalc.sheet.record import CheckRecord, CriterionRecord
from frpcalc.sheet.verdicts import leading, worst_check, worst_verdict
from frpcalc.version import FORMAT, __version__

Searcher = Search | Sweep | Products


@dataclass(frozen=True)
class Design:
    """What was sized in one member, and what the search found."""

    problem: Brief
    outcome: Outcome[Any]

    @property
    def chosen(self) -> Candidate[Any] | None:
        """The lightest reinforcement that passes, if any does."""
        return self.outcome.solutions[0] if self.outcome.solutions else None


def design_project(checker: Checker) -> list[Design]:
    """Size every member of a project. Every fault of every member is raised together, before any search."""
    designs, found = [], dict[str, Outcome[Any]]()
    for search in _searches(checker):
        key = _likeness(search.problem)
        if key not in found or isinstance(search, Products):
            found[key] = search.run()
            outcome = found[key]
        elif (outcome := found[key]).solutions and (own := search.trials.confirm(outcome.solutions[0].choice)):
            outcome = replace(outcome, solutions=[own, *outcome.solutions[1:]])
        designs.append(Design(search.problem, outcome))
    return designs


def _searches(checker: Checker) -> list[Searcher]:
    faults, searches = list(checker.project.faults), []
    listing = any("products" in member.inputs for member in checker.project.members)
    materials = (ProjectFile(checker.project.files[0]).tree.get("materials") or {}) if listing and not faults else {}
    for member in checker.project.members:
        try:
            searches.append(_search(checker, member, materials))
        except InputError as error:
            faults += error.faults
    for search in searches:
        if not (faults and _has_own(search.problem)):
            try:
                search.probe()
            except InputError as error:
                faults += error.faults
    if faults:
        raise InputError(*faults)
    return searches


def _search(checker: Checker, member: Member, materials: Materials) -> Searcher:
    if is_bonded(checker, member):
        return (
            Products(checker, member, materials) if "products" in member.inputs else Sweep(Laminates(checker, member))
        )
    if is_built(checker, member):
        return Sweep(Slots(checker, member))
    problem = Problem(checker, member)
    return (ColumnSearch if problem.axes.keys() & set(CAGE) else Search)(problem)


def _likeness(problem: Brief) -> str:
    """Return a key that members share if they differ only in what no check reads, so that one search serves them."""
    inputs = problem.member.inputs
    is_found_by_id = problem.plan.model.source.frames and "frames" not in inputs
    unread = () if _has_own(problem) or is_found_by_id else ("id", "notes")
    return json.dumps({name: typed for name, typed in inputs.items() if name not in unread})


def _has_own(problem: Brief) -> bool:
    return any(check.own for check in problem.plan.checks)


def record_of(designs: list[Design], units: str = "SI") -> dict[str, Any]:
    """Return what `frpcalc design --json` prints. Scripts read it, so keys are only added."""
    status = "pass" if all(design.chosen for design in designs) else "fail"
    members = [_member(design, units) for design in designs]
    verdict = worst_verdict(member["verdict"] for member in members)
    return {"frpcalc": FORMAT, "verdict": verdict, "status": status, "program": __version__, "members": members}


def _member(design: Design, units: str) -> dict[str, Any]:
    problem, outcome = design.problem, design.outcome
    solutions = [_candidate(candidate) for candidate in outcome.solutions]
    return {
        "id": problem.member.id,
        "code": problem.plan.model.edition.code,
        "verdict": solutions[0]["verdict"] if solutions else "fail",
        "open": solutions[0]["open"] if solutions else [],
        "status": "pass" if solutions else "fail",
        "sized": problem.sized,
        "tried": problem.stock.used if problem.sized else {},
        "design": solutions[0] if solutions else None,
        "runners_up": solutions[1:],
        "closest": _candidate(outcome.closest) if outcome.closest else None,
        "reason": None if solutions else _why(design, units),
        "not_checked": list(problem.plan.not_checked),
        "notes": [*problem.notes, *outcome.remarks],
    }


def _why(design: Design, units: str) -> str:
    if refusal := design.outcome.refusal:
        return str(replace(refusal, place=None, member=None))
    assert design.outcome.closest is not None
    failed = [check for check in design.outcome.closest.checked.checks if check["status"] == "fail"]
    if not failed:
        items = design.outcome.closest.checked.record["open"]
        return "The closest leaves open " + " ".join(f"{i['what']}: {i['why']} {i['remedy']}" for i in items)
    if design.problem.sized and {check["check"] for check in failed} == {"detailing"}:
        return _of_detailing(failed, units)
    beyond = design.outcome.incurable if isinstance(design.problem, Laminates) else frozenset()
    incurable = ((_called(check), [name for _, name in sorted(Trial.of(check).failed & beyond)]) for check in failed)
    if hopeless := dict.fromkeys(f"{place} ({', '.join(names)})" for place, names in incurable if names):
        return f"No amount of FRP that was tried cures {', '.join(hopeless)}."
    failures = [f"{_called(check)} ({', '.join(c['name'] for c in _unmet(check))})" for check in failed]
    subject = "The closest" if design.problem.sized else "Nothing is sized, and as given it"
    return f"{subject} fails {', '.join(failures)}."


def _of_detailing(failed: list[CheckRecord], units: str) -> str:
    rules = dict.fromkeys(
        f"{c['name']} ({quantity_text(c['demand'], units)} > {quantity_text(c['resistance'], units)})"
        for check in failed
        for c in _unmet(check)
    )
    return (
        f"Reinforcement that passes every other check fails detailing: {'; '.join(rules)}. "
        "No reinforcement that was tried cures that, so change the cover, the section or the lists."
    )


def _unmet(check: CheckRecord) -> list[CriterionRecord]:
    return [criterion for criterion in check["criteria"] if criterion["status"] == "fail"]


def _called(check: CheckRecord) -> str:
    return check["check"] + (f" at {place}" if (place := place_name(check)) else "")


def _leading(checks: list[CheckRecord]) -> dict[str, object] | None:
    """The highest utilisation of strength or service."""
    found = [
        {"check": check["check"], "criterion": lead["name"], "utilisation": lead["utilisation"]}
        for check in checks
        if (lead := leading(check["criteria"]))
    ]
    return max(found, key=itemgetter("utilisation"), default=None)


def _candidate(candidate: Candidate[Any]) -> dict[str, object]:
    record, checks = candidate.checked.record, candidate.checked.checks
    judged = sorted((check for check in checks if check["criteria"]), key=itemgetter("utilisation"), reverse=True)
    worst = judged[0] if judged else None
    bars = candidate.choice.get("bars") or candidate.choice.get("column_bars")
    return {
        "inputs": candidate.changes,
        "verdict": record["verdict"],
        "open": record["open"],
        "A_f": {"value": bars.quantity, "unit": "mm**2"} if bars else None,
        "utilisation": record["utilisation"],
        "governing": record["governing"],
        "criterion": worst["governing"] if worst else None,
        "leading": _leading(checks),
        "mode": _mode(checks),
        "checks": {
            check["check"]: max(other["utilisation"] for other in judged if other["check"] == check["check"])
            for check in checks
            if check["criteria"]
        },
        "locations": [_location(candidate, slot) for slot in candidate.choice if _has_places(candidate)],
    }


def _has_places(candidate: Candidate[Any]) -> bool:
    member = candidate.checked.plan.model
    return member.source.as_built and not member.kind.caged


def _mode(checks: list[CheckRecord]) -> str | None:
    flexure = [check for check in checks if check["check"] == "flexure"]
    return worst_check(flexure)["mode"] if flexure else None


def _location(candidate: Candidate[Slot], slot: Slot) -> dict[str, object]:
    """What one place of a member as built is given, and how hard it works."""
    changes, checks = candidate.changes, [check for check in candidate.checked.checks if slot.judged_by(check)]
    option, local = candidate.choice[slot], changes.get("at", {}).get(slot.location, {})
    typed = (local.get(slot.name) or changes.get(slot.name)) if slot.name in BARS else option.text
    return {
        "location": slot.location,
        "face": slot.face,
        "inputs": {slot.name: typed, **option.others},
        "A_f": {"value": option.quantity, "unit": "mm**2"} if slot.name in BARS else None,
        "leading": _leading(checks),
        "mode": _mode(checks),
    }

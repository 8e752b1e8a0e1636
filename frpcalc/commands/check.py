"""`frpcalc check`, and the verdicts as `build` prints them too."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from frpcalc.commands.terminal import (
    FAILED,
    INCOMPLETE,
    PASSED,
    ProjectFile,
    Strict,
    Timeout,
    grouped,
    print_table,
    reporting_errors,
    tell,
    tell_faults,
)
from frpcalc.errors import Fault, quote
from frpcalc.run.workers import TIMEOUT, Workers

if TYPE_CHECKING:
    from frpcalc.members.checker import Checked
    from frpcalc.project.model import Project
    from frpcalc.sheet.record import CheckRecord, MemberRecord, Outcome, Results

_UNJUDGED = "no check that was run has a criterion. Values are reported, and nothing has passed."


def check(
    file: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print what results.json would hold.")] = False,
    timeout: Timeout = TIMEOUT,
    strict: Strict = False,
) -> None:
    """Print the verdicts, with no report."""
    with reporting_errors(), Workers(1, timeout) as workers:
        project, _, results = check_file(file, workers)
        if as_json:
            print(json.dumps(results, indent=1, allow_nan=False))
            tell_open(results["members"])
        else:
            print_verdicts(results, project.units)
    raise typer.Exit(exit_status(results["verdict"], strict or project.strict))


def check_file(
    file: Path, workers: Workers, opened: Callable[["Project"], None] = lambda _: None
) -> tuple["Project", list["Checked"], "Results"]:
    """Read and check a project, and tell its warnings. `opened` is given the project before any check can fail."""
    from frpcalc.members.checker import Checker, open_project, results_of, untaken_frames

    project = open_project(file)
    opened(project)
    checked = Checker(project, workers).everything()
    if project.register:
        from frpcalc.build.register.confirmation import confirm

        project.warnings += confirm(project.register, checked)
    tell_faults("warning", [*project.warnings, *(fault for member in checked for fault in warnings_of(member))])
    for who, text in grouped((m.member.id, None if m.record["governing"] else _UNJUDGED) for m in checked):
        tell(f"warning: {who}: {text}")
    if project.table and (left := untaken_frames(project.table, checked)):
        names = ", ".join(left[:6]) + ", ..." * (len(left) > 6)
        tell(f"No member took {len(left)} of the {project.table.frame_count} frames in the table of forces: {names}")
    results = results_of(project, checked)
    results["project"] |= {key: value for key in ("firm", "address") if (value := getattr(project, key))}
    if documents := project.documents:
        results["documents"] = documents
    return project, checked, results


def warnings_of(checked: "Checked") -> list[Fault]:
    """Return a member's warnings, each at the line of the input that it doubts, or else at the member's."""
    member = checked.member
    texts = [*checked.record["warnings"], *(text for _, record in checked.sheets for text in record["warnings"])]
    places = {text: member.places.get(getattr(text, "field", ""), member.place) for text in texts}
    return [Fault("", text.removesuffix("."), "", place, quote(member.id)) for text, place in places.items()]


def tell_not_checked(members: Iterable["MemberRecord"]) -> None:
    for who, checks in grouped((m["id"], ", ".join([*m["not_checked"], *m["not_available"]])) for m in members):
        tell(f"Not checked for {who}: {checks}")


def tell_open(members: Sequence["MemberRecord"]) -> None:
    for who, text in grouped((m["id"], f"{i['what']}: {i['why']} {i['remedy']}") for m in members for i in m["open"]):
        tell(f"Open for {who}: {text}")
    for who, text in grouped((m["id"], f"{i['what']}: {i['reason']}") for m in members for i in m["waived"]):
        tell(f"Waived for {who}: {text}")


def exit_status(verdict: "Outcome", strict: bool) -> int:
    return {"pass": PASSED, "fail": FAILED, "incomplete": INCOMPLETE if strict else PASSED}[verdict]


def print_verdicts(results: "Results", units: str) -> None:
    """A row for each check, and one for each item that is open and belongs to no check."""
    from frpcalc.sheet.places import place_name

    checks: dict[str, list[CheckRecord]] = {}
    for record in results["checks"]:
        checks.setdefault(record["member"], []).append(record)
    rows = []
    for member in results["members"]:
        for record in checks[member["id"]]:
            name = ", ".join(filter(None, [record["check"], place_name(record)]))
            rows.append([member["id"], member["code"], name, *_row(record, units)])
        told = {item["what"] for record in checks[member["id"]] for item in record["open"]}
        for what in dict.fromkeys(item["what"] for item in member["open"] if item["what"] not in told):
            rows.append([member["id"], member["code"], "(member)", "", "", "", "INCOMPLETE", f"open: {what}"])
    header = ["Member", "Code", "Check", "Demand", "Resistance", "Utilisation", "Verdict", "Governed by"]
    print_table(header, rows, "lllrrrll")
    tell_not_checked(results["members"])
    tell_open(results["members"])
    judged = Counter(record["verdict"] for record in results["checks"] if record["criteria"])
    incomplete = sum(member["verdict"] == "incomplete" for member in results["members"])
    tell(
        f"{judged['pass']} of {judged.total()} checks pass"
        + (f"; {judged['fail']} FAIL" if judged["fail"] else "")
        + (f"; {incomplete} of {len(results['members'])} members INCOMPLETE" if incomplete else "")
    )


def _row(record: "CheckRecord", units: str) -> list[str]:
    """The amounts and the utilisation are of one criterion, which is named. Detailing is only met or not."""
    from frpcalc.notation import quantity_text, utilisation_text
    from frpcalc.sheet.verdicts import leading, printed_verdict, unmet_details

    lead, verdict = leading(record["criteria"]), printed_verdict(record)
    shown = (
        (lead["demand"], lead["resistance"]) if lead else (None, None if record["criteria"] else record["resistance"])
    )
    unmet = [
        f"{c['name']} ({quantity_text(c['demand'], units)} > {quantity_text(c['resistance'], units)})"
        for c in unmet_details(record["criteria"])
    ]
    reasons = [", ".join(filter(None, [lead["name"] if lead else None, record["mode"]]))]
    reasons += [f"not met: {', '.join(unmet)}"] if unmet else []
    reasons += [f"open: {', '.join(dict.fromkeys(i['what'] for i in record['open']))}"] if record["open"] else []
    word = "met" if verdict == "pass" and not lead else verdict.upper() if verdict else "value only"
    return [
        *(quantity_text(amount, units) if amount else "" for amount in shown),
        utilisation_text(lead["utilisation"]) if lead else "",
        word + (" (unfactored: no design)" if record["unfactored"] else ""),
        "; ".join(filter(None, reasons)),
    ]

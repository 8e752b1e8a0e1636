"""The summary of a package, and the tables that stand in for working that is not printed."""

from collections.abc import Callable, Iterable, Iterator

from frpcalc.notation import quantity_text, utilisation_text
from frpcalc.project.model import Project
from frpcalc.report.changes import changed_members
from frpcalc.report.commentary import member_commentary
from frpcalc.report.nodes import Node, PrintedSheet, Row, Span, anchor, heading, link, note, paragraph, table, title
from frpcalc.report.overview import Overview, count, grouped, leading_criteria
from frpcalc.report.wording import described, typed_text
from frpcalc.sheet.places import place_key
from frpcalc.sheet.record import CheckRecord, CriterionRecord, MemberRecord
from frpcalc.sheet.verdicts import printed_verdict, worst_check

CRITERION = ["Criterion", "Demand", "Resistance", "Utilisation", "Verdict"]
_HOW_TO_READ = (
    "Utilisation is demand over resistance or limit, and fails above 1. Each check shows its main criterion, the one "
    "that governs and any that fails, at its worst location and wherever else it does not pass. A rule of detailing "
    "is met or not. INCOMPLETE means that no criterion fails and an item is open. A verdict covers those criteria "
    "alone, under the assumptions in “Design criteria”. “Verification” lists the rules used, and marks those that are "
    "unconfirmed."
)


def summary(project: Project, view: Overview, printed: set[str]) -> PrintedSheet:
    """`printed` has the anchors of the sheets of working."""
    members = _members(view, changed_members(project, view.results))
    nodes = [title("Summary"), _outcome(view), heading("Members"), members, *_items(view), heading("Checks")]

    def target(check: CheckRecord) -> str:
        if (sheet := anchor(check["member"], place_key(check))) not in printed:
            return anchor(check["member"])
        return sheet if project.layout == "sheets" else anchor(check["member"], check["check"])

    rows = [
        ["" if number else link(member["id"], anchor(member["id"])), *row]
        for member in view.members
        for number, row in enumerate(check_rows(view, member, target))
    ]
    nodes.append(table(["Member", "Check", *CRITERION], rows, "lllrrrr", join=True))
    nodes.append(paragraph(_HOW_TO_READ, small=True))
    if gaps := _gaps(view):
        words = "No verdict covers these checks. The engineer decides which of them apply to each member."
        nodes += [
            heading("Not checked"),
            paragraph(words, small=True, leads=True),
            table(["Members", "Not run", "Not available in frpcalc"], gaps, "lll"),
        ]
    warnings = [
        [member["id"], [text, *([{"small": f" ({checks})"}] if checks else [])]]
        for member in view.members
        for checks, text in view.warnings(member)
    ]
    if warnings:
        nodes += [heading("Warnings"), table(["Member", "Warning"], warnings, "ll")]
    return PrintedSheet("summary", "Summary", nodes)


def _outcome(view: Overview) -> Node:
    judged = [check for check in view.results["checks"] if check["criteria"]]
    failed = sum(check["status"] == "fail" for check in judged)
    incomplete = sum(member["verdict"] == "incomplete" for member in view.members)
    unfinished = f"The verdict on {incomplete} of {count(len(view.members), 'member')} is incomplete: see “Open items”."
    if failed:
        text = f"{failed} of {count(len(judged), 'check')} {'fails' if failed == 1 else 'fail'}."
    elif incomplete:
        text = unfinished
    elif not judged:
        text = "No check has a criterion: this package reports values only."
    elif len(judged) == 1:
        text = "The one check that was run passes."
    else:
        text = f"All {len(judged)} checks that were run pass."
    sentences = [unfinished] if failed and incomplete else []
    status = view.results["verdict"] if judged or incomplete else None
    return verdict_box(status, {"strong": text}, " " + " ".join([*sentences, *_remarks(view)]))


def verdict_box(status: str | None, *text: Span) -> Node:
    """Make the verdict on a package or a member, which has no criteria of its own."""
    return {"type": "verdict", "status": status, "criteria": [], "summary": list(text)}


def _remarks(view: Overview) -> Iterator[str]:
    """Yield the sentences that qualify the package's verdict."""
    if leads := list(filter(None, map(view.lead, view.members))):
        check, worst = max(leads, key=lambda pair: pair[1]["utilisation"])
        where = f"{check['member']}, {view.names([check['check']])}"
        yield f"The highest utilisation is {utilisation_text(worst['utilisation'])} ({where})."
    if unmet := [member["id"] for member in view.members if view.detailing(member) == "not met"]:
        yield f"Detailing is not met for {unmet[0] if len(unmet) == 1 else count(len(unmet), 'member')}."
    if waived := sum(len(member["waived"]) for member in view.members):
        yield f"The engineer has waived {count(waived, 'item')}."
    gaps = [tuple(member["not_checked"] + member["not_available"]) for member in view.members]
    if missing := list(dict.fromkeys(name for gap in gaps for name in gap)):
        which = "" if len(set(gaps)) == 1 else " for one or more members"
        yield f"Not checked{which}: {view.names(missing)}."
    if warnings := sum(len(view.warnings(member)) for member in view.members):
        yield f"There {'is' if warnings == 1 else 'are'} {count(warnings, 'warning')}."
    if departing := sum(bool(view.overrides(member)) for member in view.members):
        yield f"A factor is overridden for {count(departing, 'member')}: see “Design criteria”."
    if unfactored := sum(map(view.unfactored, view.members)):
        yield f"The results of {count(unfactored, 'member')} are unfactored, and are not a design."


def _gauge(criterion: CriterionRecord) -> list[Span]:
    value = criterion["utilisation"]
    return [utilisation_text(value), {"gauge": round(min(value, 2), 2)}]


def _badge(status: str | None) -> Span:
    return {"status": status} if status else "–"


def _members(view: Overview, changed: set[str]) -> Node:
    rows = []
    for member in view.members:
        lead = view.lead(member)
        flags = [{"strong": " unfactored"}] * view.unfactored(member)
        flags += [{"strong": " factor overridden"}] * bool(view.overrides(member))
        rows.append(
            [
                [link(member["id"], anchor(member["id"])), *[{"strong": " changed"}] * (member["id"] in changed)],
                [view.document(member["code"]), *flags],
                view.placed_title(lead[0]) if lead else "–" if member["governing"] else "Values only",
                _gauge(lead[1]) if lead else "–",
                _badge(view.detailing(member)),
                str(len(member["open"]) or "–"),
                str(len(view.warnings(member)) or "–"),
                _badge(printed_verdict(member)),
            ]
        )
    header = ["Member", "Code", "Governing check", "Utilisation", "Detailing", "Open", "Warnings", "Verdict"]
    return table(header, rows, "lllrcccr")


def _items(view: Overview) -> list[Node]:
    """The items that are open, and those that the engineer has closed. Members that share one share its row."""
    still_open = grouped(((i["what"], i["why"]), m["id"]) for m in view.members for i in m["open"])
    waived = grouped(((i["what"], i["why"], i["reason"]), m["id"]) for m in view.members for i in m["waived"])
    nodes = []
    for name, found, more in (("Open items", still_open, []), ("Waived items", waived, ["The engineer’s reason"])):
        if rows := [[", ".join(ids), view.names([what]).capitalize(), *rest] for (what, *rest), ids in found.items()]:
            nodes += [heading(name), table(["Members", "Item", "What is not covered", *more], rows, "l" * len(rows[0]))]
    return nodes


def check_rows(view: Overview, member: MemberRecord, target: Callable[[CheckRecord], str]) -> list[Row]:
    """Each check where it governs, and wherever else it does not pass. Values alone are left to the working."""
    rows: list[Row] = []
    for found in grouped((check["check"], check) for check in view.checks(member)).values():
        worst = worst_check(found)
        for check in found:
            if check["verdict"] == "pass" and (check is not worst or (member["governing"] and not check["criteria"])):
                continue
            everywhere = check["verdict"] == "pass" and not leading_criteria(check)
            name = view.title(check["code"], check["check"]) if everywhere else view.placed_title(check)
            cell: list[Span] = [link(name, target(check)), *[{"strong": " unfactored"}] * check["unfactored"]]
            for number, row in enumerate(_criteria(view, check, leading_criteria(check))):
                rows.append(["" if number else cell, *row])
    return rows


def _criteria(view: Overview, check: CheckRecord, criteria: list[CriterionRecord]) -> list[Row]:
    """A criterion that is met does not say PASS in a check that is incomplete."""
    unfinished = "incomplete" if check["verdict"] == "incomplete" else None
    if not check["criteria"]:
        value = quantity_text(check["resistance"], view.units) if check["resistance"] else "–"
        return [["Value only", "–", value, "–", _badge(unfinished)]]
    if not criteria:
        return [[count(len(check["criteria"]), "rule"), "–", "–", "–", _badge(unfinished or "met")]]
    rows: list[Row] = []
    for criterion in criteria:
        amounts = [quantity_text(amount, view.units) for amount in (criterion["demand"], criterion["resistance"])]
        if criterion["kind"] == "detailing":
            judgement: Row = ["–", _badge("met" if criterion["status"] == "pass" else "not met")]
        else:
            judgement = [_gauge(criterion), _badge(unfinished or criterion["status"])]
        rows.append([criterion["name"], *amounts, *judgement])
    for rule in check["safeguards"]:
        if rule["status"] == "fail" and check["status"] == "pass":
            amounts = [quantity_text(amount, view.units) for amount in (rule["demand"], rule["resistance"])]
            still_open = any(item["what"] == "safeguard" for item in check["open"])
            rows.append([rule["name"], *amounts, _gauge(rule), _badge("open" if still_open else "waived")])
    return rows


def _gaps(view: Overview) -> list[list[str]]:
    gaps = grouped(((view.names(m["not_checked"]), view.names(m["not_available"])), m["id"]) for m in view.members)
    return [[", ".join(ids), *(names or "–" for names in gap)] for gap, ids in gaps.items() if any(gap)]


def own_notes(member: MemberRecord) -> list[Node]:
    notes = member["inputs"].get("notes")
    return [note({"strong": "Notes. "}, typed_text(notes))] if notes else []


def member_notes(member: MemberRecord, sheets: Iterable[CheckRecord] = ()) -> list[Node]:
    """What is said of a member as a whole, for its first sheet, less what its printed `sheets` say themselves."""
    nodes = own_notes(member) + [note(text, level="warning") for text in member["warnings"]]
    told = {item["why"] for sheet in sheets for item in (*sheet["open"], *sheet["waived"])}
    nodes += [note(item["why"], level="open") for item in member["open"] if item["why"] not in told]
    waived = (item for item in member["waived"] if item["why"] not in told)
    return nodes + [note(f"{item['why']} The engineer’s reason: {item['reason']}", level="waived") for item in waived]


def overridden(view: Overview, member: MemberRecord) -> list[Node]:
    factors = ((factor, check["code"]) for check in view.sheets(member) for factor in check["overrides"])
    listed = "; ".join(dict.fromkeys(f"{described(f['name'], code)} = {f['value']:g}" for f, code in factors))
    return [note(f"Overridden, in place of the code’s value: {listed}.", level="warning")] if listed else []


def results_only(project: Project, view: Overview, members: list[MemberRecord]) -> PrintedSheet:
    """The inputs and every criterion of members whose working is not printed."""
    name = "Members without working"
    nodes = [title(name), paragraph("These members were calculated in full. Only the results are printed.")]
    for member in members:
        unfactored = view.unfactored(member)
        words = f"{member['id']} · {view.document(member['code'])}"
        nodes.append(heading(words) | {"anchor": anchor(member["id"]), "plain": member["id"]})
        given = {k: v for k, v in member["inputs"].items() if k not in ("id", "code", "checks", "notes", "waive")}
        listed = (f"{described(k)}: {typed_text(v, member['code'])}" for k, v in given.items() if k != "commentary")
        nodes.append(paragraph(";  ".join(listed), small=True, leads=True))
        rows = [
            ["" if number else view.placed_title(check) + " (unfactored)" * unfactored, *row]
            for check in view.checks(member)
            for number, row in enumerate(_criteria(view, check, check["criteria"]))
        ]
        nodes.append(table(["Check", *CRITERION], rows, "llrrrr", join=True))
        nodes += member_notes(member | {"warnings": []}) + member_commentary(project, member)
        nodes += overridden(view, member)
        nodes += [note(text, level="warning") for _, text in view.warnings(member)]
    return PrintedSheet(anchor(members[0]["id"], name), name, nodes)

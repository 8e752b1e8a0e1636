"""What a chapter opens with: the member's verdicts, its open and waived items, and its warnings."""

from collections.abc import Iterator

from frpcalc.notation import utilisation_text
from frpcalc.report.chapter.compose import INPUTS
from frpcalc.report.chapter.locations import capital
from frpcalc.report.nodes import Node, anchor, note, table, title
from frpcalc.report.overview import Overview, count
from frpcalc.report.strengthening import strengthening_table
from frpcalc.report.summary import CRITERION, check_rows, overridden, own_notes, verdict_box
from frpcalc.report.wording import described, typed_text
from frpcalc.sheet.record import CheckRecord, MemberRecord
from frpcalc.sheet.verdicts import printed_verdict

CHANGED = "Changed since the last issue."


def opening(view: Overview, member: MemberRecord, changed: bool) -> list[Node]:
    name = member["id"]
    nodes = [
        title(view.document(member["code"])) | {"member": name},
        *own_notes(member),
        _outcome(view, member, changed),
    ]
    if rows := check_rows(view, member, lambda check: anchor(name, check["check"])):
        nodes.append(table(["Check", *CRITERION], rows, "llrrrr", join=True))
    return [*nodes, *_items(view, member), *strengthening_table(view, member), INPUTS, *_varied(member)]


def _varied(member: MemberRecord) -> list[Node]:
    """What differs from the table of inputs at a span or a support."""
    rows = [
        [capital(str(place)), "; ".join(f"{described(k)}: {typed_text(v, member['code'])}" for k, v in own.items())]
        for place, own in (member["inputs"].get("at") or {}).items()
        if own
    ]
    return [table(["At", "In place of those inputs"], rows, "ll")] if rows else []


def _outcome(view: Overview, member: MemberRecord, changed: bool) -> Node:
    sentences = []
    if lead := view.lead(member):
        sentences.append(f"Utilisation {utilisation_text(lead[1]['utilisation'])} ({view.placed_title(lead[0])}).")
    elif not member["governing"]:
        sentences.append("No check has a criterion: this chapter reports values only.")
    if detailing := view.detailing(member):
        sentences.append(f"Detailing is {detailing}.")
    if items := len(member["open"]):
        sentences.append(f"{count(items, 'item')} {'is' if items == 1 else 'are'} open.")
    if gaps := member["not_checked"] + member["not_available"]:
        sentences.append(f"Not checked: {view.names(gaps)}.")
    return verdict_box(printed_verdict(member), " ".join(sentences), *[{"strong": f" {CHANGED}"}] * changed)


def _items(view: Overview, member: MemberRecord) -> Iterator[Node]:
    """Each once, with the checks that gave it."""
    sheets = view.sheets(member)

    def source(found: list[CheckRecord]) -> list[Node]:
        checks = {check["check"] for check in found}
        throughout = len(found) == sum(check["check"] in checks for check in sheets)
        names = (view.title(c["code"], c["check"]) if throughout else view.placed_title(c) for c in found)
        return [{"small": f" ({'; '.join(dict.fromkeys(names))})"}] if found else []

    for item in member["open"]:
        yield note(item["why"], *source([check for check in sheets if item in check["open"]]), level="open")
    for closed in member["waived"]:
        text = f"{closed['why']} The engineer’s reason: {closed['reason']}"
        yield note(text, *source([check for check in sheets if closed in check["waived"]]), level="waived")
    yield from overridden(view, member)
    for _, text in view.warnings(member):
        yield note(text, *source([check for check in sheets if text in check["warnings"]]), level="warning")

"""What has changed since the last issue, in the words of the package."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.codes import edition
from frpcalc.errors import Unreadable
from frpcalc.notation import quantity_text
from frpcalc.project.model import Project
from frpcalc.project.previous import by_place, outcome, word
from frpcalc.report.nodes import Node, PrintedSheet, anchor, link, paragraph, table, title
from frpcalc.report.overview import count
from frpcalc.report.wording import described, typed_text
from frpcalc.sheet.record import Results
from frpcalc.sheet.verdicts import leading, printed_verdict
from frpcalc.typed import Typed
from frpcalc.vocabulary import FIELDS

Row = tuple[str, str, str]  # what, as it was, as it is
Record = Mapping[str, Any]

_NONE = "–"
_TITLE_BLOCK = {
    "name": "Project", "number": "Job", "client": "Client", "location": "Location", "firm": "Firm",
    "address": "Address", "prepared_by": "Prepared by", "checked_by": "Checked by",
}  # fmt: skip
# Their effect is listed in their place.
_UNLISTED = ("id", "checks", "waive", "commentary")


def changed_members(project: Project, results: Results) -> set[str]:
    """The ids of the members that are new, or that have a row on the page of changes."""
    return set(_by_member(project, results)) & {member["id"] for member in results["members"]}


def changes_sheet(project: Project, results: Results) -> list[PrintedSheet]:
    if (old := project.previous) is None:
        return []
    found, present = _by_member(project, results), {member["id"] for member in results["members"]}
    groups = [(link(name, anchor(name)) if name in present else name, own) for name, own in found.items()]
    groups.insert(0, ("Package", list(_of_the_package(old, results))))
    rows = [["" if number else name, *row] for name, own in groups for number, row in enumerate(own)]
    mark, date = (old["project"].get(key) for key in ("revision", "date"))
    issue = (f"revision {mark}" if mark else "the last issue") + (f" of {date}" if date else "")
    changed, removed = len(present & found.keys()), len(found.keys() - present)
    words = f"Since {issue}: {changed} of {count(len(present), 'member')} new or changed"
    nodes: list[Node] = [title(name := "Changes"), paragraph(words + (f", and {removed} removed." if removed else "."))]
    if rows:
        nodes.append(table(["Member", "What", "Was", "Is"], rows, "llll", join=True))
    if digest := old.get("input_hash"):
        nodes.append(paragraph("Input hash of that issue: ", {"code": str(digest)}, small=True))
    return [PrintedSheet("changes", name, nodes)]


def _differing(old: Record, new: Record) -> Iterator[Row]:
    for key in {**new, **old}:
        if (old.get(key) or None) != (new.get(key) or None):
            yield key, str(old.get(key) or _NONE), str(new.get(key) or _NONE)


def _revised(old: Record, new: Record) -> Iterator[Row]:
    """Of texts and files, which are known by their digests."""
    for key, _, _ in _differing(old, new):
        change = "Removed" if not new.get(key) else "Revised" if old.get(key) else "Added"
        yield key, "Given" if old.get(key) else _NONE, change


def _of_the_package(old: Record, new: Record) -> Iterator[Row]:
    def heading(results: Record) -> Record:
        parties = {name: results["project"].get(key) for key, name in _TITLE_BLOCK.items()}
        verdict = results.get("verdict", results["status"]).upper()
        return parties | {"Program": f"frpcalc {results['program']}", "Verdict": verdict}

    def documents(results: Record) -> Record:
        own = results.get("documents", {})
        attached = {f"Attachment: {name}": digest for name, digest in own.get("attachments", {}).items()}
        return {"Scope": own.get("scope"), **attached}

    yield from _differing(heading(old), heading(new))
    yield from _revised(documents(old), documents(new))


def _by_member(project: Project, results: Record) -> dict[str, list[Row]]:
    if project.previous is None:
        return {}
    sides = project.previous, results
    members = [{member["id"]: member for member in side["members"]} for side in sides]
    checks = [by_place(side["checks"]) for side in sides]
    texts = [side.get("documents", {}).get("commentary", {}) for side in sides]
    found = {}
    for name in members[1] | members[0]:
        old, new = (side.get(name) for side in members)
        if old is None or new is None:
            found[name] = [("Member added", _NONE, outcome(new)) if new else ("Member removed", outcome(old), _NONE)]
            continue
        rows = [*_inputs(old, new), *_revised(*({"Commentary": side.get(name)} for side in texts))]
        rows += _differing(_judgement(old), _judgement(new))
        was, now = (side.get(name, {}) for side in checks)
        for check in now | was:
            rows += _check(check.replace("-", " ").capitalize(), was.get(check), now.get(check), project.units)
        if rows:
            found[name] = rows
    return found


def _inputs(old: Record, new: Record) -> Iterator[Row]:
    for name in new["inputs"] | old["inputs"]:
        was, now = (member["inputs"].get(name) for member in (old, new))
        if name == "code" and old["code"] != new["code"]:
            yield described(name), edition(str(old["code"])).document, edition(new["code"]).document
        elif name not in (*_UNLISTED, "code") and not _same(name, was, now):
            yield described(name), typed_text(was, old["code"]) or _NONE, typed_text(now, new["code"]) or _NONE


def _same(name: str, was: Typed, now: Typed) -> bool:
    """300 mm is 0.3 m."""
    if was == now or was is None or now is None or name not in FIELDS:
        return bool(was == now)
    try:
        old, new = FIELDS[name].read(was), FIELDS[name].read(now)
    except Unreadable:
        return False
    return bool(f"{old:.12g}" == f"{new:.12g}" if isinstance(old, float) and isinstance(new, float) else old == new)


def _judgement(member: Record) -> dict[str, str]:
    items = {item["what"]: "Open" for item in member.get("open", ())}
    items |= {item["what"]: f"Waived: {item['reason']}" for item in member.get("waived", ())}
    return {"Verdict": word(member), **{f"Item: {what.replace('-', ' ')}": state for what, state in items.items()}}


def _check(name: str, old: Record | None, new: Record | None, units: str) -> Iterator[Row]:
    def result(check: Record | None) -> str:
        if check is None:
            return "Not checked"
        if not (lead := leading(check["criteria"])):
            if check["criteria"]:
                return {"pass": "Met", "fail": "Not met"}.get(printed_verdict(check) or "", word(check))
            return quantity_text(check["resistance"], units) if check["resistance"] else "Values only"
        demand, resistance = (
            quantity_text(lead[side], units).replace(" ", "\u00a0") for side in ("demand", "resistance")
        )
        return f"{outcome(check)}\n{demand} against {resistance}"

    def main(check: Record) -> dict[str, str]:
        sides = ("demand", "resistance") if leading(check["criteria"]) else ()
        return {f"{name}: {side}": quantity_text(check[side], units) for side in sides if check[side]}

    if result(old) != result(new):
        yield name, result(old), result(new)
    elif old and new:  # another criterion than the main one governs
        yield from _differing(main(old), main(new))
    if old and new:
        yield from _differing(*({f"{name}: failure mode": check["mode"]} for check in (old, new)))

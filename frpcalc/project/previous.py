"""Reads the results of an earlier issue, from any release, and finds what has changed since."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from frpcalc.errors import Fault, InputError, Place
from frpcalc.notation import quantity_text, utilisation_text
from frpcalc.sheet.places import place_name
from frpcalc.sheet.record import CheckRecord, MemberRecord, Results
from frpcalc.sheet.verdicts import leading, printed_verdict, worst_check
from frpcalc.version import FORMAT

ABSENT = "(none)"


@dataclass(frozen=True)
class Change:
    member: str
    what: str
    old: str
    new: str


def read_results(path: Path) -> Results:
    """A results file, or the one in an output folder."""

    def refuse(cause: str, remedy: str = "give a results.json written by frpcalc build or check --json") -> InputError:
        return InputError(Fault("", cause, remedy, Place(str(path))))

    try:
        path = path / "results.json" if path.is_dir() else path
        # From bytes, json finds the encoding itself: PowerShell redirects to UTF-16.
        results: Results = json.loads(path.read_bytes())
        if results["frpcalc"] > FORMAT:
            raise refuse(f"it has format {results['frpcalc']}, from a newer frpcalc", "upgrade frpcalc")
        list(changes(results, results))
        _look_through(results)
    except OSError as error:
        raise refuse(f"the file cannot be read ({error.strerror})", "check the path") from None
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        raise refuse("this is not a results file") from None
    return results


def _look_through(results: Results) -> None:
    """Raises where something that a package's page of changes reads is missing or of the wrong type."""
    for member in results["members"]:
        "".join([member["id"], member["code"], *(item["reason"] for item in member.get("waived", ()))])
    for check in results["checks"]:
        for side in (check, *check["criteria"]):
            for amount in filter(None, (side["demand"], side["resistance"])):
                quantity_text(amount, "SI")
    for name in ("commentary", "attachments"):
        results.get("documents", {}).get(name, {}).items()


def changes(old: Results, new: Results) -> Iterator[Change]:
    """Member by member: inputs as typed, the verdict, the open items, and then what each check gave."""
    yield from _entries("(project)", _heading(old), _heading(new))
    members = [{member["id"]: member for member in results["members"]} for results in (old, new)]
    checks = [by_place(results["checks"]) for results in (old, new)]
    for name in members[1] | members[0]:
        before, after = (side.get(name) for side in members)
        if before is None or after is None:
            yield Change(name, "member", *(outcome(member) for member in (before, after)))
            continue
        yield from _entries(name, before["inputs"], after["inputs"])
        if word(before) != word(after):
            yield Change(name, "verdict", word(before), word(after))
        yield from _entries(name, _items(before), _items(after), "item ")
        was, now = (side.get(name, {}) for side in checks)
        for check in now | was:
            yield from _check(name, check, was.get(check), now.get(check))


def by_place(checks: list[CheckRecord]) -> dict[str, dict[str, CheckRecord]]:
    """For each member, each check at each span or support and face. A station moves, so it is no key."""
    found: dict[str, dict[str, CheckRecord]] = {}
    for check in checks:
        named = (check.get("location") or "").removeprefix("span ").removeprefix("support ").isdigit()
        place = place_name({"location": check["location"] if named else None, "face": check.get("face")})
        name, own = check["check"] + (f" ({place})" if place else ""), found.setdefault(check["member"], {})
        own[name] = worst_check([own.get(name, check), check])
    return found


def _heading(results: Results) -> dict[str, str]:
    return {
        **results["project"],
        "program": results["program"],
        "verdict": results.get("verdict", results["status"]).upper(),
    }


def _text(value: object) -> str:
    return ABSENT if value in (None, "") else value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _entries(member: str, old: Mapping[str, object], new: Mapping[str, object], prefix: str = "") -> Iterator[Change]:
    for key in {**new, **old}:
        if old.get(key) != new.get(key):
            yield Change(member, prefix + key, _text(old.get(key)), _text(new.get(key)))


def outcome(record: Mapping[str, Any] | None) -> str:
    if record is None:
        return ABSENT
    graded = record["governing"] and ("criteria" not in record or leading(record["criteria"]))
    return f"{word(record)} {utilisation_text(_utilisation(record))}" if graded else word(record)


def word(record: Mapping[str, Any]) -> str:
    return verdict.upper() if (verdict := printed_verdict(record)) else "value only"


def _utilisation(record: Mapping[str, Any]) -> float:
    """That of strength or service, unless it is detailing that fails."""
    lead = leading(record.get("criteria", ())) if record["status"] == "pass" else None
    return float((lead or record)["utilisation"])


def _items(member: MemberRecord) -> dict[str, str]:
    waived = {item["what"]: "waived" for item in member.get("waived", ())}
    return waived | {item["what"]: "open" for item in member.get("open", ())}


def _check(member: str, name: str, old: CheckRecord | None, new: CheckRecord | None) -> Iterator[Change]:
    before, after = outcome(old), outcome(new)
    if before != after:
        yield Change(member, name, before, after)
    if old is None or new is None:
        return
    if (
        before == after
        and leading(new["criteria"])
        and not math.isclose(_utilisation(old), _utilisation(new), rel_tol=1e-6)
    ):
        yield Change(member, name, *(f"{word(r)} {_utilisation(r):.7g}" for r in (old, new)))
    yield from _entries(member, _details(old), _details(new), f"{name}: ")


def _details(check: CheckRecord) -> Mapping[str, object]:
    details = {"mode": check["mode"], "governing criterion": check["governing"], "warnings": len(check["warnings"])}
    details["case"] = check.get("case")
    if check["governing"] is None and check["resistance"]:
        details["value"] = f"{check['resistance']['value']:.6g} {check['resistance']['unit']}"
    return details

"""Inputs and warnings as a package words them, for a reader who never sees the project file."""

from frpcalc.members.notices import described, factor_title
from frpcalc.sheet.record import CheckRecord, MemberRecord, Results
from frpcalc.sheet.wording import Notice

__all__ = ["as_printed", "described", "factor_title", "typed_text"]


def typed_text(value: object, code: str = "") -> str:
    """A value as typed, with words for the names in it."""
    if isinstance(value, dict):
        return ", ".join(f"{described(str(key), code)}: {typed_text(item, code)}" for key, item in value.items())
    if isinstance(value, list):
        return "; ".join(typed_text(item, code) for item in value)
    return "" if value is None else str(value)


def as_printed(results: Results) -> Results:
    """The results with each warning in its words for the package, which have no remedy."""

    def sheet(record: CheckRecord) -> CheckRecord:
        printed = record.get("printed", {})
        return record | {"warnings": [printed.get(text, text) for text in record["warnings"]]} if printed else record

    def member(record: MemberRecord) -> MemberRecord:
        warnings = [text.printed if isinstance(text, Notice) else text for text in record["warnings"]]
        return record | {"warnings": warnings, "loads": record["loads"] and sheet(record["loads"])}

    return results | {"members": list(map(member, results["members"])), "checks": list(map(sheet, results["checks"]))}

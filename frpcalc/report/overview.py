"""A package's results, member by member, in the words that the summary and the workbook share."""

from collections.abc import Iterable
from typing import TypeVar

from frpcalc.report.nodes import Node
from frpcalc.sheet.places import place_name
from frpcalc.sheet.record import CheckRecord, CriterionRecord, MemberRecord, Results
from frpcalc.sheet.verdicts import leading, unmet_details

K = TypeVar("K")
V = TypeVar("V")


class Overview:
    """`verdicts` are those of the printed sheets, which alone know the names of checks and documents."""

    def __init__(self, results: Results, verdicts: Iterable[Node], units: str) -> None:
        self.results = results
        self.members = results["members"]
        self.verdicts = list(verdicts)
        self.units = units
        self.program = f"frpcalc {results['program']}"
        self._checks = grouped((check["member"], check) for check in results["checks"])
        self._documents = {v["code"]: v["document"] for v in self.verdicts if v["check"] != "loads"}
        self._titles = {(v["code"], v["check"]): v["title"] for v in self.verdicts}

    def checks(self, member: MemberRecord) -> list[CheckRecord]:
        return self._checks.get(member["id"], [])

    def sheets(self, member: MemberRecord) -> list[CheckRecord]:
        """The member's checks, after its loads if it has any."""
        return [*([member["loads"]] if member["loads"] else []), *self.checks(member)]

    def document(self, code: str) -> str:
        return self._documents.get(code) or code

    def title(self, code: str, check: str) -> str:
        return self._titles.get((code, check)) or check.replace("-", " ").capitalize()

    def placed_title(self, check: CheckRecord) -> str:
        return ", ".join(filter(None, [self.title(check["code"], check["check"]), place_name(check)]))

    def names(self, checks: list[str]) -> str:
        return ", ".join(check.replace("-", " ") for check in checks)

    def warnings(self, member: MemberRecord) -> list[tuple[str, str]]:
        """Each warning once, with the checks that gave it."""
        found: dict[str, list[str]] = {text: [] for text in member["warnings"]}
        for check in self.sheets(member):
            for text in check["warnings"]:
                found.setdefault(text, []).append(self.title(check["code"], check["check"]))
        return [(", ".join(dict.fromkeys(titles)), text) for text, titles in found.items()]

    def lead(self, member: MemberRecord) -> tuple[CheckRecord, CriterionRecord] | None:
        """The criterion of strength or service with the highest utilisation, after its check."""
        leads = [(check, lead) for check in self.checks(member) if (lead := leading(check["criteria"]))]
        return max(leads, key=lambda pair: pair[1]["utilisation"], default=None)

    def detailing(self, member: MemberRecord) -> str | None:
        """Whether the rules of detailing in all its checks are met. None if there are none."""
        rules = [c for check in self.checks(member) for c in check["criteria"] if c["kind"] == "detailing"]
        return None if not rules else "not met" if unmet_details(rules) else "met"

    def unfactored(self, member: MemberRecord) -> bool:
        return any(check["unfactored"] for check in self.sheets(member))

    def overrides(self, member: MemberRecord) -> list[str]:
        """Each factor that the member takes in place of the code's, as "name = value"."""
        factors = (factor for check in self.sheets(member) for factor in check["overrides"])
        return list(dict.fromkeys(f"{factor['name']} = {factor['value']:g}" for factor in factors))


def leading_criteria(check: CheckRecord) -> list[CriterionRecord]:
    """The main criterion and the one that governs, of strength or service, and any that fails."""
    lead = leading(check["criteria"])
    return [
        criterion
        for number, criterion in enumerate(check["criteria"])
        if criterion is lead or criterion["status"] == "fail" or (not number and criterion["kind"] != "detailing")
    ]


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def grouped(pairs: Iterable[tuple[K, V]]) -> dict[K, list[V]]:
    """Collect the values of each key, in the order in which they come."""
    groups: dict[K, list[V]] = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return groups

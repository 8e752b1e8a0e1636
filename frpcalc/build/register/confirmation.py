"""Sets a project's register against the rules that its sheets used."""

from collections.abc import Iterator
from dataclasses import replace

from frpcalc.build.register.rules import Rule, rule_of
from frpcalc.errors import Fault
from frpcalc.members.checker import Checked
from frpcalc.project.register import Entry, Register
from frpcalc.sheet.record import ProvisionRecord


def uses(checked: list[Checked]) -> Iterator[tuple[ProvisionRecord, Rule]]:
    """Each use of a rule by a sheet. What follows from mechanics and cites no clause is nobody's rule."""
    known: dict[tuple[object, ...], Rule] = {}
    for member in checked:
        for job, record in member.sheets:
            for provision in record["provisions"]:
                if provision["evidence"] != "mechanics" or provision["clause"]:
                    constants, own = job.parameters.get("constants", ""), job.template.own and job.template
                    key = record["code"], provision["document"], provision["title"], constants, own
                    if key not in known:
                        known[key] = rule_of(record["code"], provision, job.template, constants)
                    yield provision, known[key]


def confirm(register: Register, checked: list[Checked]) -> list[Fault]:
    """Mark the provisions that are confirmed, in the sheets' records. Returns why other rows confirm nothing."""
    verdicts: dict[tuple[str, str], Entry | Fault | None] = {}
    for provision, rule in uses(checked):
        if (key := (rule.name, rule.fingerprint)) not in verdicts:
            verdicts[key] = entry_for(rule, register)
        if isinstance(entry := verdicts[key], Entry):
            clause = provision["clause"] if entry.clause is None else entry.clause
            provision["confirmed"] = {
                "by": entry.by, "date": entry.date, "clause": clause, "rule": rule.name,
                "fingerprint": entry.fingerprint,
            }  # fmt: skip
    return list(dict.fromkeys(found for found in verdicts.values() if isinstance(found, Fault)))


def entry_for(rule: Rule, register: Register) -> Entry | Fault | None:
    """The latest row that confirms a rule, or why the row that was meant to does not."""
    rows = [entry for entry in register.entries if entry.fingerprint in rule.accepted]
    whole = sorted((entry for entry in rows if not entry.flaw), key=lambda entry: entry.date)
    if whole and (other := next((entry for entry in whole if entry.clause != whole[-1].clause), None)):
        fault = Fault("clause", f"row {other.place.row} gives another", "keep one of the two rows", whole[-1].place)
    elif whole:
        return whole[-1]
    elif rows and rows[-1].flaw:
        fault = rows[-1].flaw
    elif stale := [entry for entry in register.entries if entry.rule == rule.name.lower()]:
        remedy = "run frpcalc provisions, and confirm the row that it adds"
        fault = Fault("fingerprint", "the rule has changed since this row was written", remedy, stale[-1].place)
    else:
        return None
    return replace(fault, cause=f"{fault.cause}, so {rule.name} is not confirmed")

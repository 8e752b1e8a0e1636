"""The form's HTML. Every text passes through `escape`."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from html import escape

from frpcalc.errors import Fault
from frpcalc.form.trial import Answer
from frpcalc.members.checker import Checked
from frpcalc.notation import quantity_text, utilisation_text
from frpcalc.sheet.places import place_name
from frpcalc.sheet.record import CheckRecord
from frpcalc.sheet.verdicts import leading, printed_verdict, unmet_details

_FULL = 1.25  # the utilisation that fills a bar
_MOST_TOLD = 12
_IN_VIEW = 8  # of more checks than this, those that do not pass come first


def marked(text: str) -> str:
    """A help text of the vocabulary, with its `code`."""
    return re.sub("`([^`]*)`", r"<code>\1</code>", escape(text))


def note(text: str, tone: str = "") -> str:
    return f'<div class="frp-note frp-{tone}">{escape(text)}</div>' if text else ""


def badge(verdict: str | None) -> str:
    return f'<span class="frp-badge frp-{verdict}">{(verdict or "no verdict").upper()}</span>'


def fault_text(fault: Fault) -> str:
    """A fault's words, where its field and member are plain to see."""
    text = str(Fault("", fault.cause, fault.remedy))
    return text[0].upper() + text[1:] if text.startswith(("it ", "the", "row ")) else text


def sheet_name(record: CheckRecord) -> str:
    return ", ".join(filter(None, [record["check"], place_name(record)]))


def verdict_of(answer: Answer) -> str | None:
    return printed_verdict(answer.checked.record) if answer.checked else None


def verdicts(name: str, answer: Answer, units: str) -> str:
    checked = answer.checked
    head = f'<div class="frp-head">{badge(verdict_of(answer))}<b>{escape(name)}</b>'
    if not checked:
        faults = dict.fromkeys(replace(f, place=None, member=None) if f.member else f for f in answer.faults)
        return head + "</div>" + _some([str(fault) for fault in faults], "fail")
    checks = checked.checks
    if len(checks) > _IN_VIEW:
        checks = sorted(checks, key=lambda record: ("fail", "incomplete", "pass").index(record["verdict"]))
    rows = "".join(_row(record, units) for record in checks)
    return f'{head}<small>{escape(checked.record["code"])}</small></div><div class="frp-bars">{rows}</div>'


def _some(texts: list[str], tone: str) -> str:
    more = [f"And {len(texts) - _MOST_TOLD} more."] if len(texts) > _MOST_TOLD else []
    return "".join(note(text, tone) for text in (*texts[:_MOST_TOLD], *more))


def _row(record: CheckRecord, units: str) -> str:
    lead, verdict = leading(record["criteria"]), printed_verdict(record)

    def against(c: Mapping) -> str:
        sign = ">" if c["status"] == "fail" else "≤"
        return f"{c['name']}: {quantity_text(c['demand'], units)} {sign} {quantity_text(c['resistance'], units)}"

    said = [against(c) for c in (*filter(None, [lead]), *unmet_details(record["criteria"]))]
    if not record["criteria"] and record["resistance"]:
        said = [quantity_text(record["resistance"], units)]
    said += ["unfactored: no design"] * record["unfactored"]
    bar = f'<i style="width:{100 * min(max(lead["utilisation"], 0) / _FULL, 1):.0f}%"></i>' if lead else ""
    word = "met" if verdict == "pass" and not lead else verdict or "value only"
    return (
        f'<div class="frp-check frp-{verdict}"><span>{escape(sheet_name(record))}</span>'
        f'<span class="{"frp-track" if lead else ""}">{bar}</span>'
        f"<b>{utilisation_text(lead['utilisation']) if lead else ''}</b><em>{word}</em>"
        f"<small>{escape('; '.join(said))}</small></div>"
    )


def remarks(checked: Checked, warnings: Iterable[Fault]) -> str:
    """What the verdict leaves aside."""
    record = checked.record
    told = [*map(str, warnings), *record["warnings"], *(t for _, sheet in checked.sheets for t in sheet["warnings"])]
    unchecked = ", ".join([*record["not_checked"], *record["not_available"]])
    return (
        "".join(map(note, dict.fromkeys(f"Waived, {item['what']}: {item['reason']}" for item in record["waived"])))
        + _some(list(dict.fromkeys(told)), "incomplete")
        + note(unchecked and f"Not checked: {unchecked}.")
    )


def tally(found: Mapping[str, str | None]) -> str:
    """The members of each verdict."""
    parts = []
    for verdict in ("fail", None, "incomplete", "pass"):
        if names := [name for name, one in found.items() if one == verdict]:
            more = f" and {len(names) - 6} more" if len(names) > 6 else ""
            parts.append(f"{badge(verdict)} {escape(', '.join(names[:6]))}{more}")
    return f'<div class="frp-tally">{"&emsp;".join(parts)}</div>'

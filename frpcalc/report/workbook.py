"""`summary.xlsx`: members, checks and criteria as rows to sort and filter."""

import datetime
import io
import math
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from frpcalc.notation import in_system, unit_text, utilisation_text
from frpcalc.report.nodes import Setup, printable
from frpcalc.report.overview import Overview
from frpcalc.report.strengthening import installation_header, installation_rows
from frpcalc.sheet.record import CheckRecord, CriterionRecord, MemberRecord
from frpcalc.sheet.verdicts import leading, printed_verdict, unmet_details

Cell = str | float | None
Row = list[Cell]

_AMOUNTS = ["Demand", "Resistance or limit", "Unit", "Utilisation", "Verdict"]
_NAMES = ["Member", "Code", "Check"]
_CHECKS = [*_NAMES, "Governing criterion", *_AMOUNTS, "Mode", "Warnings", "Detailing not met", "Case", "Open items"]
_MEMBERS = ["Member", "Code", "Governing check", "Utilisation", "Verdict", "Not run", "Not available"]
_MEMBERS += ["Warnings", "Notes", "Overridden factors", "Detailing", "Open items", "Waived items"]
_NOT_IN_A_NAME = re.compile(r"[\\*?:/\[\]]")
_HASH = re.compile("[0-9a-f]{64}")
_MODIFIED = re.compile(rb"(<dcterms:modified\b[^>]*>)[^<]*")
_EPOCH = (1980, 1, 1, 0, 0, 0)  # the first date that a zip file can hold


def workbook(view: Overview, setup: Setup, say: Callable[[str], str] = str) -> bytes:
    """`say` puts a text into the package's language."""
    book = Workbook()
    add = partial(_sheet, book, say)
    book.remove(book.worksheets[0])
    add("Members", _MEMBERS, list(_members(view)))
    add("Checks", _CHECKS, list(_checks(view)))
    add("Criteria", [*_NAMES, "Criterion", *_AMOUNTS, "Kind"], list(_criteria(view)))
    if items := list(installation_rows(view)):
        add("Installation", installation_header(view.units), items)
    facts = [
        ["Project", setup.name],
        ["Job", setup.number],
        ["Prepared by", setup.prepared_by],
        ["Checked by", setup.checked_by],
        ["Revision", setup.revision],
        ["Date", setup.date],
        *([["Status", "DRAFT: not for construction"]] if setup.draft else []),
        ["Program", view.program],
        ["Input hash", view.results["input_hash"]],
    ]
    add("Project", ["Item", "Value"], facts)
    return _save(book, setup)


def _names(view: Overview, check: CheckRecord) -> list[str]:
    return [check["member"], view.document(check["code"]), view.placed_title(check)]


def _word(verdict: str, unfactored: bool) -> str:
    return verdict.upper() + " (unfactored, not a design)" * unfactored


def _open(record: MemberRecord | CheckRecord) -> str:
    return "\n".join(f"{item['what']}: {item['why']}" for item in record["open"])


def _amounts(record: CheckRecord | CriterionRecord, system: str) -> Row:
    """Demand, resistance and their unit."""
    pairs = [in_system(amount, system) if amount else None for amount in (record["demand"], record["resistance"])]
    unit = next((pair[1] for pair in pairs if pair), "")
    return [*(pair[0] if pair else None for pair in pairs), unit_text(unit).strip()]


def _members(view: Overview) -> Iterator[Row]:
    for member in view.members:
        lead, verdict = view.lead(member), printed_verdict(member)
        yield [
            member["id"],
            view.document(member["code"]),
            *([view.placed_title(lead[0]), lead[1]["utilisation"]] if lead else [None, None]),
            _word(verdict, view.unfactored(member)) if verdict else "Values only",
            view.names(member["not_checked"]),
            view.names(member["not_available"]),
            "\n".join(text for _, text in view.warnings(member)),
            str(member["inputs"].get("notes") or ""),
            ", ".join(view.overrides(member)),
            _detailing(view, member),
            _open(member),
            "\n".join(f"{item['what']}: {item['reason']}" for item in member["waived"]),
        ]


def _detailing(view: Overview, member: MemberRecord) -> str | None:
    unmet = [criterion["name"] for check in view.checks(member) for criterion in unmet_details(check["criteria"])]
    return f"not met: {', '.join(unmet)}" if unmet else view.detailing(member)


def _checks(view: Overview) -> Iterator[Row]:
    for check in view.results["checks"]:
        # The amounts are those of the criterion named beside them, so that they give the utilisation.
        lead, verdict = leading(check["criteria"]), printed_verdict(check)
        yield [
            *_names(view, check),
            lead["name"] if lead else None,
            *([None] * 3 if check["criteria"] and not lead else _amounts(lead or check, view.units)),
            lead["utilisation"] if lead else None,
            _word(verdict, check["unfactored"]) if verdict else "Value only",
            check["mode"],
            "\n".join(check["warnings"]),
            "\n".join(criterion["name"] for criterion in unmet_details(check["criteria"])),
            check.get("case"),
            _open(check),
        ]


def _criteria(view: Overview) -> Iterator[Row]:
    for check in view.results["checks"]:
        for row in check["criteria"]:
            judged: Row = [row["utilisation"], _word(row["status"], check["unfactored"]), row["kind"]]
            yield [*_names(view, check), row["name"], *_amounts(row, view.units), *judged]


def _sheet(
    book: Workbook,
    say: Callable[[str], str],
    name: str,
    header: Sequence[str],
    rows: Sequence[Sequence[Cell]],
) -> None:
    sheet = book.create_sheet(_NOT_IN_A_NAME.sub(" ", printable(say(name)))[:31])
    bold, failed = Font(name="Calibri", bold=True), Font(name="Calibri", bold=True, color="A01818")
    for column, words in enumerate(header, 1):
        top = sheet.cell(1, column, heading := printable(say(words)))
        top.data_type = "s"
        top.font, top.fill = bold, PatternFill("solid", fgColor="E3EAEF")
        width = len(heading) + 3
        for number, row in enumerate(rows, 2):
            value = row[column - 1]
            if value is None or value == "":
                continue
            if isinstance(value, str) or not math.isfinite(value):
                text = printable(say(value) if isinstance(value, str) and not _HASH.fullmatch(value) else str(value))
                cell = sheet.cell(number, column, text)
                cell.data_type = "s"  # openpyxl takes text that starts with = for a formula
                width = max(width, len(text))
                if text[0] in "=+-@":
                    cell.quotePrefix = True  # and so would Excel, once the cell is edited
                if "\n" in text or len(text) > 70:
                    cell.alignment = Alignment(wrap_text=True)
                if words == "Verdict" and str(value).startswith(("FAIL", "INCOMPLETE")):
                    cell.font = failed
            else:
                sheet.cell(number, column, value).number_format = _format(value, words == "Utilisation")
        sheet.column_dimensions[get_column_letter(column)].width = min(width, 70) + 2
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.print_title_rows = "1:1"
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions


def _format(value: float, utilisation: bool) -> str:
    """Four figures; or for a utilisation the decimals of the PDF, so that 1.001 does not show as 1.00."""
    if utilisation:
        decimals = len(utilisation_text(value).partition(".")[2])
    elif isinstance(value, int):
        decimals = 0
    else:
        decimals = 3 - math.floor(math.log10(abs(value))) if value else 0
    return "0." + "0" * min(decimals, 12) if decimals > 0 else "0"


def _save(book: Workbook, setup: Setup) -> bytes:
    """Save the workbook without the time of day, which openpyxl puts in its properties and on each file in the zip."""
    date = datetime.datetime.fromisoformat(setup.date) if setup.date else datetime.datetime(*_EPOCH)
    book.properties.created = date
    book.properties.creator, book.properties.title = printable(setup.prepared_by), printable(setup.name)
    first, second = io.BytesIO(), io.BytesIO()
    book.save(first)
    with zipfile.ZipFile(first) as source, zipfile.ZipFile(second, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _EPOCH)
            entry.create_system = 0
            data = source.read(name)
            if name == "docProps/core.xml":
                data = _MODIFIED.sub(rf"\g<1>{date.isoformat()}Z".encode("ascii"), data)
            target.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return second.getvalue()

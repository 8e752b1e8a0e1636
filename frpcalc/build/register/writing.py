"""Writes a register, or adds rows to one. A row that is there is never changed."""

import codecs
import csv
import io
import os
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from frpcalc.build.register.rules import Rule
from frpcalc.errors import BuildError, Fault, InputError, Place
from frpcalc.project.decoding import CONTROL
from frpcalc.project.register import Register, read_register
from frpcalc.version import __version__

# With each one's width in a workbook.
COLUMNS = {
    "document": 22, "our_clause": 14, "title": 36, "formulas": 70, "constants": 40, "factors": 40, "confirmed_by": 16,
    "date": 12, "clause": 12, "evidence": 13, "source": 36, "rule": 30, "release": 9, "fingerprint": 20,
}  # fmt: skip
_TO_FILL = ("confirmed_by", "date", "clause")
_MARKED = ("utf-8", "utf-16-le", "utf-16-be")
_SHEET = "Register"

Row = dict[str, str]


def write_register(path: Path, rules: Iterable[Rule]) -> tuple[int, Register]:
    """How many rows were added, and the register as it then is."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(Fault("--out", "a register is written as CSV or XLSX", "end its name with .csv or .xlsx"))
    try:
        before = path.read_bytes() if path.exists() else b""
        old = read_register(path) if before else None
        rows = {rule.fingerprint: _row(rule) for rule in rules if not old or old.fingerprints.isdisjoint(rule.accepted)}
        if rows or not old:
            in_workbook = not old.text if old else path.suffix.lower() == ".xlsx"
            extended = _workbook if in_workbook else _delimited
            _replace(path, before, extended(list(rows.values()), old, before, Place(path.name)))
    except OSError as error:
        remedy = "Close it if a spreadsheet has it open. It is as it was."
        raise BuildError(f"{path} cannot be written: {error.strerror}. {remedy}") from None
    return len(rows), read_register(path)


def _row(rule: Rule) -> Row:
    provision = rule.provision
    row = {
        "document": provision["document"],
        "our_clause": "§" * provision["clause"][:1].isdigit() + provision["clause"],  # so that 22.20 stays text
        "title": provision["title"],
        "formulas": rule.formulas,
        "constants": rule.constants,
        "factors": rule.factors,
        "evidence": provision["evidence"],
        "source": provision["source"],
        "rule": rule.name,
        "release": f"v{__version__}",
        "fingerprint": rule.fingerprint,
    }
    return {name: CONTROL.sub(" ", text) for name, text in row.items()}


def _columns(old: Register | None) -> dict[str, int]:
    return old.columns if old else {name: n for n, name in enumerate(COLUMNS)}


def _placed(row: Row, old: Register | None) -> list[str]:
    texts = {n: row.get(name, "") for name, n in _columns(old).items()}
    return [texts.get(n, "") for n in range(max(texts) + 1)]


def _delimited(rows: list[Row], old: Register | None, before: bytes, place: Place) -> bytes:
    """A Unicode file keeps its bytes. Any other becomes UTF-8. Spreadsheets need a byte-order mark, so one is added."""
    writer = csv.writer(stream := io.StringIO(), delimiter=old.delimiter if old else ",")
    if old and old.text and not old.text.code_page and b"\0" not in before and not before.startswith(codecs.BOM_UTF8):
        before = codecs.BOM_UTF8 + before
    encoding = next((name for name in _MARKED if before.startswith("\ufeff".encode(name))), "")
    if encoding and not before.endswith(("\x1a".encode(encoding), "\0".encode(encoding))):
        stream.write("" if before.endswith("\n".encode(encoding)) else "\r\n")
    else:
        encoding, before = "utf-8", codecs.BOM_UTF8
        if not (old and old.text):
            writer.writerow(COLUMNS)
        elif old.text.doubt("", old.text.text.replace("§", ""), place):
            raise InputError(Fault("", "the file is not UTF-8, and its letters are uncertain", old.text.remedy, place))
        else:
            stream.write(old.text.text.removesuffix("\n") + "\r\n")
    for row in rows:
        writer.writerow("'" * text.lstrip().startswith(tuple("=+-@")) + text for text in _placed(row, old))
    return before + stream.getvalue().encode(encoding, "replace")


def _workbook(rows: list[Row], old: Register | None, before: bytes, place: Place) -> bytes:
    from frpcalc.build.register.appending import NewCell, append_rows, can_append

    if old and not can_append(before):
        cause = "rows can be added only to an XLSX workbook that has no digital signature"
        raise InputError(Fault("", cause, "write a new register with --out, and copy its rows in", place))
    columns = {name: n + 1 for name, n in _columns(old).items() if name in COLUMNS}
    cells = [
        {n: NewCell(row.get(name, ""), name in _TO_FILL, name == "date") for name, n in columns.items()} for row in rows
    ]
    return append_rows(before, old.sheet, cells) if old else append_rows(_empty_workbook(), _SHEET, cells)


def _empty_workbook() -> bytes:
    import openpyxl
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = _SHEET, "D2"
    for n, (name, width) in enumerate(COLUMNS.items(), 1):
        (cell := sheet.cell(1, n, name)).font = Font(bold=True)
        sheet.column_dimensions[cell.column_letter].width = width
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def _replace(path: Path, before: bytes, data: bytes) -> None:
    """Replace the file in one step, unless someone has saved it since it held `before`."""
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".frpcalc-") as folder:
        with (staged := Path(folder, path.name)).open("wb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if path.exists():
            if path.read_bytes() != before:
                raise BuildError(f"{path} was saved while rows were being added, and is left as it is. Try again.")
            path.open("ab").close()  # one that is read-only is not replaced
            shutil.copymode(path, staged)
        staged.replace(path)

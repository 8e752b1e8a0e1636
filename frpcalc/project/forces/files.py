"""Opens a force table's files, within the limits, whatever their names say they hold."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.decoding import decode
from frpcalc.project.forces import limits
from frpcalc.project.forces.sheet import ForceSheet, Rows
from frpcalc.project.forces.source import ForceSource
from frpcalc.project.forces.workbook import measure_workbook, workbook_sheets
from frpcalc.project.limits import MB, too_many

_ZIP, _OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DELIMITERS = ",;\t|"
_WORD = re.compile(r"\s*[^\W\d_]")


def open_sheets(source: ForceSource, is_heading: Callable[[list[str]], bool]) -> Iterator[ForceSheet]:
    """Every sheet of every file. Each must be read before the next is asked for."""
    packed = _measure(source.files)
    for path in source.files:
        with _opening(path):
            for sheet in workbook_sheets(path) if path in packed else [_text_sheet(path, is_heading)]:
                sheet.decimal = source.decimal
                yield sheet


@contextmanager
def _opening(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        remedy = "close it in other programs, and check that you may read it"
        raise InputError(Fault("", f"the file cannot be opened ({error.strerror})", remedy, Place(path.name))) from None


def _measure(files: tuple[Path, ...]) -> set[Path]:
    """The files that are workbooks. Raises if all together pass a limit."""
    packed = set()
    size = rows = unpacked = 0
    for path in files:
        place = Place(path.name)
        with _opening(path), path.open("rb") as stream:
            size += path.stat().st_size
            if size > limits.MAX_BYTES:
                raise too_many(place, limits.MAX_BYTES // MB, "MB in the force table", limits.SMALLER)
            start = stream.read(4)
            if start == _OLD_WORKBOOK:
                cause = "the file is an XLS workbook, or is protected by a password"
                raise InputError(Fault("", cause, "save it as XLSX with no password, or as CSV", place))
            if start == _ZIP:
                packed.add(path)
                rows, unpacked = measure_workbook(path, rows, unpacked)
            else:
                while rows <= limits.MAX_ROWS and (block := stream.read(MB)):
                    rows += block.count(b"\n") or block.count(b"\r")
        if rows > limits.MAX_ROWS:
            raise too_many(place, limits.MAX_ROWS, "rows in the force table", limits.SMALLER)
    return packed


def _text_sheet(path: Path, is_heading: Callable[[list[str]], bool]) -> ForceSheet:
    decoded = decode(path.read_bytes(), path.name, remedy="save the table as CSV UTF-8 or XLSX")
    head = [line[: limits.MAX_LINE_LENGTH] for line in decoded.text[:100_000].split("\n") if line.strip()][:40]

    def merit(delimiter: str) -> tuple[bool, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows += csv.reader(head, delimiter=delimiter, skipinitialspace=True)
        words = (sum(bool(_WORD.match(cell)) for cell in row) for row in rows)
        return any(map(is_heading, rows)), max(words, default=0)

    sheet = ForceSheet(path.name, iter(()), delimiter=max(_DELIMITERS, key=merit), decoded=decoded)
    sheet.rows = _text_rows(decoded.text, sheet)
    return sheet


def _text_rows(text: str, sheet: ForceSheet) -> Rows:
    number = 0
    try:
        rows = csv.reader(_lines(text, sheet), delimiter=sheet.delimiter, skipinitialspace=True, strict=True)
        for number, row in enumerate(rows, 1):
            if row and (row[0].strip() or "".join(row).strip()):
                yield number, row
    except csv.Error:
        cause = "a cell opens with a quotation mark and does not end with one"
        raise sheet.error(number + 1, cause, "close the quotes, and double any that are inside them") from None


def _lines(text: str, sheet: ForceSheet) -> Iterator[str]:
    """A block at a time, since a StringIO would hold the whole text again at four bytes a character."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + 100_000) + 1 or len(text)
        lines = text[start:end].removesuffix("\n").split("\n")
        if max(map(len, lines)) > limits.MAX_LINE_LENGTH:
            row = text.count("\n", 0, start) + lines.index(max(lines, key=len)) + 1
            raise too_many(sheet.place(row), limits.MAX_LINE_LENGTH, "characters in the row", "export the table again")
        yield from (line + "\n" for line in lines)
        start = end

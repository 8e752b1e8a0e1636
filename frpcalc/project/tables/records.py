"""The records of an XLS workbook of Excel 97 or later, and the cells that they describe ([MS-XLS])."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from struct import unpack_from

from frpcalc.errors import Place
from frpcalc.project import limits
from frpcalc.project.tables.compound import stream_of
from frpcalc.project.tables.workbook import locked

FORMULA, FLAG_OR_ERROR, NUMBERS = 0x06, 0x205, 0xBD
_CELLS = {FORMULA, FLAG_OR_ERROR, NUMBERS, 0x203, 0x27E, 0xFD, 0x204}
_BOF, _EOF, _PASSWORD, _SHEET, _FORMAT, _STYLE, _EXTENT = 0x809, 0x0A, 0x2F, 0x85, 0x41E, 0xE0, 0x200
_BUILT_IN = {1: "0", 2: "0.00", 9: "0%", 10: "0.00%"}  # the others that show a number change nothing


@dataclass
class Records:
    """`starts` has each sheet's offset in `stream`, and `codes` the number format of each style."""

    stream: bytes
    starts: list[int] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)

    def cells(self, start: int) -> Iterator[tuple[int, bytes]]:
        """Yield the type and the body of each record of a sheet that holds one cell, or a run of numbers."""
        for record, body in _records(self.stream, start):
            if record in _CELLS:
                yield record, body
            elif record == _EXTENT:  # calamine sets memory aside for it
                top, bottom, _, right = unpack_from("<IIHH", body)
                if not top <= bottom <= 65536 or right > 256:
                    raise ValueError("the size of a sheet is damaged")


def read_records(data: bytes, place: Place) -> Records:
    """Find a workbook's sheets and number formats."""
    book = Records(stream_of(data, "Workbook")[1])
    formats, styles = dict(_BUILT_IN), []
    for record, body in _records(book.stream, 0):
        if record == _PASSWORD:
            raise locked(place)
        if record == _FORMAT:
            formats[unpack_from("<H", body)[0]] = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1")
        elif record == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
        elif record == _SHEET:
            book.starts.append(unpack_from("<I", body)[0])
    if len(book.starts) > limits.MAX_WORKBOOK_PARTS or len(set(book.starts)) < len(book.starts):
        raise ValueError("the list of sheets is damaged")
    book.codes = [formats.get(number, "General") for number in styles]
    return book


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the records of the part that starts `at`, without those of a chart inside it."""
    depth = 0
    while True:
        record, length = unpack_from("<HH", stream, at)
        depth += (record == _BOF) - (record == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield record, stream[at + 4 : at + 4 + length]
        at += 4 + length

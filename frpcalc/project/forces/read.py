"""Finds the tables of member forces in the files, and says what else was there."""

import re
from collections.abc import Iterator
from itertools import chain, groupby, islice
from typing import cast

from frpcalc.errors import Fault, InputError
from frpcalc.project.decoding import decode
from frpcalc.project.forces.assemble import assemble
from frpcalc.project.forces.block import UNSORTED, Block
from frpcalc.project.forces.head import NUMBER, Head
from frpcalc.project.forces.limits import MAX_LINE_LENGTH
from frpcalc.project.forces.measure import measure
from frpcalc.project.forces.programs import PROGRAMS, Program, recognise
from frpcalc.project.forces.programs.csi import is_frame_title, is_joint_forces
from frpcalc.project.forces.sheet import ForceSheet, fold
from frpcalc.project.forces.source import ForceSource
from frpcalc.project.forces.stated_units import refuse_other_units
from frpcalc.project.forces.table import ForceTable, listing
from frpcalc.project.limits import opening
from frpcalc.project.tables.delimited import SAMPLE, UNCLOSED, TextRows, find_delimiter, read_rows
from frpcalc.project.tables.workbook import Cell, Rows, stored_sheets, text_of

HEADINGS_WITHIN = 30
_WORD = re.compile(r"\s*[^\W\d_]")
_SUMMARY = re.compile("max|min|sum|total", re.I)
_TITLE = "TABLE:"
_KNOWN = (
    f"export the member forces from {', '.join(program.name for program in PROGRAMS[:-1])} with their headings, "
    "or head the columns frame, case, x (m), M (kNm), V (kN)"
)


def read(source: ForceSource) -> ForceTable:
    found: list[tuple[Program, Block]] = []
    warnings: list[Fault] = []
    for _, sheets in groupby(_sheets(source), key=lambda sheet: sheet.file):
        found += _read_file(sheets, warnings, alone=len(source.files) == 1)
    if not found:
        raise InputError(Fault("forces.file", "no file holds a table of member forces", _KNOWN, source.place))
    program = found[0][0]
    for other, block in found:
        if other is not program:
            cause = f"this is a table of {other.name}, and {found[0][1].grid.head.sheet.place()} is of {program.name}"
            raise block.grid.head.sheet.error(None, cause, "give the tables of one program")
        warnings += _code_page(block)
    return assemble(program, [block for _, block in found], source, warnings)


def _sheets(source: ForceSource) -> Iterator[ForceSheet]:
    """Open every sheet of every file. Each must be read before the next is asked for."""
    workbooks = measure(source.files)
    for path in source.files:
        with opening(path):
            if path in workbooks:
                for name, rows in stored_sheets(path.open("rb"), path.name):
                    yield ForceSheet(path.name, rows, name, decimal=source.decimal, units=source.units)
                continue
            decoded = decode(path.read_bytes(), path.name, remedy="save the table as CSV UTF-8 or XLSX")
        lines = [line[:MAX_LINE_LENGTH] for line in decoded.text[:SAMPLE].split("\n") if line.strip()]
        delimiter = find_delimiter("\n".join(lines[:40]), _merit)
        unclosed = UNCLOSED, "close the quotes, and double any that are inside them"
        texts = read_rows(decoded.text, delimiter, path.name, unclosed, longest_line=MAX_LINE_LENGTH)
        yield ForceSheet(path.name, cast(Rows, texts), "", delimiter, source.decimal, decoded, source.units)


def _merit(rows: TextRows) -> tuple[bool, int]:
    """Rank a delimiter by whether it gives a program's headings, and then by the most words that it puts in a row."""
    first = [cells for _, cells in rows]
    words = (sum(bool(_WORD.match(cell)) for cell in cells) for cells in first)
    return any(recognise(Head(ForceSheet(""), 0, cells)) for cells in first), max(words, default=0)


def _read_file(sheets: Iterator[ForceSheet], warnings: list[Fault], alone: bool) -> list[tuple[Program, Block]]:
    found, others, joints, file = [], [], False, ForceSheet("")
    settings: list[Head] = []  # the rows of SAP2000's table Program Control, which has the file's units
    for sheet in sheets:
        file = ForceSheet(sheet.file)
        if sheet.file.casefold().endswith("_by_section.csv") and not alone:
            warnings.append(Fault("", "this is RFEM's table by section, and was not read", "", sheet.place()))
            return []
        untitled: list[Head] = []  # the rows above the sheet's first title
        for title, rows in _tables(sheet):
            program, heads = _heading(sheet, title, rows)
            if program:
                *above, head = heads
                found.append((program, block := program.read(head, rows)))
                warnings += _rows_above(untitled + above, block)
                refuse_other_units(block, untitled + above)
            elif fold(title) == "programcontrol":
                settings += heads
            elif heads:
                others.append(title or sheet.name)
                joints = joints or any(map(is_joint_forces, heads))
            untitled = [] if title or program else heads
    if not found:
        raise _no_forces(file, others, joints)
    for _, block in found:
        refuse_other_units(block, settings)
    if any(others):
        cause = f"these are not tables of member forces, and were not read: {listing(filter(None, others))}"
        warnings.append(Fault("", cause, "check the headings of any that should be", file.place()))
    return found


def _no_forces(file: ForceSheet, others: list[str], has_joint_forces: bool) -> InputError:
    """Explain why a file whose tables are `others` gives no member forces."""
    if has_joint_forces:
        cause = "this is the table of joint forces, which are in global axes and at the ends only"
        return file.error(None, cause, "export Element Forces - Frames, or Element Forces - Beams and Columns")
    held = f"; it holds {listing(filter(None, others))}" if any(others) else ""
    cause = f"no headings of member forces were found in a table's first {HEADINGS_WITHIN} rows{held}"
    return file.error(None, cause, _KNOWN)


def _rows_above(above: list[Head], block: Block) -> list[Fault]:
    """Warn of numbers above the headings. Raises `InputError` if they are rows of the table, as after a sort."""
    sheet, cause = block.grid.head.sheet, "the row stands above the headings"
    filled = {column for column, cell in enumerate(block.grid.last_row) if text_of(cell)}
    for row in above:
        cells = {column: cell for column, cell in enumerate(row.cells) if cell}
        numbers = all(NUMBER.fullmatch(cells.get(column, "")) for column in block.columns.values())
        named = {column for column in filled if column < min(block.columns.values())} <= cells.keys()
        if numbers and named and not _SUMMARY.match(cells[min(cells)]):
            raise sheet.error(row.number, cause, "move the headings to the top of the table")
    full = [row for row in above if sum(map(bool, row.cells)) > 3 and _has_numbers(row)]
    remedy = "move it if it holds forces"
    return [Fault("", f"{cause}, and was not read", remedy, sheet.place(row.number)) for row in full[:1]]


def _has_numbers(row: Head) -> bool:
    return sum(name.isdigit() for name in row.names) > 1


def _tables(sheet: ForceSheet) -> Iterator[tuple[str, Rows]]:
    """A sheet is one table, but for the titles with which ETABS and SAP2000 start each of theirs."""
    start = (0, "")

    def latest(row: tuple[int, list[Cell]]) -> tuple[int, str]:
        nonlocal start
        first = row[1][0]
        if type(first) is str and first.startswith(_TITLE):
            start = (row[0], text_of(first[len(_TITLE) :]).strip('"'))
        return start

    for (number, title), rows in groupby(sheet.rows, key=latest):
        yield title, islice(rows, 1 if number else 0, None)


def _heading(sheet: ForceSheet, title: str, rows: Rows) -> tuple[Program | None, list[Head]]:
    """The program, and the rows down to its headings."""
    heads = []
    for number, cells in islice(rows, HEADINGS_WITHIN):
        heads.append(Head(sheet, number, cells, title))
        if program := recognise(heads[-1]):
            return program, heads
    if heads and is_frame_title(title) and _has_numbers(heads[0]):
        raise sheet.error(heads[0].number, "the rows under this title have no headings", UNSORTED)
    return None, heads


def _code_page(block: Block) -> list[Fault]:
    sheet = block.grid.head.sheet
    names = [*chain.from_iterable(block.frames.values), *(case.name for case in block.cases.values)]
    return sheet.decoded.notice(names, sheet.file) if sheet.decoded else []

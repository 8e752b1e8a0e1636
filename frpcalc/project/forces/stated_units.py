"""Compares `forces.units` with units that a file states away from its headings, as in a title."""

import re
from collections.abc import Iterable, Iterator
from math import isclose

from frpcalc.errors import quote
from frpcalc.project.forces.block import Block
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.units import LENGTH, DeclaredUnits, size_of
from frpcalc.project.tables.workbook import text_of

# A word, or a product such as kN-m. One that follows a number is part of an amount, as in the title "Crane, 50 kN".
_WORD = re.compile(r"(?<![\w*·.-])(?<!\d )[^\W\d_]+(?:[*·.-][^\W\d_]+)?")


def refuse_other_units(block: Block, around: Iterable[Head]) -> None:
    """Raise `InputError` if a table takes the project's units, and a row `around` it or its own column has others."""
    head = block.grid.head
    declared = head.sheet.units
    if not (declared and head.takes_declared_units):
        return
    stated = [(row.sheet, row.number, cell) for row in around for cell in row.cells]
    last_row = zip(head.names, block.grid.last_row, strict=False)
    stated += [(head.sheet, head.number, text_of(cell)) for name, cell in last_row if name in ("unit", "units")]
    for sheet, number, text in stated:
        for unit in _other_units(text, declared):
            cause = f"the file gives {quote(unit)}, and forces.units gives {declared.force} and {declared.length}"
            raise sheet.error(number, cause, "correct forces.units, or delete that cell if it is not about this table")


def _other_units(text: str, declared: DeclaredUnits) -> Iterator[str]:
    """Yield the units in a cell that differ from those declared.

    Words such as "N" and "in" have other meanings, so they count only in a cell that is plainly about units.
    """
    words = _WORD.findall(text)
    units = {word: size for word in words if (size := size_of(word))}
    is_list = "," in text and len(units) > 1 and len(words) <= len(units) + 1  # such as "N, mm, C"
    is_about_units = is_list or "unit" in text.casefold()
    for word, (dimension, scale) in units.items():
        is_plain = len(word) > 1 and dimension != LENGTH
        is_preposition = word == "in" and words[-1] != word and not is_list
        if (is_plain or is_about_units) and not is_preposition and not isclose(scale, declared.scale(dimension)):
            yield word

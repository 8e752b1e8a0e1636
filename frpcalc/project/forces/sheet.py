"""A sheet of a workbook, or a text file, as a stream of rows."""

from dataclasses import dataclass, field

from frpcalc.errors import Fault, InputError, Place, quote
from frpcalc.parsing.numerals import DecimalMark
from frpcalc.project.decoding import Decoded
from frpcalc.project.forces.units import DeclaredUnits
from frpcalc.project.tables.workbook import Rows


@dataclass
class ForceSheet:
    """A workbook's cells are texts, numbers or dates; a text file's are texts. Empty rows are left out."""

    file: str
    rows: Rows = field(default_factory=lambda: iter(()))
    name: str = ""
    delimiter: str = ""
    decimal: DecimalMark | None = None
    decoded: Decoded | None = None
    units: DeclaredUnits | None = None

    def place(self, row: int | None = None) -> Place:
        return Place(f"{self.file}, sheet {quote(self.name)}" if self.name else self.file, row=row)

    def error(self, row: int | None, cause: str, remedy: str, field: str = "") -> InputError:
        return InputError(Fault(field, cause, remedy, self.place(row)))


def fold(text: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return "".join(filter(str.isalnum, text[:200].casefold()))

"""A schedule's cell as the text that a project file would hold: a decimal point, and a unit."""

import re
from collections.abc import Iterable

from frpcalc.errors import Unreadable, quote
from frpcalc.parsing.bars import parse_bars
from frpcalc.parsing.lists import split_list
from frpcalc.parsing.numerals import DecimalMark, ambiguous, leading_digits, readings, tidy
from frpcalc.parsing.unit_names import is_unit
from frpcalc.project.header import NOTHING, QUANTITY_OR_WORD, is_list_of_numbers, is_numeric
from frpcalc.project.headings import Heading
from frpcalc.project.tables.table import BadCell, Numeric
from frpcalc.vocabulary import FIELDS

_BARE = re.compile(r"[-+]?[\d., /-]*\d\.?(?:(?:[eE]| ?[x×*] ?10\^)[-+]?\d+)?", re.ASCII)
_SHARE_OF_SPAN = re.compile(r"((?:l|span) ?/ ?)(.+)", re.I)
_POWER = re.compile(r"[eE][-+]?\d| ?[x×*] ?10")


class CellReader:
    """Reads 1,250 or 1.250 only as a decimal, and only where the file vouches for that mark or suggests it.

    With `declared`, the other mark groups thousands. After `read`, `doubts` has a cause and a remedy for each
    way in which the cell could mean something else.
    """

    def __init__(self, numbers: Iterable[str], delimiter: str, declared: DecimalMark | None) -> None:
        self._declared = declared
        self.doubts: list[tuple[str, str]] = []
        marks: set[DecimalMark] = set()
        for text in numbers:
            if type(text) is str and len(text) < 50:
                found = readings(leading_digits(tidy(text)))
                if len(found) == 1:
                    marks.add("." if "." in found else ",")
        self._proven = bool(marks)
        # Excel writes commas between fields only where the decimal mark is a point. LibreOffice does so anywhere.
        if delimiter == "," or not (delimiter or marks):
            marks.add(".")
        self._vouched = marks.pop() if len(marks) == 1 else None

    def read_list(self, text: str, heading: Heading) -> list[str] | None:
        """For an input that takes `many` values."""
        self.doubts = []
        if isinstance(text, BadCell):
            raise text.error
        if text.lower() in NOTHING:
            return None
        if not is_list_of_numbers(heading.name):
            return split_list(str(text))
        items = [text] if isinstance(text, Numeric) else split_list(text, True, self._declared or self._vouched)
        return [self._number(item, heading.unit) for item in items]

    def read(self, text: str, heading: Heading) -> str | None:
        """None removes an inherited value."""
        self.doubts = []
        if isinstance(text, BadCell):
            raise text.error
        field = FIELDS.get(heading.name)
        if heading.name in ("id", "notes"):  # the M of an id that is shown as M1 is no unit
            return text.split()[0] if isinstance(text, Numeric) and text.prefixed else str(text)
        if text.lower() in NOTHING:
            return None
        if is_numeric(heading.name) or (not field and heading.name != "use" and _looks_numeric(text)):
            return self._number(text, heading.unit)
        if heading.name in QUANTITY_OR_WORD:
            if share := _SHARE_OF_SPAN.fullmatch(text):
                return share[1] + self._number(share[2], "")
            return str(text) if text[:1].isalpha() else self._number(text, heading.unit)
        if field and field.type == "other" and heading.unit:
            return _bars_with_unit(str(text), heading.unit)
        return str(text)

    def _number(self, cell: str, unit: str) -> str:
        text = tidy(str(cell))
        if isinstance(cell, Numeric):
            if cell.unread and (unit or "-" in cell.unread):
                cause = f"is read as {text} {unit}".strip() + f", but its format adds {quote(cell.unread)}"
                self.doubts.append((cause, "give the cell a plain format, or one with a unit that frpcalc knows"))
        elif found := readings(digits := leading_digits(text)):
            plain = found[self._mark(digits, text)] if len(set(found.values())) > 1 else next(iter(found.values()))
            text = text.replace(digits, plain, 1)
        return f"{text} {unit}" if unit and _BARE.fullmatch(text) else text

    def _mark(self, digits: str, text: str) -> DecimalMark:
        """The decimal mark by which a number with two readings is read."""
        if self._declared:
            return self._declared
        if not self._vouched or self._vouched not in digits:
            error = ambiguous(digits)
            raise Unreadable(error.cause, f"{error.remedy}, or set the schedule's decimal")
        if not self._proven and not _POWER.match(text.partition(digits)[2]):
            cause = f"holds {digits}, which is read as {float(digits):g} and may mean {digits.replace('.', '')}"
            self.doubts.append((cause, f"{ambiguous(digits).remedy}, or set the schedule's decimal to point or comma"))
        return self._vouched


def _looks_numeric(text: str) -> bool:
    """For an input of the user's own template, whose type is not known here."""
    number, _, unit = text.partition(" ")
    return bool(_BARE.fullmatch(text) or (_BARE.fullmatch(number) and is_unit(unit)))


def _bars_with_unit(text: str, unit: str) -> str:
    """`3x20` under `bars (mm)` is `3x20 mm`."""
    parts = (part.strip() for part in text.split("@"))
    whole = " @ ".join(f"{part} {unit}" if re.fullmatch(r"[\d.,/ xX×]*\d", part) else part for part in parts)
    try:
        parse_bars(whole)
    except Unreadable:
        return text
    return whole

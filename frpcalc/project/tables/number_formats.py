"""A cell's value as its number format shows it, but unrounded. The formats are those of ECMA-376."""

import re
from dataclasses import dataclass
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne

from frpcalc.errors import quote
from frpcalc.parsing.unit_names import is_unit
from frpcalc.project.tables.table import BadCell, Numeric

DATE = BadCell.of("the spreadsheet has made a date of this cell", "format it as text and type it again")
UNCALCULATED = BadCell.of("the formula has no saved result", "open the workbook in a spreadsheet program and save it")

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|(?P<padding>[_*].)|\[\$(?P<currency>[^\]]*?)(?:-[0-9a-f]+|-\w\w-\w\w)?\]'
    r"|\[(?P<test>[<>=]{1,2}) ?(?P<bound>[-+]?\d+\.?\d*(?:e[-+]?\d+)?)\]|(?P<colour>\[[^\]]*\])"
    r"|(?P<end>;)|(?P<percent>%)"
    r"|(?P<digits>general|@|[0#?.,]*[0#?](?:[0#?.,]|e[-+][0#]|/[\d#?]+)*,*)|(?P<bare>.)",
    re.I | re.S,
)
_TESTS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "<>": ne}
# After a scaling comma, these may stand for thousands or millions, and not for kips or metres.
_MULTIPLES = {1: ("k", "K", "M"), 2: ("m", "M", "mm", "MM", "mn")}


@dataclass
class _Section:
    """One of the parts that semicolons divide a format into. `before` and `after` are its words."""

    digits: str = ""
    before: str = ""
    after: str = ""
    percent: bool = False
    test: tuple[str, float] | None = None


@lru_cache(maxsize=512)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code[:1000]):
        section = sections[-1]
        words = token["quoted"] or token["escaped"] or token["currency"] or token["bare"] or ""
        if token["end"]:
            sections.append(_Section())
        elif token["test"] in _TESTS:
            section.test = token["test"], float(token["bound"])
        elif token["percent"]:
            section.percent = True
        elif token["digits"]:
            section.digits += token["digits"]
        elif words == "," and token["bare"] and section.digits:
            section.digits += ","
        elif section.digits:
            section.after += words
        else:
            section.before += words
    return sections


def _section_for(value: float, code: str) -> _Section:
    """The part that shows `value`. One that shows no number, as a dash for zero, yields to the first."""
    sections = [section for section in _sections(code)[:3] if "@" not in section.digits] or [_Section()]
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    if sections[0].test and len(sections) == 2:
        usual.pop()
    chosen = sections[-1]
    for section, default in zip(sections, usual, strict=False):
        test, bound = section.test or default
        if _TESTS[test](value, bound):
            chosen = section
            break
    return chosen if chosen.digits else sections[0]


def error_cell(error: str) -> BadCell:
    return BadCell.of(f"the cell holds the error {quote(error)}", "mend its formula")


def shown(value: object, code: str) -> str:
    """The text of a cell that holds `value` in the format `code`."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        section = next((section for section in _sections(code) if "@" in section.digits), None)
        unit = section.after.strip() if section and value[-1:].isdigit() else ""
        return f"{value} {unit}" if is_unit(unit) else value
    if not isinstance(value, int | float):
        return DATE
    section = _section_for(value, code)
    thousands = sum(map(len, re.findall(r",+(?=\.|$)", section.digits)))
    words = f"{section.before} {section.after}".strip(" \xa0\u202f()[]+" + ("-−" if value < 0 else ""))
    if words in _MULTIPLES.get(thousands, ()):
        cause = f"in the cell's format, {quote(words)} may be a unit or stand for the zeros that are hidden"
        return BadCell.of(cause, "give the cell a plain format, and the heading a unit")
    number = value * (100 if section.percent else 1) / 1000**thousands
    text = f"{number:.15g}"
    if section.percent:
        return Numeric(f"{text} %")
    if padded := re.fullmatch(r"(0{1,20})(?:\.(0{1,20}))?", section.digits):  # an id such as 007 or 1.10
        whole = f"{number:0{len(section.digits)}.{len(padded[2] or '')}f}"
        text = whole if float(whole) == float(text) else text
    cell = Numeric(f"{text} {words}" if is_unit(words) else text)
    if not is_unit(words) and words.strip("Øø⌀φΦ=≈~ ,.'"):
        cell.unread = words
    cell.prefixed = bool(section.before.strip())
    return cell

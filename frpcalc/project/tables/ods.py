"""The sheets of an OpenDocument workbook. calamine would give neither its formats nor its error values."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from frpcalc.errors import Place
from frpcalc.project import limits
from frpcalc.project.tables.number_formats import DATE, UNCALCULATED, error_cell, shown
from frpcalc.project.tables.sheets import Budget, chosen, merge
from frpcalc.project.tables.table import Row, Table

_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style", "text-style")
_GROUPS = {f"table-{form.format(line)}" for line in ("row", "column") for form in ("header-{}s", "{}s", "{}-group")}
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


def read_ods(parts: dict[str, bytes], place: Place, sheet: str) -> list[Table]:
    content = _parsed(parts["content.xml"])
    styles = _Styles(_parsed(parts.get("styles.xml", b"<none/>")), content)
    sheets = {each.get("name", ""): each for each in content.iterfind("body/spreadsheet/table")}
    visible = {name: each.get("style-name") not in styles.hidden for name, each in sheets.items()}
    budget = Budget(place)
    return [_table(sheets[name], styles, budget) for name in chosen(visible, sheet, place)]


def _parsed(xml: bytes) -> Element:
    """With no namespaces. LibreOffice's own value-type, which alone tells of an error, outranks the standard one."""
    root = fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        names = sorted(element.attrib, key=lambda name: "calcext" in name)
        element.attrib = {name.rpartition("}")[2]: element.attrib[name] for name in names}
    return root


class _Styles:
    """`code` gives a cell style's number format as XLSX would spell it."""

    def __init__(self, *roots: Element) -> None:
        every = [each for root in roots for each in root.iterfind("*/*")]
        self._cells = {each.get("name"): each for each in every if each.get("family") == "table-cell"}
        self._numbers = {each.get("name"): each for each in every if each.tag in _NUMBER_STYLES}
        self.hidden = {s.get("name") for s in every if s.find("table-properties[@display='false']") is not None}
        self._codes: dict[str | None, str] = {}

    def code(self, name: str | None) -> str:
        if name not in self._codes:
            self._codes[name] = ""  # in case a style is its own parent
            if (style := self._cells.get(name)) is not None:
                number = self._numbers.get(style.get("data-style-name"))
                self._codes[name] = self.code(style.get("parent-style-name")) if number is None else self._all(number)
        return self._codes[name]

    def _all(self, style: Element) -> str:
        sections = [
            f"[{each.get('condition', '').replace('value()', '').replace('!=', '<>')}]{_section(other)}"
            for each in style.findall("map")[:3]
            if (other := self._numbers.get(each.get("apply-style-name"))) is not None
        ]
        return ";".join([*sections, _section(style)])


def _section(style: Element) -> str:
    code = ""
    for part in style:
        if part.tag == "number":
            places = min(int(part.get("min-decimal-places") or part.get("decimal-places") or 0), 20)
            code += ("0" * min(int(part.get("min-integer-digits") or 0), 20) or "#") + f".{'0' * places}".rstrip(".")
            code += "," * (part.get("display-factor", "").partition(".")[0].count("0") // 3)
            code += "".join(_quoted(text.text or "") for text in part)
        elif part.tag in ("scientific-number", "fraction", "text-content"):
            code += "@" if part.tag == "text-content" else "General"
        elif part.tag in ("text", "currency-symbol"):
            text = _quoted(part.text or "")
            code += text.replace("\\%", "%") if style.tag == "percentage-style" else text
    return code


def _quoted(text: str) -> str:
    return "".join(f"\\{character}" for character in text[:100])


def _within(parent: Element, tag: str) -> Iterator[Element]:
    for child in parent:
        if child.tag == tag:
            yield child
        elif child.tag in _GROUPS:
            yield from _within(child, tag)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"number-{what}", 1)), 1)


def _table(sheet: Element, styles: _Styles, budget: Budget) -> Table:
    table = Table(budget.place.file, sheet=sheet.get("name", ""))
    defaults: list[str | None] = []
    for each in _within(sheet, "table-column"):
        room = limits.MAX_COLUMNS - len(defaults)
        defaults += [each.get("default-cell-style-name")] * min(_count(each, "columns-repeated"), room)
    defaults += [None] * limits.MAX_COLUMNS
    number, merged = 1, []
    for line in _within(sheet, "table-row"):
        row: Row = {}
        start, times = 0, _count(line, "rows-repeated")
        for cell in line:
            columns = range(start, start := start + _count(cell, "columns-repeated"))
            if cell.tag != "table-cell" or not (_text(cell) or cell.get("value-type") or cell.get("formula")):
                continue
            if columns.stop > limits.MAX_COLUMNS:
                raise table.too_wide(number)
            budget.spend(len(columns) * times)
            style = cell.get("style-name") or line.get("default-cell-style-name")
            row |= {column: _shown(cell, styles.code(style or defaults[column])) for column in columns}
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                merged.append((range(number, number + down), range(columns.start, columns.start + across)))
        for copy in range(times if row else 0):
            table.add(number + copy, row)
        number += times
    for rows, columns in merged:
        merge(table, rows, columns, budget)
    return table


def _text(cell: Element) -> str:
    """What the cell displays, without its comment."""

    def inner(element: Element) -> str:
        return _SPACES.get(element.tag, element.text or "") + "".join(inner(e) + (e.tail or "") for e in element)

    return "\n".join(map(inner, cell.findall("p")))


def _shown(cell: Element, code: str) -> str:
    kind, text = cell.get("value-type"), _text(cell)
    if kind == "error":
        return error_cell(text)
    if kind in ("date", "time"):
        return DATE
    if kind == "boolean":
        return cell.get("boolean-value", "").lower()
    if kind in ("float", "percentage", "currency"):
        # With no format to go by, what follows the displayed number serves.
        usual = "0%" if kind == "percentage" else "General" + _quoted(re.sub(r"^[-+−\d\s.,']*(?:E[-+]?\d+)?", "", text))
        return shown(float(cell.attrib["value"]), code or usual)
    if not kind and cell.get("formula") and cell.find("p") is None:
        return UNCALCULATED
    return shown(cell.get("string-value") or text, code)

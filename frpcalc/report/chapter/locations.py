"""One check at several locations: those that take the same steps are tabulated beside the worst of them."""

import re
from collections.abc import Iterator, Sequence

from frpcalc.report.chapter.ledger import key
from frpcalc.report.chapter.verdicts import status_of
from frpcalc.report.chapter.worked import UNNAMED, Worked, given, latex, sides, uses
from frpcalc.report.nodes import Node, Row, Span, note, paragraph, table
from frpcalc.report.overview import grouped
from frpcalc.sheet.verdicts import worst_check

_COLUMNS = 4  # beside the one that is worked
_NUMBER = re.compile(r"[-−]?\d[\d.\u00a0]*")

_Quantity = tuple[list[Span], list[Span]]  # what a quantity is, and its value


def worst_first(sheets: Sequence[Worked]) -> list[Worked]:
    worst = worst_check(sheet.record for sheet in sheets)
    return sorted(sheets, key=lambda sheet: sheet.record is not worst)


def group_by_steps(sheets: Sequence[Worked]) -> list[list[Worked]]:
    """Groups that take the same steps, each led by its worst. The first has the sheet that governs."""
    groups = grouped((tuple(_steps(sheet)), sheet) for sheet in worst_first(sheets))
    return [worst_first(group) for group in groups.values()]


def _steps(sheet: Worked) -> Iterator[str]:
    """All that the sheet prints, less its numbers."""
    for item in sheet.items():
        match item["type"]:
            case "line":
                words = "" if item["empirical"] else item["note"]
                yield repr((item["symbol"], item["trace"]["formula"], item["label"], item["reference"], words))
            case "note":
                yield _NUMBER.sub("", repr(item["text"]))
            case "table":
                yield repr(item["header"])
            case "figure":
                yield item["caption"]
            case "verdict" if item is sheet.items("verdict")[-1]:
                yield repr([(row["name"], row["formula"], row["reference"]) for row in item["criteria"]])
            case _:
                yield key(item)


def where(sheet: Worked) -> str:
    """Its station and case, as far as its place does not tell them."""
    station, case = sheet.record.get("station"), sheet.record.get("case")
    station = None if station == sheet.record.get("location") else station
    return ", ".join(filter(None, [station and f"at {station}", case and f"under {case}"]))


def _quantities(sheet: Worked) -> dict[str, _Quantity]:
    """Every input, every other value that it takes, and every result, in the order of the working."""
    rows: dict[str, _Quantity] = {}
    for row in sheet.inputs:
        symbol, value = given(row)
        rows[symbol or str(row[0])] = ([*row[0], *([", ", *row[1]] if symbol else [])], _math(value) or row[2])
    for item in sheet.items("line", "verdict"):
        taken = uses(item) if item["type"] == "line" else [s for row in item["criteria"] for s in sides(row)]
        for number, (symbol, value) in enumerate(taken):
            rows.setdefault(f"{symbol}{number}" if symbol in UNNAMED else symbol, (_math(symbol), _math(value)))
        if symbol := latex(item.get("symbol")):
            name = symbol if symbol not in rows else f"{symbol} {len(rows)}"
            rows[name] = (
                [*([item["label"], ", "] if item["label"] else []), *_math(symbol)],
                _math(item["trace"]["value"]),
            )
    return rows


def _math(source: str) -> list[Span]:
    return [{"math": source}] if source else []


def other_locations(group: Sequence[Worked]) -> list[Node]:
    """The rest of a group, whose first has been worked."""
    lead, *rest = group
    same = [sheet for sheet in rest if _is_same(sheet, lead)]
    rest = [sheet for sheet in rest if not _is_same(sheet, lead)]
    nodes = []
    if same:
        places = "; ".join(", ".join(filter(None, [sheet.place, where(sheet)])) for sheet in same)
        nodes.append(paragraph(f"The same working, numbers and result hold for: {places}.") | {"role": "taken"})
    for start in range(0, len(rest), _COLUMNS):
        nodes.append(_table([lead, *rest[start : start + _COLUMNS]]))
    for sheet in rest:
        for item, first in zip(sheet.items("note", "table"), lead.items("note", "table"), strict=True):
            if key(item) != key(first) and item["type"] == "note":
                nodes.append(note(f"{capital(sheet.place)}: ", *item["text"], level=item["level"]))
            elif key(item) != key(first):
                nodes.append(item | {"caption": ": ".join(filter(None, [capital(sheet.place), item["caption"]]))})
    return nodes


def _is_same(sheet: Worked, lead: Worked) -> bool:
    printed = ([key(item) for item in each.items("line", "note", "table", "verdict")] for each in (sheet, lead))
    return _quantities(sheet) == _quantities(lead) and next(printed) == next(printed)


def _table(sheets: list[Worked]) -> Node:
    caption = "Other locations, by the same steps. What is not listed is as in the first column"
    header, rows = ["", *(capital(sheet.place) for sheet in sheets)], [*_quantity_rows(sheets), *_verdict_rows(sheets)]
    return table(header, rows, "l" + "r" * len(sheets), caption=caption, role="locations")


def _quantity_rows(sheets: list[Worked]) -> Iterator[Row]:
    columns = [_quantities(sheet) for sheet in sheets]
    if any(places := [where(sheet) for sheet in sheets]):
        yield ["Actions", *(place or "–" for place in places)]
    for name, (what, _) in {name: row for column in columns for name, row in column.items()}.items():
        values: Row = [column[name][1] if name in column else ["–"] for column in columns]
        if any(value != values[0] for value in values):
            yield [what, *values]


def _verdict_rows(sheets: list[Worked]) -> Iterator[Row]:
    verdicts = [sheet.items("verdict")[-1] for sheet in sheets]
    for number, criteria in enumerate(zip(*(verdict["criteria"] for verdict in verdicts), strict=True)):
        if not number or any(row != criteria[0] or row["status"] != "pass" for row in criteria):
            pairs = zip(criteria, verdicts, strict=True)
            cells: Row = [[f"{c['utilisation']} ", {"status": status_of(c, v)}] for c, v in pairs]
            yield [[f"{criteria[0]['name']}, ", criteria[0]["formula"]], *cells]
    if len(set(modes := [sheet.record["mode"] or "–" for sheet in sheets])) > 1:
        yield ["Failure mode", *modes]
    if any(verdict["status"] for verdict in verdicts):
        yield [{"strong": "Verdict"}, *({"status": v["status"]} if v["status"] else "–" for v in verdicts)]


def capital(text: str) -> str:
    return text if text.startswith("x = ") else text[:1].upper() + text[1:]

"""A comparison as tables and charts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby
from typing import Literal

from frpcalc.codes import edition
from frpcalc.compare.resistances import Row
from frpcalc.notation import in_system, number_text, quantity_text, unit_text
from frpcalc.sheet.blocks import Text
from frpcalc.sheet.canvas import INK, Canvas
from frpcalc.sheet.page import Page
from frpcalc.sheet.places import place_name
from frpcalc.sheet.provenance import Edition
from frpcalc.sheet.record import Amount

Rows = Sequence[Row]

HEADER = ("Mean", "Mode", "Short-term", "Mode", "Long-term")
# White, grey and black, so that the chart reads in a black and white copy.
_SERIES = (("Mean", "#ffffff"), ("Short-term", "#a6a6a6"), ("Long-term", INK))
_WIDTH, _BAR, _GAP = 300.0, 10.5, 9.0


def _resistances(row: Row) -> list[Amount | None]:
    return [row["mean"], row["short_term"], row["long_term"]]


def cells(row: Row, units: str) -> list[str]:
    """What stands under `HEADER`."""
    mean, short, long = (quantity_text(amount, units) if amount else "–" for amount in _resistances(row))
    return [mean, row["mean_mode"] or "", short, row["mode"] or "", long]


def subject(row: Row) -> str:
    """The member, with the place in it if it has several."""
    return ", ".join(filter(None, [row["member"], place_name(row)]))


def remarks(rows: Rows, key: Literal["notes", "warnings"], name: Callable[[str], str] = str) -> Iterator[str]:
    """One member's notes or warnings, each once, with the codes that it is for unless it is for all."""
    for text in dict.fromkeys(text for row in rows for text in row[key]):
        codes = [name(row["code"]) for row in rows if text in row[key]]
        yield text if len(codes) == len(rows) else f"{', '.join(codes)}: {text}"


def chart(rows: Rows, units: str) -> str:
    """Level bars from zero, three a code, each with its value."""
    amounts = [in_system(amount, units) for row in rows for amount in _resistances(row) if amount]
    scale = _WIDTH / (max((number for number, _ in amounts), default=0) or 1)
    canvas = Canvas()

    def bar(x: float, y: float, length: float, fill: str, label: str) -> None:
        canvas.path([(x, y), (x + length, y), (x + length, y + _BAR), (x, y + _BAR)], fill)
        canvas.text((x + length + 4, y + _BAR / 2), label)

    for n, (title, fill) in enumerate(_SERIES):
        bar(n * 85, -_BAR - 2 * _GAP, 18, fill, title)
    step = len(_SERIES) * _BAR + _GAP
    for place, row in enumerate(rows):
        canvas.text((-7, place * step + 1.5 * _BAR), _document(row["code"]), "end")
        for n, (amount, (title, fill)) in enumerate(zip(_resistances(row), _SERIES, strict=True)):
            number = in_system(amount, units)[0] if amount else 0
            label = number_text(number) if amount else f"no {title.lower()} value"
            bar(0, place * step + n * _BAR, number * scale, fill, label)
    bottom = len(rows) * step - _GAP / 2
    canvas.path([(0, -_GAP / 2), (0, bottom)], width=0.9)
    canvas.text(
        (_WIDTH / 2, bottom + 8), "Moment of resistance" + (f",{unit_text(amounts[0][1])}" if amounts else ""), "middle"
    )
    return canvas.svg()


def _document(code: str) -> str:
    return edition(code).document


class ComparisonPage(Page):
    """Unlike a template's, its tables and notes hold users' text, so nothing in them is markup."""

    def __init__(self, units: str) -> None:
        super().__init__(Edition("compare", "Comparison"), units)

    def listing(self, caption: str, header: Sequence[str], rows: Sequence[Sequence[str]], align: str) -> None:
        head: list[Text] = [[title] for title in header]
        body: list[list[Text]] = [[[cell] for cell in row] for row in rows]
        self._emit(
            {"type": "table", "role": "results", "caption": caption, "header": head, "rows": body, "align": align}
        )

    def say(self, text: str, warning: bool = False) -> None:
        self._emit({"type": "note", "level": "warning" if warning else "note", "text": [text]})

    def members(self, all_rows: Rows, inputs: Mapping[str, str]) -> None:
        """Each member's table, notes and chart. Its id is in the captions, where it stays plain text."""
        told = set()
        for (name, member), group in groupby(all_rows, lambda row: (row["member"], subject(row))):
            rows = list(group)
            table = [[_document(row["code"]), *cells(row, self.system)] for row in rows]
            self.listing(f"Member {member}", ["Code", *HEADER], table, "lrlrlr")
            self.figure(partial(chart, rows, self.system), f"Member {member}: moments of resistance")
            if name not in told:
                told.add(name)
                self.say(f"Inputs of {name}: {inputs[name]}.")
            for text in remarks(rows, "notes", _document):
                self.say(text)
            for text in remarks(rows, "warnings", _document):
                self.say(text, warning=True)

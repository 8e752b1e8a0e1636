"""What a sheet puts in a notebook's outputs for the exporters: one JSON block an output.

Fields named as LaTeX hold mathematics with no `$` round it. Every other string is plain text, may be a
user's, and is to be printed exactly as it is. Users store executed notebooks, so keys are only added.
"""

from collections.abc import Mapping
from typing import Any, Literal, NotRequired, TypedDict

from frpcalc.sheet.record import CheckRecord

MIME = "application/vnd.frpcalc+json"
# The words that open a note of each level.
NOTE_TITLES = {"note": "", "warning": "Warning.", "open": "Open item.", "waived": "Waived."}


class Math(TypedDict):
    math: str  # LaTeX


# Running text or a table cell: plain strings and inline mathematics, in order.
Text = list[str | Math]


class Line(TypedDict):
    """A row of working: `symbol = formula = numbers = result = converted`, less any empty part.

    A row with no symbol is the reason for a branch, and reads "Since `formula`: `numbers`".
    """

    symbol: str  # LaTeX, as are the next four
    formula: str
    numbers: str
    result: str
    converted: str  # an empirical line's result in the sheet's units, where those are not N, mm, MPa
    note: Text  # small print under the row
    label: str  # in the margin: what the line is
    reference: str  # in the margin, under the label: the document and clause
    unconfirmed: bool  # the reference takes a dagger, which the sheet explains
    empirical: bool  # `numbers` are bare numbers in N, mm and MPa
    uses: NotRequired[list[list[str]]]  # LaTeX: the symbol and the value of each variable in `formula`
    overridden: NotRequired[bool]  # it is a factor that the engineer has replaced


class Working(TypedDict):
    type: Literal["working"]
    lines: list[Line]


class Table(TypedDict):
    """`role` is `inputs` for the table of given values, which is set apart from results."""

    type: Literal["table"]
    role: Literal["inputs", "results"]
    caption: str
    header: list[Text]
    rows: list[list[Text]]
    align: str  # one of l, c, r a column
    holds: NotRequired[list[str]]  # LaTeX: symbols whose lines a chapter leaves out, since this has their results


class Note(TypedDict):
    type: Literal["note"]
    level: Literal["note", "warning", "open", "waived"]
    text: Text


class Figure(TypedDict):
    """An SVG whose width and height are its printed size."""

    type: Literal["figure"]
    svg: str
    caption: str
    is_section: NotRequired[bool]  # it shows the member's section, which a chapter prints once


class Criterion(TypedDict):
    """A row of a verdict."""

    name: str
    formula: str  # LaTeX: M_u \le \phi M_n
    numbers: str  # LaTeX: the two values, with the sign that really holds between them
    utilisation: str  # as it is to be printed
    status: Literal["pass", "fail", "open", "waived"]  # the last two are of a safeguard that is not met
    reference: str
    unconfirmed: bool


class Verdict(TypedDict):
    """The last block of a sheet. With no criteria the sheet only reports values, and never says PASS."""

    type: Literal["verdict"]
    criteria: list[Criterion]
    summary: Text  # one sentence: what governs, or the value found
    record: CheckRecord
    title: str  # "Flexure"
    document: str  # "ACI 440.1R-15"
    document_title: str
    materials: list[list[Text]]  # for the design criteria: rows of description, symbol, value
    assumptions: list[str]  # for the design criteria
    units: NotRequired[str]  # SI or US


Block = Working | Table | Note | Figure | Verdict


def blocks_of(notebook: Mapping[str, Any]) -> list[Any]:
    """The blocks in an executed notebook's outputs."""
    outputs = (output for cell in notebook["cells"] for output in cell.get("outputs", ()))
    return [output["data"][MIME] for output in outputs if MIME in output.get("data", ())]

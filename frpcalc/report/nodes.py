"""The one description of a document from which both the PDF and the HTML are drawn.

A node is a dict with a `type`; the layouts in `templates/report` have a routine for each. Running text
is a list of spans: a string, printed as it is, or a dict such as `{"math": ...}`. A node from a
notebook has `cell`, which names its cell in warnings, and may have a `trace`, which is for composing
a chapter and is not drawn. One that is `verbatim` is never translated.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from frpcalc.cache import digest
from frpcalc.errors import Fault
from frpcalc.paths import TEMPLATES
from frpcalc.sheet.blocks import NOTE_TITLES

LAYOUTS = TEMPLATES / "report"

Node = dict[str, Any]
Span = str | Node
Row = list[Span | list[Span]]  # of a table

# No font draws these, and XML cannot hold them.
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")


@dataclass(frozen=True)
class Setup:
    """What every page of a document shares: the paper and the title block."""

    name: str = ""
    number: str = ""
    firm: str = ""
    address: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    revision: str = ""
    date: str = ""
    draft: bool = False
    paper: str = "A4"
    project: bool = True  # a lone notebook has no parties, and takes a plain running head
    lang: str = "en"
    words: tuple[tuple[str, str], ...] = ()  # the layouts' fixed words and the date, where the language has others

    def say(self, text: str) -> str:
        return dict(self.words).get(text, text)


@dataclass
class PrintedSheet:
    """A run of pages under one title block. `group` is the member under which its bookmark goes.

    Its images may come from `folders`. Conversion lists in `links` each address that it looked up there, with
    what it found, and in `warnings` what could not be shown.
    """

    anchor: str
    title: str
    nodes: list[Node]
    group: str = ""
    place: str = ""
    unfactored: bool = False
    unconfirmed: bool = False
    cover: bool = False
    chapter: bool = False  # all of a member, set closer than a sheet is
    verdicts: list[Node] = field(default_factory=list)
    folders: tuple[str, ...] = ()
    links: list[list[str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def subject(self) -> str:
        return f"{self.group} · {self.title}" if self.group else self.title


def printable(text: str) -> str:
    """The text with plain line ends, and a space for a tab or any other control character."""
    return _CONTROL.sub(" ", text.replace("\r\n", "\n").replace("\t", " "))


def anchor(member: str, check: str = "") -> str:
    """The name of a place, which is safe in any format and does not depend on the order of members."""
    return "s" + digest(member, check)[:12]


def strings_in(value: object) -> Iterator[str]:
    """Yield as text each value in nested lists and mappings."""
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from strings_in(item)
    elif value is not None:
        yield str(value)


def title(text: str) -> Node:
    return {"type": "title", "text": [text], "plain": text}


def heading(text: str, level: int = 2) -> Node:
    return {"type": "heading", "level": level, "text": [text], "plain": text}


def paragraph(*text: Span, small: bool = False, leads: bool = False) -> Node:
    """A paragraph that `leads` stays on the same page as what follows."""
    return {"type": "paragraph", "text": list(text), "small": small, "leads": leads}


def note(*text: Span, level: str = "note") -> Node:
    return {"type": "note", "level": level, "title": NOTE_TITLES[level], "text": list(text)}


def warning(where: str, cause: str, remedy: str) -> str:
    return str(Fault(where, cause, remedy))


def link(text: str, target: str) -> Node:
    return {"link": target, "text": text}


def table(
    header: Iterable[object], rows: Iterable[Iterable[object]], align: str, join: bool = False, **more: object
) -> Node:
    """Make a table, each of whose cells is a span or a list of them. `more` may have `caption` and `role`.

    With `join`, a row whose first cell is empty shares that of the row above.
    """
    header, *body = ([cell if isinstance(cell, list) else [cell] for cell in row] for row in (header, *rows))
    joined = [number for number, row in enumerate(body) if join and row[0] == [""]]
    node = {"type": "table", "role": "results", "caption": "", "joined": joined, "header": header, "rows": body}
    return node | {"align": align} | more

"""A sheet taken apart for its chapter: its heading, its inputs, its section and its steps."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from frpcalc.report.nodes import Node, PrintedSheet, Span
from frpcalc.report.notebook import join_working
from frpcalc.sheet.places import place_name, place_sentence
from frpcalc.sheet.record import CheckRecord
from frpcalc.sheet.symbols import symbol_latex

InputRow = list[list[Span]]  # a description, a symbol and a value

_HEADING = re.compile(r"\s*(#{1,2}) +[^\n]*")
# The sides of a criterion that have no symbol.
UNNAMED = (symbol_latex("demand"), symbol_latex("limit"))
_SIGN = re.compile(r" (?:\\le|>) ")


@dataclass
class Step:
    """`items` are nodes, with each line of working as an item of the type `line`."""

    heading: Node | None = None
    items: list[Node] = field(default_factory=list)


@dataclass(eq=False)
class Worked:
    """`own` is whether the template is the user's."""

    record: CheckRecord
    title: str
    document: str
    own: bool
    heading: Node | None = None
    intro: list[Node] = field(default_factory=list)
    inputs: list[InputRow] = field(default_factory=list)
    sections: list[Node] = field(default_factory=list)
    steps: list[Step] = field(default_factory=lambda: [Step()])

    @property
    def place(self) -> str:
        return place_name(self.record)

    @property
    def name(self) -> str:
        return f"{self.title} ({self.place})" if self.place else self.title

    @property
    def is_statics(self) -> bool:
        return self.record["check"] in ("loads", "actions")

    def items(self, *types: str) -> list[Node]:
        return [item for step in self.steps for item in step.items if not types or item["type"] in types]


def split_sheet(sheet: PrintedSheet, own: bool) -> Worked:
    """Warnings and open items are left out, since the chapter opens with them, and so is the sentence of place."""
    record = sheet.verdicts[-1]["record"]
    told = {record.get("printed", {}).get(text, text) for text in record["warnings"]}
    told |= {item["why"] for item in (*record["open"], *record["waived"])}
    worked = Worked(record, sheet.verdicts[-1]["title"], sheet.verdicts[-1]["document"], own)
    for item in _items(sheet.nodes):
        step, first = worked.steps[-1], len(worked.steps) == 1
        match item:
            case {"rank": 1} if first and not worked.heading:
                worked.heading = item
            case {"rank": _}:
                worked.steps.append(Step(item))
            case {"type": "markdown", "typed": True} if first and not (worked.inputs or step.items):
                worked.intro.append(item)
            case {"type": "table", "role": "inputs"} if not worked.inputs:
                worked.inputs = item["rows"]
            case {"type": "figure"} if _is_section(item, own) and not worked.sections:
                worked.sections.append(item)
            case {"type": "note", "text": [str(text), *_]} if (
                text in told if item["level"] != "note" else text == place_sentence(record)
            ):
                pass
            case _:
                step.items.append(item)
    return worked


def _is_section(figure: Node, own: bool) -> bool:
    """A user's own figure may say so by its caption alone."""
    return bool(figure.get("is_section") or (own and figure["caption"].startswith("Section")))


def _items(nodes: list[Node]) -> Iterator[Node]:
    """A cell that opens with a heading is two items, of which the first has a `rank`."""
    for node in nodes:
        if node["type"] == "working":
            yield from (line | {"type": "line"} for line in node["lines"])
        elif node.get("typed") and (found := _HEADING.match(node["source"])):
            yield node | {"source": found[0].strip(), "rank": len(found[1])}
            if (rest := node["source"][found.end() :]).strip():
                yield node | {"source": rest}
        else:
            yield node


def as_nodes(items: list[Node]) -> list[Node]:
    """Turn items into nodes again."""
    return join_working([{"type": "working", "lines": [item]} if item["type"] == "line" else item for item in items])


def latex(text: object) -> str:
    """Of a line's symbol, or of a cell that is one formula. Otherwise it is empty."""
    span = text[0] if isinstance(text, list) and len(text) == 1 else text
    return span.get("math", "") if isinstance(span, dict) else ""


def given(row: InputRow) -> tuple[str, str]:
    """An input's symbol and value, less any product that gives the value."""
    return latex(row[1]), latex(row[2]).rpartition(" = ")[2]


def sides(criterion: Node) -> list[tuple[str, str]]:
    """The symbol and the value of its demand and its resistance."""
    return list(zip(*(_SIGN.split(latex(criterion[key])) for key in ("formula", "numbers")), strict=False))


def uses(item: Node) -> list[tuple[str, str]]:
    """The symbol and value of each quantity that a line or a verdict takes."""
    if item["type"] == "verdict":
        return [side for criterion in item["criteria"] for side in sides(criterion) if side[0] not in UNNAMED]
    return [(symbol, value) for symbol, value in item["trace"]["uses"]] if item["type"] == "line" else []

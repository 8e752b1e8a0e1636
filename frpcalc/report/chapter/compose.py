"""A member's sheets as one: its verdicts, its inputs and sections, and then its checks, running on."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from frpcalc.report.chapter.brief import in_brief
from frpcalc.report.chapter.inputs import common_inputs, input_table, sections
from frpcalc.report.chapter.ledger import Ledger
from frpcalc.report.chapter.locations import capital, group_by_steps, other_locations, where, worst_first
from frpcalc.report.chapter.verdicts import closing
from frpcalc.report.chapter.worked import InputRow, Step, Worked, as_nodes, split_sheet
from frpcalc.report.nodes import Node, PrintedSheet, anchor, heading, paragraph
from frpcalc.report.overview import grouped
from frpcalc.sheet.verdicts import printed_verdict

OPENING = "Verdicts and inputs"
INPUTS: Node = {"type": "inputs"}  # where in the opening their table goes


def chapter(
    member: str, opening: list[Node], sheets: Sequence[PrintedSheet], own: Sequence[bool], brief: bool
) -> PrintedSheet:
    """`sheets` are as read from the notebooks, and `own` says of each whether its template is the user's."""
    worked = [split_sheet(sheet, mine) for sheet, mine in zip(sheets, own, strict=True)]
    common = common_inputs(worked)
    nodes = [new for node in opening for new in (input_table(common) if node == INPUTS else [node])] + sections(worked)
    ledger, judged = Ledger(common), any(sheet.record["criteria"] for sheet in worked)
    for found in grouped((sheet.record["check"], sheet) for sheet in worked).values():
        if brief and judged and not any(printed_verdict(each.record) or each.is_statics for each in found):
            continue
        if body := list(_brief(found, common) if brief else _in_full(found, ledger)):
            first = worst_first(found)[0]
            nodes += [_heading(member, first), *(_cited(node, first) for node in body)]
    return PrintedSheet(
        anchor(member, OPENING),
        OPENING,
        nodes,
        group=member,
        chapter=True,
        unfactored=any(sheet.unfactored for sheet in sheets),
        unconfirmed=any(sheet.unconfirmed for sheet in sheets),
        folders=tuple(dict.fromkeys(folder for sheet in sheets for folder in sheet.folders)),
    )


def _heading(member: str, sheet: Worked) -> Node:
    """The template's own heading, which the contents know by the check's name."""
    check = {"level": 1, "anchor": anchor(member, sheet.record["check"]), "plain": sheet.title, "role": "check"}
    check |= {"status": printed_verdict(sheet.record), "mode": sheet.record["mode"]}
    return sheet.heading | {"heading": check} if sheet.heading else heading(sheet.title) | check


def _cited(node: Node, sheet: Worked) -> Node:
    """A clause of the document that the check's heading names is cited by its number alone."""
    document = sheet.document
    for rows in {"lines", "criteria"} & node.keys() if sheet.heading and document in sheet.heading["source"] else ():
        node = node | {
            rows: [row | {"reference": row["reference"].removeprefix(f"{document}, ")} for row in node[rows]]
        }
    return node


def _place(sheet: Worked, governs: bool) -> Iterator[Node]:
    if sheet.place:
        yield heading(capital(sheet.place) + ", which governs" * governs) | {"role": "place"}
    if words := where(sheet):
        yield paragraph(f"The actions are those {words}.", leads=True) | {"role": "taken"}


def _in_full(sheets: list[Worked], ledger: Ledger) -> Iterator[Node]:
    groups = group_by_steps(sheets)
    # Where a shipped template opens with one sentence, that says no more than its heading and its criteria do.
    yield from (node for node in groups[0][0].intro if groups[0][0].own or ". " in node["source"])
    for group in groups:
        lead = group[0]
        yield from _place(lead, group is groups[0] and len(sheets) > 1 and bool(lead.record["criteria"]))
        cited, steps = ledger.admit(lead)
        yield from cited
        for step in steps:
            yield from _step(step, lead)
        yield from other_locations(group)


def _step(step: Step, sheet: Worked) -> Iterator[Node]:
    """A verdict needs no heading, and statics that judge nothing need no verdict."""
    items = [item for item in step.items if not (sheet.is_statics and item["type"] == "verdict" and not item["status"])]
    if step.heading and any(item["type"] != "verdict" for item in items):
        yield step.heading
    yield from as_nodes([closing(item) if item["type"] == "verdict" else item for item in items])


def _brief(sheets: list[Worked], common: list[InputRow]) -> Iterator[Node]:
    """The location that governs, and any other that does not pass."""
    for number, sheet in enumerate(worst_first(sheets)):
        passes = sheet.record["verdict"] == "pass"
        if sheet.record["check"] == "actions":  # its tables are inputs
            yield from sheet.items("table")
        if sheet.is_statics and not sheet.record["criteria"]:
            yield from [] if passes else sheet.items("verdict")
        elif not (number and passes):
            yield from _place(sheet, not number and len(sheets) > 1 and bool(sheet.record["criteria"]))
            yield from in_brief(sheet, common)


def numbered(sheet: PrintedSheet) -> PrintedSheet:
    """A converted chapter, with its checks numbered 1, 2 and their steps 1.1, 1.2."""
    nodes, check, step = [], 0, 0
    for node in sheet.nodes:
        if node["type"] == "heading" and node.get("role") == "check":
            check, step = check + 1, 0
            node = node | {"number": str(check)}
        elif node["type"] == "heading" and check and node["level"] <= 2 and "role" not in node:
            step += 1
            node = node | {"level": 2, "number": f"{check}.{step}", "role": "step"}
        nodes.append(node)
    return replace(sheet, nodes=nodes)

"""The inputs and the sections of a member, each once."""

from collections.abc import Sequence

from frpcalc.report.chapter.worked import InputRow, Worked, given, latex
from frpcalc.report.nodes import Node, table
from frpcalc.sheet.inputs import on_strip
from frpcalc.vocabulary import FIELDS


def common_inputs(sheets: Sequence[Worked]) -> list[InputRow]:
    """The rows that hold wherever the member is checked, and that no earlier sheet has worked."""
    results: set[tuple[str, str]] = set()
    found: dict[str, list[tuple[InputRow, Worked]]] = {}
    for sheet in sheets:
        for row in sheet.inputs:
            if given(row) not in results:
                found.setdefault(str(row[0][0]), []).append((row, sheet))
        results |= {(latex(line["symbol"]), line["trace"]["value"]) for line in sheet.items("line") if line["symbol"]}
    descriptions = (field.description for field in FIELDS.values())
    order = {text: number for number, plain in enumerate(descriptions) for text in (plain, on_strip(plain))}
    names = sorted(found, key=lambda name: order.get(name, len(order)))
    return [found[name][0][0] for name in names if _holds_throughout(found[name], sheets)]


def _holds_throughout(found: list[tuple[InputRow, Worked]], sheets: Sequence[Worked]) -> bool:
    """A sheet with no place speaks for the whole member. Those with one must agree, at every place of their checks."""
    takers = [sheet for _, sheet in found]
    if any(row[1:] != found[0][0][1:] for row, _ in found):
        return False
    if not all(sheet.place for sheet in takers) or len({sheet.place for sheet in sheets} - {""}) == 1:
        return True
    checks = {sheet.record["check"] for sheet in takers}
    everywhere = sum(sheet.record["check"] in checks for sheet in sheets) == len(takers)
    return everywhere and len({sheet.place for sheet in takers}) > 1


def input_table(rows: list[InputRow]) -> list[Node]:
    return [table(["Input", "Symbol", "Value"], rows, "lll", role="inputs")] if rows else []


def sections(sheets: Sequence[Worked]) -> list[Node]:
    """Each distinct drawing, which names its places if there are several drawings.

    The cracking moment's is the outline alone, which is left out where another check draws that face.
    """
    outlines = [sheet for sheet in sheets if sheet.record["check"] == "cracking-moment" and not sheet.own]
    drawn = {sheet.record.get("face") for sheet in sheets if sheet.sections and sheet not in outlines}
    found: dict[tuple[str, str], tuple[Node, dict[str, None]]] = {}
    for sheet in sheets:
        for figure in sheet.sections:
            if sheet in outlines and sheet.record.get("face") in drawn:
                continue
            _, places = found.setdefault((figure["svg"], figure["caption"]), (figure, {}))
            places[sheet.record.get("location") or ""] = None
    return [
        figure | {"caption": f"{figure['caption']}: {where}"}
        if len(found) > 1 and (where := "; ".join(filter(None, places)))
        else figure
        for figure, places in found.values()
    ]

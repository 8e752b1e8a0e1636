"""A check in brief: the last lines of its main criterion and of the one that governs, and its verdict."""

from frpcalc.report.chapter.ledger import values_taken
from frpcalc.report.chapter.verdicts import closing
from frpcalc.report.chapter.worked import InputRow, Worked, as_nodes, given, latex, sides, uses
from frpcalc.report.nodes import Node
from frpcalc.report.overview import leading_criteria

_LINES = 2  # the least that a check shows, if it has them


def in_brief(sheet: Worked, common: list[InputRow]) -> list[Node]:
    """Each value that those lines take is given before them, unless it is in the table of inputs."""
    verdict = sheet.items("verdict")[-1]
    names = {criterion["name"] for criterion in leading_criteria(sheet.record)}
    criteria = [row for row in verdict["criteria"] if row["name"] in names or row["status"] != "pass"]
    verdict = verdict | {"criteria": criteria}
    shown = _last_lines(sheet, criteria)
    at_hand = {given(row)[0] for row in common if row in sheet.inputs} | {latex(line["symbol"]) for line in shown}
    values = {symbol: value for line in shown for symbol, value in uses(line) if symbol not in at_hand}
    rows = [row for row in sheet.inputs if row not in common and not given(row)[0]]
    return [*values_taken(rows, {"": values} if values else {}), *as_nodes(shown), closing(verdict)]


def _last_lines(sheet: Worked, criteria: list[Node]) -> list[Node]:
    """Choose the lines that give the sides of the criteria, in the order of the working."""
    lines = [line for line in sheet.items("line") if line["symbol"]]
    symbols = {symbol for row in criteria for symbol, _ in sides(row)}
    last = [line for line in lines if latex(line["symbol"]) in symbols] if sheet.record["criteria"] else lines[-1:]
    if criteria and len(last) < _LINES:
        before = {symbol for line in last for symbol, _ in uses(line)}
        last += [line for line in lines if latex(line["symbol"]) in before and line["trace"]["formula"]][-1:]
    # A factor that departs from the code is never left out.
    return [line for line in lines if any(line is other for other in last) or line.get("overridden")]

"""Forces from the engineer's own analysis, as the sheet of actions reports them."""

from frpcalc.codes.loads.statics import Cell, numbers_table
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import MOMENT, SPAN, Kind, Value
from frpcalc.vocabulary.topics.rows import FORCES

_SYMBOLS = {"M_minor": r"M_\mathrm{minor}", "V_minor": r"V_\mathrm{minor}"}
SIGNS = "On this sheet a moment is positive in sagging, and an axial force in compression."


def report_rows(sheet: Sheet) -> Value:
    """List the rows, with where they came from and their envelope if the member's layer gives those."""
    rows, context = sheet.given.actions, sheet.context
    sheet.assume("Forces from an analysis are taken as given, at their own stations. No section between is checked.")
    sheet.say(" ".join([*context.get("source", ()), SIGNS]))
    if context.get("ends_only"):
        why = "The table has forces at the ends of each frame only, so a greater moment between them may be missing."
        sheet.leave_open("span-moments", why, "Export forces along the members, or waive the item if none is missing.")
    if stretches := context.get("envelope"):
        sheet.figure(lambda: _envelope(stretches, sheet.system), "Envelopes of the rows for strength, by station")
    names = [name for name in FORCES if any(row.get(name) for row in rows)]
    placed = any("x" in row for row in rows)
    columns: list[tuple[str, Kind | None]] = [("Case", None), ("State", None), *[("$x$", SPAN)] * placed]
    columns += [(f"${_SYMBOLS.get(name, name)}$", FORCES[name]) for name in names]
    body: list[list[Cell]] = [
        [[row["case"]], row["state"], *[row.get("x")] * placed, *(row.get(name) for name in names)] for row in rows
    ]
    count = context.get("count", len(rows))
    caption = f"Of {count} rows, those that govern or hold an extreme" if count > len(rows) else "Rows of forces"
    numbers_table(sheet, columns, body, caption)
    return Value(max(abs(row.get("M", 0)) for row in rows), "M_max", MOMENT)


def _envelope(stretches: list[list[list[float]]], system: str) -> str:
    """Each stretch has rows of x, the least and greatest moment, and the least and greatest shear."""
    import numpy as np

    from frpcalc.codes.loads.elevation import Curve, envelope_diagrams

    columns = [np.array(stretch).T for stretch in stretches]
    return envelope_diagrams([Curve(each[0], each[1:3], each[3:5]) for each in columns], (), system)

"""A strengthened member at a glance, and its FRP as rows of the workbook."""

from collections.abc import Iterator
from typing import Any

from frpcalc.codes import edition
from frpcalc.codes.bonded.loss import CRITERION
from frpcalc.codes.bonded.schedule import ORDERED, TITLES
from frpcalc.notation import quantity_text, utilisation_text
from frpcalc.report.nodes import Node, paragraph, table
from frpcalc.report.overview import Overview
from frpcalc.sheet.provenance import Strengthening
from frpcalc.sheet.record import Amount, CheckRecord, MemberRecord

_STRENGTHENED = ("flexure", "shear", "confinement")


def strengthening_table(view: Overview, member: MemberRecord) -> list[Node]:
    """Demand, existing and strengthened resistance, and the limit on strengthening. Nothing for other members."""
    if (declared := edition(member["code"]).strengthening) is None:
        return []
    checks = [check for check in view.checks(member) if check["check"] in _STRENGTHENED]
    if not (rows := [_row(view, check, declared) for check in checks if check["demand"] and check["resistance"]]):
        return []
    header = ["Check", "Demand", "Existing", "Strengthened", "Load with no FRP", "Limit used"]
    words = (
        "Existing and strengthened are design resistances. The limit on strengthening is a lesser load, which the "
        "member must carry if its FRP is lost. The share of that limit which is used fails above 1."
    )
    return [table(header, rows, "lrrrrr", caption="Strengthening"), paragraph(words, small=True)]


def _row(view: Overview, check: CheckRecord, declared: Strengthening) -> list[str]:
    def text(amount: Amount | None) -> str:
        return quantity_text(amount, view.units) if amount else "–"

    values = check["values"]
    strengthened = bool(values.keys() & {"A_f", "A_fv", "f_l"})
    existing = next((values[name] for name in declared.existing if name in values), None)
    if not strengthened:
        return [view.placed_title(check), text(check["demand"]), text(check["resistance"]), "no FRP", "–", "–"]
    limit = next((criterion for criterion in check["criteria"] if criterion["name"] == CRITERION), None)
    judged = [text(limit["demand"]), utilisation_text(limit["utilisation"])] if limit else ["–", "not decided"]
    return [view.placed_title(check), text(check["demand"]), text(existing), text(check["resistance"]), *judged]


def installation_header(system: str) -> list[str]:
    (long, _), (area, _) = ORDERED[system]
    short = "mm" if system == "SI" else "in"
    sizes = [
        f"{name} ({short})" for name in ("Spacing", "Thickness or diameter", "Width", "Groove width", "Groove depth")
    ]
    lengths = [f"{name} ({long})" for name in ("From", "To", "Length of a piece", "Total length")]
    return [
        "Member",
        "Mark",
        "Item",
        "Where",
        "Product",
        "Pieces",
        "Plies",
        *sizes,
        *lengths,
        f"Area ({area})",
        "Verdict",
    ]


def installation_rows(view: Overview) -> Iterator[list[Any]]:
    (_, long), (_, area) = ORDERED[view.units]
    short = 1.0 if view.units == "SI" else 25.4
    units = dict.fromkeys(("spacing", "thickness", "width", "groove_width", "groove_depth"), short)
    units |= dict.fromkeys(("start", "end", "length", "total_length"), long) | {"area": area}
    for member in view.members:
        item: Any
        for item in member.get("installation", ()):
            where = ", ".join(filter(None, [item["location"], item["face"]]))
            words = [member["id"], item["mark"], TITLES[item["item"]], where, item["product"]]
            amounts = [item[name] and item[name]["value"] / unit for name, unit in units.items()]
            yield [*words, item["count"], item["plies"], *amounts, member["verdict"].upper()]

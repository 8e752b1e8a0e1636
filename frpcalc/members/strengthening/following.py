"""Adds the sheets of a strengthened member that belong to no one section: curtailment, and the schedule."""

from collections.abc import Iterator, Sequence

import numpy as np

from frpcalc.members.inputs import Inputs
from frpcalc.members.pipeline import Calculation
from frpcalc.members.sheets import SheetRun
from frpcalc.members.sources.rows import STRENGTH
from frpcalc.members.strengthening import curtailment, installation
from frpcalc.members.strengthening.curtailment import Piece
from frpcalc.members.strengthening.resistances import moment_diagram
from frpcalc.run.catalogue import member_check
from frpcalc.sheet.record import InstalledItem
from frpcalc.vocabulary.topics.spans import Layout, layout_of


def followed(calculation: Calculation, sheets: list[SheetRun]) -> list[SheetRun]:
    """Return a member's sheets, with curtailment after flexure and the schedule last."""
    member, envelope = calculation.plan.model, calculation.forces.envelope
    pieces = curtailment.checked_pieces(calculation, envelope) if envelope and calculation.conditions.context else []
    if envelope and pieces:
        flexure = [number for number, sheet in enumerate(sheets) if sheet.check.purpose == "flexure"]
        first, *others = (sheet for piece in pieces for sheet in piece.governing)
        diagram = moment_diagram(member, envelope, pieces, [sheets[number].record for number in flexure])
        sheets = [*sheets[: flexure[-1] + 1], first.printing({"diagram": diagram}), *others, *sheets[flexure[-1] + 1 :]]
    if not (items := installation.marked(_items(calculation, pieces, sheets))):
        return sheets
    context = installation.outline(member, None if member.kind.caged else layout_of(member.inputs.values))
    context |= {"items": items, "unfit": any(sheet.record["verdict"] != "pass" for sheet in sheets)}
    names = Inputs.of(member.inputs.entries[name] for name in ("id", "code"))
    return [*sheets, calculation.runner.run(member_check("installation"), names, context)]


def _items(calculation: Calculation, pieces: Sequence[Piece], sheets: Sequence[SheetRun]) -> Iterator[InstalledItem]:
    member, envelope = calculation.plan.model, calculation.forces.envelope
    wrapped = [sheet for sheet in sheets if "wrap_plies" in sheet.check.fields]
    if member.kind.caged:
        yield from installation.jacket(member.inputs, calculation.runner.inch_pound) if wrapped else ()
        return
    for piece in pieces:
        yield from installation.along_a_face(piece)
    if envelope and any(sheet.check.purpose == "shear" for sheet in wrapped):
        depths = [(sheet.inputs.h or 0, sheet.record["values"].get("d")) for sheet in wrapped]
        to_steel = max((h - d["value"] for h, d in depths if d), default=0.0)
        yield from installation.shear_wraps(member, envelope.layout, _stations(calculation, envelope.layout), to_steel)


def _stations(calculation: Calculation, layout: Layout) -> list[list[float]]:
    """Return the fractions of each span at which its strength was checked."""
    if calculation.forces.diagram is None:
        return [[]]
    rows, spans = calculation.forces.diagram.rows, range(len(layout.lengths))
    return [np.unique(rows.fraction[(rows.part == n) & (rows.state == STRENGTH)]).tolist() for n in spans]

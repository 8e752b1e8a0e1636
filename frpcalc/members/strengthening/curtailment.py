"""Checks the ends of each length of bonded FRP: one for a span's bottom face, and one over a support."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from frpcalc.members.cross_section import Zone
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.pipeline import Calculation
from frpcalc.members.sections import NO_ROWS, Section, Sections
from frpcalc.members.sheets import SheetRun, governing
from frpcalc.members.sources.envelope import Envelope
from frpcalc.run.catalogue import member_check
from frpcalc.sheet.context import Boundary, Context, Face, Stretch
from frpcalc.vocabulary.topics.grooves import NSM
from frpcalc.vocabulary.topics.spans import Layout


@dataclass(frozen=True)
class Piece:
    """One length of FRP. `number` is that of its span, or for the top face of its joint.

    `location` and `face` are as the results name them. `sections` count on the FRP, and `reach` has the places of
    their outermost rows. `sheets` check its ends.
    """

    top: bool
    number: int
    location: str | None
    face: Face | None
    sections: tuple[Section, ...] = ()
    reach: tuple[float, ...] = ()
    sheets: tuple[SheetRun, ...] = ()

    @property
    def governing(self) -> list[SheetRun]:
        """The sheets that are printed."""
        return governing(self.sheets)

    def value(self, name: str) -> float | None:
        """Return the maximum of a value in any of its sheets, in mm."""
        values = (sheet.record["values"] for sheet in self.sheets)
        return max((each[name]["value"] for each in values if name in each), default=None)


class End(NamedTuple):
    """One end of a piece: how far FRP can reach, how far it is responsible for the moment, and what lies there."""

    limit: float
    edge: float
    beyond: Boundary


def checked_pieces(calculation: Calculation, envelope: Envelope) -> list[Piece]:
    """Return a member's lengths of FRP from left to right, each with the sheets of its ends."""
    member, layout = calculation.plan.model, envelope.layout
    if calculation.sections:
        pieces = _pieces(calculation.sections, layout)
    else:
        section = Section(Zone("bottom"), member.inputs, NO_ROWS, [], ())
        pieces = [Piece(layout.overhang(0), 0, None, None, (section,))] if _has_frp(member, member.inputs) else []
    return [_checked(piece, envelope, calculation) for piece in pieces]


def _has_frp(member: MemberModel, section: Inputs) -> bool:
    declared = member.edition.strengthening
    return bool(section.plies or (declared and declared.grooves and section.any_of(*NSM)))


def _pieces(sections: Sections, layout: Layout) -> list[Piece]:
    rows, joints = sections.diagram.rows, {name: joint for joint, name in layout.supports.items()}
    pieces: dict[tuple[int, bool], Piece] = {}
    for section in sections.all:
        zone, span = section.zone, section.zone.span or 0
        if not (sections.is_bent(section) and section.has_bars and _has_frp(sections.member, section.inputs)):
            continue
        if zone.face == "top":
            name = zone.owner if zone.owner in joints else zone.nearest or next(iter(joints))
            new = Piece(True, joints[name], name, zone.face)
        else:
            new = Piece(False, span, layout.spans[span], zone.face)
        piece, x = pieces.get(key := (new.number, not new.top), new), rows.x[section.rows[rows.M[section.rows] != 0]]
        reach = (layout.start(span) + float(x.min()), layout.start(span) + float(x.max()))
        counted = sections.section(replace(zone, support=None))
        pieces[key] = replace(piece, sections=(*piece.sections, counted), reach=(*piece.reach, *reach))
    return [pieces[key] for key in sorted(pieces)]


def ends_of(member: MemberModel, envelope: Envelope, top: bool, number: int) -> tuple[End, End]:
    """Return the left and the right end of the room for FRP in a span, or on the top face over a joint."""
    return _end(member, envelope, top, number, 0), _end(member, envelope, top, number, 1)


def _end(member: MemberModel, envelope: Envelope, top: bool, number: int, side: int) -> End:
    layout, outward = envelope.layout, 2 * side - 1
    span = number - 1 + side if top else number
    if not 0 <= span < len(layout.lengths):
        return End(layout.start(number), layout.start(number), "root")
    joint, here = span + side, envelope.span == span
    limit = layout.start(joint) - outward * (member.support_width(layout, joint) or 0) / 2
    if top and not layout.is_free(joint) and envelope.least[here][-side] < 0:  # they divide it where it hogs least
        share = (envelope.x[here][envelope.least[here].argmax()] - layout.start(span)) / layout.lengths[span]
        return End(limit, layout.start(span) + float(np.clip(share, 0.25, 0.74)) * layout.lengths[span], "span")
    return End(limit, layout.start(joint), "tip" if layout.is_free(joint) else "face")


def _stretch(member: MemberModel, envelope: Envelope, piece: Piece) -> Stretch:
    left, right = ends_of(member, envelope, piece.top, piece.number)
    here = (envelope.span == piece.number) | (piece.top & (envelope.span == piece.number - 1))
    widths = [member.support_width(envelope.layout, piece.number + side) for side in (0, 1) if not piece.top]
    kinds = [section.inputs.where(lambda field: field.bonded).values for section in piece.sections]
    return Stretch(
        x=envelope.x[here].tolist(),
        M=(0 - envelope.least if piece.top else envelope.most)[here].tolist(),
        V=None if envelope.V is None else envelope.V[here].tolist(),
        limits=[float(left.limit), float(right.limit)],
        edges=[float(min([left.edge, *piece.reach])), float(max([right.edge, *piece.reach]))],
        beyond=[left.beyond, right.beyond],
        coarse=envelope.coarse,
        sags=not piece.top,
        faces_known=None not in widths,
        mixed=any(kind != kinds[0] for kind in kinds),
    )


def _checked(piece: Piece, envelope: Envelope, calculation: Calculation) -> Piece:
    """Where the FRP serves several sections, it takes the length that the most demanding one asks for."""
    member, conditions, check = calculation.plan.model, calculation.conditions, member_check("curtailment")
    context: Context = {
        "stretch": _stretch(member, envelope, piece),
        "origin": float(envelope.layout.start(piece.number)),
    }
    if piece.face:
        context |= {"location": piece.location, "face": piece.face}
    else:
        context |= {"cantilever": True, **conditions.context} if member.is_cantilever else conditions.context
    # The sheet takes its span, its moments and its supports from the envelope.
    wanted = check.fields.keys() - {"span", "M_u", "support_width"} | {"id", "cover_side"}
    distinct = _distinct(replace(s, inputs=s.inputs.where(lambda field: field.name in wanted)) for s in piece.sections)

    def run(context: Context) -> Piece:
        runs = (calculation.runner.run(check, s.inputs, context, conditions.items(check, s.open)) for s in distinct)
        return replace(piece, sheets=tuple(runs))

    checked = run(context)
    if len(distinct) == 1:
        return checked
    start = min(sheet.record["values"]["x_wanted_L"]["value"] for sheet in checked.sheets)
    return run(context | {"wanted": [start, checked.value("x_wanted_R") or 0.0]})


def _distinct(sections: Iterable[Section]) -> Sequence[Section]:
    found: list[Section] = []
    for section in sections:
        if all(section.inputs.values != other.inputs.values for other in found):
            found.append(section)
    return found

"""A strengthened member's resistances along its length, for the drawing that sets them against its moments."""

from collections.abc import Sequence

from frpcalc.members.model import MemberModel
from frpcalc.members.sources.envelope import Envelope
from frpcalc.members.strengthening.curtailment import Piece, ends_of
from frpcalc.sheet.context import MomentDiagram, ResistanceLevel
from frpcalc.sheet.record import CheckRecord


def moment_diagram(
    member: MemberModel, envelope: Envelope, pieces: Sequence[Piece], flexure: Sequence[CheckRecord]
) -> MomentDiagram:
    """Return the envelope, with the minimum resistance of each span's bottom face and of the top over each support."""
    layout, levels = envelope.layout, []
    faces = [(False, number, name) for number, name in enumerate(layout.spans)]
    faces += [(True, joint, name) for joint, name in layout.supports.items()]
    for top, number, name in faces:
        piece = next((piece for piece in pieces if (piece.top, piece.number) == (top, number)), None)
        face, is_lone = "top" if top else "bottom", piece and len(layout.lengths) == 1
        records = [r for r in flexure if (is_lone or r["location"] == name) and r["face"] in (face, None)]
        if resistances := _resistances(member, records):
            levels.append(_level(member, envelope, top, number, piece, *resistances))
    return MomentDiagram(
        x=envelope.x.tolist(),
        most=envelope.most.tolist(),
        least=envelope.least.tolist(),
        length=sum(layout.lengths),
        supports=[layout.start(joint) for joint in layout.supports],
        levels=levels,
    )


def _resistances(member: MemberModel, records: Sequence[CheckRecord]) -> tuple[float, float] | None:
    """Return the minimum existing and strengthened resistance on some sheets of flexure, if each has both."""
    names = member.edition.strengthening.existing if member.edition.strengthening else ()
    existing, strengthened = [], []
    for record in records:
        if resistance := record["resistance"]:
            strengthened.append(resistance["value"])
            existing += [record["values"][name]["value"] for name in names if name in record["values"]][:1]
    return (1e6 * min(existing), 1e6 * min(strengthened)) if existing and len(existing) == len(strengthened) else None


def _level(
    member: MemberModel, envelope: Envelope, top: bool, number: int, piece: Piece | None, existing: float, total: float
) -> ResistanceLevel:
    left, right = ends_of(member, envelope, top, number)
    over = [left.edge, right.edge]
    if top:  # as far as it hogs
        hogs = envelope.x[(envelope.least < 0) & (left.edge <= envelope.x) & (envelope.x <= right.edge)]
        over = [*hogs.tolist(), envelope.layout.start(number)]
    frp = [piece.value(name) or 0.0 for name in ("x_L", "x_R", "l_dev")] if piece else []
    over += frp[:2]
    level = ResistanceLevel(sign=-1 if top else 1, existing=existing, over=[float(min(over)), float(max(over))])
    return level | {"frp": [*frp, total], "roots": [end.beyond == "root" for end in (left, right)]} if piece else level

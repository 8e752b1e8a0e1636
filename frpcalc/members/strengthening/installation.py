"""Lists the FRP that a member's checks have counted on, with its places and lengths."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import ceil, degrees, pi, sin

from frpcalc.codes.bonded.grooves import groove_of
from frpcalc.codes.bonded.schedule import installed
from frpcalc.members.cross_section import of_web
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.strengthening.curtailment import Piece
from frpcalc.sheet.context import Context, Elevation
from frpcalc.sheet.inputs import Given
from frpcalc.sheet.record import InstalledItem
from frpcalc.vocabulary.topics import wraps
from frpcalc.vocabulary.topics.spans import Layout

_MARKS = {"laminate": "L", "nsm-bars": "N", "nsm-strips": "N", "end-wrap": "E", "jacket": "J"}
_OF_A_WRAP = {field.name for field in wraps.FIELDS}


def marked(items: Iterable[InstalledItem]) -> list[InstalledItem]:
    """Give each item its mark: a letter for its kind, and a number."""
    counts: Counter[str] = Counter()
    found = []
    for item in items:
        counts[letter := _MARKS.get(item["item"], "W")] += 1
        found.append(item | {"mark": f"{letter}{counts[letter]}"})
    return found


def along_a_face(piece: Piece) -> Iterator[InstalledItem]:
    """Yield a length of laminate or of FRP in grooves, and the wraps at its ends."""
    given, start, end = Given(piece.sections[0].inputs.values), piece.value("x_L") or 0.0, piece.value("x_R") or 0.0
    if given.nsm_bars or given.nsm_strips:
        yield _in_grooves(piece, given, start, end)
    else:
        yield from _laminates(piece, given, start, end)
    for mark in "LR":
        if width := piece.value(f"w_wrap_{mark}"):
            left = start if mark == "L" else end - width
            yield installed(
                "end-wrap", piece.location, None, given.wrap_product, given.end_wrap_plies, 1, start=left,
                end=left + width, thickness=given.wrap_t_f, width=width,
                length=given.b + 2 * (given.h - (given.h_flange or 0)),
            )  # fmt: skip


def _in_grooves(piece: Piece, given: Given, start: float, end: float) -> InstalledItem:
    groove, frp = groove_of(given), given.nsm_bars or given.nsm_strips
    if given.nsm_bars:
        item, thickness, width = "nsm-bars", given.nsm_bars.diameter, None
    else:
        item, thickness, width = "nsm-strips", given.nsm_strips.thickness, given.nsm_strips.height
    return installed(
        item, piece.location, "top" if piece.top else "bottom", given.laminate_product, 1,
        frp.count or given.b / (frp.spacing or given.b), start=start, end=end, length=end - start, thickness=thickness,
        width=width, spacing=frp.spacing, groove_width=groove.width, groove_depth=groove.depth,
    )  # fmt: skip


def _laminates(piece: Piece, given: Given, start: float, end: float) -> Iterator[InstalledItem]:
    """Yield a laminate, ply by ply where their ends are staggered."""
    lengths = int(given.plies) if piece.value("l_stagger") else 1
    stagger = (piece.value("l_stagger") or 0.0) / max(lengths - 1, 1)
    steps = [stagger * (piece.value(f"x_dev_{mark}") is not None) for mark in "LR"]  # a fixed end has none
    for ply in range(lengths):
        left = start + ply * steps[0]
        right = max(end - ply * steps[1], left)
        yield installed(
            "laminate", piece.location, "top" if piece.top else "bottom", given.laminate_product, given.plies / lengths,
            given.b / (given.s_f or given.b), start=left, end=right, length=right - left, spacing=given.s_f,
            thickness=given.t_f, width=given.w_f,
        )  # fmt: skip


def shear_wraps(
    member: MemberModel, layout: Layout, stations: Sequence[Sequence[float]], to_steel: float
) -> Iterator[InstalledItem]:
    """Yield each run of shear wraps.

    `stations` are the fractions of each span that were checked, and `to_steel` is the maximum of h − d.
    """
    for number, name in enumerate(layout.spans):
        start = layout.start(number)
        for inputs, left, right in _runs(member, layout, number, stations[number]):
            if inputs.wrap_plies and inputs.wrap_scheme and not inputs.unwrapped and right > left:
                location = name if member.source.as_built else None
                yield _wraps(Given(inputs.values), location, start + left, start + right, to_steel)


def _runs(
    member: MemberModel, layout: Layout, span: int, stations: Sequence[float]
) -> list[tuple[Inputs, float, float]]:
    """Divide a span where its wraps change.

    A support's wraps run past its quarter of the span, as far as the first station that was checked without them.
    """
    length = layout.lengths[span]
    faces = [(member.support_width(layout, span + side) or 0) / 2 for side in (0, 1)]
    middle = [share for share in stations if 0.25 + 1e-6 < share < 0.75 - 1e-6] or [0.5]
    cuts = [faces[0], min(*middle, 0.5) * length, max(*middle, 0.5) * length, length - faces[1]]
    supports = [layout.supports.get(span), None, layout.supports.get(span + 1)]
    runs: list[tuple[Inputs, float, float]] = []
    for support, left, right in zip(supports, cuts, cuts[1:], strict=False):
        inputs = member.inputs | member.at(layout.spans[span]) | of_web(member.at(support))
        if runs and all(runs[-1][0].values.get(name) == inputs.values.get(name) for name in _OF_A_WRAP):
            left = runs.pop()[1]
        runs.append((inputs, left, right))
    return runs


def _wraps(given: Given, location: str | None, start: float, end: float, to_steel: float) -> InstalledItem:
    slope, scheme = sin(given.wrap_angle or pi / 2), given.wrap_scheme
    web = given.h - (given.h_flange or 0) - (given.h_flange_tension or 0)
    leg = (given.h if scheme == "full" else min(given.d_fv + to_steel, web)) / slope
    length = {"full": 2 * (given.b + leg), "U-wrap": given.b + 2 * leg, "two-sides": leg}[scheme]
    count = ceil(max(end - start - given.wrap_w_f / slope, 0) / given.wrap_s_f - 1e-9) + 1
    return installed(
        scheme, location, None, given.wrap_product, given.wrap_plies, count * (2 if scheme == "two-sides" else 1),
        start=start, end=end, spacing=given.wrap_s_f, thickness=given.wrap_t_f, width=given.wrap_w_f, length=length,
    )  # fmt: skip


def jacket(column: Inputs, inch_pound: bool) -> Iterator[InstalledItem]:
    """Yield a column's jacket: over its clear height, or else for one metre of it."""
    given = Given(column.values)
    if given.wrap_plies and given.wrap_t_f:
        girth = (
            pi * given.diameter
            if given.diameter
            else 2 * (given.b + given.h) - (8 - 2 * pi) * (given.corner_radius or 0)
        )
        each, height = ("each foot of height", 304.8) if inch_pound else ("each metre of height", 1000.0)
        yield installed(
            "jacket", "clear height" if given.l_unsupported else each, None, given.wrap_product,
            given.wrap_plies, 1, thickness=given.wrap_t_f, width=given.l_unsupported or height, length=girth,
        )  # fmt: skip


def outline(member: MemberModel, layout: Layout | None) -> Context:
    """Return what the schedule's sheet needs besides its items."""
    inputs = member.inputs
    if layout is None:
        return {"corner_radius": float(inputs.corner_radius or 0)}
    joints = [layout.start(joint) for joint in range(len(layout.lengths) + 1)]
    elevation = Elevation(
        length=joints[-1],
        joints=joints,
        supports=[[layout.start(joint), member.support_width(layout, joint) or 0] for joint in layout.supports],
        flange=(inputs.h_flange or (inputs.h_flange_tension or 0) * layout.overhang(0)) / (inputs.h or 1e9),
    )
    angle = degrees(inputs.wrap_angle or pi / 2)
    return {"elevation": elevation, "angle": angle if angle < 89.5 else None}

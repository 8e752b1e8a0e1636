"""Whose bars resist each row of forces: which face is in tension, and at which span or support."""

from collections.abc import Iterator

import numpy as np

from frpcalc.members.cross_section import Zone
from frpcalc.members.model import FACES, Description
from frpcalc.members.sources.diagram import Diagram
from frpcalc.typed import Floats, Integers
from frpcalc.vocabulary.topics.spans import Layout

_QUARTER = 0.25 + 1e-9


def zones(member: Description, diagram: Diagram) -> Iterator[tuple[Zone, Integers]]:
    """Yield each zone of a member, with the numbers of its rows."""
    if diagram.layout is None:
        for face, chosen in zip(FACES, (~diagram.top, diagram.top), strict=True):
            if chosen.any():
                yield Zone(face), np.nonzero(chosen)[0]
        return
    for span in range(len(diagram.layout.lengths)):
        yield from _in_span(member, diagram, diagram.layout, span)


def _in_span(member: Description, diagram: Diagram, layout: Layout, span: int) -> Iterator[tuple[Zone, Integers]]:
    here = np.nonzero(diagram.rows.part == span)[0]
    if not len(here):
        return
    fraction, top = diagram.rows.fraction[here], diagram.top[here]
    name, ends = layout.spans[span], [layout.supports.get(span + side) for side in (0, 1)]
    side = (fraction > 0.5).astype(int)
    near = np.minimum(fraction, 1 - fraction) <= _QUARTER
    hogs_from = _hogging_side(fraction, diagram.rows.M[here], ends)
    key = ((top * 2 + side) * 2 + near) * 3 + hogs_from * top
    for first in np.unique(key, return_index=True)[1]:
        face, support = FACES[int(top[first])], ends[side[first]] if near[first] else None
        owner = (*ends, name)[hogs_from[first]] if face == "top" else name
        # A location that names the other face's bars has them within its own part of the span.
        local = name if face == "top" and (not support or layout.overhang(span)) else support
        if f"bars_{face}" in member.at(local):
            owner = local
        yield Zone(face, span, owner, support, ends[side[first]] or ends[1 - side[first]]), here[key == key[first]]


def _hogging_side(fraction: Floats, M: Floats, ends: list[str | None]) -> Integers:
    """Return, for each row, 0 or 1 for the end whose top bars take it, or 2 if neither end hogs.

    The two ends divide the span where it hogs least.
    """
    if not all(ends):
        return np.full(len(M), int(not ends[0]))
    places, station = np.unique(fraction.round(6), return_inverse=True)
    minimum = np.full(len(places), np.inf)
    np.minimum.at(minimum, station, M)
    hogs = [bool(places[0] <= _QUARTER and minimum[0] < 0), bool(1 - places[-1] <= _QUARTER and minimum[-1] < 0)]
    if not all(hogs):
        return np.full(len(M), hogs.index(True) if any(hogs) else 2)
    return (fraction > np.clip(places[minimum.argmax()], 0.25, 0.74)).astype(int)

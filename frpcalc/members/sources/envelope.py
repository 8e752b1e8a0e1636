"""A member's design moments and shears along its whole length, from its loads or its rows."""

from dataclasses import dataclass

import numpy as np

from frpcalc.codes.loads.analysis import Analysis
from frpcalc.members.sources.diagram import Diagram
from frpcalc.members.sources.rows import NOISE, STRENGTH, Rows
from frpcalc.typed import Floats, Integers
from frpcalc.vocabulary.topics.spans import Layout

_DIVISIONS = 100
# Rows describe a span if they have this many stations in it, and come this near to each of its ends.
_FEWEST, _NEAR = 3, 0.15


@dataclass(frozen=True)
class Envelope:
    """One array a column, with `x` from the member's left end. `V` is a size, and None where the rows have none."""

    layout: Layout
    span: Integers
    x: Floats
    most: Floats
    least: Floats
    V: "Floats | None"
    coarse: bool


def _joined(
    layout: Layout, spans: list[tuple[Floats, Floats, Floats, Floats]], coarse: bool, sheared: bool
) -> Envelope:
    x, most, least, V = (np.concatenate(column) for column in zip(*spans, strict=True))
    span = np.concatenate([np.full(len(found[0]), number) for number, found in enumerate(spans)])
    noise = NOISE * max(most.max(), -least.min()) if coarse else 1.0
    most, least = (np.where(np.abs(M) <= noise, 0.0, M).round() for M in (most, least))
    x = (x + np.array([layout.start(number) for number in range(len(spans))])[span]).round(3)
    return Envelope(layout, span, x, most, least, V.round(1) if sheared else None, coarse)


def of_analysis(analysis: Analysis) -> Envelope:
    """Return the envelope of an analysed member, at close stations."""
    spans = []
    for number, length in enumerate(analysis.layout.lengths):
        known = analysis.effects[analysis.of("strength")[-1]][number]
        sides = {(x, after) for x, after in zip(known.x.tolist(), known.after.tolist(), strict=True)}
        sides |= {(x, x < length) for x in np.linspace(0, length, _DIVISIONS + 1).tolist()}
        x, after = (np.array(column) for column in zip(*sorted(sides), strict=True))
        cases = [analysis.patterned.at(analysis.combinations[n][1], number, x, after) for n in analysis.of("strength")]
        M, V = (np.vstack([getattr(case, name) for case in cases]) for name in "MV")
        spans.append((x, M.max(axis=0), M.min(axis=0), np.abs(V).max(axis=0)))
    return _joined(analysis.layout, spans, coarse=False, sheared=True)


def of_rows(rows: Rows, layout: Layout | None, sheared: bool) -> Envelope | None:
    """Return the envelope of rows, or None unless they describe every span.

    A case that lacks a station counts there by its neighbours.
    """
    rows = rows.take(rows.state == STRENGTH)
    if layout is None or not all(layout.lengths) or np.isnan([rows.x, rows.M]).any():
        return None
    if not len(rows) or rows.part.max() >= len(layout.lengths):
        return None
    names = np.unique([str(name) for name in rows.cases], return_inverse=True)[1][rows.case]
    spans = []
    for number, length in enumerate(layout.lengths):
        here = rows.part == number
        x = np.unique(rows.x[here].round(3))
        if len(x) < _FEWEST or x[0] > _NEAR * length or not (1 - _NEAR) * length <= x[-1] <= 1.02 * length:
            return None
        columns = np.full((3, len(x)), -np.inf)
        for name in np.unique(names[here]):
            case = here & (names == name)
            places, station = np.unique(rows.x[case].round(3), return_inverse=True)
            for column, values in zip(columns, (rows.M[case], -rows.M[case], np.abs(rows.V[case])), strict=True):
                np.maximum.at(own := np.full(len(places), -np.inf), station, values)
                np.maximum(column, np.interp(x, places, own, left=-np.inf, right=-np.inf), out=column)
        spans.append((np.minimum(x, length), columns[0], -columns[1], columns[2]))
    return _joined(layout, spans, coarse=True, sheared=sheared)


def by_station(diagram: Diagram) -> list[list[list[float]]]:
    """Return, for each span or frame, its stations with the minimum and maximum design moment and shear.

    The list is empty if any has too few stations to draw.
    """
    rows, layout, stretches, start = diagram.rows, diagram.layout, [], 0.0
    for part in np.unique(rows.part):
        here = (rows.part == part) & (rows.state == STRENGTH)
        x = rows.x[here] if (rows.x[here] >= 0).all() else rows.fraction[here]
        places, station = np.unique(x.round(3), return_inverse=True)
        if len(places) < _FEWEST or np.isnan(places).any():
            return []
        columns = [start + places]
        for values, pick in ((rows.M, np.minimum), (rows.M, np.maximum), (rows.V, np.minimum), (rows.V, np.maximum)):
            pick.at(column := np.zeros(len(places)), station, values[here])
            columns.append(column.round(1))
        stretches.append(np.array(columns).T.tolist())
        start += (layout and layout.lengths[part]) or places[-1]
    return stretches

"""The diagrams of a column with and without its jacket, with every load on them, and the table of the worst loads."""

from collections.abc import Sequence

import numpy as np

from frpcalc.codes.aci440_2r_17.jacket_diagram import Direction, least_moment
from frpcalc.codes.aci440_2r_17.jacket_loads import Loads
from frpcalc.codes.columns.diagram import bare, heading, scale
from frpcalc.codes.columns.graph import Graph
from frpcalc.notation import utilisation_text
from frpcalc.sheet.canvas import Canvas, Point
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import FORCE, MOMENT

_LISTED = 6


def show_diagrams(sheet: Sheet, axes: Sequence[Sequence[Direction]], loads: Loads, used: Floats, n: int) -> None:
    """`used` is each load's utilisation, and `n` the number of the load that is worked."""
    if not sheet.shown:
        return
    caption = "Design interaction diagram"
    if axes[0][0].basis.confined:
        caption += ", in the jacket and, dashed, bare"
    caption += ". The load that is worked is ringed" + ", and a cross is outside" * bool(used.max() > 1 + 1e-9)
    if len(axes) > 1:
        caption += ". Each moment also takes its share of the other diagram"
    sheet.figure(lambda: _drawing(sheet, axes, loads, used, n), caption)
    if not loads.rows[0].case:
        return
    titles = ["Moment", "Resistance", "Minor moment", "Resistance"][: 2 * len(axes)]
    columns = [part for ways, M in zip(axes, loads.M, strict=True) for part in (M, least_moment(ways, loads.P))]
    rows = [
        [
            [loads.rows[row].case],
            bare(sheet, loads.P[row], FORCE),
            *(bare(sheet, column[row], MOMENT) for column in columns),
            utilisation_text(used[row]),
        ]
        for row in np.argsort(-used, kind="stable")[:_LISTED]
    ]
    header = ["Case", heading(sheet, "Axial", FORCE), *(heading(sheet, title, MOMENT) for title in titles)]
    caption = f"The worst {_LISTED} of {len(used)} loads" if len(used) > _LISTED else "The loads"
    sheet.table([*header, "Utilisation"], rows, caption, "l" + "r" * len(header))


def _drawing(sheet: Sheet, axes: Sequence[Sequence[Direction]], loads: Loads, used: Floats, n: int) -> str:
    canvas, basis = Canvas(), axes[0][0].basis

    def points(M: Floats, P: Floats) -> list[Point]:
        return list(zip((M * scale(sheet, MOMENT)).tolist(), (P * scale(sheet, FORCE)).tolist(), strict=True))

    def curve(ways: Sequence[Direction], top: float, without: bool) -> list[Point]:
        P = np.linspace(-basis.phi_tension * basis.f_y * basis.cage.A_f, top, 300)
        return points(np.r_[least_moment(ways, P, without), 0], np.r_[P, top])

    for number, (ways, M) in enumerate(zip(axes, loads.M, strict=True)):
        edge, marks = curve(ways, basis.P_A if basis.confined else basis.P_0, False), points(M, loads.P)
        titles = heading(sheet, "Minor moment" if number else "Moment", MOMENT), heading(sheet, "Compression", FORCE)
        weakest = min(ways, key=lambda way: way.moment(loads.P[n : n + 1])[0])
        corners = points(*weakest.points[::-1]) if basis.confined else []
        graph = Graph(canvas, 230 * number, 260 if len(axes) == 1 else 165, [*edge, *marks, *corners], titles)
        if corners:
            canvas.path([graph.at(*point) for point in curve(ways, basis.P_0, True)], width=0.7, dash="3 2")
        graph.curve(edge)
        for name, corner in zip("CBA", corners, strict=False):
            x, y = graph.at(*corner)
            canvas.circle((x, y), 1.6, "white", "#1a1a1a")
            canvas.text((x + 4, y - 5), name)
        for mark, utilisation in zip(marks, used, strict=True):
            graph.mark(mark, utilisation > 1 + 1e-9, 2 if len(marks) < 50 else 0.8)
        graph.ring(marks[n])
    return canvas.svg()

"""The interaction diagram with every load on it, and the table of the worst loads."""

import numpy as np

from frpcalc.codes.columns.graph import Graph
from frpcalc.codes.columns.interaction import Study
from frpcalc.codes.columns.loads import Load
from frpcalc.notation import number_text, unit_text, utilisation_text
from frpcalc.sheet.canvas import Canvas, Point
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import FORCE, MOMENT, SPAN, Kind, factor

_LISTED = 6


def scale(sheet: Sheet, kind: Kind) -> float:
    return factor(kind.base, kind.printed(sheet.system))


def heading(sheet: Sheet, title: str, kind: Kind) -> str:
    return f"{title},{unit_text(kind.printed(sheet.system))}"


def bare(sheet: Sheet, number: float, kind: Kind) -> list[str]:
    """A cell of a table whose heading has the unit."""
    return [number_text(round(number, 6) * scale(sheet, kind))]


def show_diagram(sheet: Sheet, study: Study) -> None:
    if not sheet.shown:
        return
    n, caption = study.governing, "Design interaction diagram"
    turned = study.cage.layout == "faces" and bool(study.M_minor.any())
    contour = turned and bool(study.by_moment[n] and study.M_minor[n])
    if study.cage.layout == "ring":
        caption += ", with the cage at its weakest turn"
    if turned:
        caption += " in the governing moment’s direction" + (", and its cut at that axial force" if contour else "")
    caption += ". The governing load is ringed"
    if study.utilisation.max() > 1 + 1e-9:
        caption += ", and a cross is outside"
    if turned and len(study.P) > 1:
        caption += ". Other moments are scaled to keep their own ratio to the resistance"

    def draw() -> str:
        canvas = Canvas()
        _slice(sheet, study, canvas, 180 if contour else 260)
        if contour:
            _contour(sheet, study, canvas)
        return canvas.svg()

    sheet.figure(draw, caption)
    if study.demands[n].load.case:
        _table(sheet, study)


def _points(x: Floats, y: Floats) -> list[Point]:
    return list(zip(x.tolist(), y.tolist(), strict=True))


def _slice(sheet: Sheet, study: Study, canvas: Canvas, width: float) -> None:
    basis, n = study.diagram.basis, study.governing
    per_force, per_moment = scale(sheet, FORCE), scale(sheet, MOMENT)

    def resistance(P: Floats, M: float, M_minor: float) -> Floats:
        return study.diagram.at_axial(P, np.full(len(P), M), np.full(len(P), M_minor)).moment

    P = np.linspace(-basis.P_tension, basis.P_max, 161)
    if study.cage.layers:
        moments = study.M
        edge = np.r_[resistance(P, 1, 0), -resistance(P, -1, 0)[::-1]], np.r_[P, P[::-1]]
    else:
        moments, aim = np.hypot(study.M, study.M_minor), (study.M[n], study.M_minor[n])
        edge = np.r_[resistance(P, *aim), 0], np.r_[P, P[-1]]
        if study.cage.layout == "faces" and len(study.P) > 1:
            known = study.level.moment > 1e-6 * edge[0].max()
            moments = moments * np.where(known, resistance(study.P, *aim) / np.where(known, study.level.moment, 1), 1)
    curve, loads = (_points(x * per_moment, y * per_force) for x, y in (edge, (moments, study.P)))
    titles = heading(sheet, "Moment", MOMENT), heading(sheet, "Axial compression", FORCE)
    graph = Graph(canvas, 0, width, [*curve, *loads], titles)
    for load, utilisation in zip(loads, study.utilisation, strict=True):
        graph.mark(load, utilisation > 1 + 1e-9, 2 if len(loads) < 50 else 0.8)
    graph.curve(curve)
    graph.ring(loads[n])


def _contour(sheet: Sheet, study: Study, canvas: Canvas) -> None:
    n, per_moment, aims = study.governing, scale(sheet, MOMENT), np.linspace(0, np.pi / 2, 46)
    size = study.diagram.at_axial(np.full(len(aims), study.P[n]), np.cos(aims), np.sin(aims)).moment * per_moment
    curve = _points(size * np.cos(aims), size * np.sin(aims))
    load = study.M[n] * per_moment, study.M_minor[n] * per_moment
    titles = heading(sheet, "Major moment", MOMENT), heading(sheet, "Minor moment", MOMENT)
    graph = Graph(canvas, 250, 150, [*curve, load], titles)
    canvas.path([graph.at(0, 0), graph.at(*load)], width=0.4, dash="3 2")
    graph.curve(curve)
    graph.mark(load, study.bending[n] > 1 + 1e-9)
    graph.ring(load)


def _table(sheet: Sheet, study: Study) -> None:
    """Each load once, with the worst of its demands."""
    utilisation, worst = study.utilisation, dict[Load, int]()
    for n in np.argsort(-utilisation, kind="stable"):
        worst.setdefault(study.demands[n].load, n)
    placed, minor = any(load.x is not None for load in worst), bool(study.M_minor.any())
    rows = [
        [
            [load.case],
            *([None if load.x is None else bare(sheet, load.x, SPAN)] if placed else []),
            bare(sheet, load.P, FORCE),
            *(bare(sheet, moment, MOMENT) for moment in study.demands[n].M[: 1 + minor]),
            bare(sheet, study.level.moment[n], MOMENT) if study.by_moment[n] else "–",
            utilisation_text(utilisation[n]),
        ]
        for load, n in list(worst.items())[:_LISTED]
    ]
    header = ["Case", *([heading(sheet, "$x$", SPAN)] if placed else []), heading(sheet, "Axial", FORCE)]
    header += [heading(sheet, title, MOMENT) for title in ("Moment", *(["Second"] if minor else []), "Resistance")]
    which = f"The worst {_LISTED} of {len(worst)} loads" if len(worst) > _LISTED else "The loads"
    caption = f"{which}, with any eccentricity and magnification"
    sheet.table([*header, "Utilisation"], rows, caption, "l" + "r" * len(header))

"""Punching: the slab's mean depth and ratio, and the critical perimeter at d/2 with its plan.

A template declares `V_punching`, `column_position`, `c_1`, `c_2` and `bars_cross` with example values, and
`D_column`, `d_cross`, `M_transfer`, `M_transfer_cross`, `moment_about`, `member_type`, `stirrups` and the flanges
as None.
"""

from dataclasses import dataclass

from frpcalc.codes.common.perimeter import perimeter_points
from frpcalc.codes.common.section import BarSection, bar_area, reinforcement_ratio
from frpcalc.codes.common.transfer import passes_moment
from frpcalc.sheet.canvas import ACCENT, CONCRETE, SHADE, Canvas
from frpcalc.sheet.formula import Reference, formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Length, Number, Value


@formula(GEOMETRY)
def cross_depth(d: Length, d_b: Length, d_b_cross: Length) -> Length:
    d_cross = d - (d_b + d_b_cross) / 2  # Depth of the cross bars, inside the main bars
    return d_cross


@formula(GEOMETRY)
def both_ways(d: Length, d_cross: Length, rho_f: Number, rho_f_cross: Number) -> tuple[Length, Number]:
    d_avg = (d + d_cross) / 2  # Average effective depth
    rho_f_avg = (rho_f + rho_f_cross) / 2  # Average reinforcement ratio
    return d_avg, rho_f_avg


@formula(GEOMETRY)
def aspect_ratio(c_1: Length, c_2: Length) -> Number:
    beta_c = max(c_1, c_2) / min(c_1, c_2)  # Long side of the column over the short
    return beta_c


# For each position, the perimeter of a rectangular column ({0} by {1}) and of a round one. The depth comes last.
_PERIMETERS = {
    "interior": ("2 * ({0} + {2}) + 2 * ({1} + {2})", "pi * ({0} + {1})"),
    "edge": ("2 * ({0} + {2} / 2) + ({1} + {2})", "pi * ({0} + {1}) / 2 + {0}"),
    "corner": ("({0} + {2} / 2) + ({1} + {2} / 2)", "pi * ({0} + {1}) / 4 + {0}"),
}


@dataclass(frozen=True)
class TwoWaySlab:
    """The averages of the two directions. `bars` has each one's outer layer: its area in b, and its depth."""

    d: Value
    rho_f: Value
    bars: tuple[tuple[Value, Value], ...] = ()


def two_way_slab(sheet: Sheet, section: BarSection, with_moment: bool = False) -> TwoWaySlab:
    """Refuse all but a solid slab, and work its average depth and ratio.

    A moment leaves an item open, unless the template says by `with_moment` that it goes on to check it.
    """
    given = sheet.given
    if given.member_type == "beam":
        sheet.refuse("member_type", "punching is a check of slabs", "describe a strip of the slab at the column")
    if not section.outline.rectangular:
        flange = "b_flange" if section.outline.b_flange else "b_flange_tension"
        sheet.refuse(flange, "punching is covered for solid slabs only", "describe a strip of the slab at the column")
    _joint(sheet, with_moment)
    if given.stirrups:
        sheet.warn("The stirrups are not counted in punching.")
    sheet.assume("In punching, the bars are those at the slab's tension face, and are anchored beyond the perimeter.")

    rho_f = sheet.show(reinforcement_ratio, section.A_f, section.b, section.d)
    area = bar_area(sheet, given.bars_cross, "A_f_cross", mark="_cross", label="Area of the cross bars")
    depth, inner = given.d_cross, section.tension[-1]
    if depth is None:
        if inner.diameter is None:
            sheet.refuse("d_cross", "it is missing, and the size of the main bars is not known", "give d_cross")
        size = Value(given.bars_cross.diameter, "d_b_cross", LENGTH)
        depth = sheet.show(cross_depth, inner.depth, inner.diameter, size)
    if min(depth, section.d) <= section.h / 2:
        field = "d_cross" if given.d_cross and depth <= section.h / 2 else "bars"
        sheet.refuse(field, "the bars are not in the tension half of the slab", "measure from the compression face")
    cross = sheet.show(reinforcement_ratio, area, section.b, depth, index="cross", label="Ratio of the cross bars")
    if max(rho_f, cross) > 2 * min(rho_f, cross):
        why = "One direction has over twice the reinforcement ratio of the other: their average may be unsafe."
        sheet.leave_open("unequal-bars", why, "Add bars in the lighter direction, or count fewer in the heavier.")
    d_avg, rho_f_avg = sheet.show(both_ways, section.d, depth, rho_f, cross)
    outer = section.tension[0]
    return TwoWaySlab(d_avg, rho_f_avg, ((outer.area, outer.depth), (area, depth)))


def _joint(sheet: Sheet, with_moment: bool) -> None:
    given, position = sheet.given, sheet.given.column_position
    sheet.assume("In punching, there is no opening near the column and no shear reinforcement.")
    if position != "interior" and given.M_transfer is None:
        cause = f"it is missing, and {position} columns nearly always take a moment"
        sheet.refuse("M_transfer", cause, "give the moment, or 0 kN*m only if the joint passes none")
    if passes_moment(sheet):
        if not with_moment:
            why = "This sheet is for a concentric force, and does not check in full the moment passed to the column."
            sheet.leave_open("moment-transfer", why, "Use the punching template that comes with frpcalc.")
    elif position != "interior" and given.moment_about != "column":
        sheet.warn(
            f"This {position} column is stated to take no moment about the centroid of the critical perimeter. "
            "That is rare, and with a moment the shear stress can be far higher than is checked here."
        )


def critical_perimeter(sheet: Sheet, d: Value, ref: Reference = GEOMETRY) -> Value:
    """Draw the plan, and work b_o at d/2 from the column. `ref` is the code's rule for that distance."""
    given = sheet.given
    sheet.figure(lambda: _plan(sheet, d), "Plan of the column, with the critical perimeter dashed")
    rectangular, circular = _PERIMETERS[given.column_position]
    line, sizes = (circular, [given.D_column]) if given.D_column else (rectangular, [given.c_1, given.c_2])
    return sheet.work("b_o", line, [*sizes, d], LENGTH, "Critical perimeter", ref)


def column_aspect(sheet: Sheet) -> Value:
    """Work β_c, the long side of the column over the short."""
    if sheet.given.D_column:
        return sheet.state("beta_c", 1.0, label="Long side of the column over the short", note="A round column")
    return sheet.show(aspect_ratio, sheet.given.c_1, sheet.given.c_2)


def _plan(sheet: Sheet, d: float) -> str:
    given, canvas = sheet.given, Canvas()
    position, across, along = given.column_position, given.D_column or given.c_1, given.D_column or given.c_2
    scale = min(170 / (across + d), 85 / (along + d))
    x, y, gap = across * scale / 2, along * scale / 2, d * scale / 2
    right, bottom = x + gap + 14, y + gap + 14
    left, top = -right if position == "interior" else -x, -y if position == "corner" else -bottom
    canvas.path([(left, top), (right, top), (right, bottom), (left, bottom)], fill=CONCRETE, stroke="none")
    if position != "interior":
        canvas.path([(left, bottom), (left, top), *([(right, top)] if position == "corner" else [])], width=1.4)
    if given.D_column:
        canvas.circle((0, 0), x, SHADE, ACCENT)
        canvas.dimension((-x, bottom + 9), (x, bottom + 9), f"*D*_{{column}} = {sheet.text(across)}", side=1)
    else:
        canvas.path([(-x, -y), (x, -y), (x, y), (-x, y)], fill=SHADE, width=0.9)
        canvas.dimension((-x, bottom + 9), (x, bottom + 9), f"*c*_{{1}} = {sheet.text(across)}", side=1)
        canvas.dimension((left - 10, -y), (left - 10, y), "")
        canvas.text((left - 17, 0), f"*c*_{{2}} = {sheet.text(along)}", "end")
    canvas.path(perimeter_points(position, x, y, gap, bool(given.D_column)), stroke=ACCENT, width=1.1, dash="4 2")
    canvas.dimension((x, 0), (x + gap, 0), "")
    canvas.path([(x + gap, 0), (right + 6, 0)], width=0.3)
    canvas.text((right + 9, 0), f"*d*_{{avg}}/2 = {sheet.text(d / 2, LENGTH)}")
    if position != "interior":
        canvas.text((left - 5, bottom - 6), "slab edge", "end")
    return canvas.svg()

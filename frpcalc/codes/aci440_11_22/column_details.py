"""A column's bars and ties, and its cracks."""

from dataclasses import replace
from typing import TYPE_CHECKING

from frpcalc.codes.aci.cracks import cover_for_width, spacing_for_width
from frpcalc.codes.aci.flexure import block_stress
from frpcalc.codes.aci440_11_22 import cracks
from frpcalc.codes.aci440_11_22.columns import greatest_force
from frpcalc.codes.aci440_11_22.flexure import strength_reduction
from frpcalc.codes.columns.detailing import ColumnRules, area_by_ratio
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.materials import cylinder_strength
from frpcalc.codes.detailing.rules import Limit, floor
from frpcalc.sheet.constants import either, inch
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Length, Value, mm

if TYPE_CHECKING:
    from frpcalc.codes.columns.cracks import Cracks
    from frpcalc.codes.columns.service import Service

PROVISIONS = {
    "column-spacing": floor("Largest spacing of a column's bars"),
    "column-area": Provision(
        title="Least area of a column's bars", evidence="secondary", source="Nanni, De Luca and Jawaheri Zadeh"
    ),
    "column-area-max": Provision(title="Greatest area of a column's bars"),
    "column-count": Provision(title="Four bars within ties, and six within a spiral"),
    "column-clear": Provision(title="Least clear spacing of a column's bars", document="ACI 318"),
    "column-ties": Provision(title="Size and spacing of a column's ties", clause="25.7.2"),
    "column-restraint": Provision(title="Ties hold every other bar, close to the rest", document="ACI 318"),
    "column-spiral": Provision(title="Gap between the turns of a spiral", document="ACI 318"),
}
FACTORS = {
    "rho_col_min": Factor("Least ratio of a column's bars", "column-area", 0.01, safety=False),
    "rho_col_max": Factor("Greatest ratio of a column's bars", "column-area-max", 0.08, safety=False),
}


@formula("column-clear")
def least_gap(d_b: Length) -> Length:
    s_clear_min = max(1.5 * d_b, either(40 * mm, 1.5 * inch))  # Least clear spacing
    return s_clear_min


@formula("column-ties")
def tie_spacing(d_b: Length, d_b_t: Length, side: Length) -> Length:
    s_t_max = min(12 * d_b, 24 * d_b_t, side)  # Largest spacing of the ties
    return s_t_max


@formula("column-spiral")
def widest_pitch(s_gap: Length, d_b_t: Length) -> Length:
    s_sp_max = s_gap + d_b_t  # Largest pitch
    return s_sp_max


def _tied_force(sheet: Sheet, cage: Cage) -> Value:
    f_block = sheet.show(block_stress, cylinder_strength(sheet))
    phi = sheet.factor("phi") if "phi" in (sheet.given.overrides or ()) else Value(strength_reduction(0, 1), "phi_c")
    k_axial, names = sheet.factor("k_axial", key=("tied",)), {"phi_P_n_max": "phi_P_n_tied"}
    return sheet.show(greatest_force, k_axial, phi, f_block, cage.A_g, names=names, label="The most with ties")


RULES: ColumnRules = ColumnRules(
    least_area=area_by_ratio,
    clear=lambda d_b: Limit(least_gap, d_b),
    tie_size=lambda _: Limit(9.5, note="No. 3"),
    tie_spacing=lambda cage, d_b, ties: Limit(tie_spacing, d_b, ties.diameter, min(cage.b, cage.h)),
    spiral_pitch=lambda _, ties: Limit(
        widest_pitch, Value(76.2 if ties.bars.in_inches else 75, "s_gap", LENGTH), ties.diameter
    ),
    tied_force=_tied_force,
    inch_pound=lambda: replace(
        RULES,
        clear=lambda d_b: Limit(least_gap, d_b, inch_pound=True),
        tie_size=lambda _: Limit(0.375 * inch, note="No. 3"),
        free=lambda pitch, d_b, *_: int(pitch - d_b <= 6 * inch + 1e-6),
        spiral_pitch=lambda _, ties: Limit(widest_pitch, Value(3 * inch, "s_gap", LENGTH), ties.diameter),
    ),
)


def check_cracks(service: "Service", found: "Cracks") -> None:
    """Require the spacing and the stress that the code asks of a beam's bars, and any narrower width."""
    sheet, rows = service.sheet, service.rows["service"]
    E_f, k_b, width = sheet.given.E_f, sheet.factor("k_b"), sheet.given.crack_width_limit
    d_b = Value(service.cage.bars.diameter if service.cage.bars else 0, "d_b", LENGTH)
    c_c = sheet.work("c_c", "{0} - {1} / 2", [found.d_c, d_b], LENGTH, "Clear cover to the bars", GEOMETRY)
    s_max = sheet.show(cracks.largest_spacing, E_f, found.f_fs, k_b, c_c)
    service.require(rows, "Bar spacing for cracks", found.s, s_max, "crack-control")
    most = sheet.show(cracks.largest_stress, E_f, found.d_c, found.beta, k_b)
    service.require(rows, "Bar stress for cracks", found.f_fs, most, "crack-control")
    if width and width < cracks.CODE_WIDTH:
        own = "0.028 in" if sheet.inch_pound else "0.7 mm"
        sheet.note(f"The stated limit is narrower than the code's {own}, so the rules of ACI 440.1R-15 apply too.")
        X, s_max = sheet.show(spacing_for_width, E_f, width, found.f_fs, k_b, c_c, names={"s_max": "s_max_w"})
        service.require(rows, "Bar spacing for cracks, for the stated width", found.s, s_max, "crack-spacing")
        deepest = sheet.show(cover_for_width, X, found.beta)
        service.require(rows, "Cover for cracks, for the stated width", found.d_c, deepest, "crack-cover")

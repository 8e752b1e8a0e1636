"""A column's bars and ties, and its limits in service."""

from typing import TYPE_CHECKING

from frpcalc.codes.columns.detailing import COLUMN_FLOORS, ColumnRules, area_by_ratio
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.materials import cylinder_strength, guaranteed_strength
from frpcalc.codes.csa import sustained
from frpcalc.codes.csa.detailing import CSA_PROVISIONS, least_gap
from frpcalc.codes.csa.flexure import block_stress, block_stress_factor
from frpcalc.codes.csa_s806_12 import cracks
from frpcalc.codes.csa_s806_12.columns import greatest_force
from frpcalc.codes.detailing.rules import Limit
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, NUMBER, Length, Value, mm

if TYPE_CHECKING:
    from frpcalc.codes.columns.cracks import Cracks
    from frpcalc.codes.columns.service import Service

PROVISIONS = COLUMN_FLOORS | {
    "column-area": Provision(title="Least area of a column's bars", clause="8.4.3"),
    "column-area-max": Provision(title="Greatest area of a column's bars", clause="8.4.3"),
    "column-count": Provision(title="Four bars within ties, and six within a spiral", document="CSA A23.3"),
    "column-clear": CSA_PROVISIONS["detail-clear"],
    "column-ties": Provision(title="Spacing of a column's ties, and the 6 mm of a spiral as their least size"),
    "column-restraint": Provision(title="Ties hold every other bar, within 150 mm of the rest", document="CSA A23.3"),
    "column-spiral": Provision(title="Pitch of a spiral, and the gap between its turns", clause="8.4.3"),
}
FACTORS = {
    "rho_col_min": Factor("Least ratio of a column's bars", "column-area", 0.01, safety=False),
    "rho_col_max": Factor("Greatest ratio of a column's bars", "column-area-max", 0.08, safety=False),
}


@formula("column-ties")
def tie_spacing(d_b: Length, d_b_t: Length, side: Length) -> Length:
    s_t_max = min(16 * d_b, 48 * d_b_t, side)  # Largest spacing of the ties
    return s_t_max


@formula("column-spiral")
def widest_pitch(D_core: Length, d_b_t: Length) -> Length:
    s_sp_max = min(D_core / 6, 75 * mm + d_b_t)  # Largest pitch
    return s_sp_max


def _least_bar(sheet: Sheet, d_b: Value) -> None:
    if d_b < 15 - 1e-6:
        why = "The bars are under 15 mm, which may be the least that the standard allows in a column (unconfirmed)."
        sheet.leave_open("bar-size", why, "Use larger bars, or check the rule in your copy and waive the item.")


def _tied_force(sheet: Sheet, cage: Cage) -> Value:
    f_c = cylinder_strength(sheet)
    f_block = sheet.show(block_stress, sheet.factor("alpha_1", block_stress_factor, f_c), sheet.factor("phi_c"), f_c)
    values = sheet.factor("k_axial", key=("tied",)), f_block, cage.A_g, cage.A_f
    return sheet.show(greatest_force, *values, names={"P_r_max": "P_r_tied"}, label="The most with ties")


RULES = ColumnRules(
    least_area=area_by_ratio,
    clear=lambda d_b: Limit(least_gap, d_b),
    tie_size=lambda _: Limit(6.0),
    tie_spacing=lambda cage, d_b, ties: Limit(tie_spacing, d_b, ties.diameter, min(cage.b, cage.h)),
    least_bar=_least_bar,
    spiral_pitch=lambda cage, ties: Limit(widest_pitch, Value(cage.core[0], "D_core", LENGTH), ties.diameter),
    tied_force=_tied_force,
)


def sustained_limit(sheet: Sheet) -> Value:
    """Work the limit on the bars' stress, with that which the strain of glass sets."""
    limit = sheet.show(sustained.stress_limit, sheet.factor("k_creep"), guaranteed_strength(sheet))
    if sheet.given.fibre in ("carbon", "aramid"):
        return limit
    by_strain = sheet.show(sustained.stress_at_strain, sheet.given.E_f, sheet.factor("eps_sustained"))
    return sheet.least("f_fs_sus_lim", [limit, by_strain], "Limit under sustained load", "sustained-strain")


def check_service_stress(service: "Service", E_c: Value) -> None:
    """Hold the whole service load to the limit on stress too, since sources differ on which load it is for."""
    from frpcalc.codes.columns.service import Stresses

    sheet = service.sheet
    if rows := service.rows["service"]:
        stress = Stresses(service, rows, E_c, "ser").in_bars()
        service.require(rows, "Service stress", stress, sheet.values["f_fs_lim"], "service-stress")
    else:
        why = "The limit on the bars' stress is taken to hold for the whole service load too, which is not given."
        sheet.leave_open("service-stress", why, "Give rows with the state service, or M_service.")


def check_cracks(service: "Service", found: "Cracks") -> None:
    """Require z, with the concrete of twice the cover over one spacing round the bar, and any stated width."""
    sheet = service.sheet
    E_f, k_b = sheet.given.E_f, sheet.factor("k_b")
    strain = sheet.work("eps_fs", "{0} / {1}", [found.f_fs, E_f], NUMBER, "Strain in that bar", ELASTIC)
    A = sheet.work("A", "2 * {0} * {1}", [found.d_c, found.s], AREA, "Concrete round the bar", "crack-parameter")
    cracks.check_parameter(sheet, sheet.show(cracks.crack_parameter, k_b, E_f, found.f_fs, found.d_c, A), strain)
    if limit := sheet.given.crack_width_limit:
        line, values = "2.2 * {0} * {1} * {2} * ({3} * {4}) ** (1 / 3)", [k_b, strain, found.beta, found.d_c, A]
        width = sheet.work("w", line, values, LENGTH, "Width of cracks", "crack-width")
        service.require(service.rows["service"], "Crack width", width, limit.named("w_max"), "crack-width")
